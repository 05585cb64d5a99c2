using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Metrology.Water.Sequences;
using UnitsNet;
using static Metrology.Water.Reporting.Tests.Batches;

namespace Metrology.Water.Reporting.Tests;

public class TestReportTests
{
    public static TheoryData<string> Cases => [.. Directory.GetFiles(Repository.File("tests/Conformance"), "*.json").Select(path => Path.GetFileNameWithoutExtension(path))];

    [Fact]
    public void Results_come_first_then_what_was_withheld_then_the_evidence()
    {
        string text = Visible(TestReport.ToHtml(Mixed));

        // Table 1 of the standard gives nitrate δ = 10 % here.
        string[] inOrder =
        [
            "Results issued: 3. Withheld: 1. Above the permitted concentration: 1.", "1. Results", "tap|nitrate|(20.0 ± 2.0) mg/dm³, P = 0.95|2|mean|45|conforms|",
            "|2|mean|20|does not conform|", "rain|nitrate|< ", "drain|nitrate|withheld: above range|||", "2. Withheld, and what to do", "Dilute it", "3. Quality control",
            "signature", "Annex A. Calibration", "Residual", "Annex B. Calculations", "9.2|Concentration|", "X = 19.9 mg/dm³", "End of the report",
        ];
        int at = 0;
        Assert.All(inOrder, part => Assert.True((at = text.IndexOf(part, Math.Max(at, 0), StringComparison.Ordinal)) >= 0));
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_result_and_warning_stands_above_the_signatures_in_both_languages(string name)
    {
        BatchResult batch = Conformance(name);
        foreach (Language language in new[] { Language.English, Language.Russian })
        {
            string html = TestReport.ToHtml(batch, new() { Language = language });
            string signed = Visible(html[..html.IndexOf("<div class=\"signing\">", StringComparison.Ordinal)]);

            Assert.All(batch.Results, result => Assert.Contains($"{result.Sample}|{result.Analyte.ToString(language)}|{result.ToString(language)}", signed));
            Assert.All(
                batch.Results.SelectMany(result => result.Findings).Where(finding => finding.Severity != Severity.Note),
                finding => Assert.Contains(finding.Message.ToString(language).Replace('\u00A0', ' '), signed));
            Assert.DoesNotMatch("NaN|Infinity|Metrology\\.Water\\.[A-Z]", html);
        }
    }

    [Fact]
    public void The_items_of_ISO_10695_clause_8_are_there()
    {
        BatchResult plain = Conformance("iso-internal", "extraction=solid-phase");
        var table = new SequenceTable(plain.Table.Rows.Select(row => row.Sample != "tap 1" ? row
            : row with { Sampled = new(2026, 12, 1, 8, 0, 0), Extracted = new(2026, 12, 1, 20, 30, 0), Ph = 7.2, Comment = "filtered" }));

        string text = Visible(TestReport.ToHtml(Batch.Run(table, plain.Setup), new() { Remarks = "The extract stood overnight.", HasAnnexes = false }));

        string[] items = ["STB ISO 10695-2007", "tap 1|2026-12-01 08:00|2026-12-01 20:30|12.5|7.2|", "filtered", "Solid-phase", "6.2.3", "[8 d]", "[8 f]", "stood overnight"];
        Assert.All(items, item => Assert.Contains(item, text));
        Assert.DoesNotContain("Annex", text);
    }

    [Fact]
    public void A_limit_taken_from_the_standards_own_table_says_so_beside_the_results() =>
        Assert.Contains("table 1 from 1997", TestReport.ToHtml(Conformance("muk-limits"), new() { HasAnnexes = false }));

    [Fact]
    public void A_failed_control_is_in_the_summary_and_on_the_results()
    {
        BatchResult batch = Of("sample,tap,nitrate,,200,10\nsample,tap,nitrate,,200,10\ncontrol,QC,nitrate,20,300,10\ncontrol,QC,nitrate,20,300,10");

        string text = Visible(TestReport.ToHtml(batch, new() { HasAnnexes = false }));

        Assert.Contains("Controls failed: 1.", text);
        Assert.Contains("Control 'QC' failed.", text);
        Assert.Contains("|nitrate|failed|", text);
    }

    [Fact]
    public void Users_text_stays_text_and_the_page_loads_nothing()
    {
        const string Text = "</style></title><img src=x onerror='a'>\"&{0}\\\u202E";
        var words = new LocalizedText(Text, Text);
        var laboratory = new LaboratoryDetails(words) { Address = words, Equipment = words, Statement = words, Signatories = [new(words, words)] };

        string html = TestReport.ToHtml(Named(Text), new() { Laboratory = laboratory, Number = Text, Customer = Text, Remarks = Text });

        XDocument page = XDocument.Parse(Regex.Replace(html, "<(meta[^>]*|br)>", "<$1/>").Replace("<!DOCTYPE html>", ""));
        Assert.DoesNotContain(page.Descendants(), element => element.Name.LocalName is "img" or "script" or "link" or "a");
        Assert.Contains(page.Descendants("td"), cell => cell.Value == Text.Replace('\u202E', '\uFFFD') + "tap");
        Assert.DoesNotContain("\u202E", html, StringComparison.Ordinal);
    }

    [Fact]
    public void The_culture_of_the_machine_changes_nothing()
    {
        string expected = TestReport.ToHtml(Mixed) + ResultExport.ToCsv(Mixed);
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = ("٫", "~");
        CultureInfo own = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = odd;
            Assert.Equal(expected, TestReport.ToHtml(Mixed) + ResultExport.ToCsv(Mixed));
        }
        finally
        {
            CultureInfo.CurrentCulture = own;
        }
    }

