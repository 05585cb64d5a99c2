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

    private const double ClearlyMore = 1.6;

    // Noise changes much from one value to the next and a peak little: this is the least ratio of step variance to variance.
    private const double Roughness = 0.45;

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
        double ceiling = VarianceSpread * Order.Select(variances, (int)((rough >= 3 ? QuietShare : 0.05) * moving)), sum = 0, quiet = 0;
        foreach (double variance in variances)
        {
            (sum, quiet) = variance <= ceiling ? (sum + variance, quiet + 1) : (sum, quiet);
        }

        // Where hardly any segment is quiet, even those hold some signal, and shorter ones fit better between the peaks.
        bool isCrowded = quiet < 0.5 * moving && rough < 0.25 * moving && length > 8;
        return isCrowded && Overall(values, length / 2, mostSegments) is > 0 and var shorter ? Math.Min(1.0 * shorter, Math.Sqrt(sum / quiet)) : Math.Sqrt(sum / quiet);
    }

    /// <summary>Writes the noise and the ripple of each zone.</summary>
    /// <param name="values">The trace.</param>
    /// <param name="overall">Its noise in the quiet segments.</param>
    /// <param name="noise">Takes the overall figure, or more where a zone is clearly noisier, as under column bleed.</param>
    /// <param name="ripple">
    /// Takes the scatter of a zone that waves evenly throughout, as a gradient does, or else zero.
    /// It is kept apart from the noise, because a row of like peaks looks the same and must still be detected.
    /// </param>
    public static void ByZone(ReadOnlySpan<double> values, double overall, Span<double> noise, Span<double> ripple)
    {
        int stride = values.Length > 8 * ZoneLength ? 2 * SegmentLength : SegmentLength;
        Span<double> all = stackalloc double[ZoneLength / SegmentLength], rough = stackalloc double[ZoneLength / SegmentLength];
        for (int zone = 0; zone < noise.Length; zone++)
        {
            int count = 0, roughCount = 0, raised = 0, end = Math.Min((zone + 1) * ZoneLength, values.Length);
            for (int start = Math.Max(end - ZoneLength, 0); start + SegmentLength < end; start += stride)
            {
                ReadOnlySpan<double> segment = values.Slice(start, SegmentLength + 1);
                var (residual, step) = Kernels.Scatter(segment);
                all[count++] = residual;
                raised += residual > ClearlyMore * overall * overall ? 1 : 0;
                if (step > Roughness * residual && !HasPeak(segment, residual, overall))
                {
                    rough[roughCount++] = residual;
                }
            }

            (noise[zone], ripple[zone]) = (overall, 0);
            if (count >= 6 && 2 * raised > count)
            {
                double local = 2 * roughCount >= count ? Order.Select(rough.Slice(0, roughCount), (roughCount - 1) / 2) : 0;
                double median = Order.Select(all.Slice(0, count), count / 2);
                noise[zone] = local > ClearlyMore * overall * overall ? Math.Sqrt(local) : overall;
                ripple[zone] = median < VarianceSpread * Order.Select(all.Slice(0, count), count / (int)16) ? Math.Sqrt(median) : 0;
            }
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
