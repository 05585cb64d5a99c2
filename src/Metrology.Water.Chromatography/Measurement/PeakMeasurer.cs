using Metrology.Water.Chromatography.Numerics;

namespace Metrology.Water.Chromatography.Measurement;

/// <summary>Measures a peak on the raw readings. Automatic, manual and fitted peaks all pass through here.</summary>
internal readonly ref struct PeakMeasurer
{
    private const int FewestAboveHalf = 3;

    private readonly Samples samples;
    private readonly int first;
    private readonly double noise;

    /// <summary>The readings from <see cref="first"/> on, less the baseline, turned so that the peak points up.</summary>
    private readonly ReadOnlySpan<double> net;

    private PeakMeasurer(in Samples samples, int first, ReadOnlySpan<double> net, double noise)
    {
        this.samples = samples;
        this.first = first;
        this.net = net;
        this.noise = noise;
    }

    public static double Area(in Samples samples, in PeakOutline outline) =>
        samples.Integral(outline.Start, outline.End) - outline.Baseline.Integral(outline.Start, outline.End) - outline.Skimmed;

    public static PeakFigures Measure(in Samples samples, in PeakOutline outline)
    {
        int first = samples.Nearest(outline.Start), count = samples.Nearest(outline.End) - first + 1;
        using var memory = new Rented(count);
        Span<double> net = memory.Span;
        Subtract(samples, first, outline.Baseline, outline.Sign, net);
        return new PeakMeasurer(samples, first, net, outline.Noise).Figures(outline, Area(samples, outline));
    }

    private static void Subtract(in Samples samples, int first, Baseline baseline, double sign, Span<double> net)
    {
        ReadOnlySpan<double> values = samples.Span.Slice(first, net.Length);
        if (samples.Times is null && baseline.Excess == 0)
        {
            Kernels.SubtractLine(values, baseline.At(samples.TimeAt(first)), baseline.Slope * samples.Step, sign, net);
            return;
        }

        for (int i = 0; i < net.Length; i++)
        {
            net[i] = sign * (values[i] - baseline.At(samples.TimeAt(first + i)));
        }
    }

    private PeakFigures Figures(in PeakOutline outline, double area)
    {
        // A shoulder has no maximum of its own: its apex is where the detector saw the strongest curvature.
        bool isShoulder = (outline.Warnings & PeakWarnings.Shoulder) != 0 && outline is { Apex: not null, IsRider: false };
        int top = outline.Apex is not { } near ? Highest(0, net.Length - 1)
            : isShoulder ? Index(near)
            : Highest(Index(near - (outline.Width / 2)), Index(near + (outline.Width / 2)));
        int left = LastAbove(top, -1, net[top] / 2), right = LastAbove(top, 1, net[top] / 2), aboveHalf = right - left + 1;
        PeakWarnings warnings = (aboveHalf < FewestAboveHalf ? PeakWarnings.TooFewPoints : 0) | (HasGap() ? PeakWarnings.Gap : 0);

        var (retention, height) = (Time(top), net[top]);
        if (!isShoulder && FlatTop(top, aboveHalf, outline.Sign) is { } middle)
        {
            (retention, warnings) = (middle, warnings | PeakWarnings.Saturated);
        }
        else if (!isShoulder)
        {
            (retention, height) = Vertex(top, Math.Min(top - left, right - top));
        }

        retention = Math.Min(Math.Max(retention, outline.Start), outline.End);
        var (front, back) = (top, top);
        Flanks half = Crossings(ref front, ref back, height / 2, retention);

        // An inflection lies above half height, or a little below it.
        int reach = Math.Max(aboveHalf / (height > 200 * noise ? 16 : 5), 1), below = (aboveHalf / 8) + 1;
        var tangents = new Flanks(TangentFoot(top, front - below, -1, reach, retention), TangentFoot(top, back + below, 1, reach, retention));
        Flanks tenth = Crossings(ref front, ref back, height / 10, retention);
        Flanks twentieth = Crossings(ref front, ref back, height / 20, retention);
        return new(retention, outline.Sign * height, area, warnings, half, tenth, twentieth, tangents);
    }

    private double Time(int index) => samples.TimeAt(unchecked(first + index));

    private int Index(double seconds) => Math.Min(Math.Max(samples.Nearest(seconds) - first, 0), net.Length - 1);

    private int Highest(int from, int to)
    {
        ReadOnlySpan<double> part = net.Slice(from, to - from + 1);
        return from + Math.Max(part.IndexOf(Kernels.Range(part).Max), 0);
    }

    private int LastAbove(int from, int direction, double level)
    {
        ReadOnlySpan<double> values = net;
        unchecked
        {
            int next = from + direction;
            while ((uint)next < (uint)values.Length && values[next] > level)
            {
                next += direction;
            }

            return next - direction;
        }
    }

    private Flanks Crossings(ref int front, ref int back, double level, double retention) =>
        new(Crossing(ref front, -1, level, retention), Crossing(ref back, 1, level, retention));

    private double Crossing(ref int from, int direction, double level, double retention)
    {
        from = LastAbove(from, direction, level);
        int next = from + direction;
        if (next < 0 || next >= net.Length || level <= 0 || net[from] <= level)
        {
            return 0;
        }

        return direction * (Time(from) + ((Time(next) - Time(from)) * (net[from] - level) / (net[from] - net[next])) - retention);
    }

    /// <summary>How far from the apex the steepest chord of a flank meets the baseline.</summary>
    private double TangentFoot(int top, int foot, int direction, int reach, double retention)
    {
        ReadOnlySpan<double> values = net;
        int steepest = -1, from = Math.Max(Math.Min(top, foot), reach), to = Math.Min(Math.Max(top, foot), values.Length - 1 - reach);
        bool isEven = samples.Times is null;
        double most = 0;
        for (int i = from; i <= to; i = unchecked(i + 1))
        {
            double fall = direction * (values[unchecked(i - reach)] - values[unchecked(i + reach)]);
            fall = isEven ? fall : fall / (Time(i + reach) - Time(i - reach));
            if (fall > most)
            {
                (steepest, most) = (i, fall);
            }
        }

        if (steepest < 0)
        {
            return 0;
        }

        int inner = steepest - (direction * reach), outer = steepest + (direction * reach);
        return direction * (Time(inner) + ((Time(outer) - Time(inner)) * net[inner] / (net[inner] - net[outer])) - retention);
    }

    /// <summary>The top of the least-squares parabola through the highest readings. A faint peak takes more of them, to average its noise.</summary>
    private (double Retention, double Height) Vertex(int top, int halfWidth)
    {
        int reach = Math.Max(halfWidth * (net[top] > 3000 * noise ? 1 : net[top] > 100 * noise ? 3 : 7) / 10, 1);
        if (top < reach || top + reach >= net.Length)
        {
            return (Time(top), net[top]);
        }

        return Parabola.Fit(samples, first + top, net.Slice(top - reach, (2 * reach) + 1)) is { Curvature: < 0 } fit
            && fit.Seconds >= Time(top - reach) && fit.Seconds <= Time(top + reach) && fit.Value < 1.25 * net[top]
            ? (fit.Seconds, fit.Value)
            : (Time(top), net[top]);
    }

    /// <summary>The middle of a top that is clipped, or flatter than any peak shape; null for a round top.</summary>
    private double? FlatTop(int top, int aboveHalf, int sign)
    {
        if (net[top] < 30 * noise)
        {
            return null;
        }

        ReadOnlySpan<double> raw = samples.Span.Slice(first, net.Length);
        int left = top, right = top;
        while (left > 0 && raw[left - 1] == raw[top])
        {
            left--;
        }

        while (right < raw.Length - 1 && raw[right + 1] == raw[top])
        {
            right++;
        }

        // A coarse converter also repeats a reading at a round top, but then leaves it by single steps.
        if (right - left >= 2 && left > 1 && right < raw.Length - 2 && sign * ((2 * raw[top]) - raw[left - 2] - raw[right + 2]) > Math.Min(30 * noise, 0.3 * net[top]))
        {
            return (Time(left) + Time(right)) / 2;
        }

        // A Gaussian is 0.17 of its half-height width across at 98 % of its height.
        double level = Math.Min(0.98 * net[top], net[top] - (5 * noise)), gaussian = Math.Sqrt((1 - (level / net[top])) / 0.693);
        (left, right) = (LastAbove(top, -1, level), LastAbove(top, 1, level));
        bool whole = net[0] < net[top] / 2 && net[net.Length - 1] < net[top] / 2;
        return whole && right - left >= 3 && right - left > Math.Min(2.5 * gaussian, 0.7) * aboveHalf ? (Time(left) + Time(right)) / 2 : null;
    }

    private bool HasGap()
    {
        for (int i = Math.Max(first, 1); samples.Times is { } times && i < Math.Min(first + net.Length - 1, samples.Count - 2); i++)
        {
            if (times[i + 1] - times[i] > 3.01 * Math.Max(times[i] - times[i - 1], times[i + 2] - times[i + 1]))
            {
                return true;
            }
        }

        return false;
    }
}
