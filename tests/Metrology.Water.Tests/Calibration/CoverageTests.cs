using Xunit.Abstractions;
using static Metrology.Water.Tests.Figures;

namespace Metrology.Water.Tests;

/// <summary>Seeded simulation: intervals cover, and tests reject, as often as they claim.</summary>
public class CoverageTests(ITestOutputHelper output)
{
    private const int Trials = 2000;
    private static readonly double[] Levels = [1, 1, 2, 2, 5, 5, 10, 10, 20, 20];

    [Theory]
    [InlineData(CalibrationModel.Line, CalibrationWeighting.None, 0)]
    [InlineData(CalibrationModel.Origin, CalibrationWeighting.InverseX, 0.5)]
    [InlineData(CalibrationModel.Quadratic, CalibrationWeighting.InverseXSquared, 1)]
    public void Intervals_of_a_calibration_cover_95_per_cent(CalibrationModel model, CalibrationWeighting weighting, double sdPower)
    {
        var noise = Noise(1);
        double Truth(double x) => (model == CalibrationModel.Origin ? 0 : 2) + (10 * x) - (model == CalibrationModel.Quadratic ? 0.05 * x * x : 0);
        double Measure(double x) => Truth(x) + (0.2 * Math.Pow(x, sdPower) * noise.Sample());

        Check([0.95, 0.95, 0.95, 0.95], () =>
        {
            var curve = CalibrationCurve.Fit(Levels.Select(x => new CalibrationPoint(x, Measure(x))), model, weighting).Value;
            return
            [
                curve.CoefficientInterval(model == CalibrationModel.Origin ? 0 : 1).Contains(10),
                curve.ConfidenceBand(7).Contains(Truth(7)),
                curve.PredictionBand(7).Contains(Measure(7)),
                curve.Predict([Measure(7), Measure(7)]).Value.Interval.Contains(7),
            ];
        });
    }

    [Fact]
    public void Tests_and_limits_err_at_their_stated_risks()
    {
        var noise = Noise(2);
        double Measure(double x) => 2 + (10 * x) + (3 * noise.Sample());

        Check([0.05, 0.05, 0.1, 0.05, 0.05], () =>
        {
            var study = CalibrationStudy.Of(CalibrationCurve.Fit(Levels.Select(x => new CalibrationPoint(x, Measure(x)))).Value, new() { Significance = 0.05 });
            return
            [
                study.Mandel.Value.IsSignificant, study.LackOfFit.Value.IsSignificant, study.VarianceHomogeneity.Value.IsSignificant,
                study.Residuals.Any(residual => residual.IsOutlier), Measure(0) > study.Limits.Value.CriticalResponse,
            ];
        });
    }

    [Fact]
    public void Intervals_of_standard_addition_and_of_a_budget_cover_95_per_cent()
    {
        var noise = Noise(3);

        Check([0.95, 0.95], () =>
        {
            var found = StandardAddition.Evaluate(Levels.Select(x => new CalibrationPoint(x - 1, (10 * (x - 1 + 6)) + noise.Sample()))).Value;
            var mass = UncertainInput.FromObservations("mass", noise.Samples().Take(6).Select(error => 50 + error));
            var volume = UncertainInput.Normal("volume", 10 + (0.05 * noise.Sample()), 0.05);
            return [found.Interval.Contains(6), UncertaintyBudget.Of(mass / volume).Interval.Contains(5)];
        });
    }

    private void Check(double[] nominal, Func<bool[]> trial)
    {
        bool[][] trials = [.. Enumerable.Range(0, Trials).Select(_ => trial())];
        int[] hits = [.. nominal.Select((_, i) => trials.Count(outcomes => outcomes[i]))];
        output.WriteLine($"rates: {string.Join(", ", hits.Select(count => 100.0 * count / Trials))}");
        Assert.All(nominal.Zip(hits), pair => Rate(pair.First, pair.Second, Trials));
    }
}
