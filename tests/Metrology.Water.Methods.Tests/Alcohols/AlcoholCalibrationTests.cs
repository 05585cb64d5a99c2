using Metrology.Water.Methods.Alcohols;
using Metrology.Water.Methods.Tests.Common;
using UnitsNet;
using static Metrology.Water.Methods.Tests.Alcohols.AlcoholBench;
using static Metrology.Water.Methods.Tests.Common.Bench;

namespace Metrology.Water.Methods.Tests.Alcohols;

public class AlcoholCalibrationTests
{
    [Fact]
    public void Formula_8_takes_each_mixtures_mean_reduced_height()
    {
        // Mean heights 10, 22 and 100 at 1, 2 and 10 mg/dm³: K = (10 + 44 + 1000) / (100 + 484 + 10 000).
        AlcoholCalibration calibration = Fr.Calibrate(
            Alcohol.Ethanol, [.. Mixture(1, 9, 11), .. Mixture(2, 22, 22, 22), new(Mg(10), 19) { Attenuation = 5 }, .. Mixture(10, 105)]);

        AlcoholFactor factor = Assert.Single(calibration.Factors);
        Near([1054 / 10_584.0, 1, 10], [factor.Value, factor.Lowest.MilligramsPerLiter, factor.Highest.MilligramsPerLiter]);
        Near([10, 22, 100], calibration.Outputs("hj"));
        Near([1054, 10_584, 3], calibration.Trace[^1].Inputs.Select(input => input.Value));
        Near([9, 11, 22, 22, 22, 95, 105], calibration.Graphs[0].Points.Select(point => point.Y));
        Near(10_584, calibration.Graphs[0].ResponseAt(1054));

        // C/h is 11/110, 10/110 and 11/110, whose relative s is √3/32. The weights are h².
        UncertaintyComponent component = calibration.Measure(1, 1).Reported().UncertaintyComponents[0];
        Near(Math.Sqrt(3) / 32 * Math.Sqrt(1e4 + (484 * 484) + 1e8) / 10_584, component.RelativeStandardUncertainty);
        Assert.Equal(2, component.DegreesOfFreedom);
    }

    [Theory]
    [InlineData(20, 825.1, 1174.9, null, null)]
    [InlineData(20, 825, 1175, null, null)]
    [InlineData(20, 824.9, 1175.1, 35.02, 35.0)]
    [InlineData(20.01, 900.1, 1099.9, null, null)]
    [InlineData(20.01, 900, 1100, null, null)]
    [InlineData(20.01, 899.9, 1100.1, 20.02, 20.0)]
    public void The_heights_of_a_mixture_may_differ_by_r(double level, double first, double second, double? spread, double? limit)
    {
        AlcoholCalibration calibration = Fr.Calibrate(Alcohol.Ethanol, [.. Mixtures(1), .. Mixture(level, first, second)]);

        Assert.Equal((limit is null, limit is null ? 1 : 0), (calibration.IsAccepted, calibration.Factors.Count));
        calibration.Rejection?.Is("calibration.scatter", "9.3.2.8", spread, limit);
    }

    [Fact]
    public void Two_mixtures_of_two_injections_are_the_least()
    {
        AlcoholCalibration rejected = Fr.Calibrate(Alcohol.Ethanol, Mixtures(1));

        rejected.Rejection.Is("calibration.too-few-levels", "9.3.2", 1, 2);
        Fr.Calibrate(Alcohol.Ethanol, Mixtures(1, 2)[1..]).Rejection.Is("calibration.too-few-injections", "9.3.2", 1, 2);
        Assert.Equal(ResultStatus.CalibrationRejected, rejected.Measure(5, 5).Status);
        Assert.Equal(ControlVerdict.Inconclusive, rejected.CheckBlank(new("vial", Injections(0))).Verdict);
        Assert.Throws<InvalidOperationException>(() => rejected.Estimate(new(1)));
    }

