using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace Metrology.Water.Chromatography.Numerics;

/// <summary>
/// The loops that touch every reading. Each has a vector and a scalar path that give the same bits, so that a record replays on any machine.
/// That is why sums always run in four lanes, and do not use TensorPrimitives, whose order of addition follows the hardware.
/// </summary>
internal static partial class Kernels
{
    private const int Lanes = 4;

    private static readonly Vector<double> Counting = new([.. Enumerable.Range(1, Vector<double>.Count).Select(i => (double)i)], 0);

    private static bool HasVectors => Vector.IsHardwareAccelerated;

    private static bool HasFourLanes => Vector.IsHardwareAccelerated && Vector<double>.Count == Lanes;

    public static double Mean(ReadOnlySpan<double> values) => Sum(values) / values.Length;

    public static double Sum(ReadOnlySpan<double> values, bool scalar = false)
    {
        int i = 0;
        double a = 0, b = 0, c = 0, d = 0;
        if (HasFourLanes && !scalar)
        {
            Vector<double> sum = Vector<double>.Zero;
            for (; i <= values.Length - Lanes; i = unchecked(i + Lanes))
            {
                sum += Load(values, i);
            }

            (a, b, c, d) = (sum[0], sum[1], sum[2], sum[3]);
        }

        for (; i <= values.Length - Lanes; i += Lanes)
        {
            (a, b, c, d) = (a + values[i], b + values[i + 1], c + values[i + 2], d + values[i + 3]);
        }

        double total = (a + b) + (c + d);
        for (; i < values.Length; i++)
        {
            total += values[i];
        }

        return total;
    }

    public static (double Min, double Max) Range(ReadOnlySpan<double> values, bool scalar = false)
    {
        int i = 0, width = Vector<double>.Count;
        double min = values[0], max = min;
        if (HasVectors && !scalar && values.Length >= 2 * width)
        {
            Vector<double> low = new(min), high = low;
            for (int last = values.Length - (2 * width); i <= last; i = unchecked(i + (2 * width)))
            {
                Vector<double> a = Load(values, i), b = Load(values, unchecked(i + width));
                (low, high) = (Min(low, Min(a, b)), Max(high, Max(a, b)));
            }

            for (int lane = 0; lane < width; lane++)
            {
                (min, max) = (Math.Min(min, low[lane]), Math.Max(max, high[lane]));
            }
        }

        for (; i < values.Length; i++)
        {
            min = values[i] < min ? values[i] : min;
            max = values[i] > max ? values[i] : max;
        }

        return (min, max);
    }

    /// <summary>Writes the mean of each <paramref name="bunch"/> readings.</summary>
    public static void Bunch(ReadOnlySpan<double> values, int bunch, Span<double> means, bool scalar = false)
    {
        values = values.Slice(0, means.Length * bunch);
        double scale = 1.0 / bunch;
        int i = 0;
#if NET
        if (Avx2.IsSupported && !scalar && bunch == 2)
        {
            Span<Vector256<double>> output = MemoryMarshal.Cast<double, Vector256<double>>(means);
            ReadOnlySpan<Vector256<double>> input = MemoryMarshal.Cast<double, Vector256<double>>(values);
            for (int group = 0; group < output.Length; group++, i += Lanes)
            {
                Vector256<double> a = input[unchecked(2 * group)], b = input[unchecked((2 * group) + 1)];
                output[group] = Avx2.Permute4x64(Avx.UnpackLow(a, b) + Avx.UnpackHigh(a, b), 0b11_01_10_00) * scale;
            }
        }
        else if (Avx.IsSupported && !scalar && bunch % Lanes == 0)
        {
            Span<Vector256<double>> output = MemoryMarshal.Cast<double, Vector256<double>>(means);
            ReadOnlySpan<Vector256<double>> input = MemoryMarshal.Cast<double, Vector256<double>>(values);
            for (int group = 0, each = bunch / Lanes; group < output.Length; group++, i += Lanes)
            {
                output[group] = SumsOfFour(input.Slice(unchecked(i * each), unchecked(Lanes * each)), each) * scale;
            }
        }
#endif
        for (; i < means.Length; i++)
        {
            means[i] = (bunch == 2 ? values[2 * i] + values[(2 * i) + 1] : Sum(values.Slice(i * bunch, bunch), scalar)) * scale;
        }
    }

    /// <summary>Writes sign·(values[i] − level − rise·i).</summary>
    public static void SubtractLine(ReadOnlySpan<double> values, double level, double rise, double sign, Span<double> net, bool scalar = false)
    {
        values = values.Slice(0, net.Length);
        int i = 0;
        if (HasVectors && !scalar)
        {
            Vector<double> x = Counting - Vector<double>.One, stride = new(Vector<double>.Count), levels = new(level), rises = new(rise), signs = new(sign);
            foreach (ref Vector<double> output in MemoryMarshal.Cast<double, Vector<double>>(net))
            {
                output = signs * (Load(values, i) - (levels + (rises * x)));
                (i, x) = (unchecked(i + Vector<double>.Count), x + stride);
            }
        }

        for (; i < net.Length; i++)
        {
            net[i] = sign * (values[i] - (level + (rise * i)));
        }
    }

