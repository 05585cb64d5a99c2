using Metrology.Water.Methods.Alcohols;
using Metrology.Water.Methods.Tests.Common;
using static Metrology.Water.Methods.Tests.Alcohols.AlcoholBench;
using static Metrology.Water.Methods.Tests.Common.Bench;

namespace Metrology.Water.Methods.Tests.Alcohols;

public class AlcoholResultTests
{
    // The annex of the certificate, the note to 9.3.1.2.3 and table 5.
    [Theory]
    [InlineData("метиловый спирт", 0.05, 0.792, "4:00")]
    [InlineData("этиловый спирт", 0.01, 0.789, "6:48")]
    [InlineData("бутиловый спирт", 0.01, 0.810, "20:46")]
    [InlineData("изопропиловый спирт", 0.01, 0.786, "9:40")]
    [InlineData("изобутиловый спирт", 0.05, 0.803, "17:58")]
    [InlineData("изоамиловый спирт", 0.05, 0.812, "25:59")]
    [InlineData("ацетон", 0.05, 0.792, "9:03")]
    public void Each_substance_has_its_printed_figures_and_range(string name, double lower, double density, string retention)
    {
        Alcohol alcohol = Named(name);
        AlcoholCalibration calibration = Calibrate(alcohol);
        static double?[] Row(AccuracyBand band) =>
        [
            band.From.MilligramsPerLiter, band.To.MilligramsPerLiter, band.RepeatabilitySdPercent, band.ReproducibilitySdPercent, band.ErrorBoundPercent,
            band.RepeatabilityLimitPercent, band.ReproducibilityLimitPercent, band.CriticalRangeOfFourPercent,
        ];

        Assert.Equal([lower, 20, 12.6, 17.9, 35, 35, 50, 45], Row(Fr.NormsAt(alcohol, Mg(20))));
        Assert.Equal([20, 1000, 7.2, 10.2, 20, 20, 28, 26], Row(Fr.NormsAt(alcohol, Mg(20.001))));
        Assert.Null(Fr.NormsAt(alcohol, Mg(1000.001)));
        Near(density, alcohol.Density.GramsPerCubicCentimeter);
        Assert.Equal(retention, TimeSpan.FromSeconds(alcohol.TypicalRetentionSeconds).ToString(@"m\:ss", null));
        Assert.All([lower, lower + 0.001, 999.9, 1000], value => Near(value, calibration.Measure(value, value).Reported().Value.MilligramsPerLiter));
        calibration.Measure(lower - 0.001, lower).Only("range.below").Is("range.below", "2", lower - 0.0005, lower);
        calibration.Measure(1000, 1000.1).Reason(ResultStatus.AboveRange).Is("range.above", "2", 1000.05, 1000);
        Assert.Equal(alcohol == Alcohol.IsoamylAlcohol, calibration.Measure(5, 5).Uses("alcohols.isoamyl"));
    }

    [Theory]
    [InlineData(0.0094999, 0.009)]
    [InlineData(0.0095, 0.010)]
    [InlineData(0.2845, 0.285)]
    [InlineData(0.9994, 0.999)]
    [InlineData(1, 1)]
    [InlineData(1.0006, 1.00)]
    [InlineData(1.0049, 1.00)]
    [InlineData(1.005, 1.01)]
    [InlineData(99.994, 99.99)]
    [InlineData(100, 100)]
    [InlineData(100.006, 100.0)]
    [InlineData(100.05, 100.1)]
    public void Table_3_rounds_each_parallel(double exact, double rounded) => Assert.Equal([rounded, rounded], At(exact).Outputs("X ≈"));

    [Theory]
    [InlineData(0.012, 1, "0.012 ± 0.004")]
    [InlineData(0.014, 1, "0.014 ± 0.005")]
    [InlineData(0.015, 1, "0.02 ± 0.01")]
    [InlineData(0.285, 1, "0.29 ± 0.10")]
    [InlineData(0.994, 1, "0.99 ± 0.35")]
    [InlineData(1, 1, "1.00 ± 0.35")]
    [InlineData(1.01, 1, "1.0 ± 0.4")]
    [InlineData(2.0451, 1, "2.1 ± 0.7")]
    [InlineData(19.99, 1, "20.0 ± 7.0")]
    [InlineData(20, 1, "20.0 ± 7.0")]
    [InlineData(20.01, 1, "20.0 ± 4.0")]
    [InlineData(99.94, 1, "99.9 ± 20.0")]
    [InlineData(100, 1, "100.0 ± 20.0")]
    [InlineData(100.1, 1, "100 ± 20")]
    [InlineData(15, 10, "150 ± 53")]
    public void Table_3_rounds_the_result_and_its_bound(double measured, double dilution, string expected) =>
        Assert.Equal(new($"({expected}) mg/dm³, P = 0.95", $"({expected.Replace('.', ',')}) мг/дм³, P = 0,95"), At(measured, dilution).Text);

