using Metrology.Water.Chromatography;
using Metrology.Water.Methods;
using Metrology.Water.Methods.Laboratory;
using Metrology.Water.Methods.Pesticides;
using UnitsNet;

namespace Metrology.Water.Sequences;

/// <summary>STB ISO 10695-2007 in a sequence table. The rows of the type check are the batch's two-point recalibration.</summary>
internal sealed class PesticideBinding(PesticideMethod method) : Binding<PesticideCalibration>
{
    private static readonly (string, Evaluation)[] Evaluations = [("external", Evaluation.External), ("extracted", Evaluation.Extracted), ("internal", Evaluation.Internal)];
    private static readonly (string, Extraction)[] Extractions = [("liquid-liquid", Extraction.LiquidLiquid), ("solid-phase", Extraction.SolidPhase)];

    public override IEnumerable<string> Uses =>
    [
        Columns.Column, Columns.Volume, Columns.ExtractVolume, Columns.InjectionVolume, Columns.ConfirmedByIons,
        .. HasInternalStandard ? [Columns.InternalStandardResponse, Columns.InternalStandardConcentration] : Array.Empty<string>(),
    ];

    public override bool HasExtractedStandards => true;

    public override bool HasInternalStandard => method.Evaluation == Evaluation.Internal;

    public override bool JudgesRetention => false;

    public override Clause PeakClause => new(method.Designation, "3.5.5");

    public override IReadOnlyList<SettingInfo> Settings { get; } =
    [
        new("calibration", "external|extracted|internal", new("The evaluation of 6.2.1, 6.2.2 or 6.2.3", "Расчёт по 6.2.1, 6.2.2 или 6.2.3")),
        new("extraction", "liquid-liquid|solid-phase", new("The extraction, for the report and annex A", "Вид экстракции, для отчёта и приложения А")),
        new("delta", "0.1…100", new("The laboratory's own bound of the error, in per cent", "Погрешность, установленная в лаборатории, %")),
        new("detection-limit", "µg/L", new("The laboratory's own detection limit", "Предел обнаружения лаборатории")),
        new("procedure", "TEXT", new("Solvents, concentration and separation, for the report", "Растворители, концентрирование и разделение, для отчёта")),
        new("other-compounds", "NAME;NAME…", new("Compounds beyond table 1 that the laboratory has validated", "Соединения вне таблицы 1, аттестованные лабораторией")),
        BatchSettings.RetentionWindow, BatchSettings.SubtractBlanks, BatchSettings.Response,
    ];

    public override IEnumerable<(string Key, string? Value)> Values =>
    [
        ("calibration", method.Evaluation == Evaluation.External ? null : SettingValues.Text(method.Evaluation, Evaluations)),
        ("extraction", method.Extraction is { } extraction ? SettingValues.Text(extraction, Extractions) : null),
        ("delta", SettingValues.Text(method.OwnErrorBoundPercent)),
        ("detection-limit", SettingValues.Text(method.DetectionLimit?.MicrogramsPerLiter)),
        ("procedure", method.Procedure),
        ("other-compounds", SettingValues.Text(method.OtherCompounds.Select(compound => compound.Name.English))),
    ];

    public override Method With(SettingValues values) => new PesticideMethod
    {
        Evaluation = values.Choice("calibration", Evaluations) ?? Evaluation.External,
        Extraction = values.Choice("extraction", Extractions),
        OwnErrorBoundPercent = values.Number("delta", 0.1, 100),
        DetectionLimit = values.Number("detection-limit", 1e-6, 1e6) is { } limit ? MassConcentration.FromMicrogramsPerLiter(limit) : null,
        Procedure = values["procedure"],

        // Of a compound that the standard does not know, the shorter holding time of phosphorus compounds is assumed.
        OtherCompounds = [.. values.Names("other-compounds").Select(name =>
            method.OtherCompounds.Concat(PesticideAnnexes.OtherCompounds).FirstOrDefault(known => known.IsNamed(name)) ?? new(new(name, name), null, containsPhosphorus: true))],
    };

    public override IEnumerable<string> Needs(SequenceRow row) => HasInternalStandard ? [.. base.Needs(row), Columns.InternalStandardConcentration] : base.Needs(row);

    public override bool DilutesStandard(SequenceRow row) => IsExtracted(row);

    public override bool HasRange(Analyte analyte) => false;

    public override PeakMeasure MeasureOf(BatchSetup setup) => setup.PeakMeasure;

    public override double ToleranceOf(Analyte analyte, double seconds, BatchSetup setup) => (setup.RetentionWindowPercent ?? 1) / 100 * seconds;

    public override IReadOnlyList<int> QuantitationIons(Analyte analyte, BatchSetup setup) => [.. CharacteristicIons(analyte, setup).Take(1)];

    public override IReadOnlyList<int> CharacteristicIons(Analyte analyte, BatchSetup setup) => [.. (setup.IonsOf(analyte) ?? ((Pesticide)analyte).Ions).Take(5)];

