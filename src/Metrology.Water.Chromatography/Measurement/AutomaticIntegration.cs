using Metrology.Water.Chromatography.Detection;
using Metrology.Water.Chromatography.Fitting;
using Metrology.Water.Chromatography.Numerics;
using static System.FormattableString;

namespace Metrology.Water.Chromatography.Measurement;

/// <summary>The integrator's steps in order: spikes, detection, timed events, measurement, fits.</summary>
internal static class AutomaticIntegration
{
    private const int SpikeNoiseSegments = 16;
    private const int WidthThatRulesOutPairs = 8;

    /// <summary>Rounding to a step q scatters by q/√12.</summary>
    private const double RootTwelve = 3.4641016151377544;

    public static (Peak[] Peaks, TraceSurvey Survey) Run(in Samples raw, IntegrationSettings settings, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        double quantum = NoiseEstimator.Quantum(raw.Span), noise = Math.Max(NoiseEstimator.Overall(raw.Span, mostSegments: SpikeNoiseSegments), quantum / RootTwelve);
        var (spikes, min, max) = Spikes.Find(raw.Span, noise, pairsToo: true);
        DetectionFloor limits = Floor(min, max, quantum);
        if (limits.LeastNoise > noise)
        {
            noise = limits.LeastNoise;
            spikes = spikes.Length > 0 ? Spikes.Find(raw.Span, noise, pairsToo: true).Spikes : spikes;
        }

        var result = Run(raw, spikes, limits, settings, cancellationToken);

        // Two high readings are a spike only among peaks of many more. Otherwise they may be a peak of too few points.
        bool isDoubtful = Spikes.HasPair(spikes) && (result.Peaks.Length == 0 || result.Survey.WidthSeconds < WidthThatRulesOutPairs * raw.Step);
        return isDoubtful ? Run(raw, Spikes.Find(raw.Span, noise, pairsToo: false).Spikes, limits, settings, cancellationToken) : result;
    }

    private static (Peak[] Peaks, TraceSurvey Survey) Run(in Samples raw, int[] spikes, in DetectionFloor limits, IntegrationSettings settings, CancellationToken cancellationToken)
    {
        using Rented cleaned = spikes.Length > 0 ? new(raw.Count) : default;
        Samples samples = spikes.Length > 0 ? Spikes.Remove(raw, spikes, cleaned.Array) : raw;

        int gridCount = EvenGrid.CountFor(samples);
        using Rented resampled = gridCount > 0 ? new(gridCount) : default;
        Samples grid = gridCount > 0
            ? EvenGrid.Resample(samples, gridCount, resampled.Array)
            : new(samples.Values, null, samples.Count, samples.Start, samples.Step > 0 ? samples.Step : 1);

        PooledList<PeakOutline> outlines = default;
        try
        {
            TraceSurvey survey = PeakDetector.Detect(grid, limits, settings, null, spikes, ref outlines);
            if (settings.Events.Count > 0)
            {
                TimedEvents.Apply(grid, limits, settings, survey, ref outlines, cancellationToken);
            }

            cancellationToken.ThrowIfCancellationRequested();
            return (Measure(samples, outlines.Span, spikes, settings, cancellationToken), survey);
        }
        finally
        {
            outlines.Dispose();
        }
    }

    public static void CheckRange(double min, double max, string name)
    {
        if (min < -Integrator.LargestReading || max > Integrator.LargestReading)
        {
            throw new ArgumentOutOfRangeException(name, Invariant($"The readings run from {min} to {max}; they must lie within ±1e100."));
        }
    }

    private static DetectionFloor Floor(double min, double max, double quantum)
    {
        CheckRange(min, max, "trace");

        // Instruments store about seven digits.
        double rounding = (1e-7 * (max - min)) + (1e-12 * Math.Max(max, -min));
        return new(Math.Max(Math.Max(rounding, quantum / RootTwelve), 1e-150), quantum);
    }

    private static Peak[] Measure(in Samples samples, Span<PeakOutline> outlines, int[] spikes, IntegrationSettings settings, CancellationToken cancellationToken)
    {
        DeductRiders(samples, outlines);
        var peaks = new Peak[outlines.Length];
        int count = 0;
        bool ordered = true;
        foreach (ref PeakOutline outline in outlines)
        {
            outline.Warnings |= Spikes.AnyBetween(samples, spikes, outline.Start, outline.End) ? PeakWarnings.SpikeRemoved : 0;
            PeakFigures figures = PeakMeasurer.Measure(samples, outline);
            if (figures.Area * outline.Sign > 0 && figures.Height * outline.Sign > 0 && IsWanted(figures, settings))
            {
                ordered &= count == 0 || peaks[count - 1].RetentionSeconds <= figures.Retention;
                peaks[count++] = new(outline, figures);
            }
        }

        Array.Resize(ref peaks, count);
        peaks = ordered ? peaks : [.. peaks.OrderBy(peak => peak.RetentionSeconds)];
        if (settings.Separation == Separation.Fit || settings.Events.Count > 0)
        {
            GroupFit.Apply(samples, peaks, settings, cancellationToken);
        }

        return peaks;
    }

    private static bool IsWanted(in PeakFigures figures, IntegrationSettings settings) =>
        settings.EventAt(TimedEventKind.Inhibit, figures.Retention) is null
        && !(Math.Abs(figures.Height) < settings.EventAt(TimedEventKind.Threshold, figures.Retention)?.Value);

    private static void DeductRiders(in Samples samples, Span<PeakOutline> outlines)
    {
        for (int i = 0, parent = 0; i < outlines.Length; i++)
        {
            if (!outlines[i].IsRider)
            {
                parent = i;
            }
            else if (parent != i && outlines[parent].Contains(outlines[i].Start, outlines[i].End)
                && PeakMeasurer.Area(samples, outlines[i]) is var area && area * outlines[i].Sign > 0)
            {
                outlines[parent].Skimmed += area;
            }
        }
    }
}
