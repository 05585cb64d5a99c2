using Metrology.Water.Internal;
using UnitsNet;

namespace Metrology.Water;

/// <summary>
/// One row of a method's table of accuracy. Every norm is relative, in per cent, from 0.001 to 1000, and is null where
/// the method gives none. Immutable.
/// </summary>
public sealed class AccuracyBand : Band
{
    /// <summary>Creates a band.</summary>
    /// <param name="from">The lower edge, not negative.</param>
    /// <param name="to">The upper edge, above the lower.</param>
    /// <param name="errorBoundPercent">δ, in per cent.</param>
    public AccuracyBand(MassConcentration from, MassConcentration to, double errorBoundPercent)
        : base(from, to) => ErrorBoundPercent = Guard.InRange(errorBoundPercent, 0.001, 1000);

    /// <summary>δ: the bound of the error of a result at P = 0.95.</summary>
    public double ErrorBoundPercent { get; }

    /// <summary>r: the permitted difference between two parallel determinations.</summary>
    public double? RepeatabilityLimitPercent { get; init => field = Percent(value, nameof(RepeatabilityLimitPercent)); }

    /// <summary>σr: the standard deviation of repeatability.</summary>
    public double? RepeatabilitySdPercent { get; init => field = Percent(value, nameof(RepeatabilitySdPercent)); }

    /// <summary>CR(4), where the method prints it. It then stands in place of 3.6·σr.</summary>
    public double? CriticalRangeOfFourPercent { get; init => field = Percent(value, nameof(CriticalRangeOfFourPercent)); }

    /// <summary>R: the permitted difference between the results of two laboratories.</summary>
    public double? ReproducibilityLimitPercent { get; init => field = Percent(value, nameof(ReproducibilityLimitPercent)); }

    /// <summary>σR: the standard deviation of reproducibility.</summary>
    public double? ReproducibilitySdPercent { get; init => field = Percent(value, nameof(ReproducibilitySdPercent)); }

    private static double? Percent(double? value, string name) => value is { } percent ? Guard.InRange(percent, 0.001, 1000, name) : null;
}
