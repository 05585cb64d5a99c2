using Metrology.Water.Chromatography.Numerics;

namespace Metrology.Water.Chromatography.Detection;

/// <summary>Finds the apexes: maxima, and bulges on a slope that never turn over (shoulders, and small peaks on a tail or a gradient).</summary>
internal static class Candidates
{
    private const double WidestInWidths = 40;
    private const double WidestShareOfRun = 0.3;

    public static void Find(in Scale scale, ReadOnlySpan<int> turns, ref PooledList<Candidate> found)
    {
        SmoothedTrace trace = scale.Trace;
        int searched = 0;
        for (int i = 1; i < turns.Length - 1; i++)
        {
            int apex = turns[i];
            if (trace.Values[apex] <= trace.Values[turns[i - 1]])
            {
                continue;
            }

            var (height, left, right) = Extrema.Lobe(trace, turns.Slice(i - 1, 3));
            if (IsDrift(scale, right - left, height / trace.NoiseAt(apex)))
            {
                continue;
            }

            AddBulges(scale, searched, (int)left, ref found);
            found.Add(new() { Apex = apex, Front = apex - left, Back = right - apex, Height = height, Left = (int)left, Right = (int)Math.Ceiling(right) });
            searched = (int)Math.Ceiling(right);
        }

        AddBulges(scale, searched, trace.Count - 1, ref found);
    }

    private static bool IsDrift(in Scale scale, double width, double deviations) =>
        width > WidestInWidths * scale.Width || (width > WidestShareOfRun * scale.Trace.Count && deviations < 1000 && scale.Trace.Count > 64);

    private static void AddBulges(in Scale scale, int from, int to, ref PooledList<Candidate> found)
    {
        SmoothedTrace trace = scale.Trace;
        int lag = Math.Max((int)Math.Round(scale.Width * 0.6), 1);
        ReadOnlySpan<double> values = trace.Span, searched = values.Slice(0, Math.Min(to + lag, values.Length));
        double least = 1.8 * trace.ThresholdAt(from);
        for (int i = Kernels.NextConcave(searched, from, lag, least); i >= 0; i = Kernels.NextConcave(searched, i + 1, lag, least))
        {
            int left = i, apex = i;
            while (left > Math.Max(from, lag) && Concavity(values, left, lag) > 0)
            {
                left--;
            }

            for (; i < to && i < values.Length - lag - 1 && Concavity(values, i, lag) > 0; i++)
            {
                apex = Concavity(values, i, lag) > Concavity(values, apex, lag) ? i : apex;
            }

            if (left > from && i < to && left < apex && apex < i && IsBulge(trace, left, apex, i, lag))
            {
                double height = Concavity(values, apex, lag) / 2;
                found.Add(new() { Apex = apex, Front = apex - left, Back = i - apex, Height = height, Left = left, Right = i, IsInflected = true });
                from = i;
            }
        }
    }

    /// <summary>A peak is convex at both feet; the corner of a step or of a plateau is not.</summary>
    private static bool IsBulge(in SmoothedTrace trace, int left, int apex, int right, int lag)
    {
        ReadOnlySpan<double> values = trace.Span;
        double top = Concavity(values, apex, lag), before = 0, after = 0;
        for (int i = 0; i <= lag; i++)
        {
            before = Math.Max(before, -Concavity(values, Math.Max(left - i, lag), lag));
            after = Math.Max(after, -Concavity(values, Math.Min(right + i, values.Length - 1 - lag), lag));
        }

        return top > 1.8 * trace.ThresholdAt(apex) && Math.Min(before, after) > 0.2 * top && right - left > lag;
    }

    private static double Concavity(ReadOnlySpan<double> values, int i, int lag) =>
        unchecked(values[i] + values[i] - values[i - lag] - values[i + lag]);
}
