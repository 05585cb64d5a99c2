using Metrology.Water.Methods.Cresol;
using Metrology.Water.Methods.Tests.Common;
using static Metrology.Water.Methods.Tests.Common.Bench;
using static Metrology.Water.Methods.Tests.Cresol.CresolBench;

namespace Metrology.Water.Methods.Tests.Cresol;

public class CresolControlTests
{
    [Theory]
    [InlineData(9.99, ControlVerdict.Failed)]
    [InlineData(10, ControlVerdict.Passed)]
    [InlineData(10.01, ControlVerdict.Passed)]
    public void The_weakest_standard_must_stand_10_times_above_the_noise(double ratio, ControlVerdict verdict)
    {
        ControlResult control = CresolMethod.CheckSensitivity("solution 1", ratio);

        Assert.Equal((ControlKind.Sensitivity, verdict, ControlConsequence.Marks), (control.Kind, control.Verdict, control.Consequence));
        control.Conclusion.Is("control.sensitivity", "13.1", ratio, 10);
    }

    [Theory]
    [InlineData(0, ControlVerdict.Passed)]
    [InlineData(2.99, ControlVerdict.Passed)]
    [InlineData(3, ControlVerdict.Passed)]
    [InlineData(3.01, ControlVerdict.Failed)]
    public void A_blank_may_stand_3_times_above_the_noise(double ratio, ControlVerdict verdict)
    {
        ControlResult control = CresolMethod.CheckBlank("blank", ratio);

        Assert.Equal((ControlKind.Blank, verdict), (control.Kind, control.Verdict));
        control.Conclusion.Is("control.blank", "13.2", ratio, 3);
        Assert.Equal(verdict == ControlVerdict.Failed, At(20).CoveredBy(control).Reported().Has("control.failed"));
    }

    [Theory]
    [InlineData(0, ControlVerdict.Passed, "control.blank")]
    [InlineData(0.001, ControlVerdict.Inconclusive, "control.incomplete")]
    [InlineData(0.999, ControlVerdict.Inconclusive, "control.incomplete")]
    [InlineData(1, ControlVerdict.Failed, "control.blank")]
    [InlineData(1.001, ControlVerdict.Failed, "control.blank")]
    public void A_blank_is_judged_by_its_largest_area_where_that_is_enough(double found, ControlVerdict verdict, string code)
    {
        ControlResult control = Calibrated.CheckBlank(new CresolSample("blank", [Aliquot(0), Aliquot(0, found)]));

        Assert.Equal(verdict, control.Verdict);
        control.Conclusion.Is(code, "13.2", found / 1000, 0.001);
    }

    [Theory]
    [InlineData(29, null)]
    [InlineData(30, null)]
    [InlineData(31, 30.0)]
    public void A_blank_is_due_after_30_samples(int samples, double? broken) =>
        new[] { CresolMethod.CheckBlankInterval(samples) }.Breaks(broken, "control.overdue", "13.2", samples);

    // 20 µg/L and a spike of 18 should give 38, within 0.15·18 = 2.7.
    [Theory]
    [InlineData(35.299, ControlVerdict.Failed)]
    [InlineData(35.3, ControlVerdict.Passed)]
    [InlineData(35.301, ControlVerdict.Passed)]
    [InlineData(40.699, ControlVerdict.Passed)]
    [InlineData(40.7, ControlVerdict.Passed)]
    [InlineData(40.701, ControlVerdict.Failed)]
    public void A_spike_must_be_found_within_15_percent(double found, ControlVerdict verdict)
    {
        ControlResult control = Gost.CheckSpike(At(20), At(found), Ug(18));

        Assert.Equal((ControlKind.Spike, verdict, ControlConsequence.Marks), (control.Kind, control.Verdict, control.Consequence));
        control.Conclusion.Is("control.spike", "13.3", 100 * Math.Abs(found - 38) / 18, 15);
        Near([found / 1000], control.Outputs("(8)"));
    }

