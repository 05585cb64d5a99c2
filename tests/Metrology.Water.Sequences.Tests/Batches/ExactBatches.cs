using System.Globalization;

namespace Metrology.Water.Sequences.Tests.Batches;

/// <summary>Small tables with exact calibrations, to which a test adds its own rows.</summary>
internal static class ExactBatches
{
    /// <summary>Chloride and bicarbonate with S = 10·C for 10 mm³. Rows: type, sample, analyte, response, concentration, then the extra columns.</summary>
    public static string Anions(string rows, string extra = "") => Build(
        "type,sample,analyte,response,concentration [mg/L]", extra, rows,
        from anion in new[] { "chloride", "bicarbonate" } from level in new[] { 5, 25, 100 } from _ in Enumerable.Range(0, 3) select $"standard,s,{anion},{10 * level},{level}");

    /// <summary>Ethanol with X = h / 10. Rows as for the anions.</summary>
    public static string Alcohols(string rows, string extra = "") => Build(
        "type,sample,analyte,response,concentration [mg/L]", extra, rows,
        from level in new[] { 1, 10, 100 } from _ in Enumerable.Range(0, 2) select $"standard,s,ethanol,{10 * level},{level}");

    /// <summary>RF = 1. Rows: type, sample, response, is response, concentration in µg/L, is mass in µg, aliquot.</summary>
    public static string Cresol(string rows, string extra = "") => Build(
        "type,sample,response,is response,concentration [µg/L],is mass [µg],aliquot", extra, rows,
        from level in new[] { 1, 2, 5, 20, 100 } from _ in Enumerable.Range(0, 2) select $"standard,s,{100 * level},1000,{level},,");

    /// <summary>Naphthalene with F = 0.99, 1 and 1.01 at each level. Rows: type, sample, response, is response, concentration in µg/L, volume.</summary>
    public static string Semivolatiles(string rows, string extra = "") => Build(
        "type,sample,response,is response,concentration [µg/L],volume [L],analyte", extra, string.Join("\n", Lines(rows).Select(row => Insert(row, 6, "naphthalene"))),
        from level in new[] { 5, 20, 50, 100 } from f in new[] { 99, 100, 101 } select $"standard,s,{5 * f * level},1000,{1000 * level},,naphthalene");

    /// <summary>Extracted atrazine with y = 1000·ρ ± 2 on the columns A and B. Rows: type, sample, column, response, concentration in µg/L.</summary>
    public static string Pesticides(string rows, string extra = "") => Build(
        "type,sample,column,response,concentration [µg/L],analyte", extra, string.Join("\n", Lines(rows).Select(row => Insert(row, 5, "atrazine"))),
        from column in "AB"
        from level in new[] { 1, 2, 3, 4, 5 }
        from error in new[] { -2, 2 }
        select string.Create(CultureInfo.InvariantCulture, $"extracted standard,s,{column},{(100 * level) + error},{level / 10.0},atrazine"));

    public static BatchResult Run(string table, string method, params string[] settings) => Batch.Run(
        SequenceTable.Parse(table, "batch.csv"), settings.Aggregate(BatchSetup.For(method), (setup, setting) => setup.With(setting.Split('=')[0], setting.Split('=')[1])));

    public static MeasurementResult Of(this BatchResult batch, string sample, string analyte = null) =>
        batch.Results.Single(result => result.Sample == sample && (analyte is null || result.Analyte.IsNamed(analyte)));

    public static double ValueOf(this MeasurementResult result) => Assert.IsType<ReportedResult>(result).Value.Value;

    public static string[] Codes(this Evidence evidence) => [.. evidence.Findings.Select(finding => finding.Code)];

    public static InputProblem Refusal(Action run) => Assert.Single(Assert.Throws<InputException>(run).Problems);

    private static string[] Lines(string rows) => rows.Split(['\n', '|'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static string Insert(string row, int place, string cell)
    {
        List<string> cells = [.. row.Split(',')];
        cells.AddRange(Enumerable.Repeat("", Math.Max(0, place - cells.Count)));
        cells.Insert(place, cell);
        return string.Join(",", cells);
    }

    private static string Build(string header, string extra, string rows, IEnumerable<string> standards)
    {
        header += extra.Length > 0 ? "," + extra : "";
        int commas = header.Count(c => c == ',');
        return string.Join("\n", standards.Concat(Lines(rows)).Select(row => row + new string(',', commas - row.Count(c => c == ','))).Prepend(header));
    }
}
