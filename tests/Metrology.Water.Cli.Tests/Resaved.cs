using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Metrology.Water.Cli.Tests;

/// <summary>Writes an English CSV table again as a Russian laboratory would have it, without the product's own reader or writer.</summary>
internal sealed class Resaved
{
    private static readonly Dictionary<string, string> Russian = new()
    {
        ["type"] = "Тип",
        ["sample"] = "Проба",
        ["analyte"] = "Определяемое вещество",
        ["response"] = "Площадь пика",
        ["column"] = "Колонка",
        ["is response"] = "Площадь пика внутр. стандарта",
        ["concentration"] = "Концентрация",
        ["is concentration"] = "Концентрация ВС",
        ["is mass"] = "Масса ВС",
        ["volume"] = "Объём пробы",
        ["extract volume"] = "Объем экстракта",
        ["injection volume"] = "Объём ввода",
        ["dilution"] = "Разбавление",
        ["aliquot"] = "№ аликвоты",
        ["mg/dm³"] = "мг/дм3",
        ["µg/L"] = "мкг/л",
        ["µg/mL"] = "мкг/см3",
        ["µg"] = "мкг",
        ["L"] = "дм3",
        ["mL"] = "мл",
        ["µL"] = "мкл",
        ["standard"] = "градуировочный раствор",
        ["extracted standard"] = "экстрагированный стандарт",
        ["o-cresol"] = "о-крезол",
        ["atrazine"] = "атразин",
        ["ethanol"] = "этанол",
        ["acetone"] = "ацетон",
        ["chloride"] = "хлорид",
        ["nitrate"] = "нитрат",
        ["nitrite"] = "нитрит",
        ["sulfate"] = "сульфат",
        ["phosphate"] = "фосфат",
    };

    private readonly object[][] rows;

    public Resaved(string path)
    {
        string[][] cells = [.. File.ReadLines(path).Select(line => Regex.Matches(line, "(?<=^|,)(\"[^\"]*\"|[^,]*)").Select(cell => cell.Value.Trim('"')).ToArray())];
        int name = Array.IndexOf(cells[0], "sample");
        rows =
        [
            ["Журнал анализов, декабрь 2026 г."],
            [],
            [.. cells[0].Select(header => string.Join(", ", header.TrimEnd(']').Split(" [").Select(part => Russian[part])))],
            .. cells.Skip(1).Select(row => row.Select((cell, i) => i == name ? cell
                : decimal.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) ? (object)number
                : Russian.GetValueOrDefault(cell, cell)).ToArray()),
            [],
        ];
    }

    /// <summary>With decimal commas, and digits grouped by no-break spaces.</summary>
    public byte[] AsText(char delimiter, Encoding encoding)
    {
        var format = new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = "\u00A0" };
        string Cell(object? cell) => (cell is decimal number ? number.ToString("#,0.############################", format) : (string?)cell ?? "") is var text
            && text.Contains(delimiter) ? $"\"{text}\"" : text;
        IEnumerable<string> lines = rows.Select(row => string.Join(delimiter, rows[2].Select((_, i) => Cell(row.ElementAtOrDefault(i)))) + "\r\n");
        return [.. encoding.GetPreamble(), .. encoding.GetBytes(string.Concat(lines))];
    }

    public byte[] AsWorkbook()
    {
        const string Kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        static XElement Cell(object cell) => cell is decimal
            ? new("c", new XElement("v", cell))
            : new("c", new XAttribute("t", "inlineStr"), new XElement("is", new XElement("t", cell)));
        (string Name, string Xml)[] parts =
        [
            ("_rels/.rels", $"""<Relationships><Relationship Id="w" Type="{Kinds}/officeDocument" Target="xl/workbook.xml"/></Relationships>"""),
            ("xl/_rels/workbook.xml.rels", $"""<Relationships><Relationship Id="s" Type="{Kinds}/worksheet" Target="sheet.xml"/></Relationships>"""),
            ("xl/workbook.xml", $"""<workbook xmlns:r="{Kinds}"><sheets><sheet name="Лист1" r:id="s"/></sheets></workbook>"""),
            ("xl/sheet.xml", new XElement("worksheet", new XElement("sheetData", rows.Select(row => new XElement("row", row.Select(Cell))))).ToString()),
        ];
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, string xml) in parts)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();
    }
}
