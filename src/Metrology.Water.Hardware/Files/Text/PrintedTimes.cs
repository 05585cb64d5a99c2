using Metrology.Water.Chromatography;

namespace Metrology.Water.Hardware;

/// <summary>Times that were rounded for printing. An even axis is restored only if every time agrees with it to within the rounding.</summary>
internal sealed class PrintedTimes
{
    private readonly ReadContext context;
    private readonly NumberRows rows;
    private readonly double[] seconds;
    private readonly double? interval;

    public PrintedTimes(ReadContext context, NumberRows rows, double[] times, double unitSeconds, double? statedInterval = null)
    {
        (this.context, this.rows) = (context, rows);
        seconds = times.Length > 0 ? Array.ConvertAll(times, time => time * unitSeconds) : throw context.Empty(rows.Lines.PlaceOf(rows.First));
        int back = FirstWhere(i => seconds[i] < seconds[i - 1]), repeated = FirstWhere(i => seconds[i] == seconds[i - 1]);
        double mean = (seconds[seconds.Length - 1] - seconds[0]) / Math.Max(seconds.Length - 1, 1);
        double lastDigit = LastDigit(times) * unitSeconds;

        // Six significant digits may be all that was printed. A missing row, half a step off the axis, must never pass for rounding.
        double tolerance = repeated > 0 && mean < lastDigit ? 1.001 * lastDigit : Math.Min(Math.Max(1.001 * lastDigit, 1e-5 * Math.Abs(seconds[seconds.Length - 1])), 0.3 * mean);
        interval = new[] { statedInterval, mean }.FirstOrDefault(step =>
            step is { } even && Traces.IsInterval(even) && FirstWhere(i => !(Math.Abs(seconds[0] + (i * even) - seconds[i]) <= tolerance)) < 0);
        if (back > 0 || (repeated > 0 && interval is null))
        {
            throw context.Impossible(rows.Lines.PlaceOf(rows.First + (back > 0 ? back : repeated)), "the time does not increase", "время не возрастает");
        }
    }

    public Chromatogram Trace(double[] signal, string unit) => interval is { } step
        ? Traces.Uniform(context, rows.Lines.PlaceOf(rows.First), signal, step, seconds[0], unit)
        : Traces.FromPoints(context, rows.Lines.PlaceOf(rows.First), seconds, signal, unit);

    /// <summary>The largest power of ten, up to 1, of which every time is a multiple.</summary>
    private static double LastDigit(double[] times)
    {
        double scale = 1;
        while (scale < 1e9 && !Array.TrueForAll(times, time => Math.Abs((time * scale) - Math.Round(time * scale)) < 1e-4))
        {
            scale *= 10;
        }

        return 1 / scale;
    }

    private int FirstWhere(Func<int, bool> test)
    {
        for (int i = 1; i < seconds.Length; i++)
        {
            if (test(i))
            {
                return i;
            }
        }

        return -1;
    }
}
