namespace Metrology.Water.Sequences.Tables;

/// <summary>One way to see a file as rows: a worksheet, or a text cut at one delimiter.</summary>
/// <param name="Name">The worksheet's name; null for a text.</param>
/// <param name="Delimiter">The text's delimiter; null for a worksheet.</param>
/// <param name="Rows">The rows that are not empty. They can be enumerated again, and enumeration may throw <see cref="InputException"/>.</param>
internal sealed record Sheet(string? Name, char? Delimiter, IEnumerable<SheetRow> Rows);

/// <param name="Number">The row as a spreadsheet shows it.</param>
/// <param name="Cells">The cells that are not empty, from left to right; at least one.</param>
/// <param name="Width">The number of cells, with the empty ones.</param>
internal sealed record SheetRow(int Number, IReadOnlyList<Cell> Cells, int Width);

internal enum CellType : byte
{
    /// <summary>Text as it was typed.</summary>
    Text,

    /// <summary>A workbook's number, in invariant digits.</summary>
    Number,

    /// <summary>A workbook's date, in ISO form.</summary>
    Date,

    /// <summary>A formula that failed or was never calculated.</summary>
    Error,
}

/// <param name="Index">The column, from 0.</param>
/// <param name="Text">The content, never empty.</param>
/// <param name="Type">How the file stores it.</param>
internal readonly record struct Cell(int Index, string Text, CellType Type = CellType.Text)
{
    /// <summary>The column as a spreadsheet shows it: A, B, … AA.</summary>
    public string Letter => LetterOf(Index);

    /// <summary>Whether it holds only the dash that people type for "nothing".</summary>
    public bool IsDash => Text is "-" or "–" or "—";

    /// <summary>Drops what cannot be seen, and joins the letters that macOS stores in two parts.</summary>
    public static string Clean(string text) => text.Any(c => c is '\u0306' or '\u0308' or '\u200B' or '\u200E' or '\u200F' or '\uFEFF' or '\u00AD')
        ? string.Concat(text.Where(c => c is not ('\u200B' or '\u200E' or '\u200F' or '\uFEFF' or '\u00AD')))
            .Replace("и\u0306", "й").Replace("И\u0306", "Й").Replace("е\u0308", "ё").Replace("Е\u0308", "Ё").Trim()
        : text.Trim();

    private static string LetterOf(int index) => (index < 26 ? "" : LetterOf((index / 26) - 1)) + (char)('A' + (index % 26));
}
