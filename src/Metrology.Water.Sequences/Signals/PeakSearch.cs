using Metrology.Water.Chromatography;
using Metrology.Water.Methods.Laboratory;
using UnitsNet;

namespace Metrology.Water.Sequences;

/// <summary>Finds the analytes and internal standards in one raw file, and writes what it finds into their rows.</summary>
internal sealed class PeakSearch(BatchContext context, Binding binding, RawInjection injection, Target[] targets)
{
    private const double ClearSignalToNoise = 10;

    private readonly PeakFindings findings = new(binding.PeakClause, injection.Name);

    private BatchSetup Setup => context.Setup;

    public Observation[] Find(Observation[] wanted) => [.. wanted.Select(observation => Array.Find(targets, target => target.Key == Target.KeyOf(observation)) is { } target
        ? Find(observation, target, wanted)
        : observation with { Row = observation.Row with { Response = 0, InternalStandardResponse = 1 } })];

    private Observation Find(Observation observation, Target target, Observation[] wanted)
    {
        IReadOnlyList<int> ions = binding.QuantitationIons(target.Analyte, Setup);
        IntegrationResult trace = injection[ions];
        Peak? standard = FindInternalStandard(target);

        // The internal standard shows how far this run has drifted, which tells near isomers apart.
        double drift = standard is not null && target is { Reference: not null, InternalStandard.Seconds: { } usual } ? standard.RetentionSeconds - usual : 0;
        Choice[] choices = Choose(observation, target, trace, drift);
        Choice? main = choices.OrderByDescending(choice => Size(choice.Peak)).FirstOrDefault();
        injection.Label(ions, target.Analyte.Name, choices.Select(choice => choice.Peak));

        Observation found = main?.Observation ?? observation;
        Peak[] peaks = [.. choices.Select(choice => choice.Peak), .. standard is null ? [] : new[] { standard }];
        double tolerance = Tolerance(target);
        return found with
        {
            Row = found.Row with
            {
                Response = choices.Sum(choice => Size(choice.Peak)),
                RetentionSeconds = main?.Peak.RetentionSeconds is > 0 and var seconds ? seconds : null,
                SignalToNoise = SignalToNoise(trace, target, main),
                InternalStandard = target.InternalStandard?.Name.English,
                InternalStandardResponse = standard is null ? null : Size(standard),
                InternalStandardRetentionSeconds = standard?.RetentionSeconds is > 0 and var time ? time : null,
                Concentration = ConcentrationOf(observation, target, wanted),
            },
            IsNegative = main?.Peak.IsNegative ?? false,
            WidthSeconds = main?.Peak.TangentWidthSeconds,
            Spectrum = observation.IsStandard && main is not null ? injection.Spectra?.ApexSpectrum(main.Peak) : null,
            Isomers = observation.IsStandard ? target.Isomers : [],
            Findings = [.. findings.About(target, trace, choices.Select(choice => choice.Peak), main?.Rivals ?? 0), .. InternalStandardFindings(observation, target, standard)],
            Defect = findings.DefectOf(injection.Chromatogram, target.Seconds, tolerance, main is not null, peaks),
        };
    }

    /// <summary>An unresolved pair is measured as one, so its known concentration is that of both.</summary>
    private static MassConcentration? ConcentrationOf(Observation observation, Target target, Observation[] wanted) => wanted
        .Where(other => other.Row.Type == observation.Row.Type && target.IsPairedWith(other.Analyte))
        .Aggregate(observation.Row.Concentration, (sum, isomer) => sum + isomer.Concentration);

    private static bool IsAtTime(Peak peak, Target target, double drift) => target.Seconds + drift >= peak.StartSeconds && target.Seconds + drift <= peak.EndSeconds;

    private static bool IsClear(Choice choice) => choice.Peak.SignalToNoise >= ClearSignalToNoise;

    private static double Distance(Choice choice, Target target, double drift) => Math.Abs(choice.Peak.RetentionSeconds - drift - target.Seconds);

    private double Size(Peak peak) => Math.Abs(binding.MeasureOf(Setup) == PeakMeasure.Height ? peak.Height : peak.Area);

    private double Tolerance(Target target) => binding.ToleranceOf(target.Analyte, target.Seconds, Setup);

    private double? SignalToNoise(IntegrationResult trace, Target target, Choice? main) =>
        main is { IsInWindow: true } ? main.Peak.SignalToNoise
        : target.Seconds > trace.Trace.StartSeconds && target.Seconds < trace.Trace.EndSeconds ? Math.Max(0, trace.SignalToNoiseIn(new(target.Seconds, Tolerance(target))))
        : null;

    private IEnumerable<Finding> InternalStandardFindings(Observation observation, Target target, Peak? peak) => peak is null || target.InternalStandard is not { } standard ? []
        : findings.AboutInternalStandard(standard, injection[standard.Ions], peak, isChosen: observation.IsStandard && observation.Row.InternalStandard is null
            && binding.InternalStandardsFor(target.Analyte, null, Setup).Skip(1).Any());

