using System.Text;
using System.Xml;

namespace Metrology.Water.Hardware;

/// <summary>Streams XML with no DTD, so that no entity is expanded and nothing outside the file is opened.</summary>
internal static class SafeXml
{
    public const int MaxDepth = 64;

    /// <summary>Whether the first character after a byte order mark and white space opens a tag, in UTF-8 or UTF-16.</summary>
    public static bool Recognises(byte[] head)
    {
        string start = Bytes.Latin1(head).Replace("\0", "").TrimStart('\xEF', '\xBB', '\xBF', '\xFF', '\xFE', ' ', '\t', '\r', '\n');
        return start.StartsWith("<?xml", StringComparison.Ordinal) || start.StartsWith("<!", StringComparison.Ordinal)
            || (start.StartsWith("<", StringComparison.Ordinal) && start.Contains("mzML"));
    }

    /// <summary>Calls <paramref name="visit"/> on every node.</summary>
    public static void Walk(ReadContext context, Stream stream, Action<XmlReader> visit)
    {
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            IgnoreComments = true,
            IgnoreWhitespace = true,
            IgnoreProcessingInstructions = true,
        };

        // Decoding here spares us the declared code pages that .NET lacks. Only names can suffer, never numbers.
        using var text = new StreamReader(stream, Encoding.UTF8, detectEncodingFromByteOrderMarks: true, bufferSize: 16384, leaveOpen: true);
        string root = "";
        long length = stream.Length;
        try
        {
            using var reader = XmlReader.Create(text, settings);
            for (int nodes = 1; reader.Read(); nodes++)
            {
                context.Limit(reader.Depth, MaxDepth, PlaceOf(reader), "levels of nesting", "уровней вложенности");
                root = root.Length == 0 && reader.NodeType == XmlNodeType.Element ? reader.Name : root;
                if (nodes % 1024 == 0)
                {
                    context.Advance(0.99 * stream.Position / length);
                }

                visit(reader);
            }
        }
        catch (XmlException exception)
        {
            throw Explain(context, stream, root, exception);
        }
    }

    public static Place PlaceOf(XmlReader reader, string? field = null) => Place.AtLine(((IXmlLineInfo)reader).LineNumber, field);

    private static InstrumentFileException Explain(ReadContext context, Stream stream, string root, XmlException exception)
    {
        string Text(long position) => Bytes.Latin1(Streams.Peek(stream, position, 4096)).Replace("\0", "");

        Place place = exception.LineNumber > 0 ? Place.AtLine(exception.LineNumber) : default;
        if (root.Length == 0 && Text(0).Contains("<!DOCTYPE"))
        {
            return context.Fail(InstrumentFileProblem.Unsupported, place, $"XML with a document type (DTD) is not read.", $"XML с объявлением типа документа (DTD) не читается.");
        }

        return Text(Math.Max(stream.Length - 4096, 0)).Contains($"</{root}{(root.Length > 0 ? ">" : "")}")
            ? context.Impossible(place, "the XML is not well formed", "нарушена структура XML")
            : context.CutShort(place);
    }
}
