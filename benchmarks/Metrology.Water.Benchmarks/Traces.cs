using Metrology.Water.Chromatography;

namespace Metrology.Water.Benchmarks;

/// <summary>Simulated input, the same on every run.</summary>
internal static class Traces
{
    public const double Interval = 0.1;

    /// <summary>A Gaussian every 1000 points, 200 to 5000 times the noise and widening to double over 24 000 points, on a slow drift.</summary>
    /// <param name="points">The length.</param>
    /// <param name="narrowest">The σ of the first peak, in points.</param>
    /// <param name="memory">The share of its noise that a reading keeps from the one before.</param>
    /// <param name="scale">The standard deviation of the noise.</param>
    public static (Chromatogram Trace, double[] Areas) WithPeaks(int points, double narrowest = 8, double memory = 0.5, double scale = 1)
    {
        var random = new Random(1);
        double[] signal = new double[points];
        double noise = 0;
        for (int i = 0; i < points; i++)
        {
            noise = (memory * noise) + (Math.Sqrt(1 - (memory * memory)) * Normal(random));
            signal[i] = 100 + noise + (5.0 * i / points);
        }

        var areas = new List<double>();
        for (int slot = 600; slot < points - 600; slot += 1000)
        {
            double centre = slot + (200 * (random.NextDouble() - 0.5)), sigma = narrowest * (1 + (slot % 24_000 / 24_000.0));
            double height = 200 * Math.Pow(25, random.NextDouble());
            areas.Add(height * sigma * Interval * Math.Sqrt(2 * Math.PI));
            for (int i = (int)(centre - (7 * sigma)); i < centre + (7 * sigma); i++)
            {
                signal[i] += height * Math.Exp(-0.5 * Math.Pow((i - centre) / sigma, 2));
            }
        }

        return (Chromatogram.Uniform([.. signal.Select(value => scale * value)], Interval), [.. areas.Select(area => scale * area)]);
    }

    /// <summary>Forty minutes at two scans a second over m/z 35–450, with about 200 ions of background a scan and a peak of each compound.</summary>
    public static MassSpectralRun Scans(IReadOnlyList<IReadOnlyList<int>> compounds)
    {
        var random = new Random(1);
        double[] times = [.. Enumerable.Range(0, 4800).Select(i => i / 2.0)];
        return new(times, times.Select(seconds =>
        {
            Dictionary<int, double> ions = Enumerable.Range(35, 416).Where(_ => random.Next(2) == 0).ToDictionary(mass => mass, _ => 150.0 + random.Next(100));
            for (int i = 0; i < compounds.Count; i++)
            {
                double height = 1e5 * Math.Exp(-0.5 * Math.Pow((seconds - 100 - (2200.0 * i / compounds.Count)) / 1.5, 2));
                foreach (int mass in height > 1 ? compounds[i] : [])
                {
                    ions[mass] = ions.GetValueOrDefault(mass) + Math.Round(height);
                }
            }

            return new MassSpectrum([.. ions.Keys.Select(mass => mass + 0.05)], [.. ions.Values]);
        }));
    }

    public static string AsCsv(Chromatogram trace) =>
        "time [s],signal\n" + string.Concat(Enumerable.Range(0, trace.Count).Select(i => $"{trace.SecondsAt(i):F1},{trace.Signal[i]:G9}\n"));

    private static double Normal(Random random) => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
}