    [Theory]
    [InlineData(15.999, 80.0)]
    [InlineData(16, null)]
    [InlineData(16.001, null)]
    [InlineData(23.999, null)]
    [InlineData(24, null)]
    [InlineData(24.001, 120.0)]
    public void A_spike_must_be_80_to_120_percent_of_the_sample(double added, double? broken)
    {
        ControlResult control = Gost.CheckSpike(At(20), At(20 + added), Ug(added));

        Assert.Equal(broken is null ? ControlVerdict.Passed : ControlVerdict.Inconclusive, control.Verdict);
        control.Findings.Where(finding => finding.Severity != Severity.Note).Breaks(broken, "control.spike-size", "13.3", 5 * added);
    }

    [Fact]
    public void A_spike_needs_two_values()
    {
        Assert.Equal(ControlVerdict.Inconclusive, Gost.CheckSpike(At(0), At(20), Ug(20)).Verdict);
        Assert.Equal(ControlVerdict.Inconclusive, Gost.CheckSpike(At(20), Measure(Aliquot(40)), Ug(20)).Verdict);
        Assert.Equal(ControlVerdict.Failed, Gost.CheckSpike(At(20), At(0), Ug(20)).Verdict);
        Gost.CheckSpike(At(0), At(20), Ug(20)).Conclusion.Is("control.no-value", "13.3");
    }

    [Theory]
    [InlineData(22.999, ControlVerdict.Passed)]
    [InlineData(23, ControlVerdict.Passed)]
    [InlineData(23.001, ControlVerdict.Failed)]
    public void A_known_sample_must_be_found_within_15_percent(double found, ControlVerdict verdict) =>
        Assert.Equal(verdict, Gost.CheckControlSample(At(found), Ug(20)).Verdict);

    [Theory]
    [InlineData(0.000999, false)]
    [InlineData(0.001, true)]
    [InlineData(10, true)]
    [InlineData(10.001, false)]
    public void The_norms_hold_over_the_range_of_clause_1(double milligrams, bool hasNorms)
    {
        AccuracyBand norms = Gost.NormsAt(CresolMethod.OrthoCresol, Mg(milligrams));

        Assert.Equal(hasNorms ? (15, 20) : (null, null), (norms?.ErrorBoundPercent, norms?.RepeatabilityLimitPercent));
    }

    [Theory]
    [InlineData("room", 15, 25, "conditions.room", "8")]
    [InlineData("pressure", 84, 106.7, "conditions.room", "8")]
    [InlineData("volts", 198, 242, "conditions.room", "8")]
    [InlineData("storage", 0, 5, "conditions.storage", "10.1")]
    [InlineData("ph", 1.5, 2.5, "conditions.ph", "10.2")]
    public void Conditions_have_their_limits(string what, double min, double max, string code, string clause) => Gost.HoldsRange(what, min, max, code, clause);

    [Theory]
    [InlineData(84.99, null)]
    [InlineData(85, 85.0)]
    [InlineData(85.01, 85.0)]
    public void Humidity_must_be_below_85_percent(double humidity, double? broken) =>
        Gost.CheckConditions(CresolMethod.OrthoCresol, Condition("humidity", humidity)).Breaks(broken, "conditions.room", "8", humidity);

    [Theory]
    [InlineData(-1, null)]
    [InlineData(0, null)]
    [InlineData(1, 336.0)]
    public void A_sample_keeps_for_14_days_until_it_is_extracted(int minutesOver, double? broken)
    {
        DateTime extracted = Noon.AddDays(14).AddMinutes(minutesOver);
        AnalysisConditions conditions = new() { Sampled = Noon, Extracted = extracted, Analysed = extracted.AddDays(9), Ph = 2 };

        MeasurementResult result = Calibrated.Measure(new CresolSample("river", Sample(20).Aliquots) { Conditions = conditions });

        result.Reported().Findings.Breaks(broken, "conditions.holding-time", "10.1", 336 + (1 / 60.0));
        Assert.True(result.Uses("cresol.ph"));
        Assert.False(At(20).Uses("cresol.ph"));
    }
}
