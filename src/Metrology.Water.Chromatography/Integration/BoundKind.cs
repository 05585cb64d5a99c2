namespace Metrology.Water.Chromatography;

/// <summary>How a peak starts or ends. Each has a letter in <see cref="Peak.BaselineCode"/>.</summary>
public enum BoundKind
{
    /// <summary>B: on the baseline.</summary>
    Baseline,

    /// <summary>D: at a drop line.</summary>
    DropLine,

    /// <summary>V: at a valley that the baseline passes through.</summary>
    Valley,

    /// <summary>T: on a tangent skim.</summary>
    TangentSkim,

    /// <summary>E: on an exponential skim.</summary>
    ExponentialSkim,

    /// <summary>F: on a forced baseline.</summary>
    Forced,

    /// <summary>M: where the caller put it.</summary>
    Manual,

    /// <summary>G: shared with a neighbour by a fit of exponentially modified Gaussians.</summary>
    Fitted,
}
