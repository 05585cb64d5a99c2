using System.Globalization;
using MathNet.Numerics.Distributions;

namespace Metrology.Water.Tests;

/// <summary>Comparisons with published figures, and simulated noise.</summary>
internal static class Figures
{
    /// <summary>The value is within half a unit of the last printed digit.</summary>
    public static void Printed(string printed, double actual) =>
        Assert.Equal(Parse(printed), actual, 0.5 * Math.Pow(10, -(printed.Length - 1 - printed.IndexOf('.', StringComparison.Ordinal))));

    public static void Digits(int digits, double expected, double actual) => Assert.Equal(expected, actual, Math.Abs(expected) * Math.Pow(10, -digits));

    /// <summary>A simulated rate is within 3.5 standard errors of the nominal one.</summary>
    public static void Rate(double nominal, int hits, int trials) =>
        Assert.Equal(nominal, (double)hits / trials, 3.5 * Math.Sqrt(nominal * (1 - nominal) / trials));

    public static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static Normal Noise(int seed) => new(0, 1, new Random(seed));

    public static CalibrationPoint[] Points(double[] x, double[] y) => [.. x.Zip(y, (level, response) => new CalibrationPoint(level, response))];

    public static string[] Codes(this Evidence evidence) => [.. evidence.Findings.Select(finding => finding.Code)];
}
