using Metrology.Water.Chromatography.Numerics;

namespace Metrology.Water.Chromatography.Detection;

/// <summary>Estimates noise from the scatter of short segments about their own straight lines, which drift does not touch.</summary>
internal static class NoiseEstimator
{
    /// <summary>The number of values that share one local estimate.</summary>
    public const int ZoneLength = 512;

    private const int SegmentLength = 32;
    private const int MostSegments = 64;

    // In a crowded run as little as this share of the segments may be free of peaks.
    private const double QuietShare = 0.15;

    // Segments of the same noise differ in variance by up to this factor from the quiet ones.
    private const double VarianceSpread = 6;

    // Noise changes much from one value to the next and a peak little: this is the least ratio of step variance to variance.
    private const double Roughness = 0.35;

    /// <summary>The standard deviation in the quiet segments; zero for a trace that has no noise.</summary>
    public static double Overall(ReadOnlySpan<double> values, int length = SegmentLength, int mostSegments = MostSegments)
    {
        while (length > 4 && values.Length < 12 * length)
        {
            length /= 2;
        }

        int count = Math.Min((values.Length - 1) / length, mostSegments), rough = 0, moving = 0;
        if (count < 3)
        {
            return 0;
        }

        Span<double> variances = stackalloc double[count];
        for (int i = 0; i < count; i++)
        {
            int start = (int)((long)i * (values.Length - 1 - length) / (count - 1));
            var (residual, step) = Kernels.Scatter(values.Slice(start, length + 1));
            if (residual > 0)
            {
                variances[moving++] = residual;
                rough += step > Roughness * residual ? 1 : 0;
            }
        }

        // Constant stretches (a solvent delay, an ion that is not monitored) say nothing of the noise, unless there is none elsewhere.
        if (count - moving > QuietShare * count && (rough < 3 || 2 * rough < moving) && moving < 0.6 * count)
        {
            return 0;
        }

        variances = variances.Slice(0, moving);
        double ceiling = VarianceSpread * Order.Select(variances, (int)(QuietShare * moving)), sum = 0, quiet = 0;
        foreach (double variance in variances)
        {
            (sum, quiet) = variance <= ceiling ? (sum + variance, quiet + 1) : (sum, quiet);
        }

        return Math.Sqrt(sum / quiet);
    }

    /// <summary>Writes the noise of each zone: the overall figure, or more where the zone is clearly noisier, as under column bleed.</summary>
    public static void ByZone(ReadOnlySpan<double> values, double overall, Span<double> zones)
    {
        const int Stride = 2 * SegmentLength;
        Span<double> rough = stackalloc double[2 * ZoneLength / Stride];
        for (int zone = 0; zone < zones.Length; zone++)
        {
            int count = 0, end = Math.Min((zone + 1) * ZoneLength, values.Length), stride = values.Length > 8 * ZoneLength ? Stride : SegmentLength;
            for (int start = Math.Max(end - ZoneLength, 0); start + SegmentLength < end; start += stride)
            {
                var (residual, step) = Kernels.Scatter(values.Slice(start, SegmentLength + 1));
                if (step > Roughness * residual && !HasPeak(values.Slice(start, SegmentLength + 1), residual, overall))
                {
                    rough[count++] = residual;
                }
            }

            double local = count >= 3 ? Math.Sqrt(Order.Select(rough.Slice(0, count), (count - 1) / 2)) : 0;
            zones[zone] = local > 1.25 * overall ? local : overall;
        }
    }

    /// <summary>The smallest step by which the readings leave a constant stretch, if they often repeat: a converter's count or an ion threshold.</summary>
    public static double Quantum(ReadOnlySpan<double> values)
    {
        int looks = Math.Min(values.Length - 1, 128), repeats = 0;
        for (int i = 0; i < looks; i++)
        {
            int at = (int)((long)i * (values.Length - 1) / looks);
            repeats += values[at] == values[at + 1] ? 1 : 0;
        }

        double smallest = double.MaxValue;
        for (int i = 1; 4 * repeats > looks && i < values.Length - 1; i++)
        {
            double before = Math.Abs(values[i] - values[i - 1]), after = Math.Abs(values[i + 1] - values[i]);
            if ((before == 0) != (after == 0) && before + after < smallest)
            {
                smallest = before + after;
            }
        }

        return smallest < double.MaxValue ? smallest : 0;
    }

    // A peak of two or three readings is as rough as noise, but stands far to one side of the mean.
    private static bool HasPeak(ReadOnlySpan<double> segment, double variance, double overall)
    {
        if (variance < 9 * overall * overall)
        {
            return false;
        }

        var (min, max) = Kernels.Range(segment);
        double mean = Kernels.Mean(segment);
        return Math.Max(max - mean, mean - min) > 2.5 * Math.Min(max - mean, mean - min);
    }
}
