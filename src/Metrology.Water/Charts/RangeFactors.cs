namespace Metrology.Water.Internal;

/// <summary>The lines of a chart of the range of n normal values, in standard deviations: d2, d2 ± 2·d3 and d2 ± 3·d3.</summary>
internal static class RangeFactors
{
    public const int MaxCount = 10;

    // Up to n = 5 as ISO 5725-6, table 4, prints them, so that a point on a printed limit is on it. Beyond, computed.
    private static readonly ChartLimits[] Table =
    [
        new(null, null, 1.128, 2.834, 3.686),
        new(null, null, 1.693, 3.469, 4.358),
        new(null, 0.299, 2.059, 3.819, 4.698),
        new(null, 0.598, 2.326, 4.054, 4.918),
        new(null, 0.838, 2.534, 4.230, 5.079),
        new(0.205, 1.038, 2.704, 4.371, 5.204),
        new(0.388, 1.208, 2.847, 4.487, 5.307),
        new(0.547, 1.354, 2.970, 4.586, 5.394),
        new(0.686, 1.483, 3.078, 4.672, 5.469),
    ];

    public static ChartLimits For(int count) => Table[count - 2];
}
