using System.Text.RegularExpressions;
using UnitsNet;

namespace Metrology.Water.Methods.Tests.Common;

/// <summary>Short ways to write inputs and to read outcomes.</summary>
internal static partial class Bench
{
    public static readonly DateTime Noon = new(2025, 3, 10, 12, 0, 0);

    public static MassConcentration Mg(double perLiter) => MassConcentration.FromMilligramsPerLiter(perLiter);

    public static MassConcentration Ug(double perLiter) => MassConcentration.FromMicrogramsPerLiter(perLiter);

    public static Volume Ul(double microliters) => Volume.FromMicroliters(microliters);

    public static Temperature Celsius(double degrees) => Temperature.FromDegreesCelsius(degrees);

    /// <summary>A product as it would be typed from paper, without the error of binary multiplication.</summary>
    public static double Times(double a, double b) => (double)((decimal)a * (decimal)b);

    public static void Near(double expected, double? actual, double relative = 1e-10) =>
        Assert.Equal(expected, actual ?? double.NaN, Math.Abs(expected) * relative);

    public static void Near(IEnumerable<double> expected, IEnumerable<double> actual, double relative = 1e-10) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= Math.Abs(a) * relative);

    public static ReportedResult Reported(this MeasurementResult result) => Assert.IsType<ReportedResult>(result);

    public static Finding Reason(this MeasurementResult result, ResultStatus status)
    {
        Assert.Equal(status, result.Status);
        return Assert.IsType<WithheldResult>(result).Reason;
    }

    public static Finding Only(this Evidence evidence, string code) => Assert.Single(evidence.Findings, finding => finding.Code == code);

    public static bool Has(this Evidence evidence, string code) => evidence.Findings.Any(finding => finding.Code == code);

    public static bool Uses(this Evidence evidence, string reading) => evidence.Readings.Any(used => used.Id == reading);

    public static string[] Warnings(this Evidence evidence) =>
        [.. evidence.Findings.Where(finding => finding.Severity == Severity.Warning).Select(finding => finding.Code)];

    /// <summary>What the steps whose formula starts so gave, in order.</summary>
    public static double[] Outputs(this Evidence evidence, string formula) =>
        [.. evidence.Trace.Where(step => step.Formula.StartsWith(formula, StringComparison.Ordinal)).Select(step => step.Output.Value)];

    /// <summary>Checks a finding's code, clause and numbers, and that it is worded in both languages.</summary>
    public static void Is(this Finding finding, string code, string clause, double? measured = null, double? limit = null)
    {
        Assert.NotNull(finding);
        Assert.Equal((code, clause), (finding.Code, finding.Clause.Number));
        Assert.Equal((measured is null, limit is null), (finding.Measured is null, finding.Limit is null));
        Near(measured ?? 0, finding.Measured ?? 0, 1e-9);
        Near(limit ?? 0, finding.Limit ?? 0, 1e-9);
        IsWorded(finding.Message);
    }

    /// <summary>Checks that there is no finding where no limit is broken, and else one warning with that limit.</summary>
    public static void Breaks(this IEnumerable<Finding> findings, double? limit, string code, string clause, double measured)
    {
        Finding[] all = [.. findings.Where(finding => finding is not null)];
        if (limit is null)
        {
            Assert.Empty(all);
            return;
        }

        Assert.Equal(Severity.Warning, Assert.Single(all).Severity);
        all[0].Is(code, clause, measured, limit);
    }

    public static void IsWorded(LocalizedText text)
    {
        Assert.Matches("[a-z]{3}", text.English);
        Assert.DoesNotMatch(RussianWord(), text.English);
        Assert.Matches(RussianWord(), text.Russian);
    }

    /// <summary>All that a reader sees of a result.</summary>
    public static string Transcript(this MeasurementResult result) => string.Join(
        "\n", [result.Status.ToString(), result.Text.English, result.Text.Russian, .. result.Findings.Select(finding => $"{finding.Code} {finding}")]);

    public static AnalysisConditions Condition(string what, double value) => what switch
    {
        "room" => new() { RoomTemperature = Celsius(value) },
        "pressure" => new() { Pressure = Pressure.FromKilopascals(value) },
        "humidity" => new() { HumidityPercent = value },
        "volts" => new() { MainsVolts = value },
        "hertz" => new() { MainsHertz = value },
        "storage" => new() { StorageTemperature = Celsius(value) },
        "ph" => new() { Ph = value },
        _ => throw new ArgumentOutOfRangeException(nameof(what)),
    };

    /// <summary>Tries a condition just outside, on and just inside both ends of its range.</summary>
    public static void HoldsRange(this Method method, string what, double min, double max, string code, string clause)
    {
        (double Value, double? Broken)[] cases = [(min - 0.01, min), (min, null), (min + 0.01, null), (max - 0.01, null), (max, null), (max + 0.01, max)];
        foreach (var (value, broken) in cases)
        {
            method.CheckConditions(method.Analytes[0], Condition(what, value)).Breaks(broken, code, clause, value);
        }
    }

    [GeneratedRegex("[а-яё]{3}")]
    private static partial Regex RussianWord();
}