    private Peak? FindInternalStandard(Target target)
    {
        if (target.InternalStandard is not { Seconds: { } seconds } standard)
        {
            return null;
        }

        // Its peak is always there and strong, so a wider window costs nothing, as long as it keeps clear of the analytes.
        double tolerance = standard.ToleranceSeconds ?? Math.Min(2 * binding.ToleranceOf(target.Analyte, seconds, Setup), Math.Max(10, 0.03 * seconds));
        IEnumerable<Peak> free = injection[standard.Ions].Peaks.Where(peak => peak.SignalToNoise >= ClearSignalToNoise && !targets.Any(other =>
            other.Column == target.Column && SharesTrace(other, standard.Ions) && Math.Abs(peak.RetentionSeconds - other.Seconds) < Math.Abs(peak.RetentionSeconds - seconds)));
        Peak? found = TargetPlanner.Largest(free, seconds, tolerance);
        injection.Label(standard.Ions, standard.Name, found is null ? [] : [found]);
        return found;
    }

    private bool SharesTrace(Target other, IReadOnlyList<int> ions) => injection.KeyOf(binding.QuantitationIons(other.Analyte, Setup)) == injection.KeyOf(ions);

    /// <summary>The analyte's peak, or all the peaks of an unresolved pair; none if it is absent.</summary>
    private Choice[] Choose(Observation observation, Target target, IntegrationResult trace, double drift)
    {
        double tolerance = Tolerance(target), reach = binding.JudgesRetention ? 2 * tolerance : tolerance;
        Choice[] candidates = [.. trace.Peaks
            .Where(peak => Math.Abs(peak.RetentionSeconds - target.Seconds) <= reach && Size(peak) > 0)
            .Select(peak => Examine(observation, target, peak, tolerance))
            .Where(choice => !BelongsToAnother(choice, target, drift))];
        double expected = target.Seconds + drift;
        Choice[] pair = [.. candidates.Where(choice =>
            choice.Peak.StartSeconds <= expected + target.PairWidthSeconds && choice.Peak.EndSeconds >= expected - target.PairWidthSeconds)];
        return pair.Any(choice => choice.Matches || IsClear(choice)) ? pair : ChooseOne(candidates, observation, target, drift) is { } one ? [one] : [];
    }

    /// <summary>
    /// The nearest peak that looks like the analyte. Failing that, a clear peak at the wrong time or with the wrong
    /// spectrum is passed on, so that the method calls it not identified and not absent.
    /// </summary>
    private Choice? ChooseOne(Choice[] candidates, Observation observation, Target target, double drift)
    {
        Choice[] fitting = [.. candidates.Where(choice => choice is { IsInWindow: true, Matches: true })];
        Choice[] doubtful = observation is { IsStandard: true, Concentration.Value: 0 } ? []
            : [.. candidates.Except(fitting).Where(choice => IsClear(choice) || Size(choice.Peak) >= target.Reference?.WeakestResponse / 2)];

        // A ripple in the noise is no rival to a peak ten times its height, however much nearer it lies.
        double tallest = fitting.Concat(doubtful.Where(choice => IsAtTime(choice.Peak, target, drift))).Select(choice => choice.Height).DefaultIfEmpty(0).Max();
        Choice[] rivals = [.. fitting.Where(choice => IsClear(choice) || choice.Height >= TargetPlanner.RivalShare * tallest)];
        Choice? nearest = (rivals.Length > 0 ? rivals : doubtful).OrderBy(choice => Distance(choice, target, drift)).FirstOrDefault();
        return nearest is null ? null : nearest with { Rivals = rivals.Count(rival => rival != nearest && rival.Height >= TargetPlanner.RivalShare * nearest.Height) };
    }

    private Choice Examine(Observation observation, Target target, Peak peak, double tolerance)
    {
        bool isInWindow = Exact.Within(peak.RetentionSeconds, target.Seconds, tolerance);
        if (injection.Spectra is not { } run)
        {
            return new(peak, observation, isInWindow, Matches: true);
        }

        if (binding.CharacteristicIons(target.Analyte, Setup) is { Count: > 0 } masses)
        {
            IonComparison ions = run.CompareIons(peak, masses);
            observation = observation with { Ions = [.. ions.Ions.Select(ion => ion.Area)], IonsPeakTogether = ions.PeakTogether };
        }

        var (compared, matches) = target.Reference is { } reference ? binding.Compare(observation, new(() => run.ApexSpectrum(peak)), reference) : (observation, true);
        return new(peak, compared, isInWindow, matches);
    }

    /// <summary>A peak that lies nearer to another substance's time is that one's, if both share the trace or its spectrum is wrong for this one.</summary>
    private bool BelongsToAnother(Choice choice, Target target, double drift)
    {
        IReadOnlyList<int> ions = binding.QuantitationIons(target.Analyte, Setup);
        double time = choice.Peak.RetentionSeconds - drift, distance = Math.Abs(time - target.Seconds);
        bool Claims(double? seconds, bool sharesTrace) => seconds is { } other && Math.Abs(time - other) < distance
            && (sharesTrace || (!choice.Matches && Math.Abs(time - other) <= (choice.Peak.HalfHeightWidthSeconds ?? 0) && !IsAtTime(choice.Peak, target, drift)));
        return targets.Where(other => other.Column == target.Column).Any(other =>
            (other.Analyte != target.Analyte && !target.IsPairedWith(other.Analyte) && Claims(other.Seconds, SharesTrace(other, ions)))
            || (other.InternalStandard is { } standard && Claims(standard.Seconds, injection.KeyOf(standard.Ions) == injection.KeyOf(ions))));
    }

    /// <summary>A peak that may be the analyte's, with its row as it would then be.</summary>
    private sealed record Choice(Peak Peak, Observation Observation, bool IsInWindow, bool Matches)
    {
        /// <summary>How many other peaks would have done as well.</summary>
        public int Rivals { get; init; }

        public double Height => Math.Abs(Peak.Height);
    }
}
