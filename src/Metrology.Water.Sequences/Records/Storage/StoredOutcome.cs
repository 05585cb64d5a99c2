using System.Text.Json;
using Metrology.Water.Methods;

namespace Metrology.Water.Sequences.Records;

/// <summary>What a batch gave, unrounded, in its stored form. It is never read back: a replay is stored likewise and compared.</summary>
internal static class StoredOutcome
{
    public static JsonElement Of(BatchResult batch) => JsonSerializer.SerializeToElement(
        new OutcomeData(
            [.. batch.Results.Select(result => Write(result, batch.ConformityOf(result)))],
            [.. batch.Controls.Select(Write)],
            [.. batch.Calibrations.Select(Write)],
            [.. batch.Chromatograms.SelectMany(Write)],
            [.. batch.Warnings.Select(warning => new InputProblem(TableName(batch), warning.Row, warning.Column, warning.Message).Text.English)]),
        StoredJson.Types.OutcomeData);

    /// <summary>The table's name without its folder, which says nothing about the batch.</summary>
    public static string TableName(BatchResult batch) => batch.Table.Source.Split('/', '\\').LastOrDefault(part => part.Trim().Length > 0) ?? batch.Table.Source;

    private static ResultData Write(MeasurementResult result, ConformityAssessment? conformity)
    {
        var reported = result as ReportedResult;
        return new(
            result.Sample,
            result.Analyte.Name.English,
            StoredJson.Word(result.Status),
            reported?.Value.Value,
            result.Unit.Symbol.English,
            result.Text.English,
            ((result as BelowRangeResult)?.Limit ?? (result as NotDetectedResult)?.Limit)?.Value,
            reported?.Bounds?.LowerPercent,
            reported?.Bounds?.UpperPercent,
            reported is null ? null : StoredJson.Word(reported.Estimator),
            reported?.Parallels.Select(result.Unit.ValueOf).ToArray(),
            conformity?.Permitted.Value,
            conformity is null ? null : StoredJson.Word(conformity.Outcome),
            FindingsOf(result));
    }

    private static ControlData Write(ControlResult control) =>
        new(StoredJson.Word(control.Kind), control.Name, control.Analyte?.Name.English, StoredJson.Word(control.Verdict), FindingsOf(control));

    private static CalibrationData Write(MethodCalibration calibration) => new(
        calibration.Analyte.Name.English,
        calibration.IsAccepted,
        [.. calibration.Graphs.Select(graph => new LineData(
            graph.Name.English, graph.Equation.English, [.. graph.Points.Select(point => new PointData(point.X, point.Y, StoredSetup.IfFinite(graph.ResponseAt(point.X))))]))],
        [.. calibration.Trace.Select(step => new FigureData(step.Title.English, step.Output.Symbol, step.Output.Value))],
        FindingsOf(calibration));

    private static IEnumerable<PeakData> Write(BatchChromatogram trace) => trace.Peaks
        .OrderBy(found => found.Peak.RetentionSeconds).ThenBy(found => found.Name.English, StringComparer.Ordinal)
        .Select(found => new PeakData(
            trace.Row.File!, trace.Channel, found.Name.English, found.Peak.RetentionSeconds, found.Peak.StartSeconds, found.Peak.EndSeconds, found.Peak.Height, found.Peak.Area));

    private static FindingData[] FindingsOf(Evidence evidence) => [.. evidence.Findings.Select(StoredSetup.Write)];
}
