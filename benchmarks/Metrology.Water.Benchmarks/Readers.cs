using System.Text;
using BenchmarkDotNet.Attributes;
using Metrology.Water.Hardware;

namespace Metrology.Water.Benchmarks;

/// <summary>Reading each main format from memory. The formats that we cannot write are read from real files, where those are at hand.</summary>
public class Readers
{
    private static readonly string Shared = Checkout.Path("../shared/instrument-files");

    private static readonly Dictionary<string, string> RealFiles = new()
    {
        ["ChemStation .ch, 71 841 points"] = "ch81-gc-fid-gasoline-with-report.ch",
        ["ChemStation .ms, 3.8 MB"] = "ms-gc-5975-scan-tissue-saturated.ms",
        ["Shimadzu text, 66 255 points"] = "shimadzu-gc2014-fid-alkane-ladder.txt",
        ["Chromeleon text, 1.0 MB"] = "chromeleon7-gc-fid-url-header-decimal-comma.txt",
        ["Waters .arw, 0.1 MB"] = "waters-empower-fluorescence-1.arw",
        ["mzML, 3.1 MB"] = "mzml-gcms-openchrom.mzml",
    };

    private static readonly Dictionary<string, Action<Stream>> Written = new()
    {
        ["ANDI, 240 000 points"] = stream => AndiWriter.Write(stream, Traces.WithPeaks(240_000).Trace),
        ["ANDI-MS, 4800 scans"] = stream => AndiWriter.Write(stream, Traces.Scans(IonChromatograms.Compounds)),
        ["CSV, 240 000 points"] = stream => stream.Write(Encoding.UTF8.GetBytes(Traces.AsCsv(Traces.WithPeaks(240_000).Trace))),
    };

    private byte[] content = [];

    public static IEnumerable<string> Formats => SkipReason is null ? Written.Keys.Concat(RealFiles.Keys) : Written.Keys;

    [ParamsSource(nameof(Formats))]
    public string Format { get; set; } = "";

    internal static string? SkipReason =>
        Directory.Exists(Shared) ? null : "Skipping the vendors' formats: they need ../shared, which holds files that may not be redistributed.";

    [GlobalSetup]
    public void Setup()
    {
        using var stream = new MemoryStream();
        Written.GetValueOrDefault(Format)?.Invoke(stream);
        content = RealFiles.TryGetValue(Format, out string? name) ? File.ReadAllBytes(Path.Combine(Shared, name)) : stream.ToArray();
    }

    [Benchmark(Description = "Reading")]
    public InstrumentFile Read() => InstrumentFile.Read(content, "file");
}
