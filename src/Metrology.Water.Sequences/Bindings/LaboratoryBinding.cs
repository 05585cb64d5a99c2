using Metrology.Water.Chromatography;
using Metrology.Water.Methods;
using Metrology.Water.Methods.Laboratory;

namespace Metrology.Water.Sequences;

/// <summary>A laboratory-defined method in a sequence table.</summary>
internal sealed class LaboratoryBinding(LaboratoryMethod method) : Binding<LaboratoryCalibration>
{
    public override IEnumerable<string> Uses => HasInternalStandard ? [Columns.InternalStandardResponse, Columns.InternalStandardConcentration] : [];

    public override bool TakesZeroStandard => true;

    public override bool HasInternalStandard => method.InternalStandard is not null;

    public override Polarity Polarity => method.HasNegativePeaks ? Polarity.Negative : Polarity.Positive;

    public override Clause PeakClause => new(method.Designation, method.Clauses.Identification);

    protected override IReadOnlyList<RowType> Repeatable => [RowType.Check, RowType.Control, RowType.Spike];

    public override Method With(SettingValues values) => method;

    public override bool HasRange(Analyte analyte) => ((LaboratoryAnalyte)analyte).Range is not null;

    public override PeakMeasure MeasureOf(BatchSetup setup) => method.PeakMeasure;

    public override double? RetentionOf(Analyte analyte) => ((LaboratoryAnalyte)analyte).RetentionSeconds;

    public override double ToleranceOf(Analyte analyte, double seconds, BatchSetup setup) => ((LaboratoryAnalyte)analyte).ToleranceAt(seconds);

    public override IEnumerable<AddedStandard> InternalStandardsFor(Analyte analyte, string? name, BatchSetup setup) => method.InternalStandard is { } standard
        ? [new(standard.Name, setup.IonsOf(standard) ?? []) { Seconds = standard.RetentionSeconds, ToleranceSeconds = standard.WindowSeconds }]
        : [];

    protected override LaboratoryCalibration Calibrate(AnalyteRows rows, IReadOnlyList<Observation> standards) =>
        method.Calibrate((LaboratoryAnalyte)rows.Analyte, rows.Each(standards, Standard));

    protected override MeasurementResult Measure(AnalyteRows rows, LaboratoryCalibration calibration, IReadOnlyList<Observation> sample) => calibration.Measure(Sample(rows, sample));

    protected override LaboratoryCalibration Check(AnalyteRows rows, LaboratoryCalibration calibration, IReadOnlyList<Observation> checks)
    {
        Judge(rows, ControlKind.CalibrationCheck, rows.Singly(RowType.Check), check => calibration.CheckStability(check[0].Row.Sample, Standard(check[0])));
        return calibration;
    }

    protected override ControlResult CheckBlank(AnalyteRows rows, LaboratoryCalibration calibration, IReadOnlyList<Observation> blank) => calibration.CheckBlank(Sample(rows, blank));

    private LaboratoryStandard Standard(Observation standard) => new(standard.Concentration, standard.Response)
    {
        RetentionSeconds = standard.Row.RetentionSeconds,
        InternalStandardResponse = HasInternalStandard ? standard.InternalStandardResponse : null,
        InternalStandardConcentration = HasInternalStandard ? standard.Row.InternalStandardConcentration : null,
    };

    private LaboratorySample Sample(AnalyteRows rows, IReadOnlyList<Observation> sample) => new(sample[0].Row.Sample, rows.Each(sample, each => new LaboratoryInjection(each.Response)
    {
        RetentionSeconds = each.Row.RetentionSeconds,
        InternalStandardResponse = HasInternalStandard ? each.InternalStandardResponse : null,
        InternalStandardConcentration = HasInternalStandard ? each.Row.InternalStandardConcentration : null,
    }))
    {
        DilutionFactor = sample[0].Dilution,
    };
}
