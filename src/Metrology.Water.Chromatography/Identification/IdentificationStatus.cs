namespace Metrology.Water.Chromatography;

/// <summary>The outcome of looking for a compound in a <see cref="RetentionWindow"/>.</summary>
public enum IdentificationStatus
{
    /// <summary>No peak lies in the window.</summary>
    NotFound,

    /// <summary>A peak was chosen.</summary>
    Found,

    /// <summary>Several peaks lie in the window, and <see cref="PeakChoice.Only"/> allows one.</summary>
    Ambiguous,
}
