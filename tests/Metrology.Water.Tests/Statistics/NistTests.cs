using System.Text.RegularExpressions;
using static Metrology.Water.Tests.Figures;

namespace Metrology.Water.Tests;

/// <summary>The certified values of the NIST Statistical Reference Datasets.</summary>
public class NistTests
{
    [SharedTheory]
    [InlineData("Norris", CalibrationModel.Line)]
    [InlineData("Pontius", CalibrationModel.Quadratic)]
    [InlineData("NoInt1", CalibrationModel.Origin)]
    [InlineData("NoInt2", CalibrationModel.Origin)]
    public void Regressions_agree_to_13_digits(string name, CalibrationModel model)
    {
        (string header, double[][] rows) = Read(name);
        var curve = CalibrationCurve.Fit(rows.Select(row => new CalibrationPoint(row[1], row[0])), model).Value;
        var certified = Regex.Matches(header, @"^\s+B\d\s+(\S+)\s+(\S+)\s*$", RegexOptions.Multiline);

        Assert.Equal(certified.Count, curve.Coefficients.Count);
        for (int i = 0; i < certified.Count; i++)
        {
            Digits(13, Parse(certified[i].Groups[1].Value), curve.Coefficients[i]);
            Digits(13, Parse(certified[i].Groups[2].Value), curve.StandardErrors[i]);
        }

        Digits(13, After(header, @"Residual\s+Standard Deviation"), curve.ResidualSd);
        Digits(13, After(header, "R-Squared"), curve.RSquared);
    }

    // A double holds 1000000.1 to 6e-11 and 10000000.1 to 9e-10, which are 9 and 8 digits of a spread of 0.1.
    [SharedTheory]
    [InlineData("Mavro", 13)]
    [InlineData("Michelso", 13)]
    [InlineData("NumAcc1", 15)]
    [InlineData("NumAcc2", 13)]
    [InlineData("NumAcc3", 9)]
    [InlineData("NumAcc4", 8)]
    public void Summaries_agree_as_far_as_doubles_hold_their_inputs(string name, int digits)
    {
        (string header, double[][] rows) = Read(name);
        var series = SampleStatistics.Of(rows.Select(row => row[0]));

        Digits(15, After(header, "Sample Mean.*:"), series.Mean);
        Digits(digits, After(header, "Sample Standard Deviation.*:"), series.StandardDeviation);
        Digits(digits, After(header, @"r\(1\):"), series.Autocorrelation);
    }

    // The factors are SciPy's. These series have a standard error of 1.
    [Theory]
    [InlineData(new[] { -1.0, 1 }, 0.95, 12.706204736)]
    [InlineData(new[] { -1.0, 1 }, 0.999999, 636619.7723669)]
    [InlineData(new[] { -1.0, -1, 2 }, 0.95, 4.3026527297)]
    [InlineData(new[] { -1.0, -1, -1, 3 }, 0.5, 0.764892328)]
    public void The_interval_of_a_mean_uses_Students_factor_far_into_the_tail(double[] values, double confidence, double factor) =>
        Digits(9, factor, SampleStatistics.Of(values).MeanInterval(confidence).Upper);

    [Fact]
    public void Equal_values_have_no_spread_and_one_value_is_refused()
    {
        var series = SampleStatistics.Of([0.1, 0.1, 0.1]);

        Assert.Equal((0.1, 0, 0), (series.Mean, series.StandardDeviation, series.Autocorrelation));
        Assert.Throws<ArgumentException>("values", () => SampleStatistics.Of([1]));
        Assert.Throws<ArgumentOutOfRangeException>("values", () => SampleStatistics.Of([1, double.NaN]));
    }

    private static double After(string text, string label) => Parse(Regex.Match(text, label + @"\s+(\S+)").Groups[1].Value);

    private static (string Header, double[][] Rows) Read(string name)
    {
        string[] lines = File.ReadAllLines(Repository.Shared($"reference/nist-strd/{name}.dat"));
        int start = 1 + Array.FindLastIndex(lines, line => line.StartsWith("Data:", StringComparison.Ordinal) || line.StartsWith("---", StringComparison.Ordinal));
        var rows = lines.Skip(start).Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Where(cells => cells.Length > 0);
        return (string.Join('\n', lines.Take(start)), [.. rows.Select(cells => cells.Select(Parse).ToArray())]);
    }
}
