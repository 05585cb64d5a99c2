using Metrology.Water.Chromatography;

namespace Metrology.Water.Benchmarks;

internal static class WarmUp
{
    /// <summary>.NET optimises a method in the background once it has run for a while. Counting processor time waits long enough on a busy machine too.</summary>
    public static void Integration()
    {
        var integrator = new Integrator();
        Chromatogram[] traces = [Traces.WithPeaks(24_000, 5, 0).Trace, Traces.WithPeaks(24_000, 8, 0.5).Trace, Traces.WithPeaks(24_000, 12, 0.8).Trace];
        TimeSpan end = Environment.CpuUsage.TotalTime + TimeSpan.FromSeconds(3);
        while (Environment.CpuUsage.TotalTime < end)
        {
            Array.ForEach(traces, trace => integrator.Integrate(trace));
        }
    }
}
