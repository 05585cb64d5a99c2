namespace Metrology.Water.Methods;

/// <summary>One control procedure on its way to a verdict.</summary>
internal sealed class Control(ControlKind kind, string name, Analyte? analyte, Clause clause, ControlConsequence consequence = ControlConsequence.Marks)
{
    public Worksheet Sheet { get; } = new();

    public Clause Clause => clause;

    /// <summary>States what was measured against which norm, and adds what to do if it failed.</summary>
    public ControlResult Judge(bool passed, string code, LocalizedText fact, LocalizedText advice, double? measured = null, double? limit = null) =>
        End(passed ? clause.Note(code, fact, measured, limit) : clause.Error(code, Format($"{fact} {advice}"), measured, limit));

    public ControlResult Inconclusive(string code, LocalizedText why, double? measured = null, double? limit = null) => End(clause.Warning(code, why, measured, limit));

    /// <summary>A control whose own measurement gave no value has failed, unless only the calibration or a replicate is lacking.</summary>
    public ControlResult WithoutValue(MeasurementResult result)
    {
        LocalizedText why = result is WithheldResult withheld ? withheld.Reason.Message : Format($"{result.Text}.");
        LocalizedText message = Format($"'{result.Sample}' gave no value: {why}", $"Для «{result.Sample}» значение не получено: {why}");
        return result.Status is ResultStatus.CalibrationRejected or ResultStatus.NeedsReplicates
            ? Inconclusive("control.no-value", message)
            : End(clause.Error("control.no-value", message));
    }

    /// <summary>A blank is clean if no determination reaches the lower end of the range.</summary>
    public ControlResult JudgeBlank(IEnumerable<double> found, double lowerLimit, ConcentrationUnit unit)
    {
        double highest = Math.Max(0, found.DefaultIfEmpty(0).Max());
        return Judge(!Exact.AtLeast(highest, lowerLimit) || highest == 0, "control.blank", Format(
            $"The blank reads {highest} {unit}; the range starts at {lowerLimit} {unit}.",
            $"В холостой пробе найдено {highest} {unit} при нижней границе диапазона {lowerLimit} {unit}."),
            FindContamination, highest, lowerLimit);
    }

    public static LocalizedText FindContamination { get; } = new("Find the source of the contamination.", "Найдите источник загрязнения.");

    private ControlResult End(Finding conclusion) => new(kind, name, analyte, conclusion, Sheet) { Consequence = consequence };
}
