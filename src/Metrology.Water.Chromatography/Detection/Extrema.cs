using Metrology.Water.Chromatography.Numerics;

namespace Metrology.Water.Chromatography.Detection;

/// <summary>The turning points of a trace that are more than noise.</summary>
internal static class Extrema
{
    /// <summary>
    /// Lists alternating minima and maxima, each a threshold or more from the one before.
    /// The first and the last are merely where the trace is highest or lowest before and after the others.
    /// </summary>
    public static void Find(in SmoothedTrace trace, ref PooledList<int> turns)
    {
        turns.Count = 0;
        ReadOnlySpan<double> values = trace.Span;
        var (i, best, direction) = FirstLeg(trace, ref turns);
        while (i < values.Length)
        {
            ReadOnlySpan<double> zone = values.Slice(0, Math.Min(((i / NoiseEstimator.ZoneLength) + 1) * NoiseEstimator.ZoneLength, values.Length));
            i = direction > 0 ? Climb(zone, i, trace.ThresholdAt(i), ref best) : Descend(zone, i, trace.ThresholdAt(i), ref best);
            if (i < zone.Length)
            {
                turns.Add(best);
                (best, direction) = (i, -direction);
            }
        }

        turns.Add(best);
    }

    /// <summary>The height of a turning point over the nearer of its feet, and where its flanks cross half of that.</summary>
    /// <param name="trace">The trace.</param>
    /// <param name="turns">The turning points before, at and after it.</param>
    public static (double Height, double Left, double Right) Lobe(in SmoothedTrace trace, ReadOnlySpan<int> turns)
    {
        double[] values = trace.Values;
        int apex = turns[1];
        double sign = values[apex] > values[turns[0]] ? 1 : -1, threshold = trace.ThresholdAt(apex);
        int left = Foot(values, apex, turns[0], sign, threshold), right = Foot(values, apex, turns[2], sign, threshold);
        double height = Math.Min(sign * (values[apex] - values[left]), sign * (values[apex] - values[right]));
        double level = values[apex] - (sign * height / 2);
        return (height, Crossing(values, apex, left, sign, level), Crossing(values, apex, right, sign, level));
    }

    /// <summary>Where a flank levels off. On a drifting baseline that is long before the next turning point.</summary>
    private static int Foot(double[] values, int apex, int turn, double sign, double threshold)
    {
        int direction = Math.Sign(turn - apex), room = Math.Abs(turn - apex);
        double fall = sign * (values[apex] - values[apex + direction]);
        for (int distance = 2; distance < room; distance = unchecked(2 * distance))
        {
            double further = sign * (values[apex] - values[unchecked(apex + (direction * distance))]);
            if (fall > threshold && further < 1.25 * fall)
            {
                return apex + (direction * (further > fall ? distance : distance / 2));
            }

            fall = further;
        }

        return turn;
    }

    private static double Crossing(double[] values, int above, int below, double sign, double level)
    {
        unchecked
        {
            while (above - below is > 1 or < -1)
            {
                int middle = (int)((uint)(above + below) >> 1);
                (above, below) = sign * (values[middle] - level) > 0 ? (middle, below) : (above, middle);
            }

            return values[above] == values[below] ? below : above + ((below - above) * (values[above] - level) / (values[above] - values[below]));
        }
    }

    private static (int Next, int Best, int Direction) FirstLeg(in SmoothedTrace trace, ref PooledList<int> turns)
    {
        ReadOnlySpan<double> values = trace.Span;
        int low = 0, high = 0;
        for (int i = 1; i < values.Length; i++)
        {
            low = values[i] < values[low] ? i : low;
            high = values[i] > values[high] ? i : high;
            if (values[high] - values[low] > trace.ThresholdAt(i))
            {
                turns.Add(Math.Min(low, high));
                return (i + 1, Math.Max(low, high), high > low ? 1 : -1);
            }
        }

        return (values.Length, 0, 1);
    }

    private static int Climb(ReadOnlySpan<double> values, int i, double threshold, ref int best)
    {
        for (double top = values[best], turn = top - threshold; i < values.Length && values[i] >= turn; i = unchecked(i + 1))
        {
            if (values[i] > top)
            {
                (best, top, turn) = (i, values[i], values[i] - threshold);
            }
        }

        return i;
    }

    private static int Descend(ReadOnlySpan<double> values, int i, double threshold, ref int best)
    {
        for (double bottom = values[best], turn = bottom + threshold; i < values.Length && values[i] <= turn; i = unchecked(i + 1))
        {
            if (values[i] < bottom)
            {
                (best, bottom, turn) = (i, values[i], values[i] + threshold);
            }
        }

        return i;
    }
}
