using Metrology.Water.Internal;

namespace Metrology.Water;

/// <summary>
/// The summary of a series of results, in their own unit. Sums are kept to about 31 digits, so a large common part
/// costs no accuracy. Immutable and thread-safe.
/// </summary>
public sealed class SampleStatistics
{
    private SampleStatistics(double[] values)
    {
        Count = values.Length;
        DoubleDouble mean = Sum(values.Select(value => (DoubleDouble)value)) / Count;
        DoubleDouble[] deviations = Array.ConvertAll(values, value => value - mean);
        double squares = values.All(value => value == values[0]) ? 0 : Sum(deviations.Select(deviation => deviation * deviation)).Value;
        Mean = mean.Value;
        StandardDeviation = Math.Sqrt(squares / (Count - 1));
        Autocorrelation = squares == 0 ? 0 : Sum(deviations.Skip(1).Select((deviation, i) => deviation * deviations[i])).Value / squares;
    }

    /// <summary>The number of results n.</summary>
    public int Count { get; }

    /// <summary>The arithmetic mean.</summary>
    public double Mean { get; }

    /// <summary>The standard deviation s, with the divisor n − 1.</summary>
    public double StandardDeviation { get; }

    /// <summary>The standard deviation of the mean, s/√n.</summary>
    public double StandardError => StandardDeviation / Math.Sqrt(Count);

    /// <summary>The correlation of each result with the one before, from −1 to 1; 0 for equal results. Drift makes it positive.</summary>
    public double Autocorrelation { get; }

    /// <summary>Summarizes a series.</summary>
    /// <param name="values">At least two numbers from −10¹⁰⁰ to 10¹⁰⁰, in the order of measurement.</param>
    public static SampleStatistics Of(IEnumerable<double> values)
    {
        double[] copy = Array.ConvertAll(Guard.Copy(values), value => Guard.InRange(value, -1e100, 1e100, nameof(values)));
        return copy.Length >= 2 ? new(copy) : throw new ArgumentException("At least two values are needed.", nameof(values));
    }

    /// <summary>The two-sided Student interval of the mean.</summary>
    /// <param name="confidence">The confidence level, from 0.5 to 0.999999.</param>
    public Interval MeanInterval(double confidence = 0.95) =>
        Interval.Around(Mean, Quantiles.TwoSidedT(Quantiles.CheckConfidence(confidence), Count - 1) * StandardError);

    private static DoubleDouble Sum(IEnumerable<DoubleDouble> terms) => terms.Aggregate(default(DoubleDouble), (sum, term) => sum + term);
}
