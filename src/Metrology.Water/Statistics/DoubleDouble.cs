namespace Metrology.Water.Internal;

/// <summary>
/// An unevaluated sum of two doubles, good for about 31 digits (Dekker 1971). It uses no fused multiply-add,
/// so every runtime gives the same bits.
/// </summary>
internal readonly struct DoubleDouble(double high, double low)
{
    private const double Splitter = (1 << 27) + 1;

    /// <summary>The nearest double.</summary>
    public double Value { get; } = high;

    private double Low { get; } = low;

    public static implicit operator DoubleDouble(double value) => new(value, 0);

    public static DoubleDouble operator -(DoubleDouble a) => new(-a.Value, -a.Low);

    public static DoubleDouble operator -(DoubleDouble a, DoubleDouble b) => a + -b;

    public static DoubleDouble operator +(DoubleDouble a, DoubleDouble b)
    {
        DoubleDouble highs = Sum(a.Value, b.Value), lows = Sum(a.Low, b.Low);
        DoubleDouble partial = Sum(highs.Value, highs.Low + lows.Value);
        return Sum(partial.Value, partial.Low + lows.Low);
    }

    public static DoubleDouble operator *(DoubleDouble a, DoubleDouble b)
    {
        DoubleDouble product = Product(a.Value, b.Value);
        return Sum(product.Value, product.Low + ((a.Value * b.Low) + (a.Low * b.Value)));
    }

    public static DoubleDouble operator /(DoubleDouble a, double b)
    {
        double first = a.Value / b;
        return Sum(first, (a - Product(first, b)).Value / b);
    }

    private static DoubleDouble Sum(double a, double b)
    {
        double sum = a + b, fromB = sum - a;
        return new(sum, (a - (sum - fromB)) + (b - fromB));
    }

    private static DoubleDouble Product(double a, double b)
    {
        (double a1, double a2) = Split(a);
        (double b1, double b2) = Split(b);
        double product = a * b;
        return new(product, ((a1 * b1) - product + (a1 * b2) + (a2 * b1)) + (a2 * b2));
    }

    private static (double High, double Low) Split(double value)
    {
        double spread = Splitter * value, upper = spread - (spread - value);
        return (upper, value - upper);
    }
}
