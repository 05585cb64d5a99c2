using Metrology.Water.Internal;

namespace Metrology.Water;

/// <summary>A ratio of two variances, tested against the upper tail of Fisher's distribution. Immutable.</summary>
public sealed class FTest
{
    internal FTest(double statistic, int numerator, int denominator, double significance)
    {
        Statistic = statistic;
        NumeratorDegreesOfFreedom = numerator;
        DenominatorDegreesOfFreedom = denominator;
        CriticalValue = Quantiles.UpperF(significance, numerator, denominator);
        PValue = Quantiles.TailOfF(statistic, numerator, denominator);
    }

    /// <summary>The ratio F.</summary>
    public double Statistic { get; }

    /// <summary>The degrees of freedom of its numerator.</summary>
    public int NumeratorDegreesOfFreedom { get; }

    /// <summary>The degrees of freedom of its denominator.</summary>
    public int DenominatorDegreesOfFreedom { get; }

    /// <summary>The highest F that is not significant.</summary>
    public double CriticalValue { get; }

    /// <summary>The area of the distribution above <see cref="Statistic"/>.</summary>
    public double PValue { get; }

    /// <summary>Whether F is above the critical value.</summary>
    public bool IsSignificant => !Exact.AtMost(Statistic, CriticalValue);

    /// <summary>The statistic and its p-value.</summary>
    public override string ToString() =>
        LocalizedText.Format($"F({NumeratorDegreesOfFreedom}, {DenominatorDegreesOfFreedom}) = {Statistic}, p = {PValue}").English;
}