    [Theory]
    [InlineData(16.51, 23.49, null, null)]
    [InlineData(16.5, 23.5, null, null)]
    [InlineData(16.496, 23.504, null, null)]
    [InlineData(16.49, 23.51, 35.1, 35.0)]
    [InlineData(45.01, 54.99, null, null)]
    [InlineData(45, 55, null, null)]
    [InlineData(44.99, 55.01, 20.04, 20.0)]
    [InlineData(17, 23.02, 602 / 20.01, 20.0)]
    public void Two_rounded_determinations_may_differ_by_r(double first, double second, double? spread, double? limit)
    {
        MeasurementResult result = Ethanol.Measure(first, second);

        Assert.Equal(limit is null ? ResultStatus.Reported : ResultStatus.NeedsReplicates, result.Status);
        (result as WithheldResult)?.Reason.Is("parallels.disagree", "11.4", spread, limit);
    }

    // 3.6·σr would be 45.36 % and 25.92 %; table 6 prints 45 and 26.
    [Theory]
    [InlineData(new[] { 8.01, 12.49, 9.7, 9.8 }, 10, null, null)]
    [InlineData(new[] { 8, 12.5, 9.7, 9.8 }, 10, null, null)]
    [InlineData(new[] { 7.99, 12.51, 9.7, 9.8 }, 9.75, 45.2, 45.0)]
    [InlineData(new[] { 44.01, 56.99, 49, 50 }, 50, null, null)]
    [InlineData(new[] { 44.0, 57, 49, 50 }, 50, null, null)]
    [InlineData(new[] { 43.99, 57.01, 49, 50 }, 49.5, 26.04, 26.0)]
    public void Four_give_their_mean_within_table_6_and_else_their_median(double[] values, double expected, double? spread, double? limit)
    {
        ReportedResult result = Ethanol.Measure(values).Reported();
        MeasurementResult strict = Calibrate(Alcohol.Ethanol, new() { ReportsMedian = false }).Measure(values);
        bool isMedian = limit is not null;

        Near(expected, result.Value.MilligramsPerLiter);
        Assert.Equal(isMedian ? Estimator.Median : Estimator.Mean, result.Estimator);
        Assert.Equal(isMedian, result.Text.Russian.EndsWith("(медиана)", StringComparison.Ordinal));
        result.Findings.Where(finding => finding.Severity != Severity.Note).Breaks(limit, "parallels.median", "11.4", spread ?? 0);
        result.Only("alcohols.parallels").Is("alcohols.parallels", "12", 4);
        Assert.Contains(isMedian ? "median of 4" : "mean of 4", result.Only("alcohols.parallels").Message.English);
        Assert.Equal(isMedian ? ResultStatus.Rejected : ResultStatus.Reported, strict.Status);
        Assert.Equal((true, false), (result.Uses("alcohols.critical-range"), At(5).Uses("alcohols.critical-range")));
    }

    [Fact]
    public void A_median_has_the_range_and_band_of_its_own_value()
    {
        Assert.Equal(ErrorBounds.Symmetric(35), Ethanol.Measure(18, 19, 19, 40).Reported().Bounds);
        Assert.Equal(ResultStatus.BelowRange, Ethanol.Measure(0.008, 0.009, 0.009, 0.03).Status);
        Assert.Equal(ResultStatus.AboveRange, Ethanol.Measure(500, 1001, 1001, 1002).Status);
    }

    [Fact]
    public void Heights_are_reduced_to_one_attenuation()
    {
        AlcoholInjection[] injections = [new(50) { Attenuation = 8 }, new(110) { Attenuation = 4 }];

        ReportedResult result = Ethanol.Measure(new AlcoholSample("effluent", injections)).Reported();

        Near([10, 11], result.Outputs("(9)"));
        Near([3.675], result.Outputs("Δ ="));
        Near(10, Ethanol.Estimate(injections[0]).MilligramsPerLiter);
        Near(0.126 / Math.Sqrt(2), result.UncertaintyComponents[^1].RelativeStandardUncertainty);
        Assert.True(result.Uses("alcohols.round-first") && result.Uses("alcohols.certificate") && result.Uses("alcohols.one-factor"));
        Assert.All(result.Trace, step => IsWorded(step.Title));
    }

    [Fact]
    public void Missing_peaks_and_determinations_give_no_value()
    {
        Near(0.1, Assert.IsType<NotDetectedResult>(At(0, 10)).Limit?.MilligramsPerLiter);
        Assert.Equal(ResultStatus.BelowRange, Ethanol.Measure(0, 0.009).Status);
        Assert.Equal(ResultStatus.BelowRange, Ethanol.Measure(0.0001, 0.0002).Status);
        Ethanol.Measure(0, 0.01).Reason(ResultStatus.NotIdentified).Is("identification.peak-missing", "10.2", 1, 2);
        Ethanol.Measure(5).Reason(ResultStatus.NeedsReplicates).Is("parallels.too-few", "11.4", 1, 2);
    }

    [Theory]
    [InlineData(0.499, true)]
    [InlineData(0.5, true)]
    [InlineData(0.501, false)]
    public void Up_to_a_half_the_capillary_column_is_required(double measured, bool isNoted) => Assert.Equal(isNoted, At(measured).Has("alcohols.capillary-column"));

