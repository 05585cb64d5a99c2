using UnitsNet;

namespace Metrology.Water.Tests;

public class ResultTests
{
    private static readonly Analyte Lead = new(new("lead", "свинец"));
    private static readonly Measurand Measurand = new("tap", Lead, ConcentrationUnit.MicrogramsPerLiter);
    private static readonly Clause Clause = new(new("GOST 1", "ГОСТ 1"), "9.4");
    private static readonly Reading Reading = new("x.reading", Clause, new("Read so.", "Принято так."));

    [Theory]
    [InlineData(ResultStatus.Reported, true, "50 µg/L", "50 мкг/л")]
    [InlineData(ResultStatus.BelowRange, true, "< 0.5 µg/L", "< 0,5 мкг/л")]
    [InlineData(ResultStatus.NotDetected, true, "not detected", "не обнаружено")]
    [InlineData(ResultStatus.AboveRange, false, "withheld: above range", "не выдан: выше диапазона")]
    [InlineData(ResultStatus.NotIdentified, false, "withheld: not identified", "не выдан: не идентифицировано")]
    [InlineData(ResultStatus.NeedsReplicates, false, "withheld: more determinations needed", "не выдан: нужны дополнительные определения")]
    [InlineData(ResultStatus.Rejected, false, "withheld: rejected", "не выдан: результат неприемлем")]
    [InlineData(ResultStatus.CalibrationRejected, false, "withheld: calibration rejected", "не выдан: градуировка не принята")]
    public void Each_status_has_its_text_and_keeps_it_under_a_warning(ResultStatus status, bool stands, string english, string russian)
    {
        MeasurementResult original = Result(status), result = original.With(null, Finding("late", Severity.Warning));

        Assert.Equal((status, stands, english, russian), (result.Status, result.Stands, result.ToString(), result.ToString(Language.Russian)));
        Assert.Equal([.. original.Findings.Select(finding => finding.Code), "late"], result.Findings.Select(finding => finding.Code));
        Assert.Equal(("tap", Lead, 1, Reading), (result.Sample, result.Analyte, result.Trace.Count, result.Readings.Single()));
    }

    [Fact]
    public void A_copy_keeps_every_figure_in_the_methods_unit()
    {
        var copy = (ReportedResult)Result(ResultStatus.Reported).With();

        Assert.Equal(50, copy.Value.Value, 10);
        Assert.Equal([0.04, 0.06], copy.Parallels.Select(parallel => parallel.MilligramsPerLiter));
        Assert.Equal((2, Estimator.Median, ErrorBounds.Symmetric(10)), (copy.DilutionFactor, copy.Estimator, copy.Bounds));
        Assert.Equal((0.03, 4), (copy.UncertaintyComponents[0].RelativeStandardUncertainty, copy.UncertaintyComponents[0].DegreesOfFreedom));
        Assert.Equal(0.5, ((BelowRangeResult)Result(ResultStatus.BelowRange).With()).Limit.Value, 10);
        Assert.Equal(0.5, ((NotDetectedResult)Result(ResultStatus.NotDetected).With()).Limit.Value.Value, 10);
    }

    [Fact]
    public void A_result_cannot_contradict_its_status()
    {
        Finding error = Finding("bad", Severity.Error);

        Assert.All(
            [ResultStatus.Reported, ResultStatus.BelowRange, ResultStatus.NotDetected],
            status => Assert.Throws<ArgumentException>(() => Result(status).With(error)));
        Assert.Throws<ArgumentOutOfRangeException>("status", () => new WithheldResult(Measurand, ResultStatus.Reported, error, new()));
        Assert.Throws<ArgumentOutOfRangeException>("value", () => new ReportedResult(Measurand, Mg(0), new("0", "0"), new()));
        Assert.Throws<ArgumentOutOfRangeException>("limit", () => new BelowRangeResult(Measurand, Mg(0), new()));
    }

