using System.IO.Compression;
using System.Text;

namespace Metrology.Water.Sequences.Tests.Tables;

/// <summary>Small XLSX packages, laid out as Excel lays them out.</summary>
internal static class Workbooks
{
    public const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";

    /// <summary>A header in row 1: type, sample, response, dilution, sampled, similarity [%].</summary>
    public const string HeaderRow =
        """<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c><c r="C1" t="s"><v>2</v></c><c r="D1" t="s"><v>3</v></c><c r="E1" t="s"><v>4</v></c><c r="F1" t="s"><v>5</v></c></row>""";

    private const string Kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>The parts of a workbook. Its cell styles are 1: a date, 2: a date of its own, 3: a percentage, 4: a number with a word.</summary>
    public static Dictionary<string, string> Parts(string rows, string after = "", string properties = "") => new()
    {
        ["_rels/.rels"] = $"""<Relationships><Relationship Id="rId1" Type="{Kinds}/officeDocument" Target="xl/workbook.xml"/></Relationships>""",
        ["xl/_rels/workbook.xml.rels"] =
            $"""<Relationships><Relationship Id="a" Type="{Kinds}/worksheet" Target="worksheets/cover.xml"/><Relationship Id="b" Type="{Kinds}/worksheet" Target="/xl/worksheets/data.xml"/>""" +
            $"""<Relationship Id="c" Type="{Kinds}/sharedStrings" Target="sharedStrings.xml"/><Relationship Id="d" Type="{Kinds}/styles" Target="styles.xml"/></Relationships>""",
        ["xl/workbook.xml"] = $"""<workbook {Main} xmlns:r="{Kinds}">{properties}<sheets><sheet name="Титул" r:id="a"/><sheet name="Данные" r:id="b"/></sheets></workbook>""",
        ["xl/sharedStrings.xml"] =
            $"<sst {Main}><si><t>type</t></si><si><t>sample</t></si><si><r><t>resp</t></r><r><rPr><b/></rPr><t>onse</t></r><rPh><t>hint</t></rPh></si>" +
            "<si><t>dilution</t></si><si><t>sampled</t></si><si><t>similarity_x000A_[%]</t></si></sst>",
        ["xl/styles.xml"] =
            $"""<styleSheet {Main}><numFmts><numFmt numFmtId="164" formatCode="[$-419]dd\.mm\.yyyy"/><numFmt numFmtId="165" formatCode="[Red]0.0&quot; days&quot;"/></numFmts>""" +
            """<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="22"/><xf numFmtId="164"/><xf numFmtId="9"/><xf numFmtId="165"/></cellXfs></styleSheet>""",
        ["xl/worksheets/cover.xml"] = Sheet("""<row><c t="inlineStr"><is><t>Журнал</t></is></c></row>"""),
        ["xl/worksheets/data.xml"] = Sheet(rows, after),
    };

    public static string Sheet(string rows, string after = "") => $"<worksheet {Main}><sheetData>{rows}</sheetData>{after}</worksheet>";

    /// <summary>A sample named "sample", with more cells from column C.</summary>
    public static string Row(int number, string cells) => $"""<row r="{number}"><c t="s"><v>1</v></c><c t="s"><v>1</v></c>{cells}</row>""";

    public static byte[] Pack(Dictionary<string, string> parts) => Pack(parts.Select(part => (part.Key, Encoding.UTF8.GetBytes(part.Value))));

    public static byte[] Pack(IEnumerable<(string Name, byte[] Content)> parts)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] content) in parts)
            {
                ZipArchiveEntry entry = zip.CreateEntry(name, CompressionLevel.Fastest);
                entry.LastWriteTime = new DateTime(2026, 1, 1);
                using Stream stream = entry.Open();
                stream.Write(content);
            }
        }

        return bytes.ToArray();
    }

    public static SequenceTable Read(byte[] bytes) => SequenceTable.Read(new MemoryStream(bytes), "t.xlsx");

    public static SequenceTable Read(Dictionary<string, string> parts) => Read(Pack(parts));
}
