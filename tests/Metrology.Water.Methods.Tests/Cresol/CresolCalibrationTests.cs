using Metrology.Water.Methods.Cresol;
using Metrology.Water.Methods.Tests.Common;
using UnitsNet;
using static Metrology.Water.Methods.Tests.Common.Bench;
using static Metrology.Water.Methods.Tests.Cresol.CresolBench;

namespace Metrology.Water.Methods.Tests.Cresol;

public class CresolCalibrationTests
{
    [Fact]
    public void Formulas_1_to_4_give_the_mean_factor_and_its_scatter()
    {
        // Factors 0.9, 0.8 and eight of 0.7: mean 0.73; Σ(RF − 0.73)² = 0.0289 + 0.0049 + 8·0.0009 = 0.041.
        double[] factors = [0.9, 0.8, .. Enumerable.Repeat(0.7, 8)];
        double sd = Math.Sqrt(0.041 / 9);

        CresolCalibration calibration = Gost.Calibrate(Standards(factors));

        Assert.True(calibration.IsAccepted);
        Near(0.73, calibration.ResponseFactor);
        Near(100 * sd / 0.73, calibration.RelativeSdPercent);
        Near([0.8, 0.9, .. factors[2..]], calibration.Outputs("(1)"));
        Near([0.73], calibration.Outputs("(2)"));
        Near([sd], calibration.Outputs("(3)"));
        Near([100 * sd / 0.73], calibration.Outputs("(4)"));
        Assert.Equal(["cresol.ions", "cresol.brackets", "cresol.whole-mass"], calibration.Readings.Select(reading => reading.Id));

        UncertaintyComponent component = calibration.Measure(Sample(20)).Reported().UncertaintyComponents[0];
        Near(sd / Math.Sqrt(10) / 0.73, component.RelativeStandardUncertainty);
        Assert.Equal(9, component.DegreesOfFreedom);
    }

    [Fact]
    public void The_volume_and_internal_standard_of_a_solution_enter_formula_1()
    {
        // RF = 1000·C·4 / (2000·C·0.25) = 8.
        CresolCalibration calibration = Gost.Calibrate(Table1.Select(level => new CresolStandard(Ug(level), 1000 * level, 2000)
        {
            Volume = Volume.FromMilliliters(250),
            InternalStandardMass = Mass.FromMicrograms(4),
        }));

        Near(8, calibration.ResponseFactor);
        CalibrationGraph graph = Assert.Single(calibration.Graphs);
        Near(Table1.Select(level => level / 16), graph.Points.Select(point => point.X));
        Near(Table1.Select(level => level / 2), graph.Points.Select(point => point.Y));
        Near(24, graph.ResponseAt(3));
        Assert.Equal("S / Sis = 8·M / Mis", graph.Equation.English);
    }

    // Four factors at 0.8 ± d and six at 0.8 give s = 2d/3, which is 10 % of 0.8 at d = 0.12.
    [Theory]
    [InlineData(0.9199, 0.6801, true)]
    [InlineData(0.92, 0.68, true)]
    [InlineData(0.9201, 0.6799, false)]
    public void The_factors_may_scatter_by_10_percent(double high, double low, bool isAccepted)
    {
        CresolCalibration calibration = Gost.Calibrate(Standards(high, low, high, low));

        Assert.Equal(isAccepted, calibration.IsAccepted);
        calibration.Rejection?.Is("calibration.scatter", "9.4.1", 100 * (2 * 0.1201 / 3) / 0.8, 10);
    }

    [Theory]
    [InlineData(0.0999, 0.1)]
    [InlineData(0.1, null)]
    [InlineData(0.1001, null)]
    [InlineData(9.999, null)]
    [InlineData(10, null)]
    [InlineData(10.001, 10.0)]
    public void Another_internal_standard_needs_factors_from_a_tenth_to_ten(double factor, double? broken)
    {
        CresolStandard[] standards = Standards([.. Enumerable.Repeat(factor, 10)]);

        CresolCalibration calibration = new CresolMethod { HasOtherInternalStandard = true }.Calibrate(standards);

        Assert.Equal(broken is null, calibration.IsAccepted);
        calibration.Rejection?.Is("calibration.response-factor", "5.2", factor, broken);
        Assert.True(Gost.Calibrate(standards).IsAccepted);
    }

    [Fact]
    public void One_factor_beyond_ten_is_enough_to_reject_another_internal_standard() =>
        new CresolMethod { HasOtherInternalStandard = true }.Calibrate(Standards([.. Enumerable.Repeat(9.5, 9), 10.2]))
            .Rejection.Is("calibration.response-factor", "5.2", 10.2, 10);

    [Fact]
    public void Five_solutions_are_each_injected_twice_and_show_a_peak()
    {
        Gost.Calibrate(Standards()[2..]).Rejection.Is("calibration.too-few-levels", "9.4", 4, 5);
        Gost.Calibrate(Standards()[1..]).Rejection.Is("calibration.too-few-injections", "9.4", 1, 2);
        Gost.Calibrate(Standards(0)).Rejection.Is("calibration.no-peak", "9.4");
        Assert.True(Gost.Calibrate([.. Standards(), .. Standards()]).IsAccepted);
    }

    [Fact]
    public void A_rejected_calibration_gives_no_number()
    {
        CresolCalibration rejected = Gost.Calibrate(Standards(2));

        Assert.Throws<InvalidOperationException>(() => rejected.ResponseFactor);
        Assert.Throws<InvalidOperationException>(() => rejected.RelativeSdPercent);
        Assert.Throws<InvalidOperationException>(() => rejected.Plan(Aliquot(20)));
        Assert.Equal(rejected.Rejection, rejected.Measure(Sample(0)).Reason(ResultStatus.CalibrationRejected));
        Assert.Equal(ControlVerdict.Inconclusive, rejected.CheckBlank(Sample(0)).Verdict);
        rejected.CheckBlank(Sample(0)).Conclusion.Is("control.no-calibration", "9.4.1");
        Assert.Single(rejected.Graphs);
        Assert.Empty(Gost.Calibrate([]).Graphs);
    }

