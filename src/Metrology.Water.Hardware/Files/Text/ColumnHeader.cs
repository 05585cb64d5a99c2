using System.Text.RegularExpressions;

namespace Metrology.Water.Hardware;

/// <summary>What the name of a column says, in English or Russian.</summary>
internal static class ColumnHeader
{
    private static readonly Regex Word = new(@"\p{L}+", RegexOptions.CultureInvariant);

    /// <summary>Whether it names the time, or only a unit of time.</summary>
    public static bool IsTime(string name) => WordsOf(name) is var words && (Array.Exists(words, IsTimeWord) || (words is [var only] && Seconds(only) is not null));

    /// <summary>How many seconds the unit of a time column is, if it names one.</summary>
    public static double? UnitSeconds(string name) => IsTime(name) ? WordsOf(name).Select(Seconds).LastOrDefault(unit => unit is not null) : null;

    /// <summary>Splits <c>Signal (mV)</c>, <c>Signal [mV]</c> or <c>Сигнал, мВ</c> into its name and unit.</summary>
    public static (string Name, string Unit) Signal(string name) =>
        name.Bracketed() is { Length: > 0 } unit ? (name.Substring(0, name.LastIndexOfAny(['(', '['])).Trim(), unit)
        : name.LastIndexOf(", ", StringComparison.Ordinal) is > 0 and var comma ? (name.Substring(0, comma), name.Substring(comma + 2))
        : (name, "");

    // Latin letters are read as the Cyrillic ones that they look like, in a word that is otherwise Cyrillic.
    private static string[] WordsOf(string name) =>
    [
        .. Word.Matches(name).Cast<Match>().Select(match => match.Value.ToUpperInvariant()).Select(word => word.Any(letter => letter is >= 'А' and <= 'Я')
            ? string.Concat(word.Select(letter => "ABCEHKMOPTXY".IndexOf(letter) is >= 0 and var twin ? "АВСЕНКМОРТХУ"[twin] : letter))
            : word),
    ];

    private static bool IsTimeWord(string word) => word is "T" or "RT" or "TR" or "X" or "RETENTION" or "ZEIT" or "ВРЕМЯ" || word.EndsWith("TIME", StringComparison.Ordinal);

    private static double? Seconds(string word) => word switch
    {
        "MS" or "MSEC" or "MILLISECONDS" or "МС" or "МСЕК" => 0.001,
        "S" or "SEC" or "SECS" or "SECOND" or "SECONDS" or "С" or "C" or "СЕК" or "CEK" or "СЕКУНД" or "СЕКУНДЫ" or "СЕКУНДАХ" => 1,
        "MIN" or "MINS" or "MINUTE" or "MINUTES" or "МИН" or "МИНУТ" or "МИНУТЫ" or "МИНУТАХ" => 60,
        "H" or "HR" or "HOUR" or "HOURS" or "Ч" or "ЧАС" or "ЧАСЫ" => 3600,
        _ => null,
    };
}