    [Theory]
    [InlineData(20, 25, 35, "(20.0 ± 5.0)")]
    [InlineData(20.01, 10, 20, "(20.0 ± 2.0)")]
    public void A_laboratory_may_state_its_own_bound(double measured, double own, double printed, string text)
    {
        AlcoholMethod method = new() { OwnErrorBoundUpTo20Percent = 25, OwnErrorBoundAbove20Percent = 10 };

        ReportedResult result = Calibrate(Alcohol.Ethanol, method).Measure(measured, measured).Reported();

        Assert.StartsWith(text, result.Text.English);
        Assert.Equal((ErrorBounds.Symmetric(own), own), (result.Bounds, method.NormsAt(Alcohol.Ethanol, Mg(measured)).ErrorBoundPercent));
        result.Only("result.own-bound").Is("result.own-bound", "12", own, printed);
        Assert.False(At(measured).Has("result.own-bound"));
    }

    [Fact]
    public void Its_own_bound_is_never_above_the_methods()
    {
        AlcoholMethod equal = new() { OwnErrorBoundUpTo20Percent = 35, OwnErrorBoundAbove20Percent = 20 };

        Assert.Equal((35, 20), (equal.OwnErrorBoundUpTo20Percent, equal.OwnErrorBoundAbove20Percent));
        Assert.Throws<ArgumentOutOfRangeException>("OwnErrorBoundUpTo20Percent", () => new AlcoholMethod { OwnErrorBoundUpTo20Percent = 35.01 });
        Assert.Throws<ArgumentOutOfRangeException>("OwnErrorBoundAbove20Percent", () => new AlcoholMethod { OwnErrorBoundAbove20Percent = 20.01 });
    }

    [Theory]
    [InlineData(15.01, 24.99, "(20.0 ± 7.0)", null, null)]
    [InlineData(15, 25, "(20.0 ± 7.0)", null, null)]
    [InlineData(14.99, 25.01, null, 50.1, 50.0)]
    [InlineData(43.01, 56.99, "(50.0 ± 10.0)", null, null)]
    [InlineData(43, 57, "(50.0 ± 10.0)", null, null)]
    [InlineData(42.99, 57.01, null, 28.04, 28.0)]
    public void Two_laboratories_may_differ_by_R(double first, double second, string? text, double? spread, double? limit)
    {
        MeasurementResult result = AlcoholMethod.CompareLaboratories("effluent", Alcohol.Acetone, Mg(second), Ug(1000 * first));

        Near([200 * (second - first) / (first + second)], result.Outputs("d ="));
        if (text is null)
        {
            result.Reason(ResultStatus.Rejected).Is("laboratories.disagree", "11.5", spread, limit);
        }
        else
        {
            Assert.StartsWith(text, result.Reported().Text.English);
            Near((first + second) / 2, result.Reported().Value.MilligramsPerLiter);
        }
    }

    [Fact]
    public void Two_laboratories_outside_the_range_have_no_common_value()
    {
        Assert.Equal(ResultStatus.BelowRange, AlcoholMethod.CompareLaboratories("effluent", Alcohol.Acetone, Mg(0.04), Mg(0.05)).Status);
        Assert.Equal(ResultStatus.AboveRange, AlcoholMethod.CompareLaboratories("effluent", Alcohol.Acetone, Mg(1000), Mg(1001)).Status);
    }

    [Theory]
    [InlineData("room", 15, 25)]
    [InlineData("pressure", 97.3, 104.6)]
    [InlineData("volts", 198, 242)]
    public void The_room_has_the_limits_of_clause_5(string what, double min, double max)
    {
        Fr.HoldsRange(what, min, max, "conditions.room", "5");
        Assert.Equal(what == "pressure", Ethanol.Measure(new AlcoholSample("effluent", Injections(5, 5)) { Conditions = Condition(what, min) }).Uses("alcohols.pressure"));
    }

    [Theory]
    [InlineData(0, null)]
    [InlineData(79.99, null)]
    [InlineData(80, null)]
    [InlineData(80.01, 80.0)]
    public void Humidity_may_be_80_percent(double humidity, double? broken) =>
        Fr.CheckConditions(Alcohol.Ethanol, Condition("humidity", humidity)).Breaks(broken, "conditions.room", "5", humidity);

    [Theory]
    [InlineData(null, 24)]
    [InlineData(1.99, 24)]
    [InlineData(2.0, 48)]
    [InlineData(2.01, 48)]
    [InlineData(4.99, 48)]
    [InlineData(5.0, 48)]
    [InlineData(5.01, 24)]
    public void A_sample_keeps_for_a_day_or_for_two_if_it_is_cooled(double? storage, int hours)
    {
        foreach (int minutesOver in new[] { -1, 0, 1 })
        {
            AnalysisConditions conditions = new()
            {
                Sampled = Noon,
                Analysed = Noon.AddHours(hours).AddMinutes(minutesOver),
                StorageTemperature = storage is { } degrees ? Celsius(degrees) : null,
            };

            Fr.CheckConditions(Alcohol.Ethanol, conditions).Breaks(minutesOver > 0 ? hours : null, "conditions.holding-time", "8.3", hours + (1 / 60.0));
        }
    }
}
