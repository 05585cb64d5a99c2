using Metrology.Water.Chromatography.Numerics;

namespace Metrology.Water.Chromatography.Detection;

/// <summary>
/// Finds where a peak, or a group of peaks, meets its baseline. Both ends move outwards for as long as the signal falls away from
/// the chord between them, so a sloping baseline is treated like a level one.
/// </summary>
internal struct Feet
{
    // A flank has ended once it falls by less than this share of the height in one half-width.
    private const double LeastFall = 0.002;

    private readonly double[] values;
    private readonly int last;
    private readonly int direction;
    private readonly int span;
    private readonly int blur;
    private readonly double tolerance;
    private readonly double noise;
    private readonly double gentle;
    private readonly double straight;
    private int limit;
    private int cleared;

    private Feet(in SmoothedTrace trace, in Candidate peak, int direction, int limit, double fine)
    {
        (values, last, this.direction, this.limit) = (trace.Values, trace.Count - 1, direction, limit);
        span = (int)(Math.Min(direction < 0 ? peak.Front : peak.Back, peak.Width * 0.8) + 1);
        span = Math.Max(span, (int)(peak.Width / 2));
        (blur, cleared) = (span / 8, peak.Apex);
        noise = trace.NoiseAt(peak.Apex) / Math.Sqrt(blur + 1);
        tolerance = Math.Max(1 * noise, fine * LeastFall * peak.Height);

        // On a rippling baseline a fall smaller than the ripple says nothing about the peak. Among its equals a peak is the ripple.
        double ripple = 2 * trace.RippleAt(peak.Apex);
        tolerance = peak.Height > 20 * ripple ? Math.Max(tolerance, Math.Min(ripple, 0.02 * peak.Height)) : tolerance;
        straight = Math.Max(2 * noise, 0.002 * peak.Height);
        gentle = 0.05 * peak.Height;
    }

    /// <summary>Moves the feet of the group from <paramref name="first"/> to <paramref name="final"/> outwards, no further than the limits.</summary>
    public static void Spread(in SmoothedTrace trace, in Candidate first, in Candidate final, (int Left, int Right) limits, ref int left, ref int right, double fine = 1)
    {
        Feet front = new(trace, first, -1, limits.Left, fine), back = new(trace, final, 1, limits.Right, fine);
        for (bool moved = true; moved;)
        {
            double slope = (back.Level(right) - front.Level(left)) / Math.Max(right - left, 1);
            moved = front.TryStep(ref left, slope) | back.TryStep(ref right, slope);
        }
    }

    /// <summary>The signal at a bin. The flank of a peak much wider than the rest is averaged further, or noise would end it early.</summary>
    private readonly double Level(int bin) =>
        blur == 0 || bin < blur || bin + blur > last ? values[bin] : Kernels.Mean(values.AsSpan(bin - blur, (2 * blur) + 1));

    /// <summary>
    /// Decides, where a flank has stopped curving, whether the fall beyond is the peak's or the baseline's.
    /// A tail is convex and a bump on it is short; a baseline that curves downwards is neither.
    /// </summary>
    private bool IsOnBaseline(int foot, double slope, int room)
    {
        int lowest = foot;
        for (int i = foot + direction, end = foot + (direction * Math.Min(room, (int)12 * span)); i != end; i += direction)
        {
            lowest = values[i] - values[lowest] < slope * (i - lowest) ? i : lowest;
        }

        cleared = lowest;
        int length = Math.Abs(lowest - foot);
        double sag = ((values[foot] + values[lowest]) / 2) - Kernels.Mean(values.AsSpan(Math.Min(foot, lowest), length + 1));
        return length > 4 * span && sag < 0.05 * (values[foot] - values[lowest] + (slope * (lowest - foot)));
    }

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

            if (fall < gentle && room >= 2 * span && (foot - cleared) * direction >= 0
                && here - (2 * ahead) + Level(foot + (2 * direction * span)) < straight && IsOnBaseline(foot, slope, room))
            {
                limit = foot;
                return false;
            }

            foot += direction * stride;
            return true;
        }
    }
}
