using System.Text;

namespace Metrology.Water.Internal;

/// <summary>Reduces a typed name to what a reader sees in it, so that two spellings of one name compare equal.</summary>
internal static class NameKey
{
    private const string Twins = "авеёкмнорстухμ⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉";
    private const string Folded = "abeekmhopctyxµ01234567890123456789";

    /// <summary>Keeps letters and digits, in lower case, with each Cyrillic letter that has a Latin twin replaced by it.</summary>
    public static string Of(string text)
    {
        var key = new StringBuilder(text.Length);
        foreach (char typed in text)
        {
            char lower = char.ToLowerInvariant(typed);
            int twin = Twins.IndexOf(lower);
            if (twin >= 0 || char.IsLetterOrDigit(lower))
            {
                key.Append(twin >= 0 ? Folded[twin] : lower);
            }
        }

        return key.ToString();
    }
}
