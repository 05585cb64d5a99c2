using Metrology.Water.Methods;

namespace Metrology.Water.Sequences;

/// <summary>
/// The course of a batch, which is the same for all methods: for each analyte the calibration, its checks, the samples,
/// and then the other controls. A method's binding turns rows into its own input types.
/// </summary>
internal abstract class Binding<TCalibration> : Binding
    where TCalibration : MethodCalibration
{
    /// <summary>The kinds of control that the standard lets one repeat undo.</summary>
    protected virtual IReadOnlyList<RowType> Repeatable => [];

    /// <summary>What a failed check does; a check that cannot be read does the same.</summary>
    protected virtual ControlConsequence CheckConsequence => ControlConsequence.RejectsCalibration;

    public sealed override void Evaluate(BatchContext context, IReadOnlyList<Observation> observations)
    {
        ILookup<Analyte, Observation> byAnalyte = observations.ToLookup(observation => observation.Analyte);
        foreach (Analyte analyte in context.Method.Analytes.Where(byAnalyte.Contains))
        {
            Evaluate(new AnalyteRows(context, analyte, [.. byAnalyte[analyte].Select(WithoutInternalStandard)]));
        }

        context.ThrowIfUnusable();
        context.Controls.AddRange(ControlsOfTheBatch(context));
        ILookup<Analyte?, ControlResult> controls = context.Controls.Where(control => control.Verdict != ControlVerdict.Passed).ToLookup(control => control.Analyte);
        foreach (var key in context.Outcomes.Keys.ToArray())
        {
            Outcome outcome = context.Outcomes[key];
            context.Outcomes[key] = outcome with { Result = controls[key.Analyte].Concat(controls[null]).Aggregate(outcome.Result, (result, control) => result.CoveredBy(control)) };
        }
    }

    protected abstract TCalibration Calibrate(AnalyteRows rows, IReadOnlyList<Observation> standards);

    /// <summary>Measures rows that share a name and a dilution.</summary>
    protected abstract MeasurementResult Measure(AnalyteRows rows, TCalibration calibration, IReadOnlyList<Observation> sample);

    /// <summary>Judges all rows of the type check, and returns the calibration to go on with.</summary>
    protected abstract TCalibration Check(AnalyteRows rows, TCalibration calibration, IReadOnlyList<Observation> checks);

    protected abstract ControlResult CheckBlank(AnalyteRows rows, TCalibration calibration, IReadOnlyList<Observation> blank);

    protected virtual ControlResult CheckControl(AnalyteRows rows, TCalibration calibration, IReadOnlyList<Observation> control) =>
        calibration.Method.CheckControlSample(MeasureSample(rows, calibration, control).Result, rows.KnownConcentration(control));

    protected virtual ControlResult CheckSpike(AnalyteRows rows, MeasurementResult unspiked, MeasurementResult spiked, IReadOnlyList<Observation> spike) =>
        rows.Context.Method.CheckSpike(unspiked, spiked, rows.KnownConcentration(spike));

    /// <summary>Which of a sample's rows count for this analyte.</summary>
    protected virtual IReadOnlyList<Observation> Select(IReadOnlyList<Observation> sample) => sample;

    /// <summary>A warning where a control that the standard asks for at intervals is overdue.</summary>
    protected virtual Finding? CheckInterval(AnalyteRows rows) => null;

    /// <summary>Controls that take several analytes.</summary>
    protected virtual IEnumerable<ControlResult> ControlsOfTheBatch(BatchContext context) => [];

    /// <summary>Judges each named control, and lets a repeat stand for a failed first attempt where the standard allows that.</summary>
    protected void Judge(AnalyteRows rows, ControlKind kind, IEnumerable<IReadOnlyList<Observation>> groups, Func<IReadOnlyList<Observation>, ControlResult> judge)
    {
        var made = new List<(ControlResult Control, int Attempt, string Name)>();
        foreach (IReadOnlyList<Observation> group in groups)
        {
            SequenceRow first = group[0].Row;
            if ((Unreadable(rows, kind, group) ?? rows.Try(group, () => judge(group))) is not { } control)
            {
                continue;
            }

            // A repeat with a fresh solution may have a name of its own.
            int[] failed = [.. Enumerable.Range(0, made.Count).Where(i => made[i] is { Attempt: 1, Control.Verdict: ControlVerdict.Failed })];
            int repeats = first.Attempt != 2 || !Repeatable.Contains(first.Type) ? -1 : failed.Where(i => made[i].Name == first.Sample).DefaultIfEmpty(failed is [var only] ? only : -1).First();
            if (repeats >= 0)
            {
                made[repeats] = (made[repeats].Control.RepeatedAs(control), 2, first.Sample);
            }
            else
            {
                made.Add((control, first.Attempt ?? 1, first.Sample));
            }
        }

        rows.Context.Controls.AddRange(made.Select(each => each.Control));
    }

    protected Outcome MeasureSample(AnalyteRows rows, TCalibration calibration, IReadOnlyList<Observation> sample)
    {
        Outcome[] solutions = [.. Select(sample).GroupBy(observation => observation.Dilution).OrderBy(solution => solution.Key)
            .Select(solution => MeasureSolution(rows, calibration, [.. solution]))];
        return Dilutions.Choose(solutions, new(calibration.Method.Designation)) with
        {
            Permitted = sample.Select(each => each.Row.Permitted).FirstOrDefault(given => given is not null),
        };
    }

    private Outcome MeasureSolution(AnalyteRows rows, TCalibration calibration, Observation[] solution)
    {
        Method method = calibration.Method;
        var measurand = new Measurand(solution[0].Row.Sample, rows.Analyte, method.Unit);
        MeasurementResult result =
            calibration.Rejection is { } rejection && solution.Any(each => each.Defect is not null) ? new WithheldResult(measurand, ResultStatus.CalibrationRejected, rejection, new())
            : solution.Select(each => each.Defect).OfType<Defect>().OrderBy(defect => defect.Reason.Message.English, StringComparer.Ordinal).FirstOrDefault() is { } defect
                ? new WithheldResult(measurand, defect.Status, defect.Reason, new())
                : Measure(rows, calibration, solution);
        Finding[] findings = [.. solution.SelectMany(each => each.Findings.Concat(rows.CheckConditions(each))).OrderBy(finding => finding.Message.English, StringComparer.Ordinal)];
        return new(findings.Length == 0 ? result : result.With(findings), solution);
    }

    private void Evaluate(AnalyteRows rows)
    {
        BatchContext context = rows.Context;
        Observation[] fit = [.. rows.Standards.Where(standard => standard.Defect is null)];
        if (rows.Try(rows.Standards, () => Calibrate(rows, fit)) is not { } calibration)
        {
            return;
        }

        IReadOnlyList<Observation> checks = rows.Of(RowType.Check);
        if (Unreadable(rows, ControlKind.CalibrationCheck, checks) is { } unreadable)
        {
            context.Controls.Add(unreadable);
        }
        else
        {
            calibration = rows.Try(checks, () => Check(rows, calibration, checks)) ?? calibration;
        }

        context.Calibrations.Add(calibration);
        Finding[] common = [.. rows.CheckStandards(), .. CheckInterval(rows) is { } overdue ? [overdue] : Array.Empty<Finding>()];
        foreach (IReadOnlyList<Observation> sample in rows.Samples)
        {
            context.CancellationToken.ThrowIfCancellationRequested();
            if (rows.Try(sample, () => MeasureSample(rows, calibration, sample)) is { } outcome)
            {
                Finding[] findings = [.. common, .. rows.CheckCalibrationAge(sample)];
                context.Outcomes[(sample[0].Row.Sample, rows.Analyte)] = findings.Length == 0 ? outcome : outcome with { Result = outcome.Result.With(findings) };
            }
        }

        Judge(rows, ControlKind.Blank, rows.Controls(RowType.Blank), blank => CheckBlank(rows, calibration, blank));
        Judge(rows, ControlKind.ControlSample, rows.Controls(RowType.Control), control => CheckControl(rows, calibration, control));
        Judge(rows, ControlKind.Spike, rows.Controls(RowType.Spike).Where(spike => rows.Unspiked(spike) is not null), spike =>
            CheckSpike(rows, rows.Unspiked(spike)!, MeasureSample(rows, calibration, spike).Result, spike));
    }

    /// <summary>A control with an unfit injection has not been passed.</summary>
    private ControlResult? Unreadable(AnalyteRows rows, ControlKind kind, IReadOnlyList<Observation> group) =>
        group.Where(each => each.Defect is not null).OrderBy(each => each.Defect!.Reason.Message.English, StringComparer.Ordinal).FirstOrDefault() is { Defect: { } defect } unfit
            ? new(kind, unfit.Row.Sample, rows.Analyte, defect.Reason, new()) { Consequence = kind == ControlKind.CalibrationCheck ? CheckConsequence : ControlConsequence.Marks }
            : null;

    private Observation WithoutInternalStandard(Observation observation) =>
        HasInternalStandard && observation is { Defect: null, Row: { Response: not null, InternalStandardResponse: null or 0 } }
            ? observation with
            {
                Defect = new(ResultStatus.Rejected, new("peak.no-internal-standard", Severity.Error, PeakClause, LocalizedText.Format(
                    $"'{observation.Row.File ?? observation.Row.Sample}' has no peak of the internal standard. Check that it was added, and inject again.",
                    $"В «{observation.Row.File ?? observation.Row.Sample}» нет пика внутреннего стандарта. Проверьте, добавлен ли он, и повторите ввод."))),
            }
            : observation;
}
