using System.Net;
using System.Text.RegularExpressions;
using Metrology.Water.Sequences;

namespace Metrology.Water.Reporting.Tests;

/// <summary>Small batches of nitrate whose response is 10 for each mg/dm³, and ways to read their reports.</summary>
internal static class Batches
{
    private const string Standards = """
        type,sample,analyte,concentration [mg/L],response,injection volume [µL],permitted [mg/L],comment
        standard,low,nitrate,10,100,10
        standard,middle,nitrate,25,250,10
        standard,high,nitrate,50,500,10

        """;

    /// <summary>One result of each kind: conforming, not conforming, below range and above range.</summary>
    public static BatchResult Mixed { get; } = Of("""
        sample,tap,nitrate,,199,10,45
        sample,tap,nitrate,,201,10,45
        sample,well,nitrate,,300,10,20
        sample,well,nitrate,,300,10,20
        sample,rain,nitrate,,1,10
        sample,rain,nitrate,,1,10
        sample,drain,nitrate,,900,10
        sample,drain,nitrate,,900,10
        """);

    public static BatchResult Of(string rows) => Batch.Run(SequenceTable.Parse(Standards + rows), BatchSetup.For("fr-2008-04416"));

    public static BatchResult Named(string sample)
    {
        SequenceRow[] rows = [.. Mixed.Table.Rows.Select(row => row.Sample is "tap" or "drain" ? row with { Sample = sample + row.Sample, Comment = sample } : row)];
        return Batch.Run(new SequenceTable(rows, sample), Mixed.Method);
    }

    public static BatchResult Conformance(string name, params string[] settings)
    {
        string path = Repository.File($"tests/Conformance/{name}");
        using var json = System.Text.Json.JsonDocument.Parse(File.ReadAllText(path + ".json"));
        BatchSetup setup = json.RootElement.GetProperty("settings").EnumerateArray().Select(setting => setting.GetString()!).Concat(settings)
            .Aggregate(BatchSetup.For(json.RootElement.GetProperty("method").GetString()!), (all, setting) => all.With(setting.Split('=')[0], setting.Split('=')[1]));
        return Batch.Run(SequenceTable.Read(path + ".csv"), setup);
    }

    /// <summary>What a reader sees, with a bar after each cell.</summary>
    public static string Visible(string html) =>
        WebUtility.HtmlDecode(Regex.Replace(html[html.IndexOf("<body>", StringComparison.Ordinal)..].Replace("</td>", "|"), "<[^>]*>", "")).Replace('\u00A0', ' ');
}
