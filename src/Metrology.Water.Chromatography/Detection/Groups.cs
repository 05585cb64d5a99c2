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
        }

        PooledList<Group> loose = default;
        Join(scale, peaks, 0, peaks.Length - 1, false, ref loose);
        foreach (Group group in loose.Span)
        {
            if (IsOnHump(scale, peaks, group))
            {
                Join(scale, peaks, group.First, group.Last, true, ref groups);
            }
            else
            {
                groups.Add(group);
            }
        }

        loose.Dispose();
        for (int i = 1; i < groups.Count; i++)
        {
            if (groups[i - 1].Right > groups[i].Left)
            {
                groups[i - 1].Right = groups[i].Left = Math.Min(Math.Max(peaks[groups[i - 1].Last].Valley, groups[i].Left), groups[i - 1].Right);
            }
        }

        for (int i = 0; i < groups.Count; i++)
        {
            ref Group group = ref groups[i];
            var (left, right) = (group.Left, group.Right);
            var free = (i > 0 ? groups[i - 1].Right : 0, i + 1 < groups.Count ? groups[i + 1].Left : trace.Count - 1);
            Feet.Spread(trace, peaks[group.First], peaks[group.Last], free, ref left, ref right, 0.15);
            (group.Left, group.Right) = (left, right);
        }
    }

    public static double Above(in SmoothedTrace trace, int bin, int left, int right) =>
        trace.Values[bin] - trace.Values[left] - ((trace.Values[right] - trace.Values[left]) * (bin - left) / Math.Max(right - left, 1));

    private static void Join(in Scale scale, ReadOnlySpan<Candidate> peaks, int first, int last, bool onHump, ref PooledList<Group> groups)
    {
        SmoothedTrace trace = scale.Trace;
        for (int i = first, earlierGroups = groups.Count; i <= last; i++)
        {
            var group = new Group(i, i, peaks[i].Left, peaks[i].Right);
            while (groups.Count > earlierGroups && AreFused(scale, peaks, groups[groups.Count - 1], group, onHump))
            {
                Group earlier = groups[--groups.Count];
                var (left, right) = (earlier.Left, group.Right);
                Feet.Spread(trace, peaks[earlier.First], peaks[i], Limits(trace, peaks, earlier.First, i), ref left, ref right);
                group = new(earlier.First, i, left, right);
            }

            groups.Add(group);
        }
    }

    /// <summary>Whether the valleys of a group lie higher than its peaks can account for, so that it is the baseline that has risen.</summary>
    private static bool IsOnHump(in Scale scale, ReadOnlySpan<Candidate> peaks, Group group)
    {
        SmoothedTrace trace = scale.Trace;
        int unexplained = 0;
        for (int i = group.First; i < group.Last; i++)
        {
            double elevation = Above(trace, peaks[i].Valley, group.Left, group.Right), tails = 0;
            for (int j = Math.Max(i - 16, group.First); j <= Math.Min(i + 16, group.Last); j++)
            {
                double distance = (peaks[j].Apex - peaks[i].Valley) / (4 * peaks[j].Width);
                bool isHump = Math.Min(peaks[j].Front, peaks[j].Back) > 4 * scale.Width;
                tails += isHump ? 0 : peaks[j].Height / (1 + (distance * distance));
            }

            unexplained += elevation > 4 * tails ? 1 : 0;
        }

        return 4 * unexplained > group.Last - group.First;
    }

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
        if (AreFarApart(early, late))
        {
            return (early.Right + late.Left) / 2;
        }

        double[] values = trace.Values;
        int bottom = early.Apex + 1;
        for (int i = bottom; i < late.Apex; i++)
        {
            bottom = values[i] < values[bottom] ? i : bottom;
        }

        if (bottom > early.Apex + 1 && bottom < late.Apex - 1)
        {
            return bottom;
        }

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

    private static bool AreFarApart(in Candidate early, in Candidate late) => late.Apex - early.Apex > 12 * (early.Width + late.Width);

    private static bool Touch(in Candidate early, in Candidate late, int end, int start) =>
        start - end <= 0.5 * Math.Min(early.Width, late.Width) + 1;

    private static bool AreFused(in Scale scale, ReadOnlySpan<Candidate> peaks, Group early, Group late, bool onHump)
    {
        SmoothedTrace trace = scale.Trace;
        ref readonly Candidate before = ref peaks[early.Last], after = ref peaks[late.First];
        if (!Touch(before, after, early.Right, late.Left))
        {
            return false;
        }

        if (onHump)
        {
            return Above(trace, before.Valley, before.Left, after.Right) > 0.1 * Math.Max(before.Height, after.Height);
        }

        double least = Math.Max(3 * trace.NoiseAt(before.Valley), 0.002 * Math.Max(before.Height, after.Height));
        if (after.Apex - before.Apex > 1.3 * (before.Width + after.Width))
        {
            least = Math.Max(least, Math.Min(0.003 * scale.Height, 0.5 * Math.Min(before.Height, after.Height)));
        }

        double elevation = Above(trace, before.Valley, early.Left, late.Right);
        return elevation > least && !HasPlateau(trace, before, after, elevation, scale.Width);
    }

    /// <summary>A long level stretch between two peaks is baseline, however high it lies.</summary>
    private static bool HasPlateau(in SmoothedTrace trace, in Candidate before, in Candidate after, double elevation, double width)
    {
        int from = before.Apex + (int)(1.5 * before.Width), length = after.Apex - (int)(1.5 * after.Width) - from;
        return length > 4 * width && Kernels.Range(trace.Span.Slice(from, length)) is var (min, max) && max - min < 0.25 * elevation;
    }
}
