using System.Diagnostics;
using System.Text.Json;
using Metrology.Water.Chromatography;
using Metrology.Water.Hardware;

namespace Metrology.Water.Benchmarks;

/// <summary>
/// Our side of peers/compare.py, which takes turns with it so that both meet the same load on the machine.
/// A request is a line "points narrowest memory scale", or the name of a file in the folder; the reply is a line of JSON with the trace's file, the areas and the least time.
/// </summary>
internal static class PeerRuns
{
    private const int FewestRuns = 3;

    private static readonly TimeSpan Turn = TimeSpan.FromSeconds(0.15);
    private static readonly TimeSpan ShortestProcessorTime = TimeSpan.FromMilliseconds(1);

    public static void Serve(string folder)
    {
        WarmUp.Integration();
        var integrator = new Integrator();
        var traces = new Dictionary<string, (string File, Chromatogram Trace, double[] Areas)>();
        while (Console.ReadLine() is { } request)
        {
            var (file, trace, trueAreas) = traces[request] = traces.TryGetValue(request, out var known) ? known : Write(request, folder);
            double[] areas = [.. integrator.Integrate(trace).Peaks.Select(peak => peak.Area)];
            Console.WriteLine(JsonSerializer.Serialize(new { file, trueAreas, areas, seconds = LeastSeconds(() => integrator.Integrate(trace)) }));
        }
    }

    /// <summary>The trace is read back from its file, so that every program gets the very same numbers.</summary>
    private static (string File, Chromatogram Trace, double[] Areas) Write(string request, string folder)
    {
        if (Path.Combine(folder, request) is var given && File.Exists(given))
        {
            return (given, InstrumentFile.Read(given).Channels[0].Chromatogram, []);
        }

        double[] numbers = [.. request.Split(' ').Select(double.Parse)];
        var (trace, areas) = Traces.WithPeaks((int)numbers[0], numbers[1], numbers[2], numbers[3]);
        string file = Path.Combine(folder, request.Replace(' ', '-') + ".csv");
        File.WriteAllText(file, Traces.AsCsv(trace));
        return (file, InstrumentFile.Read(file).Channels[0].Chromatogram, areas);
    }

    /// <summary>On a busy machine a long run is always interrupted, and then its processor time is the truer figure.</summary>
    private static double LeastSeconds(Action work)
    {
        double least = double.MaxValue;
        long start = Stopwatch.GetTimestamp();
        for (int run = 0; run < FewestRuns || Stopwatch.GetElapsedTime(start) < Turn; run++)
        {
            TimeSpan used = Environment.CpuUsage.TotalTime;
            long before = Stopwatch.GetTimestamp();
            work();
            double elapsed = (double)(Stopwatch.GetTimestamp() - before) / Stopwatch.Frequency;
            used = Environment.CpuUsage.TotalTime - used;
            least = Math.Min(least, used > ShortestProcessorTime ? Math.Min(elapsed, used.TotalSeconds) : elapsed);
        }

        return least;
    }
}