    // K is 0.1 up to the edge at 20 mg/dm³, whose own mixture belongs below, and 0.125 above.
    [Theory]
    [InlineData(199.9, 19.99)]
    [InlineData(200, 20)]
    [InlineData(200.08, 25.01)]
    public void Each_sub_range_has_its_own_coefficient(double height, double expected)
    {
        AlcoholCalibration calibration = new AlcoholMethod { SubRangeEdges = [Ug(20_000)] }.Calibrate(
            Alcohol.Ethanol, [.. Mixture(1, 10, 10), .. Mixture(20, 200, 200), .. Mixture(100, 800, 800), .. Mixture(500, 4000, 4000)]);

        ReportedResult result = calibration.Measure(new AlcoholSample("effluent", [new(height - 8), new(height + 8)])).Reported();

        Near([0.1, 0.125], calibration.Factors.Select(factor => factor.Value));
        Near(expected, result.Value.MilligramsPerLiter);
        Assert.Empty(result.Warnings());
    }

    [Fact]
    public void Every_sub_range_needs_two_mixtures()
    {
        AlcoholMethod method = new() { SubRangeEdges = [Mg(100), Mg(10)] };

        AlcoholCalibration calibration = method.Calibrate(Alcohol.Ethanol, Mixtures(1, 2, 50, 200, 500));

        calibration.Rejection.Is("calibration.too-few-levels", "9.3.3", 1, 2);
        Assert.Contains("starts at 10 mg/dm³", calibration.Rejection.Message.English);
        Assert.Equal(3, method.Calibrate(Alcohol.Ethanol, Mixtures(1, 2, 50, 60, 200, 500)).Factors.Count);
    }

    [Theory]
    [InlineData(1.99, 2.0)]
    [InlineData(2, null)]
    [InlineData(10, null)]
    [InlineData(10.01, 10.0)]
    public void A_result_outside_the_mixtures_has_a_warning(double measured, double? broken) =>
        Fr.Calibrate(Alcohol.Ethanol, Mixtures(2, 10)).Measure(measured, measured).Reported().Findings
            .Where(finding => finding.Severity != Severity.Note).Breaks(broken, "range.outside-standards", "9.3", measured);

    [Fact]
    public void The_mixtures_follow_formulas_3_to_7()
    {
        // Working mixture 1 holds 10·ρ/7 mg/cm³, and 1 cm³ of it in 5 cm³ gives 2000·ρ/7 mg/dm³. These are the shares of that.
        double[] shares = [0.01 / 200, 0.01 / 100, 0.01 / 40, 0.01 / 20, 0.01 / 10, 0.01 / 4, 0.01 / 2, 0.01, 0.025, 0.05, 0.1, 0.5, 1, 1.5, 2.4, 3, 3.5, 4, 4.5];
        IReadOnlyList<Solution> series = AlcoholSolutions.CalibrationSeries();

        foreach (Alcohol alcohol in Alcohol.All)
        {
            double density = alcohol.Density.GramsPerCubicCentimeter;
            Near(1000 * density / 7, AlcoholSolutions.Stock().ConcentrationOf(alcohol).MilligramsPerMilliliter);
            Near(10 * density / 7, AlcoholSolutions.WorkingMixture(1).ConcentrationOf(alcohol).MilligramsPerMilliliter);
            Near(density / 7, AlcoholSolutions.WorkingMixture(2).ConcentrationOf(alcohol).MilligramsPerMilliliter);
            Near(shares.Select(share => share * 2000 * density / 7), series.Select(mixture => mixture.ConcentrationOf(alcohol).MilligramsPerLiter));
        }

        Assert.Equal(Enumerable.Range(1, 19).Select(number => $"Mixture {number}"), series.Select(mixture => mixture.Name.English));
        Assert.Equal(Enumerable.Range(1, 19).Select(number => number <= 7), series.Select(mixture => mixture.Uses("alcohols.mixture-order")));
        Assert.All(series, mixture => Assert.True(mixture.Uses("alcohols.share")));
        Near([3.5, 24.5], AlcoholSolutions.Stock().Trace[0].Inputs.Select(input => input.Value));
    }

