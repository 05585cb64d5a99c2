namespace Metrology.Water.Chromatography;

/// <summary>Which of several peaks in a <see cref="RetentionWindow"/> is the compound.</summary>
public enum PeakChoice
{
    /// <summary>The one nearest the expected time.</summary>
    Nearest,

    /// <summary>The one of the largest area, as suits a standard or an internal standard.</summary>
    Largest,

    /// <summary>None: the identification is ambiguous.</summary>
    Only,
}