    /// <summary>Writes the values smoothed by the weights ¼, ½, ¼. The two ends stay as they are.</summary>
    public static void Smooth(ReadOnlySpan<double> values, Span<double> smoothed, bool scalar = false)
    {
        int i = 1, last = values.Length - 1;
        (smoothed[0], smoothed[last]) = (values[0], values[last]);
        if (HasVectors && !scalar)
        {
            var quarter = new Vector<double>(0.25);
            foreach (ref Vector<double> output in MemoryMarshal.Cast<double, Vector<double>>(smoothed.Slice(1, Math.Max(last - 1, 0))))
            {
                Vector<double> middle = Load(values, i);
                output = (Load(values, unchecked(i - 1)) + Load(values, unchecked(i + 1)) + (middle + middle)) * quarter;
                i = unchecked(i + Vector<double>.Count);
            }
        }

        for (; i < last; i++)
        {
            smoothed[i] = (values[i - 1] + values[i + 1] + (values[i] + values[i])) * 0.25;
        }
    }

    /// <summary>
    /// The variance of all but the first value about their least-squares line, and the variance of the steps between the values.
    /// The length must be one more than a multiple of four.
    /// </summary>
    public static (double Residual, double Step) Scatter(ReadOnlySpan<double> values, bool scalar = false)
    {
        int n = unchecked(values.Length - 1);
        var (sum, squares, moment, steps) = HasFourLanes && !scalar ? VectorMoments(values) : ScalarMoments(values);
        double rise = values[n] - values[0], share = 1.0 / n;
        double residual = squares - (sum * sum * share) - (moment * moment * (12 * share / (((double)n * n) - 1)));
        return (residual > 0 ? residual * (1 / (n - 2.0)) : 0, (steps - (rise * rise * share)) * share);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Sum, double Squares, double Moment, double Steps) VectorMoments(ReadOnlySpan<double> values)
    {
        Vector<double> y = default, yy = default, xy = default, dd = default, x = Counting - new Vector<double>(values.Length / 2.0);
        Vector<double> origin = new(values[0]), stride = new(Lanes);
        for (int i = 0, last = unchecked(values.Length - 1 - Lanes); i <= last; i = unchecked(i + Lanes), x += stride)
        {
            Vector<double> here = Load(values, unchecked(i + 1)), value = here - origin, step = here - Load(values, i);
            y += value;
            yy += value * value;
            xy += x * value;
            dd += step * step;
        }

        return (Across(y), Across(yy), Across(xy), Across(dd));
    }

    private static (double Sum, double Squares, double Moment, double Steps) ScalarMoments(ReadOnlySpan<double> values)
    {
        Span<double> lanes = stackalloc double[4 * Lanes];
        lanes.Clear();
        for (int i = 0; i < values.Length - 1; i++)
        {
            double value = values[i + 1] - values[0], step = values[i + 1] - values[i];
            lanes[i % Lanes] += value;
            lanes[Lanes + (i % Lanes)] += value * value;
            lanes[(2 * Lanes) + (i % Lanes)] += (i + 1 - (values.Length / 2.0)) * value;
            lanes[(3 * Lanes) + (i % Lanes)] += step * step;
        }

        return (Across(lanes, 0), Across(lanes, 1), Across(lanes, 2), Across(lanes, 3));
    }

    private static double Across(ReadOnlySpan<double> lanes, int group) => Sum(lanes.Slice(group * Lanes, Lanes), scalar: true);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Across(Vector<double> lanes) => (lanes[0] + lanes[1]) + (lanes[2] + lanes[3]);

#if NET
    // Every caller's loop keeps a whole vector within the span.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Load(ReadOnlySpan<double> values, int index) => Vector.LoadUnsafe(ref MemoryMarshal.GetReference(values), unchecked((uint)index));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Min(Vector<double> a, Vector<double> b) => Vector.MinNative(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Max(Vector<double> a, Vector<double> b) => Vector.MaxNative(a, b);

    /// <summary>The sums of four runs of <paramref name="each"/> vectors, added in the order of <see cref="Sum"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> SumsOfFour(ReadOnlySpan<Vector256<double>> input, int each)
    {
        unchecked
        {
            Vector256<double> a = input[0], b = input[each], c = input[2 * each], d = input[3 * each];
            for (int i = 1; i < each; i++)
            {
                (a, b, c, d) = (a + input[i], b + input[each + i], c + input[(2 * each) + i], d + input[(3 * each) + i]);
            }

            Vector256<double> ab = Avx.UnpackLow(a, b) + Avx.UnpackHigh(a, b), cd = Avx.UnpackLow(c, d) + Avx.UnpackHigh(c, d);
            return Avx.Permute2x128(ab, cd, 0x20) + Avx.Permute2x128(ab, cd, 0x31);
        }
    }
#else
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Load(ReadOnlySpan<double> values, int index) => MemoryMarshal.Cast<double, Vector<double>>(values.Slice(index))[0];

    private static Vector<double> Min(Vector<double> a, Vector<double> b) => Vector.Min(a, b);

    private static Vector<double> Max(Vector<double> a, Vector<double> b) => Vector.Max(a, b);
#endif
}
