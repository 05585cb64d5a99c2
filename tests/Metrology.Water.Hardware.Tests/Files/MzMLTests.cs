using static Metrology.Water.Hardware.InstrumentFileProblem;
using static Metrology.Water.Hardware.Tests.MzMLSample;

namespace Metrology.Water.Hardware.Tests;

public class MzMLTests
{
    [Fact]
    public void Levels_get_their_own_channels_and_diode_array_spectra_stay_out()
    {
        InstrumentFile file = Known.Read(Document(
            Scan(120, 7) + Scan(60, 5) + Scan(90, 1, level: 2) + Spectrum(30, 1, Array(Wavelengths, [254]) + Array(Intensities, [999])) + Spectrum(180, 0, "")
            + MzMLSample.Chromatogram([1, 1, 2], [3, 4, 5])));

        Assert.Equal(["TIC", "MS1", "MS2", "stored TIC"], file.Channels.Select(channel => channel.Name));
        Assert.Equal([[5, 1, 7, 0], [5, 7, 0], [1], [3, 4, 5]], file.Channels.Select(channel => channel.Chromatogram.Signal.ToArray()));
        Assert.Contains(file.Notes, note => note.Kind == InstrumentFileNoteKind.MixedScans);
    }

    [Theory]
    [InlineData("MS:1000521", "0000C03F", 1.5)]
    [InlineData("MS:1000519", "01010000", 257)]
    [InlineData("MS:1000522", "0000000001000000", 4294967296)]
    public void Each_array_has_its_own_type(string type, string hex, double expected)
    {
        string intensities = RawArray(Intensities, Convert.FromHexString(hex), zlib: false).Replace("<referenceableParamGroupRef ref=\"double\"/>", $"<cvParam accession=\"{type}\"/>");

        Assert.Equal(expected, Known.Read(Document(Spectrum(1, 1, Array(Masses, [77]) + intensities))).Channels[0].Chromatogram.Signal[0]);
    }

    [Theory]
    [InlineData("MS:1000576", "MS:1002312", Unsupported, "Numpress")]
    [InlineData("defaultArrayLength=\"2\"", "defaultArrayLength=\"3\"", CountMismatch, "scan at 6")]
    [InlineData("UO:0000031", "", Ambiguous, "unit")]
    [InlineData("MS:1000016", "MS:0", MissingSamplingInterval, "line 4")]
    [InlineData("<binary>", "<binary>!", Damaged, "base64")]
    [InlineData("</scan>", "", Damaged, "XML")]
    [InlineData("indexedmzML", "mzXML", UnknownFormat, "not known")]
    public void A_fault_is_named(string from, string to, InstrumentFileProblem problem, string words)
    {
        var fault = Known.Refusal(Spectra(zlib: false).Replace(from, to));

        Assert.Equal(problem, fault.Problem);
        Assert.Contains(words, fault.Message);
    }

    [Theory]
    [InlineData(1, 2_000_000, true)]
    [InlineData(1, 2_000_000, false)]
    [InlineData(40_000_000, 8, true)]
    public void Neither_an_array_nor_its_declared_length_can_take_the_memory(int declared, int actualBytes, bool zlib)
    {
        byte[] bytes = Document(Spectrum(1, declared, RawArray(Masses, new byte[actualBytes], zlib))).Utf8();
        long before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Equal(CountMismatch, Known.Refusal(bytes).Problem);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
    }

    [Fact]
    public void An_entity_is_never_resolved()
    {
        using var folder = new TemporaryFolder();
        var outside = new Uri(folder.Write("outside.txt", "private"));
        string xml = Spectra(zlib: false).Replace("?>", $"?><!DOCTYPE indexedmzML [<!ENTITY x SYSTEM \"{outside}\">]>").Replace("<run ", "&x;<run ");

        var fault = Known.Refusal(xml);

        Assert.Equal(Unsupported, fault.Problem);
        Assert.DoesNotContain("private", fault.ToString());
    }

    [Fact]
    public void Nesting_is_limited() => Assert.Equal(LimitExceeded, Known.Refusal(Document(string.Concat(Enumerable.Repeat("<a>", 100_000)))).Problem);

    private static string Scan(double seconds, double intensity, int level = 1) => Spectrum(seconds, 1, Array(Masses, [77]) + Array(Intensities, [intensity]), level);
}
