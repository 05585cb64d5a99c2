using Metrology.Water.Chromatography;
using static System.FormattableString;

namespace Metrology.Water.Hardware;

/// <summary>Builds traces from a file's numbers, so that an impossible number is the file's fault and not an argument's.</summary>
internal static class Traces
{
    // Far beyond any instrument, yet small enough for sums, squares and areas to stay finite.
    private const double MaxSignal = 1e30;
    private const double MaxSeconds = 1e10;
    private const double MinInterval = 1e-7;

    /// <summary>Whether a number can be a reading. NaN, infinities and netCDF's fill value cannot.</summary>
    public static bool IsReading(double value) => Math.Abs(value) <= MaxSignal;

    public static bool IsTime(double seconds) => Math.Abs(seconds) <= MaxSeconds;

    public static bool IsInterval(double seconds) => seconds is >= MinInterval and <= MaxSeconds;

    public static double? Reading(double? value) => value is { } number && IsReading(number) ? number : null;

    public static Chromatogram Uniform(ReadContext context, Place place, ReadOnlySpan<double> signal, double interval, double start, string unit)
    {
        CheckSignal(context, place, signal);
        if (!IsInterval(interval))
        {
            throw context.NoInterval(place);
        }

        return IsTime(start) && start + interval > start
            ? Chromatogram.Uniform(signal, interval, start, unit)
            : throw context.Impossible(place, "the start time is impossible", "невозможное время начала");
    }

    public static Chromatogram FromPoints(ReadContext context, Place place, ReadOnlySpan<double> seconds, ReadOnlySpan<double> signal, string unit)
    {
        CheckSignal(context, place, signal);
        CheckTimes(context, place, seconds);
        return seconds.Length == signal.Length ? Chromatogram.FromPoints(seconds, signal, unit) : throw context.WrongCount(place, seconds.Length, signal.Length);
    }

    public static MassSpectrum Spectrum(ReadContext context, Place place, ReadOnlySpan<double> masses, ReadOnlySpan<double> intensities)
    {
        for (int i = 0; i < masses.Length; i++)
        {
            if (masses[i] < 0 || !IsReading(masses[i]) || !IsReading(intensities[i]))
            {
                throw context.Impossible(place, "an ion has an impossible mass or intensity", "у иона невозможная масса или интенсивность");
            }
        }

        return new MassSpectrum(masses, intensities);
    }

    public static MassSpectralRun Run(ReadContext context, Place place, ReadOnlySpan<double> seconds, IEnumerable<MassSpectrum> scans, string unit)
    {
        CheckTimes(context, place, seconds);
        return seconds.IsEmpty ? throw context.Empty(place) : new MassSpectralRun(seconds, scans, unit);
    }

    private static void CheckSignal(ReadContext context, Place place, ReadOnlySpan<double> signal)
    {
        if (signal.IsEmpty)
        {
            throw context.Empty(place);
        }

        for (int i = 0; i < signal.Length; i++)
        {
            if (!IsReading(signal[i]))
            {
                throw context.Impossible(place, Invariant($"point {i + 1} has no usable value"), Invariant($"у точки {i + 1} нет пригодного значения"));
            }
        }
    }

    private static void CheckTimes(ReadContext context, Place place, ReadOnlySpan<double> seconds)
    {
        for (int i = 0; i < seconds.Length; i++)
        {
            if (!IsTime(seconds[i]) || (i > 0 && seconds[i] <= seconds[i - 1]))
            {
                throw context.Impossible(
                    place,
                    Invariant($"the time of point {i + 1} is impossible or does not increase"),
                    Invariant($"время точки {i + 1} невозможно или не возрастает"));
            }
        }
    }
}
