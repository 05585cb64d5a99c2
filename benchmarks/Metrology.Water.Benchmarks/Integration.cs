using BenchmarkDotNet.Attributes;
using Metrology.Water.Chromatography;

namespace Metrology.Water.Benchmarks;

/// <summary>Every size takes the same readings, cut into traces, in turn. A processor learns the branches of one short trace, and repeating it halves the time.</summary>
public class Integration
{
    private const int Longest = 2_400_000;

    private readonly Integrator integrator = new();
    private Chromatogram[] traces = [];
    private int next;

    [Params(24_000, 240_000, Longest)]
    public int Points { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        Chromatogram whole = Traces.WithPeaks(Longest).Trace;
        traces = [.. Enumerable.Range(0, Longest / Points).Select(i => Chromatogram.Uniform(whole.Signal.Slice(i * Points, Points), Traces.Interval))];
    }

    [Benchmark(Description = "Whole integration")]
    public IntegrationResult Whole() => integrator.Integrate(traces[next = (next + 1) % traces.Length]);
}
