using Metrology.Water.Chromatography;
using Metrology.Water.Methods;
using Metrology.Water.Methods.Semivolatiles;
using UnitsNet;

namespace Metrology.Water.Sequences;

/// <summary>MUK 4.1.663-97 in a sequence table. A check is the daily check of F, and a control is solution A, B or C.</summary>
internal sealed class SemivolatileBinding(SemivolatileMethod method) : Binding<SemivolatileCalibration>
{
    public override IEnumerable<string> Uses => [Columns.InternalStandardResponse, Columns.InternalStandardMass, Columns.InternalStandardConcentration, Columns.Volume, Columns.ConfirmedByIons];

    public override bool HasInternalStandard => true;

    public override bool NeedsSpectra => true;

    // Its 30 s are so wide that a peak beyond them is another substance.
    public override bool JudgesRetention => false;

    public override Clause PeakClause => new(method.Designation, "9.3.3");

    public override IReadOnlyList<SettingInfo> Settings { get; } =
    [
        new("bounds", "relative|absolute", new("δ in per cent, or Δ in µg/L", "δ в процентах или Δ в мкг/л")),
        new("certified-stock", "yes|no", new("Whether the standards come from certified solutions, and so keep six months", "Приготовлены ли растворы из аттестованных (срок хранения шесть месяцев)")),
    ];

    public override IEnumerable<(string Key, string? Value)> Values =>
        [("bounds", method.BoundsForm == BoundsForm.Absolute ? "absolute" : null), ("certified-stock", method.HasCertifiedStock ? "yes" : null)];

    protected override IReadOnlyList<RowType> Repeatable => [RowType.Check];

    public override Method With(SettingValues values) => new SemivolatileMethod
    {
        BoundsForm = values.Choice("bounds", ("relative", BoundsForm.Relative), ("absolute", BoundsForm.Absolute)) ?? BoundsForm.Relative,
        HasCertifiedStock = values.Flag("certified-stock") ?? false,
    };

    public override bool HasRange(Analyte analyte) => false;

    public override double ToleranceOf(Analyte analyte, double seconds, BatchSetup setup) => SemivolatileMethod.RetentionToleranceSeconds;

    public override IReadOnlyList<int> QuantitationIons(Analyte analyte, BatchSetup setup) => [((Semivolatile)analyte).Ions[0]];

    public override IReadOnlyList<int> CharacteristicIons(Analyte analyte, BatchSetup setup) => ((Semivolatile)analyte).Ions;

    // The method gives the verdict. This only ranks several peaks in one window by the same rule (9.4.2).
    public override (Observation Observation, bool Matches) Compare(Observation observation, Lazy<MassSpectrum> spectrum, Reference reference)
    {
        IReadOnlyList<double> found = observation.Ions, wanted = reference.Ions;
        int agreeing = wanted.Where((area, i) => Exact.Within(found[i] * wanted[0], area * found[0], 0.2 * area * found[0])).Count();
        return (observation, observation.IonsPeakTogether && agreeing >= Math.Min(3, wanted.Count));
    }

    /// <summary>Unless the table names one, any of table 4 that the standards hold will do, the nearest in retention first (4.1).</summary>
    public override IEnumerable<AddedStandard> InternalStandardsFor(Analyte analyte, string? name, BatchSetup setup) => name is not null
        ? [AddedStandard.Named(name, setup)]
        : SemivolatileInternalStandard.All
            .OrderBy(standard => Math.Abs(standard.TypicalRetentionSeconds - (((Semivolatile)analyte).TypicalRetentionSeconds ?? 1200) ?? double.MaxValue))
            .Select(standard => AddedStandard.Named(standard.Name.English, setup));

    public override IEnumerable<Analyte> IsomersOf(Analyte analyte) => ((Semivolatile)analyte).Isomers;

    public override (MeasurementResult Result, MassConcentration? Permitted) WithPrintedLimit(MeasurementResult result) =>
        ((Semivolatile)result.Analyte).PermittedConcentration is not { } permitted ? (result, null) : (result.With(new Finding(
            "conformity.printed-limit", Severity.Note, new(method.Designation, "2"), LocalizedText.Format(
                $"The permitted concentration, {permitted.MicrogramsPerLiter} µg/L, is that of table 1 from 1997. Give today's in the column 'permitted'.",
                $"ПДК {permitted.MicrogramsPerLiter} мкг/л взята из таблицы 1 (1997 г.). Действующее значение укажите в столбце «ПДК»."))), permitted);

    protected override SemivolatileCalibration Calibrate(AnalyteRows rows, IReadOnlyList<Observation> standards) => method.Calibrate(
        (Semivolatile)rows.Analyte, rows.Each(standards, Standard), standards.SelectMany(standard => standard.Isomers).GroupBy(separation => separation.Isomer).Select(same => same.First()));

    protected override MeasurementResult Measure(AnalyteRows rows, SemivolatileCalibration calibration, IReadOnlyList<Observation> sample) => calibration.Measure(Sample(rows, sample));

    protected override SemivolatileCalibration Check(AnalyteRows rows, SemivolatileCalibration calibration, IReadOnlyList<Observation> checks)
    {
        Judge(rows, ControlKind.CalibrationCheck, rows.Singly(RowType.Check), check => calibration.CheckFactor(check[0].Row.Sample, Standard(check[0])));
        return calibration;
    }

    protected override ControlResult CheckBlank(AnalyteRows rows, SemivolatileCalibration calibration, IReadOnlyList<Observation> blank) => calibration.CheckBlank(Sample(rows, blank));

    protected override ControlResult CheckControl(AnalyteRows rows, SemivolatileCalibration calibration, IReadOnlyList<Observation> control) =>
        calibration.CheckControlSolution(Sample(rows, control), rows.KnownConcentration(control));

    protected override Finding? CheckInterval(AnalyteRows rows) => SemivolatileMethod.CheckControlInterval(rows.LongestRunWithout(RowType.Control));

    private static IReadOnlyList<double> IonsOf(Observation observation) => observation.Ions is [> 0, ..] ? observation.Ions : [];

    private static SemivolatileStandard Standard(Observation standard) => new(standard.Concentration, standard.Response, standard.InternalStandardResponse)
    {
        InternalStandardConcentration = standard.Row.InternalStandardConcentration ?? MassConcentration.FromMicrogramsPerMilliliter(2),
        RetentionSeconds = standard.Row.RetentionSeconds,
        IonIntensities = IonsOf(standard),
    };

    private static SemivolatileSample Sample(AnalyteRows rows, IReadOnlyList<Observation> sample) => new(sample[0].Row.Sample, rows.Each(sample, each =>
        new SemivolatileExtract(each.Response, each.InternalStandardResponse, each.Row.Volume ?? rows.Assume(Columns.Volume, Volume.FromLiters(1), new("1 L", "1 л")))
        {
            InternalStandardMass = each.Row.InternalStandardMass ?? Mass.FromMicrograms(2),
            RetentionSeconds = each.Row.RetentionSeconds,
            IonIntensities = IonsOf(each),
            IonsPeakTogether = each.IonsPeakTogether && each.Row.ConfirmedByIons != false,
        }))
    {
        DilutionFactor = sample[0].Dilution,
    };
}