    [Theory]
    [InlineData(new[] { 470.0, 470.2, 472.5, 474, 476 }, 472.5)]
    [InlineData(new[] { 470.0, 470.1, 470.2, 473.4, 476 }, 473.4)]
    [InlineData(new[] { 476.0, 473.1, 472.9, 470, 470 }, 472.9)]
    public void The_retention_time_is_the_recorded_one_nearest_the_middle_of_their_interval(double[] times, double expected)
    {
        var standards = Table1.Select((level, i) => new CresolStandard(Ug(level), 32_000 * level, InternalArea) { RetentionSeconds = times[i / 2] });

        Assert.Equal(expected, Gost.Calibrate(standards).RetentionSeconds);
    }

    [Theory]
    [InlineData(1439, null)]
    [InlineData(1440, null)]
    [InlineData(1441, 1.0)]
    public void A_calibration_serves_for_a_day(int minutes, double? broken) =>
        new[] { Gost.CheckCalibrationAge(Noon, Noon.AddMinutes(minutes), isChecked: true) }.Breaks(broken, "calibration.age", "9.4", minutes / 1440.0);

    [Fact]
    public void The_solutions_are_those_of_table_1()
    {
        IReadOnlyList<Solution> series = CresolSolutions.CalibrationSeries();

        Near(1, CresolSolutions.Stock().ConcentrationOf(CresolMethod.OrthoCresol).MilligramsPerMilliliter);
        Near(1, CresolSolutions.InternalStandard().ConcentrationOf(CresolMethod.NaphthaleneD8).MilligramsPerMilliliter);
        Near([1, 2, 5, 20, 100], series.Select(solution => solution.ConcentrationOf(CresolMethod.OrthoCresol).MicrogramsPerLiter));
        Assert.All(series, solution => Near(10, solution.ConcentrationOf(CresolMethod.NaphthaleneD8).MicrogramsPerLiter));
        Assert.Equal(("Solution 1", "Раствор № 5"), (series[0].ToString(), series[4].Name.Russian));
        Assert.Throws<ArgumentException>("analyte", () => CresolSolutions.Stock().ConcentrationOf(CresolMethod.NaphthaleneD8));
    }

    [Fact]
    public void The_solutions_follow_what_was_weighed_and_carry_its_warning()
    {
        Solution fourth = CresolSolutions.CalibrationSeries(Mass.FromMilligrams(52), Mass.FromMilligrams(24.5))[3];

        Near(20.8, fourth.ConcentrationOf(CresolMethod.OrthoCresol).MicrogramsPerLiter);
        Near(9.8, fourth.ConcentrationOf(CresolMethod.NaphthaleneD8).MicrogramsPerLiter);
        Assert.Equal(["solution.weight"], fourth.Warnings());
    }

    [Theory]
    [InlineData(-1.01, -1.0)]
    [InlineData(-1, null)]
    [InlineData(-0.99, null)]
    [InlineData(0.99, null)]
    [InlineData(1, null)]
    [InlineData(1.01, 1.0)]
    public void A_weight_may_be_off_by_one_milligram(double off, double? broken)
    {
        CresolSolutions.Stock(Mass.FromGrams((50 + off) / 1000)).Findings.Breaks(50 + broken, "solution.weight", "9.2.1", 50 + off);
        CresolSolutions.InternalStandard(Mass.FromMilligrams(25 + off)).Findings.Breaks(25 + broken, "solution.weight", "9.2.2", 25 + off);
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(0)]
    [InlineData(1)]
    public void The_stock_keeps_for_30_days_and_the_internal_standard_for_90(int over)
    {
        new[] { Gost.StandardShelfLife.Check(Noon, Noon.AddDays(30 + over).AddHours(11)) }.Breaks(over > 0 ? 30 : null, "solution.expired", "9.2.1", 31);
        new[] { CresolSolutions.InternalStandard().ShelfLife.Check(Noon, Noon.AddDays(90 + over)) }.Breaks(over > 0 ? 90 : null, "solution.expired", "9.2.2", 91);
        Assert.Same(Gost.StandardShelfLife, CresolSolutions.Stock().ShelfLife);
    }

    [Fact]
    public void The_instrument_conditions_are_those_of_clause_9_3()
    {
        InstrumentConditions run = Gost.Instrument;
        TemperatureRamp ramp = Assert.Single(run.Ramps);

        Assert.Equal(("9.3", Detection.MassSpectrometry, SampleIntroduction.Splitless), (run.Clause.Number, run.Detection, run.Introduction));
        Near([270, 230, 50, 200], new[] { run.InjectorTemperature, run.DetectorTemperature, run.InitialTemperature, ramp.Target }.Select(t => t.Value.DegreesCelsius));
        Assert.Equal((2, 20, 1, 10.5), (run.InitialHold.TotalMinutes, ramp.CelsiusPerMinute, ramp.Hold.TotalMinutes, run.Duration?.TotalMinutes));
        Assert.Equal((29, 250, 10, 70, 1), (run.LowestMass, run.HighestMass, run.ScansPerSecond, run.ElectronVolts, run.InjectionVolume.Microliters));
        Assert.Equal([107, 108, 136], [.. CresolMethod.QuantitationIons, CresolMethod.InternalStandardIon]);
    }
}
