namespace Metrology.Water.Chromatography.Tests;

internal static class Expect
{
    public static void Near(double expected, double? actual, double share) =>
        Assert.True(Math.Abs((actual.Value / expected) - 1) <= share, $"Expected {expected} within {share:P1}, but got {actual}.");

    public static Peak At(this IntegrationResult result, double seconds) => result.Peaks.MinBy(peak => Math.Abs(peak.RetentionSeconds - seconds));

    /// <summary>The result has the trace's true peaks and no others, each area within a share of the truth.</summary>
    public static void TruePeaks(SimulatedTrace trace, IntegrationResult result, double share)
    {
        var truth = trace.Peaks.OrderBy(peak => peak.Seconds).ToArray();
        bool right = truth.Length == result.Peaks.Count && truth.Zip(result.Peaks).All(pair => Math.Abs((pair.Second.Area / pair.First.Area) - 1) <= share);
        Assert.True(right, $"Expected {string.Join("; ", truth.Take(6).Select(peak => $"{peak.Seconds} s, area {peak.Area:G6}"))}, but got {string.Join("; ", result.Peaks.Take(12))}.");
    }
}
