using System.Text.RegularExpressions;
using System.Xml;

namespace Metrology.Water.Sequences.Tables;

/// <summary>What a workbook shows a stored number as.</summary>
internal enum NumberFormat : byte
{
    Plain,
    Percent,
    Date,
}

/// <summary>Reads the number format of each cell style (ECMA-376 part 1, 18.8.30 and 18.8.31).</summary>
internal static class NumberFormats
{
    private const int MaxFormats = 65_536;
    private const int MaxCodeLength = 1024;

    // Quoted text, colours and conditions, and escaped, padding and filling characters.
    private static readonly Regex Literals = new("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].", RegexOptions.CultureInvariant);

    public static List<NumberFormat> Read(IEnumerable<XmlReader> elements)
    {
        var custom = new Dictionary<int, NumberFormat>();
        var styles = new List<NumberFormat>();
        string section = "";
        foreach (XmlReader element in elements)
        {
            section = element.Depth == 1 ? element.LocalName : section;
            if (section == "numFmts" && element.LocalName == "numFmt" && custom.Count < MaxFormats)
            {
                custom[Id(element)] = OfCode(element.GetAttribute("formatCode") ?? "");
            }
            else if (section == "cellXfs" && element.LocalName == "xf")
            {
                if (styles.Count == MaxFormats)
                {
                    throw new InvalidDataException("It has too many styles.");
                }

                styles.Add(custom.TryGetValue(Id(element), out NumberFormat format) ? format : BuiltIn(Id(element)));
            }
        }

        return styles;
    }

    private static int Id(XmlReader element) => XmlConvert.ToInt32(element.GetAttribute("numFmtId") ?? "0");

    private static NumberFormat BuiltIn(int id) => id switch
    {
        9 or 10 => NumberFormat.Percent,
        (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58) => NumberFormat.Date,
        _ => NumberFormat.Plain,
    };

    private static NumberFormat OfCode(string code)
    {
        string bare = code.Length <= MaxCodeLength ? Literals.Replace(code, "") : throw new InvalidDataException("A number format is too long.");
        return bare.Any("dmyhsDMYHS".Contains) ? NumberFormat.Date : bare.Contains('%') ? NumberFormat.Percent : NumberFormat.Plain;
    }
}
