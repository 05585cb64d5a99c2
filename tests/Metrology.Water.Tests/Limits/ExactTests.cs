using CsCheck;
using UnitsNet;

namespace Metrology.Water.Tests;

public class ExactTests
{
    [Fact]
    public void What_plain_doubles_put_beside_a_limit_is_on_it()
    {
        Assert.Equal(0, Exact.Compare(MassConcentration.FromMicrogramsPerLiter(50).MilligramsPerLiter, 0.05));
        Assert.Equal(0, Exact.Compare((1.1 - 0.9) * 100, 20));
        Assert.Equal(0, Exact.Difference(0.1 + 0.2, 0.3));
        Assert.Equal(0, Exact.CompareDistance(100_000.1, 100_000.2, 0.1));
    }

    [Theory]
    [InlineData(1, 1 + 0.9e-12, 0)]
    [InlineData(1, 1 + 1.1e-12, -1)]
    [InlineData(1e9, 1e9 + 0.9e-3, 0)]
    [InlineData(1e-20, 1.1e-20, -1)]
    [InlineData(-1, -1 - 0.9e-12, 0)]
    [InlineData(-1, -2, 1)]
    [InlineData(0, 0, 0)]
    [InlineData(0, double.Epsilon, -1)]
    [InlineData(double.MaxValue, double.PositiveInfinity, -1)]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity, 0)]
    public void Numbers_are_equal_to_one_part_in_a_trillion(double a, double b, int order)
    {
        Assert.Equal((order, -order), (Exact.Compare(a, b), Exact.Compare(b, a)));
        Assert.Equal((order <= 0, order >= 0), (Exact.AtMost(a, b), Exact.AtLeast(a, b)));
        Assert.Equal(order == 0 ? 0 : a - b, Exact.Difference(a, b));
    }

    [Theory]
    [InlineData(0.999, false)]
    [InlineData(1, true)]
    [InlineData(2, true)]
    [InlineData(2.001, false)]
    public void The_ends_are_between(double value, bool expected) => Assert.Equal(expected, Exact.Between(value, 1, 2));

    [Fact]
    public void Products_compare_as_decimals_do()
    {
        var dice = new PCG(1, 1);
        for (int i = 0; i < 5000; i++)
        {
            decimal a = (1 + dice.Next(99_999)) / 1000m, b = (1 + dice.Next(9999)) / 100m, limit = (a * b) + (((int)dice.Next(3) - 1) * 0.00001m);

            Assert.Equal(Math.Sign((a * b) - limit), Exact.Compare((double)a * (double)b, (double)limit));
        }
    }

    [Fact]
    public void Distances_compare_as_decimals_do_on_either_side_of_zero()
    {
        var dice = new PCG(1, 2);
        for (int i = 0; i < 5000; i++)
        {
            decimal Any() => ((int)dice.Next(2_000_001) - 1_000_000) / 1000m;
            decimal a = Any(), b = (i % 3) switch { 0 => Any(), 1 => a + (dice.Next(10) / 1000m), _ => dice.Next(3) / 1000m };
            decimal limit = Math.Abs(a - b) + (((int)dice.Next(3) - 1) * 0.001m);

            Assert.Equal(Math.Sign(Math.Abs(a - b) - limit), Exact.CompareDistance((double)a, (double)b, (double)limit));
            Assert.Equal(Math.Abs(a - b) <= limit, Exact.Within((double)b, (double)a, (double)limit));
        }
    }

    [Fact]
    public void NaN_gets_no_verdict()
    {
        Assert.Throws<ArgumentOutOfRangeException>("value", () => Exact.AtMost(double.NaN, 1));
        Assert.Throws<ArgumentOutOfRangeException>("limit", () => Exact.AtLeast(1, double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>("b", () => Exact.Within(1, double.PositiveInfinity, 1));
    }
}
