namespace Metrology.Water.Methods;

/// <summary>Control by a known sample and by a spike, judged against a symmetric δ.</summary>
internal static class TruenessControls
{
    private static readonly LocalizedText Advice = new(
        "Repeat the control; if it fails again, find the cause.", "Повторите контроль; при повторном превышении норматива выясните причину.");

    private static readonly LocalizedText Outcome = new("Outcome of the control", "Результат контрольной процедуры");
    private static readonly LocalizedText Norm = new("Norm of the control", "Норматив контроля");

    /// <summary>|X − C| ≤ 0.01·δ·C. Where the method gives no δ at C, the control shows the recovery and no verdict.</summary>
    public static ControlResult Known(Control control, MeasurementResult measured, MassConcentration known, double? errorBound)
    {
        if (measured is not ReportedResult reported)
        {
            // "Less than" is the right answer for a solution that is not above the limit itself.
            return measured is BelowRangeResult below && Exact.AtMost(known.MilligramsPerLiter, below.Limit.MilligramsPerLiter)
                ? control.Inconclusive("control.no-value", new(
                    "The known concentration is not above the lower end of the range. Use a stronger solution.",
                    "Аттестованное значение не выше нижней границы диапазона. Возьмите более концентрированный раствор."))
                : control.WithoutValue(measured);
        }

        if (IfMedian(control, reported) is { } unjudged)
        {
            return unjudged;
        }

        ConcentrationUnit unit = reported.Unit;
        double x = unit.ValueOf(reported.Value), c = unit.ValueOf(known);
        control.Sheet.Include(reported);
        if (errorBound is not { } delta)
        {
            return NoNorm(control, 100 * x / c);
        }

        double outcome = control.Sheet.Step(control.Clause, Outcome, "Kk = |X̄ − C|", V("Kk", Math.Abs(Exact.Difference(x, c)), unit), V("X̄", x, unit), V("C", c, unit));
        double norm = control.Sheet.Step(control.Clause, Norm, "K = 0.01·δ·C", V("K", delta / 100 * c, unit), V("δ", delta, Percent), V("C", c, unit));
        return control.Judge(Exact.Within(x, c, norm), "control.known-value", Format(
            $"Found {x} {unit} against the known {c} {unit}: a difference of {outcome}, where {norm} is allowed.",
            $"Найдено {x} {unit} при аттестованном значении {c} {unit}: отклонение {outcome} при нормативе {norm}."), Advice, outcome, norm);
    }

    /// <summary>|X₂ − X₁ − C| ≤ √(Δ₁² + Δ₂²).</summary>
    public static ControlResult Spike(Control control, ReportedResult before, ReportedResult after, MassConcentration added, Func<ReportedResult, double?> errorBound)
    {
        if ((IfMedian(control, before) ?? IfMedian(control, after)) is { } unjudged)
        {
            return unjudged;
        }

        ConcentrationUnit unit = after.Unit;
        double x1 = unit.ValueOf(before.Value), x2 = unit.ValueOf(after.Value), c = unit.ValueOf(added);
        control.Sheet.Include(after);
        if (errorBound(before) is not { } delta1 || errorBound(after) is not { } delta2)
        {
            return NoNorm(control, 100 * (x2 - x1) / c);
        }

        double outcome = control.Sheet.Step(
            control.Clause, Outcome, "Kk = |X̄2 − X̄1 − Cd|",
            V("Kk", Math.Abs(Exact.Difference(x2, x1 + c)), unit), V("X̄2", x2, unit), V("X̄1", x1, unit), V("Cd", c, unit));
        double bound1 = delta1 / 100 * x1, bound2 = delta2 / 100 * x2;
        double norm = control.Sheet.Step(
            control.Clause, Norm, "Kd = √(Δ1² + Δ2²)", V("Kd", Math.Sqrt((bound1 * bound1) + (bound2 * bound2)), unit), V("Δ1", bound1, unit), V("Δ2", bound2, unit));
        return control.Judge(Exact.Within(x2, x1 + c, norm), "control.spike", Format(
            $"The spike of {c} {unit} is found with a difference of {outcome}, where {norm} is allowed.",
            $"Добавка {c} {unit} найдена с отклонением {outcome} при нормативе {norm}."), Advice, outcome, norm);
    }

    /// <summary>Checks that two results are of one analyte, and returns it.</summary>
    public static Analyte AnalyteOf(MeasurementResult unspiked, MeasurementResult spiked) =>
        Guard.NotNull(unspiked).Analyte == Guard.NotNull(spiked).Analyte
            ? spiked.Analyte
            : throw new ArgumentException($"The results are of different analytes: {unspiked.Analyte} and {spiked.Analyte}.", nameof(spiked));

    // The norms hold for the mean of determinations that agree (FR.1.31.2014.19101, 13.1 and 13.2).
    private static ControlResult? IfMedian(Control control, ReportedResult result) =>
        result.Estimator != Estimator.Median ? null : control.Inconclusive("control.incomplete", Format(
            $"The result for '{result.Sample}' is a median. A control needs the mean of determinations that agree: measure it again.",
            $"Результат для «{result.Sample}» — медиана. Для контроля нужно среднее приемлемых параллельных определений: повторите измерение."));

    private static ControlResult NoNorm(Control control, double recovery) => control.Inconclusive("control.no-norm", Format(
        $"The recovery is {recovery} %. The method has no norm for this control.",
        $"Найдено {recovery} % от введённого. Норматива для этого контроля в методике нет."), recovery);
}
