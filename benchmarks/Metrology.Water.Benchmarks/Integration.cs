using BenchmarkDotNet.Attributes;
using Metrology.Water.Chromatography;

namespace Metrology.Water.Benchmarks;

public class Integration
{
    private readonly Integrator integrator = new();
    private Chromatogram trace = null!;

    [Params(24_000, 240_000, 2_400_000)]
    public int Points { get; set; }

    [GlobalSetup]
    public void Setup() => trace = Traces.WithPeaks(Points).Trace;

    [Benchmark(Description = "Whole integration")]
    public IntegrationResult Whole() => integrator.Integrate(trace);
}
