using System.IO.Compression;
using System.Xml.Linq;
using Metrology.Water.Sequences;
using static Metrology.Water.Reporting.Tests.Batches;

namespace Metrology.Water.Reporting.Tests;

public sealed class ResultExportTests : IDisposable
{
    private static readonly TableColumn Sample = new(ColumnKind.Text, "sample", "проба");
    private static readonly TableColumn Status = new(ColumnKind.Text, "status", "статус");
    private static readonly TableColumn Value = new(ColumnKind.Number, "value", "значение");

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("a.csv", Language.English)]
    [InlineData("a.CSV", Language.Russian)]
    [InlineData("a.xlsx", Language.Russian)]
    public void Values_keep_every_digit_and_only_a_reported_result_has_one(string name, Language language)
    {
        BatchResult batch = Conformance("muk-limits");

        ResultExport.Write(batch, folder[name], language);

        Assert.Equal(
            batch.Results.Select(result => (result.Sample, (result as ReportedResult)?.Value.Value, result is ReportedResult)),
            Table.Read(folder[name], Sample, Status, Value).Rows.Select(row => (row.GetText(Sample)!, row.GetNumber(Value), row.GetText(Status) == "reported")));
    }

    [Fact]
    public void The_columns_of_a_CSV_file_are_fixed()
    {
        string[] lines = ResultExport.ToCsv(Mixed).Split("\r\n");

        Assert.Equal("sample,analyte,cas,method,status,value,unit,text,limit,lowerPercent,upperPercent,n,estimator,permitted,conformity,codes,messages", lines[0]);
        Assert.Matches(@"^tap,nitrate,14797-55-8,fr-2008-04416,reported,[0-9.]+,mg/dm³,""\(20.0 ± 2.0\) mg/dm³, P = 0.95"",,-10,10,2,mean,45,conforms,", lines[1]);
        Assert.StartsWith("drain,nitrate,14797-55-8,fr-2008-04416,above-range,,mg/dm³,withheld: above range,,", lines[4]);
    }

    [Theory]
    [InlineData("=1+1", "'=1+1tap,")]
    [InlineData("@a", "'@atap,")]
    [InlineData("\t-2", "\"'\t-2tap\",")]
    [InlineData("a;=1", "\"a;=1tap\",")]
    [InlineData("a\u001b", "a\uFFFDtap,")]
    public void A_name_does_not_become_a_formula_in_CSV(string name, string cell) => Assert.StartsWith(cell, ResultExport.ToCsv(Named(name)).Split("\r\n")[1], StringComparison.Ordinal);

    [Fact]
    public void A_name_is_a_text_in_a_workbook()
    {
        const string Name = "=<f>1</f>_x0041_";

        ResultExport.Write(Named(Name), folder["a.xlsx"]);

        using ZipArchive zip = ZipFile.OpenRead(folder["a.xlsx"]);
        XElement[] elements = [.. zip.Entries.SelectMany(entry => XDocument.Load(entry.Open()).Descendants())];
        Assert.DoesNotContain(elements, element => element.Name.LocalName == "f");
        Assert.Equal("inlineStr", (string?)elements.First(element => (string?)element.Attribute("r") == "A2").Attribute("t"));
        Assert.Equal(Name + "tap", Table.Read(folder["a.xlsx"], Sample, Value).Rows[0].GetText(Sample));
    }

    [Fact]
    public void Another_extension_is_the_callers_mistake() => Assert.Throws<ArgumentException>("path", () => ResultExport.Write(Mixed, folder["a.xls"]));
}
