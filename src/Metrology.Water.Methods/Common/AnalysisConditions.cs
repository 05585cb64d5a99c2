namespace Metrology.Water.Methods;

/// <summary>
/// How a sample was kept and analysed. Everything is optional; a breach of the standard becomes a warning on the result.
/// All times are on one clock. Immutable, and equal by value.
/// </summary>
public sealed record AnalysisConditions
{
    /// <summary>When the sample was taken.</summary>
    public DateTime? Sampled { get; init; }

    /// <summary>When it was extracted or otherwise prepared.</summary>
    public DateTime? Extracted { get; init; }

    /// <summary>When it was injected.</summary>
    public DateTime? Analysed { get; init; }

    /// <summary>The temperature that the sample was stored at.</summary>
    public Temperature? StorageTemperature { get; init; }

    /// <summary>The pH that the sample had when it was extracted, from 0 to 14.</summary>
    public double? Ph { get; init => field = Input.Between(value, 0, 14, nameof(Ph)); }

    /// <summary>The temperature of the room.</summary>
    public Temperature? RoomTemperature { get; init; }

    /// <summary>The atmospheric pressure.</summary>
    public Pressure? Pressure { get; init; }

    /// <summary>The relative humidity of the room, from 0 to 100.</summary>
    public double? HumidityPercent { get; init => field = Input.Between(value, 0, 100, nameof(HumidityPercent)); }

    /// <summary>The mains voltage.</summary>
    public double? MainsVolts { get; init => field = Input.Between(value, 0, 1e4, nameof(MainsVolts)); }

    /// <summary>The mains frequency.</summary>
    public double? MainsHertz { get; init => field = Input.Between(value, 0, 1e4, nameof(MainsHertz)); }
}