    [Fact]
    public void An_outcome_does_not_follow_its_worksheet_which_keeps_each_finding_once()
    {
        Worksheet sheet = Sheet();
        sheet.Add([Finding("a", Severity.Note), Finding("a", Severity.Note), Finding("a", Severity.Warning)]);
        sheet.Use(Reading);
        var result = new NotDetectedResult(Measurand, null, sheet);

        sheet.Add(Finding("b", Severity.Error));
        sheet.Include(result);

        Assert.Equal((2, 1, 1, true), (result.Findings.Count, result.Trace.Count, result.Readings.Count, sheet.HasErrors));
    }

    [Fact]
    public void Findings_and_steps_read_in_both_languages()
    {
        TraceStep step = Result(ResultStatus.Reported).Trace[0];

        Assert.Equal("Half [GOST 1, 9.4]: X = 0.5·a; a = 2.5 → X = 1.25 s", step.ToString());
        Assert.Equal("Половина [ГОСТ 1, п. 9.4]: X = 0,5·a; a = 2,5 → X = 1,25 с", step.ToString(Language.Russian));
        Assert.Equal("Seen. [GOST 1, 9.4]", Finding("a", Severity.Note).ToString());
        Assert.Equal("Найдено. [ГОСТ 1, п. 9.4]", Finding("a", Severity.Note).ToString(Language.Russian));
        Assert.Equal("ГОСТ 1", new Clause(Clause.Standard).ToString(Language.Russian));
        Assert.Throws<ArgumentOutOfRangeException>("X", () => new TraceValue("X", double.NaN));
    }

    [Theory]
    [InlineData(-10, 10.0, 45, 55)]
    [InlineData(-60, 20.0, 40, 80)]
    [InlineData(-60, -20.0, 60, 80)]
    [InlineData(-10, 130.0, 0, 55)]
    [InlineData(-10, null, 0, 55)]
    public void Bounds_of_the_error_turn_round_for_the_true_value(double lower, double? upper, double lowest, double highest)
    {
        var bounds = new ErrorBounds(lower, upper);

        Assert.Equal((lowest, highest), (bounds.LowestTrueValue(50), bounds.HighestTrueValue(50)));
        Assert.Equal(new ErrorBounds(-10, 10), ErrorBounds.Symmetric(10));
        Assert.Throws<ArgumentOutOfRangeException>("upperPercent", () => new ErrorBounds(lower, lower - 1));
    }

    [Theory]
    [InlineData(ResultStatus.Reported, ControlConsequence.Marks, ResultStatus.Reported, Severity.Warning)]
    [InlineData(ResultStatus.Reported, ControlConsequence.WithholdsValues, ResultStatus.Rejected, Severity.Error)]
    [InlineData(ResultStatus.BelowRange, ControlConsequence.WithholdsValues, ResultStatus.BelowRange, Severity.Warning)]
    [InlineData(ResultStatus.NotDetected, ControlConsequence.WithholdsValues, ResultStatus.NotDetected, Severity.Warning)]
    [InlineData(ResultStatus.AboveRange, ControlConsequence.WithholdsValues, ResultStatus.AboveRange, Severity.Warning)]
    [InlineData(ResultStatus.Reported, ControlConsequence.RejectsCalibration, ResultStatus.CalibrationRejected, Severity.Error)]
    [InlineData(ResultStatus.NotDetected, ControlConsequence.RejectsCalibration, ResultStatus.CalibrationRejected, Severity.Error)]
    [InlineData(ResultStatus.AboveRange, ControlConsequence.RejectsCalibration, ResultStatus.CalibrationRejected, Severity.Error)]
    public void A_failed_control_marks_or_withholds_and_an_inconclusive_one_only_marks(
        ResultStatus before, ControlConsequence consequence, ResultStatus after, Severity severity)
    {
        MeasurementResult result = Result(before);
        ControlResult failure = Control("first", Severity.Error, Lead, consequence);

        MeasurementResult failed = result.CoveredBy(failure);
        MeasurementResult doubted = result.CoveredBy(Control("first", Severity.Warning, null, consequence));

        Finding mark = failed.Findings[^1];
        Assert.Equal((after, "control.failed", severity, 4, 3, Clause), (failed.Status, mark.Code, mark.Severity, mark.Measured, mark.Limit, mark.Clause));
        Assert.Equal(new("Control 'first' failed. Seen.", "Контроль «first» не пройден. Найдено."), mark.Message);
        Assert.Equal((before, "control.inconclusive", Severity.Warning), (doubted.Status, doubted.Findings[^1].Code, doubted.Findings[^1].Severity));
        Assert.Equal(result.Trace, failed.Trace);
        Assert.Same(result, result.CoveredBy(Control("first", Severity.Note, Lead, consequence)));
        Assert.Same(result, result.CoveredBy(Control("first", Severity.Error, new(Lead.Name), consequence)));
    }

