using System.Globalization;
using CsCheck;

namespace Metrology.Water.Tests;

public class RoundingTests
{
    [Theory]
    [InlineData(0.285, 2, "0.29")]
    [InlineData(-0.285, 2, "-0.29")]
    [InlineData(0.28499999999, 2, "0.28")]
    [InlineData(2.5, 0, "3")]
    [InlineData(1, 3, "1.000")]
    [InlineData(-0.004, 2, "0.00")]
    [InlineData(1e-300, 1, "0.0")]
    [InlineData(1250, -2, "1300")]
    [InlineData(1249.9, -2, "1200")]
    [InlineData(1e24, -24, "1000000000000000000000000")]
    public void Halves_go_away_from_zero_and_zeros_are_kept(double value, int decimals, string expected) =>
        Assert.Equal(expected, Text(Rounding.ToPlace(value, decimals)));

    // .NET hides the sign of a decimal zero, but it is stored, and other runtimes may print it.
    [Fact]
    public void A_zero_has_no_sign() => Assert.False(decimal.IsNegative(Rounding.ToPlace(-0.004, 2)));

    [Theory]
    [InlineData(0.0996, 2, "0.10")]
    [InlineData(0.0994, 2, "0.099")]
    [InlineData(9.95, 2, "10")]
    [InlineData(10, 3, "10.0")]
    [InlineData(1, 2, "1.0")]
    [InlineData(995, 2, "1000")]
    [InlineData(-0.0145, 2, "-0.015")]
    [InlineData(0, 2, "0")]
    [InlineData(1.23456789012345, 12, "1.23456789012")]
    [InlineData(1.5e-26, 3, "0.00000000000000000000000002")]
    public void Significant_digits_are_counted_after_rounding(double value, int digits, string expected) =>
        Assert.Equal(expected, Text(Rounding.ToSignificant(value, digits)));

    [Theory]
    [InlineData(0.0101, 0.001515, "0.0101 0.0015")]
    [InlineData(0.24, 0.036, "0.24 0.04")]
    [InlineData(0.72, 0.108, "0.72 0.11")]
    [InlineData(2, 0.2999, "2.00 0.30")]
    [InlineData(2, 0.3, "2.0 0.3")]
    [InlineData(2, 0.29999999999999993, "2.0 0.3")]
    [InlineData(2, 0.0999, "2.00 0.10")]
    [InlineData(2, 0.1, "2.00 0.10")]
    [InlineData(2345, 350, "2300 400")]
    [InlineData(2345, 165, "2350 170")]
    public void A_bound_keeps_two_digits_if_it_starts_with_1_or_2(double value, double bound, string expected)
    {
        var rounded = Rounding.WithBound(value, bound);

        Assert.Equal(expected, $"{Text(rounded.Value)} {Text(rounded.Bound)}");
    }

    [Fact]
    public void A_computed_product_rounds_as_its_decimal_does()
    {
        var dice = new PCG(1, 3);
        for (int i = 0; i < 5000; i++)
        {
            // Multiples of 5 make a half at many places.
            decimal a = ((int)dice.Next(20_001) - 10_000) / 1000m, b = 5 * (1 + dice.Next(200)) / 100m;
            int decimals = (int)dice.Next(6);

            Assert.Equal(Math.Round(a * b, decimals, MidpointRounding.AwayFromZero), Rounding.ToPlace((double)a * (double)b, decimals));
        }
    }

    [Fact]
    public void Significant_digits_agree_with_whole_number_arithmetic_at_any_scale()
    {
        var dice = new PCG(1, 4);
        for (int i = 0; i < 5000; i++)
        {
            long sixDigits = 100_000 + (5 * dice.Next(180_000));
            int digits = 1 + (int)dice.Next(5);
            long step = (long)Math.Pow(10, 6 - digits);
            decimal scale = (decimal)Math.Pow(10, (int)dice.Next(25) - 15);

            Assert.Equal((sixDigits + (step / 2)) / step * step * scale, Rounding.ToSignificant(sixDigits * (double)scale, digits));
        }
    }

    [Fact]
    public void What_cannot_be_rounded_is_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>("value", () => Rounding.ToPlace(double.NaN, 1));
        Assert.Throws<ArgumentOutOfRangeException>("value", () => Rounding.ToSignificant(-2e24, 1));
        Assert.Throws<ArgumentOutOfRangeException>("decimals", () => Rounding.ToPlace(1, 27));
        Assert.Throws<ArgumentOutOfRangeException>("digits", () => Rounding.ToSignificant(1, 0));
        Assert.Throws<ArgumentOutOfRangeException>("bound", () => Rounding.WithBound(1, 0));
    }

    private static string Text(decimal value) => value.ToString(CultureInfo.InvariantCulture);
}
