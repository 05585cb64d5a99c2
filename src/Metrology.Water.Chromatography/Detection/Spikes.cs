using Metrology.Water.Chromatography.Numerics;

namespace Metrology.Water.Chromatography.Detection;

/// <summary>Single readings that leap from the signal and back, as no band of a compound can.</summary>
internal static class Spikes
{
    private const double LeastDeviations = 8;

    // The readings beside a peak of half-height width 1.1 steps rise to a tenth of its height.
    private const double FootShare = 0.1;

    public static int[] Find(ReadOnlySpan<double> values, double noise)
    {
        List<int>? found = null;
        double least = LeastDeviations * noise;
        for (int i = Kernels.NextOutlier(values, 2, least); i >= 0 && i < values.Length - 2; i = Kernels.NextOutlier(values, i + 1, least))
        {
            double leap = values[i] - ((values[i - 1] + values[i + 1]) / 2);
            double feet = Math.Sign(leap) * (values[i - 1] + values[i + 1] - values[i - 2] - values[i + 2]) / 2;
            if (feet < (FootShare * Math.Abs(leap)) + (2 * noise) && feet > -Math.Abs(leap) / 2
                && Math.Abs(values[i + 1] - values[i - 1] - ((values[i + 2] - values[i - 2]) / 2)) < (FootShare * Math.Abs(leap)) + (4 * noise))
            {
                (found ??= []).Add(i++);
            }
        }

        return found is null ? [] : [.. found];
    }

    /// <summary>Copies the readings into <paramref name="memory"/>, with each spike put on the line between its neighbours.</summary>
    public static Samples Remove(in Samples samples, int[] spikes, double[] memory)
    {
        samples.Span.CopyTo(memory);
        foreach (int i in spikes)
        {
            double share = samples.Times is { } times ? (times[i] - times[i - 1]) / (times[i + 1] - times[i - 1]) : 0.5;
            memory[i] = memory[i - 1] + (share * (memory[i + 1] - memory[i - 1]));
        }

        return samples.With(memory);
    }

    public static bool AnyBetween(in Samples samples, int[] spikes, double start, double end)
    {
        if (spikes.Length == 0)
        {
            return false;
        }

        int found = Array.BinarySearch(spikes, samples.Nearest(start)), next = found < 0 ? ~found : found;
        return next < spikes.Length && samples.TimeAt(spikes[next]) <= end;
    }
}
