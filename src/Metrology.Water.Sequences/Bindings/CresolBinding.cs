using Metrology.Water.Chromatography;
using Metrology.Water.Methods;
using Metrology.Water.Methods.Cresol;
using UnitsNet;

namespace Metrology.Water.Sequences;

/// <summary>GOST 32581-2013 in a sequence table. A row of the type check is the sensitivity control.</summary>
internal sealed class CresolBinding(CresolMethod method) : Binding<CresolCalibration>
{
    public override IEnumerable<string> Uses => [Columns.InternalStandardResponse, Columns.InternalStandardMass, Columns.Volume, Columns.SignalToNoise, Columns.Similarity];

    // Its standards are all extracted, so either type of row will do.
    public override bool HasExtractedStandards => true;

    public override bool HasInternalStandard => true;

    public override bool NeedsSpectra => true;

    public override Clause PeakClause => new(method.Designation, "11.2");

    public override IReadOnlyList<SettingInfo> Settings { get; } =
    [
        new("other-internal-standard", "yes|no", new(
            "Whether it is not naphthalene-d8; naming another in the table says the same", "Используется ли не нафталин-d8; то же означает другое название в таблице")),
    ];

    public override IEnumerable<(string Key, string? Value)> Values => [("other-internal-standard", method.HasOtherInternalStandard ? "yes" : null)];

    protected override ControlConsequence CheckConsequence => ControlConsequence.Marks;

    public override Method With(SettingValues values) => new CresolMethod { HasOtherInternalStandard = values.Flag("other-internal-standard") ?? false };

    public override bool TakesSignalToNoiseAlone(SequenceRow row) => row is { Type: RowType.Check or RowType.Blank, SignalToNoise: not null };

    public override IEnumerable<string> Needs(SequenceRow row) => row.Type switch
    {
        RowType.Check => row.File is null ? [Columns.SignalToNoise] : [],
        RowType.Blank when row.File is not null || row.SignalToNoise is not null => [],
        RowType.Standard or RowType.ExtractedStandard => base.Needs(row),
        _ => [.. base.Needs(row), Columns.InternalStandardMass],
    };

    public override double ToleranceOf(Analyte analyte, double seconds, BatchSetup setup) => CresolMethod.RetentionToleranceSeconds;

    public override IReadOnlyList<int> QuantitationIons(Analyte analyte, BatchSetup setup) => CresolMethod.QuantitationIons;

    public override (Observation Observation, bool Matches) Compare(Observation observation, Lazy<MassSpectrum> spectrum, Reference reference)
    {
        if (reference.Spectra.Count == 0)
        {
            return (observation, true);
        }

        double percent = Math.Min(100, 100 * reference.Spectra.Max(standard => standard.SimilarityTo(spectrum.Value)));
        return (observation with { Row = observation.Row with { SimilarityPercent = percent } }, Exact.AtLeast(percent, 93));
    }

    public override IEnumerable<AddedStandard> InternalStandardsFor(Analyte analyte, string? name, BatchSetup setup) =>
        name is null ? method.HasOtherInternalStandard ? [AddedStandard.Named(null, setup)] : [Usual(setup)]
        : CresolMethod.NaphthaleneD8.IsNamed(name) ? [Usual(setup)]
        : [AddedStandard.Named(name, setup)];

    protected override CresolCalibration Calibrate(AnalyteRows rows, IReadOnlyList<Observation> standards)
    {
        bool isOther = standards.Any(standard => standard.Row.InternalStandard is { } name && !CresolMethod.NaphthaleneD8.IsNamed(name));
        return (isOther ? new CresolMethod { HasOtherInternalStandard = true } : method).Calibrate(rows.Each(standards, each =>
            new CresolStandard(each.Concentration, each.Response, each.InternalStandardResponse)
            {
                Volume = each.Row.Volume ?? Volume.FromLiters(1),
                InternalStandardMass = each.Row.InternalStandardMass ?? Mass.FromMicrograms(10),
                RetentionSeconds = each.Row.RetentionSeconds,
            }));
    }

    protected override MeasurementResult Measure(AnalyteRows rows, CresolCalibration calibration, IReadOnlyList<Observation> sample) => calibration.Measure(Sample(rows, sample));

    protected override CresolCalibration Check(AnalyteRows rows, CresolCalibration calibration, IReadOnlyList<Observation> checks)
    {
        Judge(rows, ControlKind.Sensitivity, rows.Controls(RowType.Check), check => CresolMethod.CheckSensitivity(check[0].Row.Sample, check.Min(each => each.Row.SignalToNoise ?? 0)));
        return calibration;
    }

    protected override ControlResult CheckBlank(AnalyteRows rows, CresolCalibration calibration, IReadOnlyList<Observation> blank) =>
        blank.Where(each => each.Row.SignalToNoise is null).ToArray() is { Length: > 0 } areas
        && calibration.CheckBlank(Sample(rows, areas)) is var byAreas && (byAreas.Verdict != ControlVerdict.Passed || areas.Length == blank.Count)
            ? byAreas
            : CresolMethod.CheckBlank(blank[0].Row.Sample, blank.Max(each => each.Row.SignalToNoise ?? 0));

    protected override Finding? CheckInterval(AnalyteRows rows) => CresolMethod.CheckBlankInterval(rows.LongestRunWithout(RowType.Blank));

    private static AddedStandard Usual(BatchSetup setup) =>
        new(CresolMethod.NaphthaleneD8.Name, setup.IonsOf(CresolMethod.NaphthaleneD8) ?? [CresolMethod.InternalStandardIon]);

    private static CresolSample Sample(AnalyteRows rows, IReadOnlyList<Observation> sample) =>
        new(sample[0].Row.Sample, sample.GroupBy(each => each.Row.Aliquot ?? 1).Select(aliquot => Aliquot(rows, [.. aliquot]))) { DilutionFactor = sample[0].Dilution };

    private static CresolAliquot Aliquot(AnalyteRows rows, Observation[] aliquot) => new(
        Mass.FromMicrograms(rows.Shared(aliquot, Columns.InternalStandardMass, row => row.InternalStandardMass?.Micrograms).GetValueOrDefault()),
        rows.Each(aliquot, each => new CresolInjection(each.Response, each.InternalStandardResponse)
        {
            RetentionSeconds = each.Row.RetentionSeconds,
            SimilarityPercent = each.Row.SimilarityPercent,
        }))
    {
        Volume = Volume.FromLiters(rows.Shared(aliquot, Columns.Volume, row => row.Volume?.Liters) ?? 0.5),
    };
}
