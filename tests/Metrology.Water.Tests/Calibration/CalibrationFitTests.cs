namespace Metrology.Water.Tests;

public class CalibrationFitTests
{
    [Theory]
    [InlineData(CalibrationModel.Line, CalibrationWeighting.None, new[] { 3.0, 7 })]
    [InlineData(CalibrationModel.Line, CalibrationWeighting.InverseXSquared, new[] { 3.0, 7 })]
    [InlineData(CalibrationModel.Origin, CalibrationWeighting.InverseX, new[] { 7.0 })]
    [InlineData(CalibrationModel.Quadratic, CalibrationWeighting.None, new[] { 3.0, 7, 0.25 })]
    public void Exact_data_give_exact_coefficients_and_readings(CalibrationModel model, CalibrationWeighting weighting, double[] expected)
    {
        double[] levels = [1000, 1, 3, 10, 70];
        double Response(double x) => expected.Select((b, i) => b * Math.Pow(x, model == CalibrationModel.Origin ? 1 : i)).Sum();

        var curve = CalibrationCurve.Fit(levels.Select(x => new CalibrationPoint(x, Response(x))), model, weighting).Curve;

        Assert.Equal(expected, curve.Coefficients);
        Assert.All(levels, level => Assert.Equal(level, curve.TryInvert(Response(level), out double x) ? x : -1));
    }

    [Fact]
    public void Two_points_give_a_line_without_statistics()
    {
        var curve = CalibrationCurve.Fit([new(1, 5), new(3, 9)]).Curve;

        Assert.Equal([3, 2], curve.Coefficients);
        Assert.False(curve.HasScatter);
        Assert.Throws<InvalidOperationException>(() => curve.ResidualSd);
        Assert.Throws<InvalidOperationException>(() => curve.ConfidenceBand(2));
    }

    [Fact]
    public void One_point_gives_a_line_through_the_origin() =>
        Assert.Equal([2.5], CalibrationCurve.Fit([new(2, 5)], CalibrationModel.Origin).Curve.Coefficients);
}
