using System.Numerics;
using System.Runtime.CompilerServices;

namespace Metrology.Water.Chromatography.Numerics;

/// <summary>The kernels that look for an index.</summary>
internal static partial class Kernels
{
    /// <summary>The index, between two others inclusive, of the value that lies lowest relative to a line of the given slope.</summary>
    public static int Lowest(ReadOnlySpan<double> values, int from, int to, double slope)
    {
        ReadOnlySpan<double> part = values.Slice(from, to - from + 1);
        var (lowest, least) = (0, part[0]);
        for (int i = 1; i < part.Length; i++)
        {
            double value = part[i] - (slope * i);
            (lowest, least) = value < least ? (i, value) : (lowest, least);
        }

        return from + lowest;
    }

    /// <summary>The first index from <paramref name="from"/> whose value is over <paramref name="excess"/> beyond both the one before and the second after, or −1.</summary>
    public static int NextOutlier(ReadOnlySpan<double> values, int from, double excess, bool scalar = false)
    {
        int i = Math.Max(from, 1);
        if (HasVectors && !scalar)
        {
            i = SkipCalm(values, i, excess);
        }

        for (; i < values.Length - 2; i++)
        {
            double left = values[i] - values[i - 1], right = values[i] - values[i + 2];
            if ((left > excess && right > excess) || (left < -excess && right < -excess))
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>The first index from <paramref name="from"/> whose value lies outside a band, or the length if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int NextOutside(ReadOnlySpan<double> values, int from, double low, double high, bool scalar = false)
    {
        unchecked
        {
            int i = from;
            if (HasVectors && !scalar && i >= 0)
            {
                Vector<double> lows = new(low), highs = new(high);
                while (i <= values.Length - Vector<double>.Count && Load(values, i) is var here
                    && (Vector.LessThan(here, lows) | Vector.GreaterThan(here, highs)) == Vector<long>.Zero)
                {
                    i += Vector<double>.Count;
                }
            }

            while (i < values.Length && values[i] >= low && values[i] <= high)
            {
                i++;
            }

            return i;
        }
    }

    /// <summary>The first index from <paramref name="from"/> where 2y[i] − y[i − lag] − y[i + lag] exceeds <paramref name="least"/>, or −1.</summary>
    public static int NextConcave(ReadOnlySpan<double> values, int from, int lag, double least, bool scalar = false)
    {
        int i = Math.Max(from, lag);
        if (HasVectors && !scalar)
        {
            var limit = new Vector<double>(least);
            for (int last = values.Length - lag - Vector<double>.Count; i <= last; i = unchecked(i + Vector<double>.Count))
            {
                Vector<double> middle = Load(values, i);
                if (Vector.GreaterThanAny(middle + middle - Load(values, unchecked(i - lag)) - Load(values, unchecked(i + lag)), limit))
                {
                    break;
                }
            }
        }

        for (; i < values.Length - lag; i++)
        {
            if (values[i] + values[i] - values[i - lag] - values[i + lag] > least)
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>Skips whole vectors that hold no outlier. Most of a trace fails the cheaper test of one step, which runs first, on four vectors at once.</summary>
    private static int SkipCalm(ReadOnlySpan<double> values, int i, double excess)
    {
        unchecked
        {
            int width = Vector<double>.Count;
            var limit = new Vector<double>(excess);
            for (int last = values.Length - 2 - (4 * width); i <= last; i += 4 * width)
            {
                Vector<double> steps = Max(Max(Step(values, i), Step(values, i + width)), Max(Step(values, i + (2 * width)), Step(values, i + (3 * width))));
                for (int at = i; Vector.GreaterThanAny(steps, limit) && at < i + (4 * width); at += width)
                {
                    Vector<double> left = Load(values, at - 1), middle = Load(values, at), right = Load(values, at + 2);
                    if (Vector.GreaterThanAny(Max(middle - Max(left, right), Min(left, right) - middle), limit))
                    {
                        return at;
                    }
                }
            }

            return i;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Step(ReadOnlySpan<double> values, int i) => Vector.Abs(Load(values, i) - Load(values, unchecked(i - 1)));
}
