using System.Text.Json;
using Metrology.Water.Sequences;

namespace Metrology.Water.Reporting.Export;

/// <summary>A batch as tables for programs. Headers and codes are the same in both languages, and the same as in the tool's JSON.</summary>
internal sealed class ResultSheets(BatchResult batch, Language language)
{
    public ExportSheet Results() => Sheet(
        "results",
        batch.Results,
        ("sample", result => result.Sample),
        ("analyte", result => result.Analyte.Name.English),
        ("cas", result => result.Analyte.CasNumber),
        ("method", _ => batch.Method.Id),
        ("status", result => Code(result.Status)),
        ("value", result => In(result, (result as ReportedResult)?.Value)),
        ("unit", result => result.Unit.Symbol.English),
        ("text", result => result.Text.ToString(language)),
        ("limit", result => In(result, (result as BelowRangeResult)?.Limit ?? (result as NotDetectedResult)?.Limit)),
        ("lowerPercent", result => (result as ReportedResult)?.Bounds?.LowerPercent),
        ("upperPercent", result => (result as ReportedResult)?.Bounds?.UpperPercent),
        ("n", result => (double?)(result as ReportedResult)?.Parallels.Count),
        ("estimator", result => result is ReportedResult reported ? Code(reported.Estimator) : null),
        ("permitted", result => In(result, batch.ConformityOf(result)?.Permitted)),
        ("conformity", result => batch.ConformityOf(result) is { } assessment ? Code(assessment.Outcome) : null),
        ("codes", Codes),
        ("messages", Messages));

    public ExportSheet Controls() => Sheet(
        "controls",
        batch.Controls,
        ("name", control => control.Name),
        ("analyte", control => control.Analyte?.Name.English),
        ("cas", control => control.Analyte?.CasNumber),
        ("kind", control => Code(control.Kind)),
        ("verdict", control => Code(control.Verdict)),
        ("measured", control => Finite(control.Conclusion.Measured)),
        ("limit", control => Finite(control.Conclusion.Limit)),
        ("text", control => control.Conclusion.ToString(language)),
        ("codes", Codes));

    private static ExportSheet Sheet<T>(string name, IEnumerable<T> items, params (string Header, Func<T, object?> Cell)[] columns) =>
        new(name, [.. columns.Select(column => column.Header)], [.. items.Select(item => columns.Select(column => column.Cell(item)).ToArray())]);

    private static double? In(MeasurementResult result, UnitsNet.MassConcentration? concentration) => concentration is { } known ? result.Unit.ValueOf(known) : null;

    private static double? Finite(double? value) => Math.Abs(value ?? 0) <= double.MaxValue ? value : null;

    private static string Code(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    private static IEnumerable<Finding> Weighty(Evidence evidence) => evidence.Findings.Where(finding => finding.Severity != Severity.Note);

    private static string Codes(Evidence evidence) => string.Join(" ", Weighty(evidence).Select(finding => finding.Code).Distinct());

    private string Messages(Evidence evidence) => string.Join(" ", Weighty(evidence).Select(finding => finding.ToString(language)));
}
