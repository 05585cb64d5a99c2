namespace Metrology.Water.Sequences;

/// <summary>What the cells of a <see cref="TableColumn"/> hold.</summary>
public enum ColumnKind
{
    /// <summary>Any text.</summary>
    Text,

    /// <summary>A finite number. The header may name its unit.</summary>
    Number,

    /// <summary>A date, with or without a time of day.</summary>
    Date,
}
