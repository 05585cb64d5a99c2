using System.Text;

namespace Metrology.Water.Reporting;

/// <summary>Makes users' text harmless in HTML, SVG and XML.</summary>
internal static class Markup
{
    /// <summary>Text for an element or a quoted attribute.</summary>
    public static string Escape(string text) =>
        Printable(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").Replace("'", "&#39;");

    /// <summary>Replaces what XML forbids, and the direction marks that could disguise the text beside them.</summary>
    public static string Printable(string text)
    {
        var printable = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            bool isPaired = char.IsSurrogatePair(text, i) || (i > 0 && char.IsSurrogatePair(text, i - 1));
            bool isHarmful = (char.IsControl(c) && c is not ('\n' or '\r' or '\t')) || (char.IsSurrogate(c) && !isPaired)
                || c is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or '\uFFFE' or '\uFFFF';
            printable.Append(isHarmful ? '\uFFFD' : c);
        }

        return printable.ToString();
    }
}
