namespace Metrology.Water.Hardware;

/// <summary>Where in a file a fault lies. The default is the file as a whole.</summary>
internal readonly record struct Place(int? Line, long? Offset, string? Field)
{
    public static Place AtLine(int line, string? field = null) => new(line, null, field is null ? null : Excerpt(field));

    public static Place AtByte(long offset) => new(null, offset, null);

    public static Place In(string field) => new(null, null, Excerpt(field));

    /// <summary>As much of a file's own text as a message should quote.</summary>
    public static string Excerpt(ReadOnlySpan<char> text) => text.Length <= 60 ? text.ToString() : text.Slice(0, 60).ToString() + "…";
}
