namespace Metrology.Water.Methods.Laboratory;

/// <summary>Which clause of a laboratory's document stands behind each step. An empty one cites the whole document. Immutable.</summary>
public sealed record LaboratoryClauses
{
    /// <summary>The calibration and its check.</summary>
    public string Calibration { get; init => field = Guard.NotNull(value, nameof(Calibration)); } = "";

    /// <summary>The identification by retention time.</summary>
    public string Identification { get; init => field = Guard.NotNull(value, nameof(Identification)); } = "";

    /// <summary>The calculation of a concentration.</summary>
    public string Calculation { get; init => field = Guard.NotNull(value, nameof(Calculation)); } = "";

    /// <summary>The measuring range and its norms.</summary>
    public string Range { get; init => field = Guard.NotNull(value, nameof(Range)); } = "";

    /// <summary>The acceptance of parallel determinations.</summary>
    public string Parallels { get; init => field = Guard.NotNull(value, nameof(Parallels)); } = "";

    /// <summary>The form of a result.</summary>
    public string Result { get; init => field = Guard.NotNull(value, nameof(Result)); } = "";
}