    [Fact]
    public void Ethanol_comes_within_3_percent_of_the_rough_figures_of_table_2()
    {
        (double From, double To)[] table2 =
        [
            (0.010, 0.015), (0.020, 0.025), (0.050, 0.060), (0.10, 0.15), (0.20, 0.25), (0.50, 0.60), (1.0, 1.1), (2.0, 2.5), (5.0, 6.0), (10.0, 12.0),
            (20, 23), (110, 115), (220, 230), (335, 345), (535, 535), (670, 685), (790, 795), (900, 910), (1010, 1020),
        ];

        Assert.All(
            AlcoholSolutions.CalibrationSeries(),
            (mixture, i) => Assert.InRange(mixture.ConcentrationOf(Alcohol.Ethanol).MilligramsPerLiter, 0.97 * table2[i].From, 1.03 * table2[i].To));
    }

    [Fact]
    public void The_density_of_the_day_replaces_the_printed_one()
    {
        Dictionary<Alcohol, Density> densities = new() { [Alcohol.Acetone] = Density.FromKilogramsPerCubicMeter(784) };

        IReadOnlyList<Solution> series = AlcoholSolutions.CalibrationSeries(densities);

        Near([2.24, 224], [series[7].ConcentrationOf(Alcohol.Acetone).MilligramsPerLiter, series[12].ConcentrationOf(Alcohol.Acetone).MilligramsPerLiter]);
        Near(1584 / 7.0, series[12].ConcentrationOf(Alcohol.Methanol).MilligramsPerLiter);
        Assert.Throws<ArgumentOutOfRangeException>("number", () => AlcoholSolutions.WorkingMixture(3));
    }

    [Theory]
    [InlineData(183, null)]
    [InlineData(184, null)]
    [InlineData(185, 184.0)]
    public void The_stock_keeps_for_six_months(int days, double? broken) =>
        new[] { Fr.StandardShelfLife.Check(Noon, Noon.AddDays(days)) }.Breaks(broken, "solution.expired", "9.3.1.1", days);

    [Fact]
    public void Formulas_1_and_2_give_the_packing()
    {
        // 24 g in 100 cm³; a column of π·0.15²·300 = 21.20575 cm³; a fifth more for losses.
        Density density = ColumnPacking.BulkDensity(Mass.FromGrams(110.5), Mass.FromGrams(134.5));

        ColumnPacking packing = ColumnPacking.For(density, Length.FromMeters(3), Length.FromMillimeters(3));

        Near(0.24, density.GramsPerCubicCentimeter);
        Near([6.107256, 0.6107256, 0.1526814], [packing.Sorbent.Grams, packing.DioctylSebacate.Grams, packing.SebacicAcid.Grams], 1e-7);
        Assert.True(packing.Uses("alcohols.loss-factor"));
        Assert.Throws<ArgumentOutOfRangeException>("filledCylinder", () => ColumnPacking.BulkDensity(Mass.FromGrams(110), Mass.FromGrams(110)));
    }

    [Fact]
    public void The_instrument_conditions_are_those_of_clauses_9_2_3_and_9_3_2()
    {
        InstrumentConditions run = Fr.Instrument;

        Assert.Equal(("9.2.3", Detection.FlameIonization, SampleIntroduction.Headspace), (run.Clause.Number, run.Detection, run.Introduction));
        Near(
            [80, 200, 200, 100],
            new[] { run.InitialTemperature, run.InjectorTemperature, run.DetectorTemperature, run.HeadspaceTemperature }.Select(t => t.Value.DegreesCelsius));
        Near([30, 30, 300], new[] { run.Flow, run.HydrogenFlow, run.AirFlow }.Select(flow => flow.Value.CubicCentimetersPerMinute));
        Near([1, 15], [run.InjectionVolume.CubicCentimeters, run.HeadspaceTime.Value.TotalMinutes]);
    }
}
