using CsCheck;
using static Metrology.Water.Tests.Figures;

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

        var curve = CalibrationCurve.Fit(levels.Select(x => new CalibrationPoint(x, Response(x))), model, weighting).Value;

        Assert.Equal(expected, curve.Coefficients);
        Assert.All(levels, level => Assert.Equal(level, curve.TryInvert(Response(level), out double x) ? x : -1));
    }

    [Fact]
    public void Two_points_give_a_line_without_statistics()
    {
        var curve = CalibrationCurve.Fit([new(1, 5), new(3, 9)]).Value;

        Assert.Equal([3, 2], curve.Coefficients);
        Assert.False(curve.HasScatter);
        Assert.Throws<InvalidOperationException>(() => curve.ResidualSd);
        Assert.Throws<InvalidOperationException>(() => curve.ConfidenceBand(2));
    }

    [Fact]
    public void One_point_gives_a_line_through_the_origin() =>
        Assert.Equal([2.5], CalibrationCurve.Fit([new(2, 5)], CalibrationModel.Origin).Value.Coefficients);

    [Theory]
    [InlineData(new double[0], new double[0], CalibrationModel.Line, CalibrationWeighting.None, CalibrationProblem.TooFewLevels)]
    [InlineData(new[] { 1.0, 2, 2 }, new[] { 1.0, 2, 3 }, CalibrationModel.Quadratic, CalibrationWeighting.None, CalibrationProblem.TooFewLevels)]
    [InlineData(new[] { 2.0, 2, 2 }, new[] { 1.0, 2, 3 }, CalibrationModel.Line, CalibrationWeighting.None, CalibrationProblem.IdenticalLevels)]
    [InlineData(new[] { 0.0, 0 }, new[] { 1.0, 2 }, CalibrationModel.Origin, CalibrationWeighting.None, CalibrationProblem.IdenticalLevels)]
    [InlineData(new[] { 0.0, 1, 2 }, new[] { 0.0, 1, 2 }, CalibrationModel.Line, CalibrationWeighting.InverseX, CalibrationProblem.ZeroLevelWithInverseWeights)]
    [InlineData(new[] { 1.0, 2, 3 }, new[] { 5.0, 5, 5 }, CalibrationModel.Origin, CalibrationWeighting.None, CalibrationProblem.FlatResponse)]
    [InlineData(new[] { 0.1, 0.2, 0.3 }, new[] { 5.0, 6, 5 }, CalibrationModel.Line, CalibrationWeighting.None, CalibrationProblem.FlatResponse)]
    [InlineData(new[] { 1.0, 2, 3, 4 }, new[] { 5.0, 8, 9, 8 }, CalibrationModel.Quadratic, CalibrationWeighting.None, CalibrationProblem.TurnsInRange)]
    [InlineData(new[] { 1, 1 + 1e-13, 2 }, new[] { 1.0, 2, 3 }, CalibrationModel.Quadratic, CalibrationWeighting.None, CalibrationProblem.IllConditioned)]
    [InlineData(new[] { 1.0, 2, 3 }, new[] { 1, 2, 1e300 }, CalibrationModel.Line, CalibrationWeighting.None, CalibrationProblem.IllConditioned)]
    [InlineData(new[] { 1e-200, 2, 3 }, new[] { 1.0, 2, 3 }, CalibrationModel.Line, CalibrationWeighting.InverseXSquared, CalibrationProblem.IllConditioned)]
    public void Points_that_give_no_curve_give_a_named_problem(double[] x, double[] y, CalibrationModel model, CalibrationWeighting weighting, CalibrationProblem problem)
    {
        var fit = CalibrationCurve.Fit(Points(x, y), model, weighting);

        Assert.Equal((false, problem), (fit.Succeeded, fit.Problem));
        Assert.NotEqual(fit.Explanation.English, fit.Explanation.Russian);
    }

    [Fact]
    public void A_quadratic_is_read_on_its_own_branch_and_not_beyond_its_top()
    {
        var curve = CalibrationCurve.Fit(Points([1, 2, 3, 4], [9, 16, 21, 24]), CalibrationModel.Quadratic).Value; // y = 10x − x²

        Assert.True(curve.TryInvert(24.75, out double x));
        Assert.Equal(4.5, x);
        Assert.False(curve.TryInvert(25.01, out _));
        Assert.Equal(CalibrationProblem.ResponseNotReached, curve.Predict([26]).Problem);
        Assert.Equal(["prediction.extrapolated"], curve.Predict([24.75]).Value.Codes());
    }

    [Fact]
    public void Given_weights_are_interpolated_as_variances_and_held_at_the_ends()
    {
        var curve = CalibrationCurve.Fit([new(1, 1, 1), new(3, 3, 0.25), new(5, 5.1, 0.1)], weighting: CalibrationWeighting.Given).Value;

        Assert.Equal([1, 0.4, 0.25, 0.1], new[] { 0.0, 2, 3, 9 }.Select(curve.WeightAt));
    }

    [Fact]
    public void The_order_of_the_points_changes_no_bit() =>
        Gen.Select(Gen.Shuffle(PublishedCalibrationTests.Din32645.ToArray()), Gen.Enum<CalibrationModel>(), Gen.Enum<CalibrationWeighting>()).Sample(
            (shuffled, model, weighting) => Assert.Equal(
                CalibrationCurve.Fit(PublishedCalibrationTests.Din32645, model, weighting).Value.Coefficients,
                CalibrationCurve.Fit(shuffled, model, weighting).Value.Coefficients),
            seed: "0000000000aa", threads: 1);
}
