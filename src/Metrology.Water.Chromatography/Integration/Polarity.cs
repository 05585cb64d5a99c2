namespace Metrology.Water.Chromatography;

/// <summary>The direction of the peaks to report.</summary>
public enum Polarity
{
    /// <summary>Peaks above and below the baseline. The prevailing direction is found from the trace.</summary>
    Both,

    /// <summary>Peaks above the baseline. Dips are bridged, and not reported.</summary>
    Positive,

    /// <summary>Peaks below the baseline, as in indirect detection.</summary>
    Negative,
}
