namespace Metrology.Water.Methods.Semivolatiles;

/// <summary>The line x = a·C + b between a result x and the true concentration C, in µg/L (tables 1 to 3). Immutable.</summary>
public sealed class RecoveryLine
{
    internal RecoveryLine(double slope, double intercept)
    {
        Slope = slope;
        Intercept = intercept;
    }

    /// <summary>a.</summary>
    public double Slope { get; }

    /// <summary>b, in µg/L.</summary>
    public double Intercept { get; }

    internal double TrueValue(double result) => Exact.Difference(result, Intercept) / Slope;

    internal double Result(double trueValue) => (Slope * trueValue) + Intercept;
}

/// <summary>One band of the true concentration in tables 1 to 3. Immutable.</summary>
public sealed class SemivolatileBand : Band
{
    internal SemivolatileBand(double from, double to, double sdConstant, double sdNumerator, double lower, double? upper)
        : base(Document.Unit.Of(from), Document.Unit.Of(to))
    {
        SdConstant = sdConstant;
        SdNumerator = sdNumerator;
        Bounds = new(lower, upper);
    }

    /// <summary>s in the relative standard deviation S = s + t/x, where x is the result in µg/L.</summary>
    public double SdConstant { get; }

    /// <summary>t in that formula, in µg/L.</summary>
    public double SdNumerator { get; }

    /// <summary>δн and δв.</summary>
    public ErrorBounds Bounds { get; }

    /// <summary>Formula (4); null where the upper bound is not printed.</summary>
    internal double? HalfWidth => (Bounds.UpperPercent - Bounds.LowerPercent) / 2;

    internal LocalizedText Name => Format($"band {From.Value} to {To.Value} µg/L", $"диапазон от {From.Value} до {To.Value} мкг/л");

    internal double RelativeSd(double result) => Exact.Difference(SdConstant, -SdNumerator / result);
}

/// <summary>One row of table 9: what four determinations of a control solution must give. Immutable.</summary>
public sealed class ControlNorm
{
    internal ControlNorm(double level, double sdLimitPercent, double lowest, double highest)
    {
        Level = Document.Unit.Of(level);
        SdLimitPercent = sdLimitPercent;
        Lowest = Document.Unit.Of(lowest);
        Highest = Document.Unit.Of(highest);
    }

    /// <summary>The concentration of the control solution.</summary>
    public MassConcentration Level { get; }

    /// <summary>The largest relative standard deviation allowed.</summary>
    public double SdLimitPercent { get; }

    /// <summary>The lowest mean allowed.</summary>
    public MassConcentration Lowest { get; }

    /// <summary>The highest mean allowed.</summary>
    public MassConcentration Highest { get; }
}
