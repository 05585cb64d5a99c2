namespace Metrology.Water.Chromatography;

/// <summary>Reasons to look at a peak before trusting its figures.</summary>
[Flags]
public enum PeakWarnings
{
    /// <summary>Nothing to note.</summary>
    None = 0,

    /// <summary>The top is flat, as when the detector is past its range. Height and area are then too low.</summary>
    Saturated = 1,

    /// <summary>Fewer than three readings lie above half height, which is about eight across the peak.</summary>
    TooFewPoints = 2,

    /// <summary>No valley parts the peak from its neighbour, so its share of the area is uncertain.</summary>
    Shoulder = 4,

    /// <summary>The trace starts or ends before the peak is back on the baseline.</summary>
    Truncated = 8,

    /// <summary>A spike within the peak was replaced by the mean of its neighbours.</summary>
    SpikeRemoved = 16,

    /// <summary>Readings are missing within the peak: one step is over three times the steps beside it.</summary>
    Gap = 32,

    /// <summary>A fit was asked for but does not describe the signal, so the drop line stands.</summary>
    FitFailed = 64,

    /// <summary>A manual edit made or changed the peak.</summary>
    Edited = 128,
}
