namespace Metrology.Water.Hardware;

/// <summary>What a detector responds to.</summary>
public enum DetectorKind
{
    /// <summary>Any other single channel, or one that does not say.</summary>
    Other,

    /// <summary>Flame ionisation (FID).</summary>
    FlameIonization,

    /// <summary>Nitrogen–phosphorus (NPD).</summary>
    NitrogenPhosphorus,

    /// <summary>Ultraviolet absorbance.</summary>
    Ultraviolet,

    /// <summary>Ultraviolet absorbance of the eluent, in which the peaks are negative.</summary>
    IndirectUltraviolet,

    /// <summary>Mass spectrometry, full scan or selected ions.</summary>
    MassSpectrometer,
}
