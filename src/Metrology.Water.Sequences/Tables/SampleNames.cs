using System.Text;
using Metrology.Water.Sequences.Tables;

namespace Metrology.Water.Sequences;

/// <summary>
/// The names that rows are grouped by. Names that look the same become the same, whatever alphabet their letters are from.
/// Names that differ in case stay apart, as "d" and "D" may be two things. Both get a warning.
/// </summary>
internal sealed class SampleNames(ProblemLog log)
{
    private const string Cyrillic = "АВЕКМНОРСТХаеорсух";
    private const string Latin = "ABEKMHOPCTXaeopcyx";

    private readonly Dictionary<(TableColumn, string), string> byText = [];
    private readonly Dictionary<(TableColumn, string), (string Name, int Row)> byLook = [];
    private readonly Dictionary<(TableColumn, string), (string Name, int Row)> byLetters = [];

    /// <summary>The first spelling of a name among the names of its family.</summary>
    public string Unify(string text, TableColumn family, int row, string header)
    {
        if (byText.TryGetValue((family, text), out string? known))
        {
            return known;
        }

        string shown = ProblemLog.Excerpt(text), look = Look(text), letters = Look(look.ToUpperInvariant());
        if (byLook.TryGetValue((family, look), out var twin))
        {
            log.Warn(row, header,
                $"'{shown}' is taken for the name in row {twin.Row}, from which it differs only in spaces or in Latin and Cyrillic twins.",
                $"«{shown}» принято за название из строки {twin.Row}: они различаются лишь пробелами или одинаковыми на вид латинскими и русскими буквами.");
            return byText[(family, text)] = twin.Name;
        }

        if (byLetters.TryGetValue((family, letters), out var similar))
        {
            log.Warn(row, header,
                $"'{shown}' differs from the name in row {similar.Row} only in letter case, and is taken for another name.",
                $"«{shown}» отличается от названия в строке {similar.Row} лишь регистром букв и считается другим названием.");
        }

        byLook[(family, look)] = byLetters[(family, letters)] = (text, row);
        return byText[(family, text)] = text;
    }

    private static string Look(string text)
    {
        var look = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            if (!char.IsWhiteSpace(text[i]))
            {
                look.Append(Cyrillic.IndexOf(text[i]) is >= 0 and int twin ? Latin[twin] : text[i]);
            }
            else if (i > 0 && !char.IsWhiteSpace(text[i - 1]))
            {
                look.Append(' ');
            }
        }

        return look.ToString();
    }
}
