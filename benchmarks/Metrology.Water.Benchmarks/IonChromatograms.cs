using BenchmarkDotNet.Attributes;
using Metrology.Water.Chromatography;
using Metrology.Water.Methods.Semivolatiles;

namespace Metrology.Water.Benchmarks;

/// <summary>Every characteristic ion of the analytes and internal standards of MUK 4.1.663, from a 40-minute scan run.</summary>
public class IonChromatograms
{
    private readonly Integrator integrator = new();
    private readonly IonSelection[] targets = [.. Compounds.SelectMany(ions => ions).Select(mass => new IonSelection(mass))];
    private readonly MassSpectralRun run = Traces.Scans(Compounds);

    internal static IReadOnlyList<IReadOnlyList<int>> Compounds =>
        [.. Semivolatile.All.Select(compound => compound.Ions), .. SemivolatileInternalStandard.All.Select(standard => standard.Ions)];

    [Benchmark(Description = "All MUK ions of 4800 scans: extraction")]
    public IReadOnlyList<Chromatogram> Extract() => run.ExtractAll(targets);

    [Benchmark(Description = "All MUK ions of 4800 scans: extraction and integration")]
    public int ExtractAndIntegrate() => run.ExtractAll(targets).Sum(trace => integrator.Integrate(trace).Peaks.Count);
}
