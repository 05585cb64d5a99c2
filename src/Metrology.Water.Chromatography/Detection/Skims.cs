using Metrology.Water.Chromatography.Measurement;

namespace Metrology.Water.Chromatography.Detection;

/// <summary>The exponential skim: a tangent drawn on the logarithm of the signal above the parent's baseline.</summary>
internal static class Skims
{
    /// <summary>The curve under a rider, whose bounds move out to where it touches; null if the parent's flank does not decay there.</summary>
    public static Baseline? Exponential(in SmoothedTrace trace, in PeakOutline parent, ReadOnlySpan<Candidate> peaks, int rider, ref int left, ref int right)
    {
        int reach = (int)(2.5 * peaks[rider].Width) + 1, apex = peaks[rider].Apex;
        int lowest = Math.Max(apex - reach, rider > 0 ? peaks[rider - 1].Apex + 1 : 0);
        int highest = Math.Min(apex + reach, rider + 1 < peaks.Length ? peaks[rider + 1].Apex - 1 : trace.Count - 1);
        var (from, to) = (left, right);
        if (Logarithm(trace, parent, from) is not { } start || Logarithm(trace, parent, to) is not { } end || to <= from)
        {
            return null;
        }

        for (bool moved = true; moved;)
        {
            double slope = (end - start) / (to - from);
            moved = false;
            if (from > lowest && Logarithm(trace, parent, from - 1) is { } before && before < start - slope)
            {
                (from, start, moved) = (from - 1, before, true);
            }

            if (to < highest && Logarithm(trace, parent, to + 1) is { } after && after < end + slope)
            {
                (to, end, moved) = (to + 1, after, true);
            }
        }

        if (Math.Abs(end - start) < 1e-6)
        {
            return null;
        }

        (left, right) = (from, to);
        double origin = trace.TimeAt(from);
        return new(origin, parent.Baseline.At(origin), parent.Baseline.Slope, Math.Exp(start), (end - start) / ((to - from) * trace.Step));
    }

    private static double? Logarithm(in SmoothedTrace trace, in PeakOutline parent, int bin)
    {
        double seconds = trace.TimeAt(bin), excess = trace.Values[bin] - parent.Baseline.At(seconds);
        return excess > 3 * trace.NoiseAt(bin) && parent.Contains(seconds, seconds) ? Math.Log(excess) : null;
    }
}
