using System.Globalization;
using CsCheck;
using Metrology.Water.Internal;

namespace Metrology.Water.Sequences.Tests.Tables;

public class NumberTextTests
{
    [Theory]
    [InlineData("0,5", 0.5)]
    [InlineData(" +.5 ", 0.5)]
    [InlineData("5.", 5)]
    [InlineData("0,125", 0.125)]
    [InlineData("1234,567", 1234.567)]
    [InlineData("1 234,567", 1234.567)]
    [InlineData("1\u00A0234\u202F567\u2009890", 1234567890)]
    [InlineData("1'234.5", 1234.5)]
    [InlineData("1,234.5", 1234.5)]
    [InlineData("1.234,5", 1234.5)]
    [InlineData("1,234,567", 1234567)]
    [InlineData("0,000 25", 0.00025)]
    [InlineData("\u22122,5", -2.5)]
    [InlineData("1,234E+03", 1234)]
    [InlineData("1,5Е\u221203", 0.0015)]
    [InlineData("1.234", 1.234)]
    [InlineData("0.30000000000000004", 0.30000000000000004)]
    public void A_number_that_reads_one_way_needs_no_evidence(string text, double expected)
    {
        Assert.Equal(NumberStatus.Parsed, NumberText.Parse(text, NumberEvidence.None, out double value));
        Assert.Equal(expected, value);
    }

    [Theory]
    [InlineData("")]
    [InlineData("-")]
    [InlineData(".")]
    [InlineData("NaN")]
    [InlineData("Infinity")]
    [InlineData("∞")]
    [InlineData("1e999")]
    [InlineData("1e-999")]
    [InlineData("1e99999999999")]
    [InlineData("1e")]
    [InlineData("e5")]
    [InlineData("1 2")]
    [InlineData("12 34,5")]
    [InlineData("1,2,3")]
    [InlineData("0 123")]
    [InlineData("1\t234")]
    [InlineData("21.12.2026")]
    [InlineData("0x10")]
    [InlineData("5 mg")]
    [InlineData("--5")]
    [InlineData("٣")]
    public void Anything_else_is_not_a_number(string text) =>
        Assert.Equal(NumberStatus.NotANumber, NumberText.Parse(text, NumberEvidence.DecimalPoint, out _));

    [Theory]
    [InlineData("1,234", "7", null)]
    [InlineData("1,234", "0,5", 1.234)]
    [InlineData("1,234", "0.5", null)]
    [InlineData("1,234", "12,345.6", 1234.0)]
    [InlineData("1,234", "0,5|12,345.6", null)]
    [InlineData("1.234", "0.5", 1.234)]
    [InlineData("1.234", "0,5", null)]
    [InlineData("1.234", "12.345,6", 1234.0)]
    public void The_other_numbers_settle_a_mark_before_three_digits(string text, string others, double? expected)
    {
        NumberEvidence evidence = others.Split('|').Aggregate(NumberEvidence.None, (all, other) => all | NumberText.Evidence(other));

        NumberStatus status = NumberText.Parse(text, evidence, out double value);

        Assert.Equal(expected is null ? NumberStatus.Ambiguous : NumberStatus.Parsed, status);
        Assert.Equal(expected ?? 0, value);
    }

    [Fact]
    public void Every_number_reads_as_the_runtime_reads_it() =>
        Gen.Select(Gen.Double[-1, 1], Gen.Int[-30, 30], Gen.Int[1, 17]).Sample(
            (mantissa, power, digits) =>
            {
                string text = (mantissa * Math.Pow(10, power)).ToString("G" + digits, CultureInfo.InvariantCulture);
                NumberText.Parse(text.Replace('.', ','), NumberEvidence.DecimalComma, out double value);
                return value == double.Parse(text, CultureInfo.InvariantCulture);
            },
            seed: "0000000000aa", iter: 5000, threads: 1);
}
