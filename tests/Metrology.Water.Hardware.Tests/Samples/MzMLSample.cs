using System.IO.Compression;
using static System.FormattableString;

namespace Metrology.Water.Hardware.Tests;

/// <summary>Builds mzML from the format's description.</summary>
internal static class MzMLSample
{
    public const string Masses = "MS:1000514", Intensities = "MS:1000515", Times = "MS:1000595", Wavelengths = "MS:1000617";

    public static string Spectra(bool zlib) => Document(string.Concat(Known.Signal.Select((total, k) =>
        Spectrum(Known.Seconds[k], 2, Array(Masses, [77, 108], zlib) + Array(Intensities, [40, total - 40], zlib)))));

    public static string Chromatogram(double[] seconds, double[] signal) =>
        $"""<chromatogram id="TIC" defaultArrayLength="{seconds.Length}">{Array(Times, seconds)}{Array(Intensities, signal)}</chromatogram>""";

    public static string Document(string content) => $"""
        <?xml version="1.0" encoding="ISO-8859-1"?>
        <indexedmzML xmlns="http://psi.hupo.org/ms/mzml"><mzML>
        <referenceableParamGroup id="double"><cvParam accession="MS:1000523"/></referenceableParamGroup>
        <run id="well 3"><spectrumList count="9999">{content}</spectrumList></run></mzML></indexedmzML>
        """;

    public static string Spectrum(double seconds, int length, string arrays, int level = 1) => Invariant($"""
        <spectrum id="scan at {seconds}" defaultArrayLength="{length}"><cvParam accession="MS:1000511" value="{level}"/>
        <scanList><scan><cvParam accession="MS:1000016" value="{seconds / 60}" unitAccession="UO:0000031"/></scan></scanList>{arrays}</spectrum>
        """);

    public static string Array(string kind, double[] values, bool zlib = false) => RawArray(kind, [.. values.SelectMany(BitConverter.GetBytes)], zlib);

    public static string RawArray(string kind, byte[] bytes, bool zlib) => $"""
        <binaryDataArray><referenceableParamGroupRef ref="double"/><cvParam accession="{(zlib ? "MS:1000574" : "MS:1000576")}"/>
        <cvParam accession="{kind}" unitAccession="{(kind == Times ? "UO:0000010" : "")}"/><binary>{Convert.ToBase64String(zlib ? Pack(bytes) : bytes)}</binary></binaryDataArray>
        """;

    private static byte[] Pack(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            zlib.Write(bytes);
        }

        return packed.ToArray();
    }
}
