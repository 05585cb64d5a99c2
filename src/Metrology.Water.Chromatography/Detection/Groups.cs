using Metrology.Water.Chromatography.Measurement;
using Metrology.Water.Chromatography.Numerics;

namespace Metrology.Water.Chromatography.Detection;

/// <summary>The candidates from First to Last, which share one baseline from bin Left to bin Right.</summary>
internal record struct Group(int First, int Last, int Left, int Right);

/// <summary>Gives each candidate its feet, and joins those that do not return to the baseline between them.</summary>
internal static class Groups
{
    public static void Form(in Scale scale, ref PooledList<Candidate> candidates, ref PooledList<Group> groups)
    {
        SmoothedTrace trace = scale.Trace;
        KeepThoseThatStand(scale, ref candidates);
        Span<Candidate> peaks = candidates.Span;
        for (int i = 0; i < peaks.Length; i++)
        {
            peaks[i].Valley = i + 1 < peaks.Length ? Valley(trace, peaks[i], peaks[i + 1]) : trace.Count - 1;
            var group = new Group(i, i, peaks[i].Left, peaks[i].Right);
            while (groups.Count > 0 && AreFused(trace, peaks, groups[groups.Count - 1], group))
            {
                Group earlier = groups[--groups.Count];
                var (left, right) = (earlier.Left, group.Right);
                Feet.Spread(trace, peaks[earlier.First], peaks[i], Limits(trace, peaks, earlier.First, i), ref left, ref right);
                group = new(earlier.First, i, left, right);
            }

            groups.Add(group);
        }

        for (int i = 1; i < groups.Count; i++)
        {
            if (groups[i - 1].Right > groups[i].Left)
            {
                groups[i - 1].Right = groups[i].Left = Math.Min(Math.Max(peaks[groups[i - 1].Last].Valley, groups[i].Left), groups[i - 1].Right);
            }
        }
    }

    public static double Above(in SmoothedTrace trace, int bin, int left, int right) =>
        trace.Values[bin] - trace.Values[left] - ((trace.Values[right] - trace.Values[left]) * (bin - left) / Math.Max(right - left, 1));

    private static (int Left, int Right) Limits(in SmoothedTrace trace, ReadOnlySpan<Candidate> peaks, int first, int last) =>
        (first > 0 ? peaks[first - 1].Apex + 1 : 0, last + 1 < peaks.Length ? peaks[last + 1].Apex - 1 : trace.Count - 1);

    /// <summary>Spreads each candidate's feet, and drops those that then stand too little above the baseline.</summary>
    private static void KeepThoseThatStand(in Scale scale, ref PooledList<Candidate> candidates)
    {
        SmoothedTrace trace = scale.Trace;
        Span<Candidate> peaks = candidates.Span;
        int kept = 0;
        for (int i = 0; i < peaks.Length; i++)
        {
            Candidate peak = peaks[i];
            var limits = (Left: kept > 0 ? peaks[kept - 1].Apex + 1 : 0, Limits(trace, peaks, i, i).Right);
            (peak.Left, peak.Right) = (Math.Max(peak.Left, limits.Left), Math.Min(peak.Right, limits.Right));
            Feet.Spread(trace, peak, peak, limits, ref peak.Left, ref peak.Right);
            peak.Height = Above(trace, peak.Apex, peak.Left, peak.Right);
            if (peak.Height > 0.8 * trace.ThresholdAt(peak.Apex) && Stands(trace, peak, limits))
            {
                peaks[kept++] = peak;
            }
        }

        candidates.Count = kept;
    }

    /// <summary>Feet settle in troughs of the noise, which flatters a wiggle. A true peak also stands above the mean around it.</summary>
    private static bool Stands(in SmoothedTrace trace, in Candidate peak, (int Left, int Right) limits)
    {
        double threshold = trace.ThresholdAt(peak.Apex);
        if (peak.Height > 2 * threshold)
        {
            return true;
        }

        int reach = (int)(3 * peak.Width) + 4, from = Math.Max(peak.Left - reach, limits.Left), to = Math.Min(peak.Right + reach, limits.Right);
        double before = Kernels.Mean(trace.Span.Slice(from, peak.Left - from + 1)), after = Kernels.Mean(trace.Span.Slice(peak.Right, to - peak.Right + 1));
        var around = Baseline.Through((from + peak.Left) / 2.0, before, (peak.Right + to) / 2.0, after);
        return trace.Values[peak.Apex] - Math.Min(around.At(peak.Apex), trace.Values[peak.Apex] - peak.Height + (3 * trace.NoiseAt(peak.Apex))) > threshold;
    }

    /// <summary>The lowest bin between two apexes. Beside a shoulder, which has no valley, it is the lowest below the line that joins them.</summary>
    private static int Valley(in SmoothedTrace trace, in Candidate early, in Candidate late)
    {
        if (!Touch(early, late, early.Right, late.Left))
        {
            return (early.Right + late.Left) / 2;
        }

        double[] values = trace.Values;
        double slope = early.IsInflected || late.IsInflected ? (values[late.Apex] - values[early.Apex]) / (late.Apex - early.Apex) : 0;
        int from = slope == 0 ? early.Apex + 1 : Math.Min(early.Right, late.Left), to = slope == 0 ? late.Apex - 1 : Math.Max(early.Right, late.Left);
        if (slope != 0)
        {
            // The foot of a far larger neighbour is no guide: stay on the shoulder's side.
            (from, to) = !late.IsInflected ? (early.Apex + 1, early.Right) : !early.IsInflected ? (late.Left, late.Apex - 1) : (from, to);
        }

        int lowest = from;
        for (int i = from + 1; i <= to; i++)
        {
            lowest = values[i] - values[lowest] < slope * (i - lowest) ? i : lowest;
        }

        return lowest;
    }

    private static bool Touch(in Candidate early, in Candidate late, int end, int start) =>
        start - end <= 0.5 * Math.Min(early.Width, late.Width) + 1;

    private static bool AreFused(in SmoothedTrace trace, ReadOnlySpan<Candidate> peaks, Group early, Group late)
    {
        ref readonly Candidate before = ref peaks[early.Last], after = ref peaks[late.First];
        if (!Touch(before, after, early.Right, late.Left))
        {
            return false;
        }

        double least = Math.Max(3 * trace.NoiseAt(before.Valley), 0.002 * Math.Max(before.Height, after.Height));
        return Above(trace, before.Valley, early.Left, late.Right) > least;
    }
}
