namespace Metrology.Water.Chromatography.Tests;

/// <summary>Builds a trace whose true peaks are known. Readings are one second apart unless times are given.</summary>
internal sealed class SimulatedTrace(double[] times, int seed = 0)
{
    private readonly Random random = new(seed);
    private readonly List<(double Seconds, double Area)> peaks = [];

    public SimulatedTrace(int count, int seed = 0)
        : this([.. Enumerable.Range(0, count).Select(i => (double)i)], seed) => IsEven = true;

    public double[] Signal { get; } = new double[times.Length];

    public IReadOnlyList<(double Seconds, double Area)> Peaks => peaks;

    private bool IsEven { get; }

    public static double GaussianArea(double sigma, double height) => height * sigma * Math.Sqrt(2 * Math.PI);

    public Chromatogram Build() => IsEven ? Chromatogram.Uniform(Signal, 1) : Chromatogram.FromPoints(times, Signal);

    public IntegrationResult Integrate(IntegrationSettings settings = null) => new Integrator(settings ?? new()).Integrate(Build());

    public SimulatedTrace Gaussian(double centre, double sigma, double height)
    {
        peaks.Add((centre, GaussianArea(sigma, height)));
        for (int i = IndexAt(centre - (12 * sigma)); i < IndexAt(centre + (12 * sigma)); i++)
        {
            Signal[i] += height * Math.Exp(-0.5 * Math.Pow((times[i] - centre) / sigma, 2));
        }

        return this;
    }

    /// <summary>A Gaussian convolved with an exponential by summation, which shares nothing with the closed form under test.</summary>
    public SimulatedTrace Tailing(double centre, double sigma, double tau, double area)
    {
        double step = Math.Min(sigma, tau) / 8, top = 0, apex = centre;
        for (int i = IndexAt(centre - (8 * sigma)); i < IndexAt(centre + (8 * sigma) + (20 * tau)); i++)
        {
            double sum = 0, offset = times[i] - centre;
            for (double lag = Math.Max(offset - (8 * sigma), 0) + (step / 2); lag < offset + (8 * sigma); lag += step)
            {
                sum += Math.Exp((-lag / tau) - (0.5 * Math.Pow((offset - lag) / sigma, 2)));
            }

            Signal[i] += area * sum * step / (tau * GaussianArea(sigma, 1));
            (top, apex) = sum > top ? (sum, times[i]) : (top, apex);
        }

        peaks.Add((apex, area));
        return this;
    }

    /// <summary>Gaussian noise, of which each reading keeps the share <paramref name="memory"/> from the one before.</summary>
    public SimulatedTrace Noise(double deviation, double memory = 0)
    {
        double level = 0;
        return Add(_ => deviation * (level = (memory * level) + (Math.Sqrt(1 - (memory * memory)) * Normal())));
    }

    /// <summary>Noise through a Gaussian filter, as from a detector that is sampled far faster than it responds.</summary>
    public SimulatedTrace FilteredNoise(double deviation, int sigma)
    {
        double[] white = [.. Enumerable.Range(0, Signal.Length + (8 * sigma)).Select(_ => Normal())];
        double[] weights = [.. Enumerable.Range(-4 * sigma, 8 * sigma).Select(i => Math.Exp(-0.5 * i * i / (sigma * sigma)))];
        double scale = deviation / Math.Sqrt(weights.Sum(weight => weight * weight));
        for (int i = 0; i < Signal.Length; i++)
        {
            for (int j = 0; j < weights.Length; j++)
            {
                Signal[i] += scale * weights[j] * white[i + j];
            }
        }

        return this;
    }

    /// <summary>The counting noise of a mass spectrometer, which grows with the signal, and its threshold.</summary>
    public SimulatedTrace Counted(double gain, double threshold) =>
        Map(value => Math.Round(value + (Math.Sqrt(gain * Math.Max(value, 0)) * Normal())) is var count && count >= threshold ? count : 0);

    public SimulatedTrace Add(Func<double, double> ofTime)
    {
        for (int i = 0; i < Signal.Length; i++)
        {
            Signal[i] += ofTime(times[i]);
        }

        return this;
    }

    public SimulatedTrace Map(Func<double, double> ofValue)
    {
        for (int i = 0; i < Signal.Length; i++)
        {
            Signal[i] = ofValue(Signal[i]);
        }

        return this;
    }

    private int IndexAt(double seconds) => Array.BinarySearch(times, seconds) is var found && found < 0 ? ~found : found;

    private double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
}
