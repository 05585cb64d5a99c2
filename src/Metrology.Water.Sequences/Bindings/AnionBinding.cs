using Metrology.Water.Chromatography;
using Metrology.Water.Internal;
using Metrology.Water.Methods;
using Metrology.Water.Methods.Anions;
using UnitsNet;

namespace Metrology.Water.Sequences;

/// <summary>FR.1.31.2008.04416 in a sequence table.</summary>
internal sealed class AnionBinding(AnionMethod method) : Binding<AnionCalibration>
{
    private static readonly string[] MainNames = [.. new[] { "main", "15", "основная" }.Select(NameKey.Of)];
    private static readonly string[] LowNames = [.. new[] { "low", "11", "низкая" }.Select(NameKey.Of)];

    public override IEnumerable<string> Uses => [Columns.InjectionVolume, Columns.Acidified];

    public override Polarity Polarity => Polarity.Both;

    public override Clause PeakClause => new(method.Designation, "9.1");

    public override Method With(SettingValues values) => method;

    public override double ToleranceOf(Analyte analyte, double seconds, BatchSetup setup) => AnionMethod.RetentionTolerancePercent / 100 * seconds;

    protected override AnionCalibration Calibrate(AnalyteRows rows, IReadOnlyList<Observation> standards)
    {
        // Volumes differ by design (table 4), so one that is left out among others cannot be guessed.
        SequenceRow[] all = [.. standards.Concat(rows.Samples.SelectMany(sample => sample)).Concat(new[] { RowType.Check, RowType.Control, RowType.Spike }.SelectMany(rows.Of)).Select(each => each.Row)];
        foreach (SequenceRow row in all.Any(row => row.InjectionVolume is not null) ? all.Where(row => row.InjectionVolume is null) : [])
        {
            rows.Context.Error(row, Columns.InjectionVolume, $"Other rows give this volume, so this one must too.", $"В других строках этот объём указан, поэтому он нужен и здесь.");
        }

        return method.Calibrate((Anion)rows.Analyte, rows.Each(standards, standard => Standard(rows, standard)));
    }

    protected override IReadOnlyList<Observation> Select(IReadOnlyList<Observation> sample)
    {
        bool wanted = !((Anion)sample[0].Analyte).IsMeasuredBeforeAcidifying;
        return sample.Where(each => each.Row.Acidified == true == wanted).ToArray() is { Length: > 0 } fitting ? fitting : sample;
    }

    protected override MeasurementResult Measure(AnalyteRows rows, AnionCalibration calibration, IReadOnlyList<Observation> sample) => calibration.Measure(Sample(rows, sample));

    protected override AnionCalibration Check(AnalyteRows rows, AnionCalibration calibration, IReadOnlyList<Observation> checks)
    {
        if (checks.Count > 0)
        {
            string name = string.Join(", ", checks.Select(check => check.Row.Sample).Distinct().OrderBy(each => each, StringComparer.Ordinal));
            rows.Context.Controls.Add(calibration.CheckStability(
                name, [.. checks.GroupBy(check => check.Row.Attempt ?? 1).OrderBy(attempt => attempt.Key).Select(attempt => rows.Each(attempt, check => Standard(rows, check)))]));
        }

        return calibration;
    }

    protected override ControlResult CheckBlank(AnalyteRows rows, AnionCalibration calibration, IReadOnlyList<Observation> blank) => calibration.CheckBlank(Sample(rows, blank));

    private static Volume VolumeOf(AnalyteRows rows, Observation observation) =>
        observation.Row.InjectionVolume ?? rows.Assume(Columns.InjectionVolume, Volume.FromMicroliters(10), new("10 mm³", "10 мм³"));

    private static AnionStandard Standard(AnalyteRows rows, Observation standard) => new(standard.Concentration, standard.Response, VolumeOf(rows, standard))
    {
        RetentionSeconds = standard.Row.RetentionSeconds,
        Series = SeriesOf(rows, standard.Row),
    };

    private static AnionSeries? SeriesOf(AnalyteRows rows, SequenceRow row)
    {
        // 1, 2 and 3 number the three repeats of 7.6.4, which need no telling apart.
        string? key = row.Series is null or "1" or "2" or "3" ? null : NameKey.Of(row.Series);
        if (key is not null && !MainNames.Contains(key) && !LowNames.Contains(key))
        {
            rows.Context.Error(row, Columns.Series, $"The series is 'main' or 'low'.", $"Серия — «основная» или «низкая».");
        }

        return key is null ? null : LowNames.Contains(key) ? AnionSeries.Low : AnionSeries.Main;
    }

    private static AnionSample Sample(AnalyteRows rows, IReadOnlyList<Observation> sample) =>
        new(sample[0].Row.Sample, rows.Each(sample, each => new AnionInjection(each.Response, VolumeOf(rows, each)) { RetentionSeconds = each.Row.RetentionSeconds }))
        {
            DilutionFactor = sample[0].Dilution,
            IsAcidified = sample[0].Row.Acidified == true,
            Bicarbonate = rows.Context.Outcomes.TryGetValue((sample[0].Row.Sample, Anion.Bicarbonate), out Outcome? outcome) ? Found(outcome) : null,
        };

    // Above its range bicarbonate has no result, but its estimate still says whether the rule of 8.3.3 applies.
    private static MassConcentration? Found(Outcome outcome) => outcome.Result switch
    {
        ReportedResult reported => reported.Value,
        WithheldResult { Status: ResultStatus.AboveRange, Reason.Measured: { } estimate } above => above.Unit.Of(estimate * outcome.Observations[0].Dilution),
        _ => null,
    };
}
