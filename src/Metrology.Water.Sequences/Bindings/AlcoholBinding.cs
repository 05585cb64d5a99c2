using Metrology.Water.Methods;
using Metrology.Water.Methods.Alcohols;
using Metrology.Water.Methods.Laboratory;
using UnitsNet;

namespace Metrology.Water.Sequences;

/// <summary>FR.1.31.2014.19101 in a sequence table.</summary>
internal sealed class AlcoholBinding(AlcoholMethod method) : Binding<AlcoholCalibration>
{
    public override IEnumerable<string> Uses => [Columns.Attenuation, Columns.SpikeVolume, Columns.Volume];

    public override bool JudgesRetention => false;

    public override Clause PeakClause => new(method.Designation, "9.3.2.6");

    public override IReadOnlyList<SettingInfo> Settings { get; } =
    [
        new("delta-up-to-20", "0.1…35", new("The laboratory's own δ up to 20 mg/dm³, in per cent", "Погрешность δл лаборатории до 20 мг/дм³, %")),
        new("delta-above-20", "0.1…20", new("The laboratory's own δ above 20 mg/dm³, in per cent", "Погрешность δл лаборатории свыше 20 мг/дм³, %")),
        new("median", "yes|no", new("Whether four results beyond the critical range give their median", "Принимать ли медиану четырёх результатов вне критического диапазона")),
        new("sub-ranges", "EDGE;EDGE…", new("Where to split the calibration, in mg/dm³", "Границы поддиапазонов градуировки, мг/дм³")),
        BatchSettings.RetentionWindow,
    ];

    public override IEnumerable<(string Key, string? Value)> Values =>
    [
        ("delta-up-to-20", SettingValues.Text(method.OwnErrorBoundUpTo20Percent)),
        ("delta-above-20", SettingValues.Text(method.OwnErrorBoundAbove20Percent)),
        ("median", method.ReportsMedian ? null : "no"),
        ("sub-ranges", SettingValues.Text(method.SubRangeEdges.Select(edge => SettingValues.Text(edge.MilligramsPerLiter)))),
    ];

    protected override IReadOnlyList<RowType> Repeatable => [RowType.Check, RowType.Control, RowType.Spike];

    protected override ControlConsequence CheckConsequence => ControlConsequence.Marks;

    public override Method With(SettingValues values) => new AlcoholMethod
    {
        OwnErrorBoundUpTo20Percent = values.Number("delta-up-to-20", 0.1, 35),
        OwnErrorBoundAbove20Percent = values.Number("delta-above-20", 0.1, 20),
        ReportsMedian = values.Flag("median") ?? true,
        SubRangeEdges = [.. values.Numbers("sub-ranges", 1e-6, 1e6).Select(edge => MassConcentration.FromMilligramsPerLiter(edge))],
    };

    public override IEnumerable<string> Needs(SequenceRow row) => row.SpikeVolume is null ? base.Needs(row) : [.. base.Needs(row), Columns.Volume];

    public override bool DilutesStandard(SequenceRow row) => row.Type == RowType.Check;

    public override PeakMeasure MeasureOf(BatchSetup setup) => PeakMeasure.Height;

    // Acetone and isopropanol, the closest pair of table 5, are 7 % apart.
    public override double ToleranceOf(Analyte analyte, double seconds, BatchSetup setup) => (setup.RetentionWindowPercent ?? 3) / 100 * seconds;

    protected override AlcoholCalibration Calibrate(AnalyteRows rows, IReadOnlyList<Observation> standards) => method.Calibrate(
        (Alcohol)rows.Analyte, rows.Each(standards, each => new AlcoholStandard(each.Concentration, each.Response) { Attenuation = each.Row.Attenuation ?? 1 }));

    protected override MeasurementResult Measure(AnalyteRows rows, AlcoholCalibration calibration, IReadOnlyList<Observation> sample) => calibration.Measure(Sample(rows, sample));

    // The standard has no check of the calibration, so a standard that is measured again is a control sample (13.1).
    protected override AlcoholCalibration Check(AnalyteRows rows, AlcoholCalibration calibration, IReadOnlyList<Observation> checks)
    {
        Judge(rows, ControlKind.ControlSample, rows.Controls(RowType.Check), check => CheckControl(rows, calibration, check));
        return calibration;
    }

    protected override ControlResult CheckBlank(AnalyteRows rows, AlcoholCalibration calibration, IReadOnlyList<Observation> blank) => calibration.CheckBlank(Sample(rows, blank));

    protected override ControlResult CheckSpike(AnalyteRows rows, MeasurementResult unspiked, MeasurementResult spiked, IReadOnlyList<Observation> spike) =>
        (rows.Shared(spike, Columns.SpikeVolume, row => row.SpikeVolume?.Liters), rows.Shared(spike, Columns.Volume, row => row.Volume?.Liters)) is ({ } added, { } sample)
            ? method.CheckSpike(unspiked, spiked, rows.KnownConcentration(spike), Volume.FromLiters(added), Volume.FromLiters(sample))
            : base.CheckSpike(rows, unspiked, spiked, spike);

    /// <summary>Clause 14 takes a real sample with both alcohols in like amounts. Of those in the batch, the worst decides.</summary>
    protected override IEnumerable<ControlResult> ControlsOfTheBatch(BatchContext context) => context.Outcomes.Values
        .Where(methanol => methanol.Result.Analyte == Alcohol.Methanol)
        .SelectMany(methanol => context.Outcomes.TryGetValue((methanol.Result.Sample, Alcohol.Ethanol), out Outcome? ethanol) ? Resolutions(methanol, ethanol) : [])
        .Where(control => control.Verdict != ControlVerdict.Inconclusive)
        .OrderBy(control => control.Conclusion.Measured).ThenBy(control => control.Name, StringComparer.Ordinal).Take(1);

    private static IEnumerable<ControlResult> Resolutions(Outcome methanol, Outcome ethanol)
    {
        if (methanol.Result is not ReportedResult first || ethanol.Result is not ReportedResult second)
        {
            yield break;
        }

        foreach (var (one, other) in methanol.Observations.Join(ethanol.Observations, each => each.Row.File, each => each.Row.File, (one, other) => (one, other)))
        {
            if (one is { Row.RetentionSeconds: { } t1, WidthSeconds: { } w1 } && other is { Row.RetentionSeconds: { } t2, WidthSeconds: { } w2 })
            {
                yield return AlcoholMethod.CheckResolution(first.Sample, (t1, w1), (t2, w2), first.Value / second.Value);
            }
        }
    }

    private static AlcoholSample Sample(AnalyteRows rows, IReadOnlyList<Observation> sample) =>
        new(sample[0].Row.Sample, rows.Each(sample, each => new AlcoholInjection(each.Response) { Attenuation = each.Row.Attenuation ?? 1 })) { DilutionFactor = sample[0].Dilution };
}
