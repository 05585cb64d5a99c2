using Metrology.Water.Chromatography.Numerics;

namespace Metrology.Water.Chromatography.Detection;

/// <summary>
/// Finds where a peak, or a group of peaks, meets its baseline. Both ends move outwards for as long as the signal falls away from
/// the chord between them, so a sloping baseline is treated like a level one.
/// </summary>
internal readonly struct Feet
{
    // A flank has ended once it falls by less than this share of the height in one half-width.
    private const double LeastFall = 0.001;

    private readonly double[] values;
    private readonly int last;
    private readonly int direction;
    private readonly int limit;
    private readonly int span;
    private readonly int blur;
    private readonly double tolerance;
    private readonly double gentle;

    private Feet(in SmoothedTrace trace, in Candidate peak, int direction, int limit)
    {
        (values, last, this.direction, this.limit) = (trace.Values, trace.Count - 1, direction, limit);
        span = (int)(Math.Min(direction < 0 ? peak.Front : peak.Back, peak.Width * 0.8) + 1);
        span = Math.Max(span, (int)(peak.Width / 2));
        blur = span / 8;
        tolerance = Math.Max(trace.NoiseAt(peak.Apex) / Math.Sqrt(blur + 1), LeastFall * peak.Height);
        gentle = 0.05 * peak.Height;
    }

    /// <summary>Moves the feet of the group from <paramref name="first"/> to <paramref name="final"/> outwards, no further than the limits.</summary>
    public static void Spread(in SmoothedTrace trace, in Candidate first, in Candidate final, (int Left, int Right) limits, ref int left, ref int right)
    {
        Feet front = new(trace, first, -1, limits.Left), back = new(trace, final, 1, limits.Right);
        for (bool moved = true; moved;)
        {
            double slope = (back.Level(right) - front.Level(left)) / Math.Max(right - left, 1);
            moved = front.TryStep(ref left, slope) | back.TryStep(ref right, slope);
        }
    }

    /// <summary>The signal at a bin. The flank of a peak much wider than the rest is averaged further, or noise would end it early.</summary>
    private double Level(int bin) =>
        blur == 0 || bin < blur || bin + blur > last ? values[bin] : Kernels.Mean(values.AsSpan(bin - blur, (2 * blur) + 1));

    private bool TryStep(ref int foot, double slope)
    {
        unchecked
        {
            int room = (limit - foot) * direction;
            if (room <= 0)
            {
                return false;
            }

            int reach = Math.Min(span, room), stride = Math.Min(blur + 1, room);
            double here = Level(foot), ahead = Level(foot + (direction * reach));
            double fall = here - ahead + (slope * direction * reach);
            if (fall <= tolerance && here - Level(foot + (direction * stride)) + (slope * direction * stride) <= tolerance)
            {
                return false;
            }

            // A baseline that curves downwards also falls away from the chord, but it does not level off as a flank does.
            if (fall < gentle && fall > tolerance && room >= 2 * span && here - (2 * ahead) + Level(foot + (2 * direction * span)) is var bend
                && Math.Abs(bend) < 0.1 * fall && fall > 5 * tolerance)
            {
                return false;
            }

            foot += direction * stride;
            return true;
        }
    }
}
