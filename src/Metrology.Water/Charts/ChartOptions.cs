using Metrology.Water.Internal;

namespace Metrology.Water;

/// <summary>How a <see cref="ControlChart"/> is drawn and read. Immutable.</summary>
public sealed class ChartOptions
{
    /// <summary>The patterns that raise an alarm on a Shewhart chart.</summary>
    public ChartRuleSet Rules { get; init => field = Guard.Defined(value, nameof(Rules)); }

    /// <summary>The scale; by default that of the norm. A cumulative sum is always in standard deviations.</summary>
    public ChartScale? Scale { get; init => field = value is { } scale ? Guard.Defined(scale, nameof(Scale)) : null; }

    /// <summary>k, the part of each error that a cumulative sum ignores, in standard deviations: from 0 to 3, by default 0.5.</summary>
    public double CusumAllowance { get; init => field = Guard.InRange(value, 0.0, 3, nameof(CusumAllowance)); } = 0.5;

    /// <summary>h, the decision interval of a cumulative sum, in standard deviations: from 0.1 to 100, by default 5.</summary>
    public double CusumInterval { get; init => field = Guard.InRange(value, 0.1, 100, nameof(CusumInterval)); } = 5;
}
