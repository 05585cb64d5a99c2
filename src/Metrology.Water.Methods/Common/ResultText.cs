namespace Metrology.Water.Methods;

/// <summary>The forms that results take on a report.</summary>
internal static class ResultText
{
    public static readonly LocalizedText Confidence = Format($", P = {0.95}");

    /// <summary>(X ± Δ) unit, rounded by the rule for standards that give none.</summary>
    public static LocalizedText PlusMinus(double value, double bound, ConcentrationUnit unit)
    {
        var (roundedValue, roundedBound) = Rounding.WithBound(value, bound);
        return Format($"({roundedValue} ± {roundedBound}) {unit}");
    }

    /// <summary>(X ± Δ) unit at the place that the standard gives X, or finer where the bound would round to zero.</summary>
    public static LocalizedText PlusMinus(double value, double bound, int decimals, ConcentrationUnit unit)
    {
        while (Rounding.ToPlace(bound, decimals) == 0)
        {
            decimals++;
        }

        return Format($"({Rounding.ToPlace(value, decimals)} ± {Rounding.ToPlace(bound, decimals)}) {unit}");
    }

    public static LocalizedText WithConfidence(this LocalizedText text) => Format($"{text}{Confidence}");

    public static LocalizedText AsMedian(this LocalizedText text) => Format($"{text} (median)", $"{text} (медиана)");

    /// <summary>The decimal place of the last digit of a value that is rounded to significant digits.</summary>
    public static int PlaceOf(double value, int digits) =>
        digits - 1 - (int)Math.Floor(Math.Log10((double)Rounding.ToSignificant(value, digits)) + 1e-13);

    /// <summary>A computed limit at two significant digits, rounded up so that "less than" stays true.</summary>
    public static double RoundLimitUp(double limit)
    {
        double nearest = (double)Rounding.ToSignificant(limit, 2);
        return Exact.AtLeast(nearest, limit) ? nearest : (double)Rounding.ToSignificant(nearest + Math.Pow(10, -PlaceOf(limit, 2)), 2);
    }
}
