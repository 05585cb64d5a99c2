using Metrology.Water.Chromatography.Measurement;
using Metrology.Water.Chromatography.Numerics;

namespace Metrology.Water.Chromatography.Detection;

/// <summary>Finds the maxima and bulges of a trace, gives each its feet, and keeps those that stand clear of the noise and the drift.</summary>
internal static class Candidates
{
    private const double BroadInWidths = 30;
    private const double BroadShareOfRun = 0.25;
    private const int ShortestRunWithDrift = 64;

    /// <summary>A sine wave is twice as wide at its foot as at half height, and a Gaussian more than this.</summary>
    private const double LeastSpread = 2.15;

    public static void Find(in Scale scale, ReadOnlySpan<Turn> turns, ref PooledList<Candidate> found)
    {
        var bulges = new Bulges(scale);
        for (int i = 1; i < turns.Length - 1; i++)
        {
            var (apex, height, left, right) = turns[i];
            if (scale.Trace.Values[apex] > scale.Trace.Values[turns[i - 1].Bin])
            {
                bulges.AddBefore(apex, ref found);
                found.Add(new() { Apex = apex, Front = apex - left, Back = right - apex, Height = height, Left = (int)left, Right = (int)Math.Ceiling(right) });
            }
        }

        bulges.AddBefore(scale.Trace.Count, ref found);
        found.Count = KeepThoseThatStand(scale, found.Span);
    }

    private static int KeepThoseThatStand(in Scale scale, Span<Candidate> peaks)
    {
        SmoothedTrace trace = scale.Trace;
        int kept = 0;
        for (int i = 0; i < peaks.Length; i++)
        {
            ref Candidate peak = ref peaks[i];
            var limits = (Left: kept > 0 ? peaks[kept - 1].Apex + 1 : 0, Right: i + 1 < peaks.Length ? peaks[i + 1].Apex - 1 : trace.Count - 1);
            (peak.Left, peak.Right) = Feet.Spread(trace, peak, peak, (Math.Max(peak.Left, limits.Left), Math.Min(peak.Right, limits.Right)), limits);
            peak.Height = trace.Above(peak.Apex, peak.Left, peak.Right);
            if (StandsAboveNoise(trace, peak, limits) && !IsDrift(scale, peak))
            {
                peaks[kept++] = peak;
            }
        }

        return kept;
    }

    /// <summary>Feet settle in troughs of the noise, which flatters a wiggle. A true peak also stands above the mean around it.</summary>
    private static bool StandsAboveNoise(in SmoothedTrace trace, in Candidate peak, (int Left, int Right) limits)
    {
        double threshold = trace.ThresholdAt(peak.Apex);
        if (peak.Height <= 0.8 * threshold || (peak.Height < 20 * threshold && !peak.IsInflected && !trace.IsAboveScatter(peak.Apex, peak.Height)))
        {
            return false;
        }

        if (peak.Height > 2 * threshold)
        {
            return true;
        }

        int reach = (int)(3 * peak.Width) + 4, from = Math.Max(peak.Left - reach, limits.Left), to = Math.Min(peak.Right + reach, limits.Right);
        double before = Kernels.Mean(trace.Span.Slice(from, peak.Left - from + 1)), after = Kernels.Mean(trace.Span.Slice(peak.Right, to - peak.Right + 1));
        var around = Baseline.Through((from + peak.Left) / 2.0, before, (peak.Right + to) / 2.0, after);
        return Math.Max(trace.Values[peak.Apex] - around.At(peak.Apex), peak.Height - (3 * trace.NoiseAt(peak.Apex))) > threshold;
    }

    /// <summary>A very broad maximum is a wave of the baseline unless it has the spreading feet of a peak, or the steep, towering front of a solvent.</summary>
    private static bool IsDrift(in Scale scale, in Candidate peak)
    {
        SmoothedTrace trace = scale.Trace;
        bool reachesAnEnd = (peak.Left == 0 || peak.Right == trace.Count - 1) && trace.Count > ShortestRunWithDrift;
        bool isBroad = peak.Width > BroadInWidths * scale.Width || (reachesAnEnd && peak.Right - peak.Left > BroadShareOfRun * trace.Count);
        bool isSolvent = Math.Min(peak.Front, peak.Back) < peak.Width / 5 && peak.Height >= scale.Height && peak.Height > 100 * trace.NoiseAt(peak.Apex);
        if (!isBroad || isSolvent)
        {
            return false;
        }

        int aboveHalf = 0;
        for (int i = peak.Left; i <= peak.Right; i++)
        {
            aboveHalf += trace.Above(i, peak.Left, peak.Right) > peak.Height / 2 ? 1 : 0;
        }

        return peak.Right - peak.Left < LeastSpread * aboveHalf;
    }
}
