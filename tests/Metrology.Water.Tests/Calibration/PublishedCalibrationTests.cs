using static Metrology.Water.Tests.Figures;

namespace Metrology.Water.Tests;

/// <summary>Worked examples, to their printed digits. docs/statistics.md says where each was seen.</summary>
public class PublishedCalibrationTests
{
    internal static readonly CalibrationPoint[] Din32645 = Points(
        [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5], [3060, 3522, 3707, 4280, 5058, 5510, 5703, 6205, 7156, 7178]);

    // Massart et al., Handbook of Chemometrics and Qualimetrics A (1997), chapter 8.
    private static readonly CalibrationPoint[] Massart = Points([0, 10, 20, 30, 40, 50], [4.0, 21.2, 44.6, 61.8, 78.0, 105.2]);

    [Fact]
    public void Din_32645()
    {
        var curve = CalibrationCurve.Fit(Din32645).Value;
        var limits = DetectionLimits.FromCalibration(curve, new() { Alpha = 0.01, Beta = 0.01 }).Value;

        Printed("3155.393", limits.CriticalResponse);
        Printed("0.0698", limits.DecisionLimit);
        Printed("0.14", limits.DetectionLimit);
        Printed("0.212", limits.QuantificationLimit.Value);
        Printed("0.07434", curve.Predict([3500], 0.99).Value.Interval.HalfWidth);
        Assert.Empty(limits.Findings);
    }

    [Theory]
    [InlineData(15, 1, "6.1", "4.9")]
    [InlineData(90, 1, "43.9", "4.9")]
    [InlineData(90, 5, "43.9", "3.2")]
    public void Massart_examples_1_and_7(double response, int replicates, string x, string halfWidth)
    {
        var prediction = CalibrationCurve.Fit(Massart).Value.Predict(Enumerable.Repeat(response, replicates)).Value;

        Printed(x, prediction.X);
        Printed(halfWidth, prediction.Interval.HalfWidth);
    }

    [Theory]
    [InlineData(15, 1.67, "5.9", "2.5")]
    [InlineData(90, 0.145, "44.1", "7.9")]
    public void Massart_examples_3_and_8(double response, double weight, string x, string halfWidth)
    {
        var points = Massart.Zip([1.984, 1.417, 1.262, 0.372, 0.199, 0.109], (point, w) => new CalibrationPoint(point.X, point.Y, w));
        var prediction = CalibrationCurve.Fit(points, weighting: CalibrationWeighting.Given).Value.Predict([response], weight: weight).Value;

        Printed(x, prediction.X);
        Printed(halfWidth, prediction.Interval.HalfWidth);
    }

    [Fact]
    public void Eurachem_A5()
    {
        var curve = CalibrationCurve.Fit(Points(
            [0.1, 0.1, 0.1, 0.3, 0.3, 0.3, 0.5, 0.5, 0.5, 0.7, 0.7, 0.7, 0.9, 0.9, 0.9],
            [0.028, 0.029, 0.029, 0.084, 0.083, 0.081, 0.135, 0.131, 0.133, 0.18, 0.181, 0.183, 0.215, 0.23, 0.216])).Value;
        var cadmium = curve.Predict([0.0712, 0.0716]).Value;

        Printed("0.0087", curve.Coefficients[0]);
        Printed("0.0029", curve.StandardErrors[0]);
        Printed("0.2410", curve.Coefficients[1]);
        Printed("0.0050", curve.StandardErrors[1]);
        Assert.InRange(curve.Correlation(0, 1), -0.87039, -0.87038); // The print cuts this figure off instead of rounding it.
        Printed("0.260", cadmium.X);
        Printed("0.018", cadmium.StandardUncertainty);
    }

    [Fact]
    public void Gum_H3()
    {
        double[] readings = [21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.01, 26.511];
        var curve = CalibrationCurve.Fit(Points(
            [.. readings.Select(t => t - 20)], [-0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.16])).Value;
        var y1 = UncertainInput.Normal("y1", curve.Coefficients[0], curve.StandardErrors[0], curve.DegreesOfFreedom);
        var y2 = UncertainInput.Normal("y2", curve.Coefficients[1], curve.StandardErrors[1], curve.DegreesOfFreedom);
        var at30 = UncertaintyBudget.Of(y1 + (y2 * 10), new() { Correlations = [new(y1, y2, curve.Correlation(0, 1))] });

        Printed("-0.1712", y1.Value);
        Printed("0.0029", y1.StandardUncertainty);
        Printed("0.00218", y2.Value);
        Printed("0.00067", y2.StandardUncertainty);
        Printed("-0.93", curve.Correlation(0, 1));
        Printed("0.000110096583109", 9 * curve.ResidualSd * curve.ResidualSd);
        Printed("-0.1494", at30.Value);
        Printed("0.0041", at30.StandardUncertainty);
        Digits(12, 9, at30.EffectiveDegreesOfFreedom.Value);
        Digits(12, curve.ConfidenceBand(10).HalfWidth, at30.ExpandedUncertainty);
        Assert.True(at30.CrossCheck(new() { Trials = 50_000 }).Agrees);
    }

    // The README of the R package lancer.
    [Theory]
    [InlineData(new double[] { 25463, 63387, 90624, 131274, 138069, 205353, 202407, 260205, 292257, 367924 }, "0.868", "0.382", false)]
    [InlineData(new double[] { 5192648, 16594991, 32507833, 46499896, 55388856, 62505210, 62778078, 72158161, 78044338, 86158414 }, "52.9", "0.000166", true)]
    [InlineData(new double[] { 500, 903, 1267, 2031, 2100, 3563, 4500, 5300, 8500, 10430 }, "20.9", "0.00256", true)]
    public void Mandel(double[] responses, string f, string p, bool isCurved)
    {
        var study = CalibrationStudy.Of(CalibrationCurve.Fit(Points([10, 25, 40, 50, 60, 75, 80, 100, 125, 150], responses)).Value);

        Printed(f, study.Mandel.Value.Statistic);
        Printed(p, study.Mandel.Value.PValue);
        Assert.Equal(isCurved, study.Codes().Contains("study.curved"));
    }
}
