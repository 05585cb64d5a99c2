using Metrology.Water.Internal;

namespace Metrology.Water;

/// <summary>The correlation of two inputs, such as the coefficients of one calibration. Immutable.</summary>
public sealed class InputCorrelation
{
    /// <summary>Creates a correlation.</summary>
    /// <param name="first">An input.</param>
    /// <param name="second">Another input.</param>
    /// <param name="coefficient">r, from −1 to 1.</param>
    public InputCorrelation(UncertainInput first, UncertainInput second, double coefficient)
    {
        First = Guard.NotNull(first);
        Second = Guard.NotNull(second) != first ? second : throw new ArgumentException("The two inputs must differ.", nameof(second));
        Coefficient = Guard.InRange(coefficient, -1.0, 1.0);
    }

    /// <summary>An input.</summary>
    public UncertainInput First { get; }

    /// <summary>The other input.</summary>
    public UncertainInput Second { get; }

    /// <summary>The correlation coefficient r.</summary>
    public double Coefficient { get; }
}
