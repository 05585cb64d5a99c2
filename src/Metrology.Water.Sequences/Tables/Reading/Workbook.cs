using System.IO.Compression;
using System.Xml;

namespace Metrology.Water.Sequences.Tables;

/// <summary>Finds the visible worksheets of an XLSX package (ECMA-376), with the strings and number formats that they share.</summary>
internal static class Workbook
{
    public static IReadOnlyList<Sheet> Read(Stream content, string source)
    {
        try
        {
            using var zip = new ZipArchive(content, ZipArchiveMode.Read, leaveOpen: true);
            return Read(new WorkbookPackage(zip, source));
        }
        catch (Exception exception) when (exception is InvalidDataException or XmlException or IOException or NotSupportedException or FormatException or OverflowException or ArgumentException)
        {
            throw TableSource.Refusal(source, null, LocalizedText.Format(
                $"The workbook is damaged, or is not XLSX. Save it again as XLSX or CSV. ({ProblemLog.Excerpt(exception.Message)})",
                $"Книга повреждена или записана не в формате XLSX. Сохраните её заново как XLSX или CSV. ({ProblemLog.Excerpt(exception.Message)})"));
        }
    }

    private static List<Sheet> Read(WorkbookPackage package)
    {
        string workbook = Links(package, "").FirstOrDefault(link => link.Is("officeDocument"))?.Part ?? throw new InvalidDataException("It names no workbook.");
        List<Link> links = Links(package, workbook);
        var sheets = new List<(string Name, string Part)>();
        bool countsFrom1904 = false;
        foreach (XmlReader element in package.Elements(workbook))
        {
            if (element.LocalName == "workbookPr")
            {
                countsFrom1904 |= element.GetAttribute("date1904") is "1" or "true";
            }
            else if (element.LocalName == "sheet" && element.GetAttribute("state") is null or "visible")
            {
                string name = element.GetAttribute("name") ?? "";
                string? id = LinkId(element);
                Link link = links.Find(candidate => candidate.Id == id) ?? throw new InvalidDataException("A sheet has no part.");
                sheets.Add(sheets.Count < TableLimits.Sheets ? (name, link.Part) : throw package.Refusal(TableLimits.TooManyCells));
            }
        }

        var reader = new WorksheetReader(
            package,
            links.Find(link => link.Is("sharedStrings")) is { } strings ? SharedStrings(package, strings.Part) : [],
            links.Find(link => link.Is("styles")) is { } styles ? NumberFormats.Read(package.Elements(styles.Part)) : [],
            countsFrom1904);
        return [.. sheets.Select(sheet => new Sheet(sheet.Name, null, reader.Read(sheet.Part)))];
    }

    // The attribute's namespace differs between the transitional and the strict form of the standard.
    private static string? LinkId(XmlReader sheet)
    {
        string? id = null;
        while (sheet.MoveToNextAttribute())
        {
            id = sheet.LocalName == "id" ? sheet.Value : id;
        }

        sheet.MoveToElement();
        return id;
    }

    private static List<Link> Links(WorkbookPackage package, string part)
    {
        string folder = part.Substring(0, part.LastIndexOf('/') + 1);
        var links = new List<Link>();
        foreach (XmlReader element in package.Elements($"{folder}_rels/{part.Substring(folder.Length)}.rels"))
        {
            if (element.LocalName == "Relationship" && element.GetAttribute("Target") is { } target)
            {
                package.CountCell();
                string path = target.StartsWith("/", StringComparison.Ordinal) ? target.Substring(1) : folder + target;
                links.Add(new(element.GetAttribute("Id") ?? "", element.GetAttribute("Type") ?? "", path));
            }
        }

        return links;
    }

    private static List<string> SharedStrings(WorkbookPackage package, string part)
    {
        var strings = new List<string>();
        foreach (XmlReader element in package.Elements(part).Where(element => element.LocalName == "si"))
        {
            package.CountCell();
            strings.Add(package.Content(element, out _));
        }

        return strings;
    }

    private sealed record Link(string Id, string Type, string Part)
    {
        public bool Is(string kind) => Type.EndsWith("/" + kind, StringComparison.Ordinal);
    }
}
