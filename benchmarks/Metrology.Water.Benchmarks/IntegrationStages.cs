using BenchmarkDotNet.Attributes;
using Metrology.Water.Chromatography;
using Metrology.Water.Chromatography.Detection;
using Metrology.Water.Chromatography.Measurement;
using Metrology.Water.Chromatography.Numerics;

namespace Metrology.Water.Benchmarks;

/// <summary>The stages of one integration, with the scalar path of the two widest kernels for comparison.</summary>
public class IntegrationStages
{
    private static readonly DetectionFloor Limits = new(LeastNoise: 1e-3, Quantum: 0);

    private readonly IntegrationSettings settings = new();
    private Chromatogram trace = null!;
    private IReadOnlyList<Peak> peaks = [];
    private double[] bins = [];

    [Params(24_000)]
    public int Points { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        trace = Traces.WithPeaks(Points).Trace;
        peaks = new Integrator().Integrate(trace).Peaks;
        bins = new double[Points / 4];
    }

    [Benchmark(Description = "Stage: range and spike search")]
    public int[] SpikeSearch() => Spikes.Find(trace.Signal, noise: 1, pairsToo: true).Spikes;

    [Benchmark(Description = "Stage: detection, with binning and noise")]
    public int Detection()
    {
        PooledList<PeakOutline> outlines = default;
        PeakDetector.Detect(trace.Samples, Limits, settings, widthSeconds: null, spikes: [], ref outlines);
        int count = outlines.Count;
        outlines.Dispose();
        return count;
    }

    [Benchmark(Description = "Stage: areas and shapes")]
    public double Measurement()
    {
        double area = 0;
        for (int i = 0; i < peaks.Count; i++)
        {
            area += PeakMeasurer.Measure(trace.Samples, peaks[i].Outline).Area;
        }

        return area;
    }

    [Benchmark(Description = "Kernel: binning, vector")]
    public void Binning() => Kernels.Bunch(trace.Signal, 4, bins);

    [Benchmark(Description = "Kernel: binning, scalar")]
    public void ScalarBinning() => Kernels.Bunch(trace.Signal, 4, bins, scalar: true);

    [Benchmark(Description = "Kernel: range, vector")]
    public double Range() => Kernels.Range(trace.Signal).Max;

    [Benchmark(Description = "Kernel: range, scalar")]
    public double ScalarRange() => Kernels.Range(trace.Signal, scalar: true).Max;
}