    [Theory]
    [InlineData(Severity.Note, ControlVerdict.Passed, "second")]
    [InlineData(Severity.Error, ControlVerdict.Failed, "second")]
    [InlineData(Severity.Warning, ControlVerdict.Failed, "first")]
    public void A_repeat_decides_unless_it_shows_nothing(Severity repeat, ControlVerdict verdict, string deciding)
    {
        ControlResult both = Control("first", Severity.Error, Lead, ControlConsequence.WithholdsValues).RepeatedAs(Control("second", repeat, Lead));

        Assert.Equal((verdict, deciding, deciding, ControlConsequence.WithholdsValues), (both.Verdict, both.Name, both.Conclusion.Code, both.Consequence));
        Assert.Equal(new[] { "control.repeated", "second", deciding }.Distinct(), both.Findings.Select(finding => finding.Code));
        Assert.Equal((Severity.Warning, 2, 1), (both.Findings[0].Severity, both.Trace.Count, both.Readings.Count));
        Assert.Throws<InvalidOperationException>(() => both.RepeatedAs(Control("third", Severity.Note, Lead)));
    }

    [Fact]
    public void Only_a_failure_is_repeated_and_only_by_its_like()
    {
        ControlResult failed = Control("first", Severity.Error, Lead), passed = Control("second", Severity.Note, Lead);

        Assert.Throws<InvalidOperationException>(() => passed.RepeatedAs(failed));
        Assert.Throws<ArgumentException>("repeat", () => failed.RepeatedAs(Control("second", Severity.Note, null)));
        Assert.Throws<ArgumentException>("repeat", () => failed.RepeatedAs(new(ControlKind.Spike, "second", Lead, passed.Conclusion, new())));
    }

    private static MassConcentration Mg(double value) => MassConcentration.FromMilligramsPerLiter(value);

    private static Finding Finding(string code, Severity severity) => new(code, severity, Clause, new("Seen.", "Найдено.")) { Measured = 4, Limit = 3 };

    private static ControlResult Control(string name, Severity severity, Analyte analyte, ControlConsequence consequence = ControlConsequence.Marks) =>
        new(ControlKind.Blank, name, analyte, Finding(name, severity), Sheet()) { Consequence = consequence };

    private static Worksheet Sheet()
    {
        var sheet = new Worksheet();
        Assert.Equal(1.25, sheet.Step(Clause, new("Half", "Половина"), "X = 0.5·a", new("X", 1.25, new("s", "с")), new TraceValue("a", 2.5)));
        sheet.Use(Reading);
        return sheet;
    }

    private static MeasurementResult Result(ResultStatus status) => status switch
    {
        ResultStatus.Reported => new ReportedResult(Measurand, Mg(0.05), new("50 µg/L", "50 мкг/л"), Sheet())
        {
            Bounds = ErrorBounds.Symmetric(10),
            Parallels = [Mg(0.06), Mg(0.04)],
            DilutionFactor = 2,
            Estimator = Estimator.Median,
            UncertaintyComponents = [new(Lead.Name, 0.03, 4)],
        },
        ResultStatus.BelowRange => new BelowRangeResult(Measurand, Mg(0.0005), Sheet()),
        ResultStatus.NotDetected => new NotDetectedResult(Measurand, Mg(0.0005), Sheet()),
        _ => new WithheldResult(Measurand, status, Finding("why", Severity.Error), Sheet()),
    };
}
