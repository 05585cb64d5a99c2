using System.IO.Compression;
using System.Text;
using System.Xml;

namespace Metrology.Water.Hardware;

/// <summary>A text trace that was opened in a spreadsheet and saved as XLSX, turned back into lines: one for each row.</summary>
internal sealed class WorkbookText(ReadContext context)
{
    private const int MaxRows = 1_048_576, MaxColumns = 16_384, MaxSheets = 64;

    private readonly List<string> strings = [];
    private long unpacked;

    private long MaxText => context.Options.MaxFileBytes / 4;

    public static bool Recognises(byte[] head) => head is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>The one sheet that has rows, or null if the archive is no workbook.</summary>
    public static TextLines? Read(ReadContext context, Stream stream)
    {
        try
        {
            using var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            return new WorkbookText(context).Read(zip);
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException or ArgumentException or NotSupportedException)
        {
            throw context.Impossible(default, "the archive is cut short or does not unpack", "архив оборван или не распаковывается");
        }
    }

    private TextLines? Read(ZipArchive zip)
    {
        ZipArchiveEntry[] sheets = [.. zip.Entries.Where(entry => entry.FullName.Opens("xl/worksheets/") && entry.FullName.EndsWith(".xml", StringComparison.OrdinalIgnoreCase))];
        context.Limit(sheets.Length, MaxSheets, default, "sheets", "листов");
        if (zip.Entries.FirstOrDefault(entry => entry.FullName.Is("xl/sharedStrings.xml")) is { } shared)
        {
            var text = new StringBuilder();
            Walk(shared, text, xml =>
            {
                if (xml.LocalName == "si" && Closes(xml))
                {
                    strings.Add(text.ToString());
                    text.Clear();
                }
            });
        }

        TextLines[] filled = [.. sheets.Select(sheet => new TextLines(context, Sheet(sheet))).Where(lines => lines.Count > 0).Take(2)];
        return filled.Length < 2 ? filled.FirstOrDefault() : throw context.Fail(
            InstrumentFileProblem.Ambiguous, default, $"several sheets have data. Keep only the one with the trace.", $"данные есть на нескольких листах. Оставьте только лист с хроматограммой.");
    }

    private static bool Closes(XmlReader xml) => xml.NodeType == XmlNodeType.EndElement || xml.IsEmptyElement;

    private string Sheet(ZipArchiveEntry sheet)
    {
        StringBuilder text = new(), cell = new();
        int row = 1, column = 1;
        bool isShared = false;
        Walk(sheet, cell, xml =>
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == "row")
            {
                int number = (int)Math.Min(xml.GetAttribute("r")?.WholeNumber() ?? row + 1, MaxRows);
                text.Append('\n', Math.Max(number - row, text.Length > 0 ? 1 : 0));
                (row, column) = (Math.Max(number, row), 1);
            }
            else if (xml.NodeType == XmlNodeType.Element && xml.LocalName == "c")
            {
                int number = Math.Min((xml.GetAttribute("r") ?? "").TakeWhile(char.IsLetter).Take(3).Aggregate(0, (sum, letter) => (26 * sum) + (letter & 31)), MaxColumns);
                text.Append('\t', Math.Max(number - column, 0));
                (column, isShared) = (Math.Max(number, column), xml.GetAttribute("t") == "s");
            }

            if (xml.LocalName == "c" && Closes(xml))
            {
                string value = isShared && cell.ToString().WholeNumber() is { } index ? index < strings.Count ? strings[(int)index] : "#REF!" : cell.ToString();
                text.Append(value.Replace('\n', ' ').Replace('\r', ' ')).Append('\t');
                cell.Clear();
                column++;
            }

            context.Limit(text.Length, MaxText, default, "bytes of text", "байт текста");
        });
        return text.Append('\n').ToString();
    }

    /// <summary>Visits the nodes of a part, and gathers the values and texts of its cells.</summary>
    private void Walk(ZipArchiveEntry entry, StringBuilder gathered, Action<XmlReader> visit)
    {
        // An archive's own sizes may lie, so what comes out of it is counted.
        using var part = new MemoryStream();
        using Stream packed = entry.Open();
        byte[] buffer = new byte[16384];
        for (int count; (count = packed.Read(buffer, 0, buffer.Length)) > 0;)
        {
            context.Advance(0);
            context.Limit(unpacked += count, MaxText, Place.In(entry.FullName), "bytes of text", "байт текста");
            part.Write(buffer, 0, count);
        }

        part.Position = 0;
        string element = "";
        SafeXml.Walk(context, part, xml =>
        {
            element = xml.NodeType == XmlNodeType.Element ? xml.LocalName : element;
            gathered.Append(xml.NodeType == XmlNodeType.Text && element is "v" or "t" ? xml.Value : "");
            visit(xml);
        });
    }
}
