using CsCheck;
using MathNet.Numerics.Distributions;
using UnitsNet;

namespace Metrology.Water.Tests;

public class ParallelsTests
{
    [Fact]
    public void Each_factor_is_the_95_percent_point_of_the_range_of_n_normal_values()
    {
        // P(range ≤ w) = n·∫φ(x)·(Φ(x + w) − Φ(x))ⁿ⁻¹ dx, by the trapezoidal rule.
        static double Probability(int n, double w) => n * 0.05 * Enumerable.Range(-160, 321).Select(i => i * 0.05)
            .Sum(x => Normal.PDF(0, 1, x) * Math.Pow(Normal.CDF(0, 1, x + w) - Normal.CDF(0, 1, x), n - 1));

        Assert.All(Enumerable.Range(2, Parallels.MaxCount - 1), n =>
            Assert.InRange(0.95, Probability(n, Parallels.CriticalRangeFactor(n) - 0.05), Probability(n, Parallels.CriticalRangeFactor(n) + 0.05)));
        Assert.Throws<ArgumentOutOfRangeException>("count", () => Parallels.CriticalRangeFactor(1));
        Assert.Throws<ArgumentOutOfRangeException>("count", () => Parallels.CriticalRangeFactor(41));
    }

    [Theory]
    [InlineData(2, 8.0, 3.0, 11.0, 8.0)]
    [InlineData(2, null, 3.0, null, 8.4)]
    [InlineData(3, 8.0, 3.0, 11.0, 9.9)]
    [InlineData(4, 8.0, 3.0, 11.0, 11.0)]
    [InlineData(4, 8.0, 3.0, null, 10.8)]
    [InlineData(4, 14.0, null, null, 18.0)]
    [InlineData(2, null, null, null, null)]
    public void A_printed_limit_comes_before_a_computed_one(int count, double? r, double? sigma, double? ofFour, double? expected)
    {
        AccuracyBand band = new(MassConcentration.Zero, MassConcentration.FromMilligramsPerLiter(1), 10)
        {
            RepeatabilityLimitPercent = r,
            RepeatabilitySdPercent = sigma,
            CriticalRangeOfFourPercent = ofFour,
        };

        Assert.Equal(expected ?? -1, Parallels.Limit(band, count) ?? -1, 12);
    }

    [Theory]
    [InlineData(0.901, 1.099, true)]
    [InlineData(0.9, 1.1, true)]
    [InlineData(0.899, 1.101, false)]
    [InlineData(-0.9, -1.1, true)]
    [InlineData(45, 55, true)]
    [InlineData(0.0449, 0.0551, false)]
    public void A_spread_on_its_limit_agrees(double first, double second, bool agree) => Assert.Equal(agree, Parallels.Agree([second, first], 20));

    [Fact]
    public void The_figures_are_those_of_a_calculation_by_hand()
    {
        // The mean is 5, and the squared deviations sum to 16 + 9 + 4 + 1 = 30.
        double[] values = [9, 2, 3, 6];

        Assert.Equal((5, 4.5, 140), (Parallels.Mean(values), Parallels.Median(values), Parallels.SpreadPercent(values)));
        Assert.Equal(Math.Sqrt(10), Parallels.StandardDeviation(values), 12);
        Assert.Equal(Math.Sqrt(2), Parallels.StandardDeviation([1, 3]), 12);
        Assert.Equal((3, 7), (Parallels.Median([9, 2, 3]), Parallels.Median([7])));
        Assert.Equal((0, 0), (Parallels.StandardDeviation([0.1, 0.1, 0.1]), Parallels.SpreadPercent([0.3, 0.1 + 0.2])));
        Assert.Equal([9, 2, 3, 6], values);
    }

    [Fact]
    public void Not_even_the_last_bit_depends_on_the_order()
    {
        var dice = new PCG(1, 5);
        for (int i = 0; i < 500; i++)
        {
            double[] values = [.. Enumerable.Range(0, 7).Select(_ => (1 + dice.Next(100_000)) / 997.0)];
            double[] shuffled = [.. values.OrderBy(_ => dice.Next())];

            Assert.Equal(
                (Parallels.Mean(values), Parallels.StandardDeviation(values), Parallels.SpreadPercent(values)),
                (Parallels.Mean(shuffled), Parallels.StandardDeviation(shuffled), Parallels.SpreadPercent(shuffled)));
        }
    }

    [Fact]
    public void Values_that_give_no_figure_are_refused()
    {
        Assert.Throws<ArgumentException>("values", () => Parallels.Mean([]));
        Assert.Throws<ArgumentException>("values", () => Parallels.StandardDeviation([1]));
        Assert.Throws<ArgumentOutOfRangeException>("values", () => Parallels.Median([1, double.NaN]));
        Assert.Throws<ArgumentOutOfRangeException>("values", () => Parallels.SpreadPercent([1, -1]));
        Assert.Throws<ArgumentOutOfRangeException>("limitPercent", () => Parallels.Agree([1, 1], -1));
    }
}