    public override (Observation Observation, bool Matches) Compare(Observation observation, Lazy<MassSpectrum> spectrum, Reference reference)
    {
        if (reference.Ions.Count < 3 || reference.Ions.Any(area => area <= 0))
        {
            return (observation, true);
        }

        bool confirms = PesticideMethod.IonsConfirm(reference.Ions, observation.Ions);
        return (observation with { Row = observation.Row with { ConfirmedByIons = confirms } }, confirms);
    }

    protected override PesticideCalibration Calibrate(AnalyteRows rows, IReadOnlyList<Observation> standards)
    {
        if (standards.Count > 0 && standards.All(standard => standard.Row.Type == RowType.Standard))
        {
            rows.Context.Warn(null, Columns.Type,
                $"The recovery needs rows of the type 'extracted standard' as well.", $"Для расчёта извлечения нужны и строки типа «экстрагированный стандарт».");
        }

        return method.Calibrate((Pesticide)rows.Analyte, rows.Each(standards, standard => Standard(rows, standard)));
    }

    protected override MeasurementResult Measure(AnalyteRows rows, PesticideCalibration calibration, IReadOnlyList<Observation> sample) => calibration.Measure(Sample(rows, sample));

    protected override PesticideCalibration Check(AnalyteRows rows, PesticideCalibration calibration, IReadOnlyList<Observation> checks)
    {
        if (checks.Count > 0)
        {
            string name = string.Join(", ", checks.Select(check => check.Row.Sample).Distinct().OrderBy(each => each, StringComparer.Ordinal));
            calibration = calibration.Recalibrate(name, rows.Each(checks, check => Standard(rows, check)));
            rows.Context.Controls.Add(calibration.Recalibration!);
        }

        return rows.Context.Setup.SubtractsBlanks
            ? calibration.SubtractingBlanks(rows.Controls(RowType.Blank).Where(blank => blank.All(each => each.Defect is null)).Select(blank => Sample(rows, blank)))
            : calibration;
    }

    protected override ControlResult CheckBlank(AnalyteRows rows, PesticideCalibration calibration, IReadOnlyList<Observation> blank) =>
        calibration.CheckBlank(Sample(rows, blank), rows.Context.Outcomes.Values.Select(outcome => outcome.Result));

    private static Volume Water(AnalyteRows rows, SequenceRow row) => row.Volume ?? rows.Assume(Columns.Volume, Volume.FromMilliliters(500), new("500 mL", "500 мл"));

    private static Volume Extract(AnalyteRows rows, SequenceRow row) => row.ExtractVolume ?? rows.Assume(Columns.ExtractVolume, Volume.FromMilliliters(1), new("1 mL", "1 мл"));

    private bool IsExtracted(SequenceRow row) => row.Type == RowType.ExtractedStandard || (row.Type == RowType.Check && method.Evaluation == Evaluation.Extracted);

    private PesticideStandard Standard(AnalyteRows rows, Observation standard) => IsExtracted(standard.Row)
        ? new ExtractedPesticideStandard(standard.Row.Column ?? "", standard.Concentration, standard.Response)
        {
            Volume = Water(rows, standard.Row),
            ExtractVolume = Extract(rows, standard.Row) * standard.Dilution,
            InjectionVolume = standard.Row.InjectionVolume,
            InternalStandardResponse = HasInternalStandard ? standard.InternalStandardResponse : null,
            InternalStandardConcentration = HasInternalStandard ? standard.Row.InternalStandardConcentration : null,
        }
        : new PesticideStandard(standard.Row.Column ?? "", standard.Concentration, standard.Response)
        {
            InjectionVolume = standard.Row.InjectionVolume,
            InternalStandardResponse = HasInternalStandard ? standard.InternalStandardResponse : null,
            InternalStandardConcentration = HasInternalStandard ? standard.Row.InternalStandardConcentration : null,
        };

    private PesticideSample Sample(AnalyteRows rows, IReadOnlyList<Observation> sample) => new(sample[0].Row.Sample, rows.Each(sample, each =>
        new PesticideExtract(each.Row.Column ?? "", each.Response)
        {
            Volume = Water(rows, each.Row),
            ExtractVolume = Extract(rows, each.Row),
            IsConfirmedByIons = each.Row.ConfirmedByIons,
            InjectionVolume = each.Row.InjectionVolume,
            InternalStandardResponse = HasInternalStandard ? each.InternalStandardResponse : null,
            InternalStandardConcentration = HasInternalStandard ? each.Row.InternalStandardConcentration : null,
        }))
    {
        DilutionFactor = sample[0].Dilution,

        // One row may state these for the whole sample. Of two that differ, "yes" and the higher figure stand.
        IsFiltered = sample.Max(each => each.Row.Filtered),
        IsPhAdjusted = sample.Max(each => each.Row.PhAdjusted),
        SuspendedSolids = sample.Max(each => each.Row.SuspendedSolids) is { Value: > 0 } solids ? solids : null,
    };
}
