using Metrology.Water.Internal;
using static System.FormattableString;

namespace Metrology.Water.Chromatography;

/// <summary>Where a compound is expected to elute. Immutable and equal by value.</summary>
public sealed record RetentionWindow
{
    /// <summary>Creates a window of an expected time ± a tolerance.</summary>
    /// <param name="expectedSeconds">The expected retention time, zero or more.</param>
    /// <param name="toleranceSeconds">The largest difference from it, above zero.</param>
    public RetentionWindow(double expectedSeconds, double toleranceSeconds)
    {
        ExpectedSeconds = Guard.NotNegative(expectedSeconds);
        ToleranceSeconds = Guard.Positive(toleranceSeconds);
    }

    /// <summary>The expected retention time.</summary>
    public double ExpectedSeconds { get; }

    /// <summary>The largest difference from it.</summary>
    public double ToleranceSeconds { get; }

    /// <summary>The earliest time in the window.</summary>
    public double StartSeconds => ExpectedSeconds - ToleranceSeconds;

    /// <summary>The latest time in the window.</summary>
    public double EndSeconds => ExpectedSeconds + ToleranceSeconds;

    /// <summary>Creates a window whose tolerance is a share of the expected time.</summary>
    /// <param name="expectedSeconds">The expected retention time, above zero.</param>
    /// <param name="percent">The tolerance in per cent, above zero.</param>
    public static RetentionWindow FromPercent(double expectedSeconds, double percent) =>
        new(Guard.Positive(expectedSeconds), expectedSeconds * Guard.Positive(percent) / 100);

    /// <summary>Whether a time is in the window. One that equals an edge to 12 significant digits is.</summary>
    /// <param name="seconds">The time.</param>
    public bool Contains(double seconds) => Math.Abs(Guard.Finite(seconds) - ExpectedSeconds) <= ToleranceSeconds + (1e-12 * EndSeconds);

    /// <summary>Looks for the compound among peaks of either direction.</summary>
    /// <param name="peaks">The peaks of a trace.</param>
    /// <param name="choice">What to do when several lie in the window.</param>
    public PeakIdentification Identify(IEnumerable<Peak> peaks, PeakChoice choice = PeakChoice.Nearest)
    {
        bool largest = Guard.Defined(choice) == PeakChoice.Largest;
        Peak[] candidates = [.. Guard.Copy(peaks)
            .Where(peak => Contains(peak.RetentionSeconds))
            .OrderBy(peak => largest ? -Math.Abs(peak.Area) : Math.Abs(peak.RetentionSeconds - ExpectedSeconds))];
        return new(candidates, candidates.Length switch
        {
            0 => IdentificationStatus.NotFound,
            > 1 when choice == PeakChoice.Only => IdentificationStatus.Ambiguous,
            _ => IdentificationStatus.Found,
        });
    }

    /// <summary>The expected time and the tolerance.</summary>
    public override string ToString() => Invariant($"{ExpectedSeconds:G6} ± {ToleranceSeconds:G6} s");
}