    [Fact]
    public void Raw_files_give_chromatograms_with_named_peaks_and_their_hashes()
    {
        using var folder = new TemporaryFolder();
        SequenceRow Injection(RowType type, string name, int milligrams)
        {
            var random = new Random(milligrams);
            double[] signal = [.. Enumerable.Range(0, 1200).Select(i => (milligrams * Math.Exp(-Math.Pow((i - 600) / 15.0, 2))) + (random.NextDouble() / 100))];
            folder.Write(name + ".csv", "time (s),signal\n" + string.Concat(signal.Select((value, i) => FormattableString.Invariant($"{i / 2.0},{value:F5}\n"))));
            return new(type, name) { Analyte = "nitrate", File = name + ".csv", InjectionVolume = Volume.FromMicroliters(10) };
        }

        SequenceRow[] rows =
        [
            .. new[] { 10, 50 }.Select(level => Injection(RowType.Standard, $"level {level}", level) with { RetentionSeconds = 300, Concentration = MassConcentration.FromMilligramsPerLiter(level) }),
            Injection(RowType.Sample, "tap", 20),
        ];
        BatchResult batch = Batch.Run(new SequenceTable(rows, folder: folder.Path), Mixed.Method);

        string html = TestReport.ToHtml(batch);

        string annex = html[html.IndexOf("Annex B. Chromatograms", StringComparison.Ordinal)..];
        Assert.Equal(["tap", "level 10", "level 50"], Regex.Matches(annex, "<title>(.*?)</title>").Select(match => match.Groups[1].Value));
        Assert.Equal(3, Regex.Count(annex, ">nitrate</text>"));
        Assert.Contains(Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(File.ReadAllBytes(folder["tap.csv"]))), annex);
    }

    [Fact]
    public void Version_1_of_the_laboratorys_file_is_read()
    {
        var laboratory = LaboratoryDetails.Read(Repository.File("docs/examples/report/laboratory.json"));

        string text = Visible(TestReport.ToHtml(Mixed, new() { Laboratory = laboratory, Language = Language.Russian, Number = "7", Issued = new(2026, 12, 21, 9, 0, 0) }));

        string[] parts = ["Лаборатория анализа воды", "lab@example.org", "Протокол испытаний№ 7от 21.12.2026\n", "Имитатор хроматографа", "Заведующий лабораторией"];
        Assert.All(parts, part => Assert.Contains(part, text));
    }

    [Theory]
    [InlineData("""{"format": "metrowater-laboratory", "version": 2, "logo": 1}""", "version 2")]
    [InlineData("""{"format": "metrowater-laboratory", "version": 1, "name": "a", "adress": "b"}""", "'adress'")]
    [InlineData("""{"format": "metrowater-laboratory", "version": 1, "name": "a", "signatories": [{}]}""", "'role'")]
    [InlineData("""{"name": "a"}""", "metrowater-laboratory")]
    public void A_wrong_laboratory_file_is_refused(string json, string cause)
    {
        using var folder = new TemporaryFolder();

        Assert.Contains(cause, Assert.Throws<InputException>(() => LaboratoryDetails.Read(folder.Write("lab.json", json))).Message);
    }
}
