using Metrology.Water.Chromatography;
using Metrology.Water.Hardware;
using UnitsNet;

namespace Metrology.Water.Sequences.Tests.Batches;

/// <summary>A Gaussian peak of known area, with its ions where it has a spectrum.</summary>
internal sealed record Elution(double Seconds, double Area, params (int Mass, double Share)[] Ions)
{
    public double Sigma { get; init; } = 1.5;

    public double At(double time) => Area / (Sigma * Math.Sqrt(2 * Math.PI)) * Math.Exp(-Math.Pow((time - Seconds) / Sigma, 2) / 2);
}

/// <summary>Writes simulated raw files of exactly known areas, and collects the rows that name them.</summary>
internal sealed class Bench : IDisposable
{
    private const double Step = 0.25;
    private const int Points = 1200;

    private readonly TemporaryFolder folder = new();
    private readonly Random noise = new(7);
    private int count;

    public List<SequenceRow> Rows { get; } = [];

    public SequenceTable Table => new(Rows, "batch.csv", folder.Path);

    public static MassConcentration Milligrams(double value) => MassConcentration.FromMilligramsPerLiter(value);

    public string PathOf(string file) => folder[file];

    public Chromatogram Trace(params Elution[] peaks) =>
        Chromatogram.Uniform([.. Enumerable.Range(0, Points).Select(i => 5 + Noise() + peaks.Sum(peak => peak.At(i * Step)))], Step);

    public string Write(Chromatogram trace)
    {
        string file = $"{++count}.cdf";
        AndiWriter.Write(folder[file], trace);
        return file;
    }

    public string Write(params Elution[] peaks) => Write(Trace(peaks));

    public string WriteSpectra(params Elution[] peaks)
    {
        double[] masses = [.. peaks.SelectMany(peak => peak.Ions).Select(ion => (double)ion.Mass).Concat([107, 108, 128, 178]).Distinct()];
        double[] times = [.. Enumerable.Range(0, Points).Select(i => i * Step)];
        IEnumerable<MassSpectrum> scans = times.Select(time => new MassSpectrum(
            masses, [.. masses.Select(mass => 1 + Noise() + peaks.Sum(peak => peak.Ions.Where(ion => ion.Mass == mass).Sum(ion => ion.Share * peak.At(time))))]));
        string file = $"{++count}.cdf";
        AndiWriter.Write(folder[file], new MassSpectralRun(times, scans));
        return file;
    }

    public void Dispose() => folder.Dispose();

    private double Noise() => 0.02 * (noise.NextDouble() + noise.NextDouble() + noise.NextDouble() - 1.5);
}
