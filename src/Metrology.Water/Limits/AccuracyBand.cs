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
    /// <param name="errorBound">δ, in per cent.</param>
    public AccuracyBand(MassConcentration from, MassConcentration to, double errorBound)
        : base(from, to) => ErrorBound = Guard.InRange(errorBound, 0.001, 1000);

    /// <summary>δ: the bound of the error of a result at P = 0.95.</summary>
    public double ErrorBound { get; }

    /// <summary>r: the permitted difference between two parallel determinations.</summary>
    public double? RepeatabilityLimit { get; init => field = Percent(value, nameof(RepeatabilityLimit)); }

    /// <summary>σr: the standard deviation of repeatability.</summary>
    public double? RepeatabilitySd { get; init => field = Percent(value, nameof(RepeatabilitySd)); }

    /// <summary>CR(4), where the method prints it. It then stands in place of 3.6·σr.</summary>
    public double? CriticalRangeOfFour { get; init => field = Percent(value, nameof(CriticalRangeOfFour)); }

    /// <summary>R: the permitted difference between the results of two laboratories.</summary>
    public double? ReproducibilityLimit { get; init => field = Percent(value, nameof(ReproducibilityLimit)); }

    /// <summary>σR: the standard deviation of reproducibility.</summary>
    public double? ReproducibilitySd { get; init => field = Percent(value, nameof(ReproducibilitySd)); }

    private static double? Percent(double? value, string name) => value is { } percent ? Guard.InRange(percent, 0.001, 1000, name) : null;
}
