using System.Globalization;
using Xunit.Abstractions;
using static System.FormattableString;

namespace Metrology.Water.Hardware.Tests;

/// <summary>
/// Ten times the data must cost about ten times the memory. GROWTH_PERCENT sets the smaller size, in per cent of a usual run.
/// Processor time is printed and not judged, since it depends on the machine and on the tests that run beside these.
/// </summary>
public class GrowthTests(ITestOutputHelper output)
{
    private static readonly int Percent = int.Parse(Environment.GetEnvironmentVariable("GROWTH_PERCENT") ?? "2", CultureInfo.InvariantCulture);

    [Fact]
    public async Task A_simulated_run_at_the_rate_of_GOST_32581_is_written_and_read()
    {
        var runs = new Dictionary<int, MassSpectralRun>();
        foreach (int times in (int[])[1, 10])
        {
            var programme = new RunProgramme(TimeSpan.FromMinutes(10.5 * times * Percent / 100)) { RateHertz = 10, Masses = MassProgramme.Scan(29, 250) };
            runs[times] = (await new Acquisition(new SimulatedMassDetector(new(DetectorKind.MassSpectrometer) { SolventArea = 0 }), programme).RunAsync()).Spectra;
        }

        using var folder = new TemporaryFolder();
        Compare("write ANDI-MS", times => () => AndiWriter.Write(folder[$"{times}.cdf"], runs[times]));
        Compare("read ANDI-MS", times => () => Assert.Equal(runs[times].Scans.Count, InstrumentFile.Read(folder[$"{times}.cdf"]).Channels[0].Spectra.Scans.Count));
    }

    [Theory]
    [InlineData("andi", 24_000)]
    [InlineData("ch", 24_000)]
    [InlineData("shimadzu", 24_000)]
    [InlineData("chromeleon", 24_000)]
    [InlineData("columns", 24_000)]
    [InlineData("workbook", 24_000)]
    [InlineData("ms", 6300)]
    [InlineData("mzml", 6300)]
    public void A_file_is_read(string format, int usualCount) => Compare("read " + format, times =>
    {
        int count = usualCount * times * Percent / 100;
        byte[] bytes = Build(format, count);
        return () => Assert.Equal(count, Known.Read(bytes).Channels[0].Chromatogram.Count);
    });

    private static byte[] Build(string format, int count)
    {
        string Rows(Func<int, FormattableString> row) => string.Concat(Enumerable.Range(0, count).Select(i => Invariant(row(i))));

        string arrays = MzMLSample.Array(MzMLSample.Masses, Known.Seconds, zlib: true) + MzMLSample.Array(MzMLSample.Intensities, Known.Signal, zlib: true);
        return format switch
        {
            "andi" => NetCdfSample.Chromatography().Set("ordinate_values", new(NetCdfSample.Single, new double[count])).ToBytes(),
            "ch" => ChemStationSample.Channel(81, [.. Enumerable.Range(0, count).SelectMany(i => BigEndian.Short(i % 2 == 0 ? 1 : -1))], count),
            "shimadzu" => ($"[Header]\n[Chromatogram (Ch1)]\n# of Points\t{count}\nR.Time (min)\tIntensity\n" + Rows(i => $"{i / 600.0:F5}\t{i % 999}\n")).Utf8(),
            "chromeleon" => ("Raw Data:\nTime (min)\tStep (s)\tValue (pA)\n" + Rows(i => $"{i / 600.0:F6}\t0.1\t{i % 999:F6}\n")).Utf8(),
            "columns" => Rows(i => $"{i / 600.0:F5},{i % 999}\n").Utf8(),
            "workbook" => Known.Workbook(Rows(i => $"<row><c><v>{i / 600.0:F5}</v></c><c><v>{i % 999}</v></c></row>")),
            "ms" => ChemStationSample.Spectra([.. Enumerable.Range(0, count).Select(i => new byte[188].With(0, [0, 94, .. BigEndian.Int(100 * i)]).With(12, 0, 40))]),
            _ => MzMLSample.Document(Rows(i => $"{MzMLSample.Spectrum(i, 40, arrays)}")).Utf8(),
        };
    }

    /// <summary>The bytes that one call allocates, and the least processor time of a few.</summary>
    private static (long Bytes, double Milliseconds) Cost(Action work, int calls)
    {
        var costs = new List<(long Bytes, double Milliseconds)>();
        while (costs.Count < (Percent < 100 ? 1 : 7))
        {
            var (bytes, time) = (GC.GetAllocatedBytesForCurrentThread(), Environment.CpuUsage.TotalTime);
            Enumerable.Range(0, calls).ToList().ForEach(_ => work());
            costs.Add(((GC.GetAllocatedBytesForCurrentThread() - bytes) / calls, (Environment.CpuUsage.TotalTime - time).TotalMilliseconds / calls));
        }

        return (costs.Min(cost => cost.Bytes), costs.Min(cost => cost.Milliseconds));
    }

    private void Compare(string name, Func<int, Action> prepare)
    {
        var large = Cost(prepare(10), calls: 1);
        var small = Cost(prepare(1), calls: 10);
        output.WriteLine($"{name}: {small.Milliseconds:F1} → {large.Milliseconds:F1} ms, {small.Bytes / 1e6:F1} → {large.Bytes / 1e6:F1} MB allocated");

        // A list that doubles may just have done so.
        Assert.InRange((double)large.Bytes / small.Bytes, 1, 16);
    }
}
