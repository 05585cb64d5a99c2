using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace Metrology.Water.Sequences.Tables;

/// <summary>The XML parts of a workbook, read within the limits. No DTD is read, so no entity is expanded or fetched.</summary>
internal sealed class WorkbookPackage(ZipArchive zip, string source)
{
    private static readonly Regex Escape = new("_x([0-9A-Fa-f]{4})_", RegexOptions.CultureInvariant);

    private readonly StringBuilder content = new();
    private readonly char[] chunk = new char[1024];
    private long unpackedBytes;
    private int cells;
    private int bytesInNode;

    public InputException Refusal(LocalizedText message) => TableSource.Refusal(source, null, message);

    public void CountCell()
    {
        if (++cells > TableLimits.Cells)
        {
            throw Refusal(TableLimits.TooManyCells);
        }
    }

    /// <summary>The reader, stopped at the start of each element of a part in turn.</summary>
    public IEnumerable<XmlReader> Elements(string part)
    {
        ZipArchiveEntry entry = zip.GetEntry(part)
            ?? zip.Entries.FirstOrDefault(candidate => candidate.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase))
            ?? throw new InvalidDataException($"It lacks {part}.");
        unpackedBytes += entry.Length;
        if (unpackedBytes > TableLimits.UnpackedBytes)
        {
            throw Refusal(TableLimits.TooLargeUnpacked);
        }

        // The length that the archive declares may be a lie, so the parser is held to it.
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            MaxCharactersInDocument = Math.Max(entry.Length, 1),
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
        };
        using var stream = new WatchedStream(entry.Open(), CountBytes);
        using var reader = XmlReader.Create(stream, settings);
        while (Next(reader))
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                yield return reader;
            }
        }
    }

    /// <summary>Reads a cell or a shared string to its end, and gives its value or its runs of text, without phonetic hints.</summary>
    public string Content(XmlReader reader, out bool hasFormula)
    {
        hasFormula = false;
        content.Clear();
        bool isWanted = false, isHint = false;
        for (int depth = reader.IsEmptyElement ? int.MaxValue : reader.Depth; depth < int.MaxValue && Next(reader) && reader.Depth > depth;)
        {
            if (reader.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                bool opens = reader.NodeType == XmlNodeType.Element && !reader.IsEmptyElement;
                isHint = reader.LocalName == "rPh" ? opens : isHint;
                isWanted = opens && !isHint && reader.LocalName is "v" or "t";
                hasFormula |= reader.LocalName == "f";
            }
            else if (isWanted)
            {
                Append(reader);
            }
        }

        string text = content.ToString();
        return Cell.Clean(text.Contains("_x") ? Escape.Replace(text, Unescape) : text);
    }

    private static string Unescape(Match match) => ((char)int.Parse(match.Groups[1].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString();

    private bool Next(XmlReader reader)
    {
        bytesInNode = 0;
        return reader.Read() && (reader.Depth <= TableLimits.XmlDepth ? true : throw new InvalidDataException("Its XML is nested too deeply."));
    }

    // The parser holds a whole tag in memory, and has no limit of its own for one.
    private void CountBytes(int count)
    {
        if ((bytesInNode += count) > TableLimits.Megabyte)
        {
            throw new InvalidDataException("An XML node is longer than 1 MB.");
        }
    }

    private void Append(XmlReader reader)
    {
        for (int count; (count = reader.ReadValueChunk(chunk, 0, chunk.Length)) > 0;)
        {
            if (content.Append(chunk, 0, count).Length > TableLimits.LineLength)
            {
                throw Refusal(TableLimits.TooLong);
            }
        }
    }
}
