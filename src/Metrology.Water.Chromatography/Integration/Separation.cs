namespace Metrology.Water.Chromatography;

/// <summary>How peaks that do not return to the baseline between them are divided.</summary>
public enum Separation
{
    /// <summary>Drop lines, except that a small peak on the tail of a far larger one is skimmed by a tangent.</summary>
    Automatic,

    /// <summary>A vertical line from each valley to the common baseline.</summary>
    DropLine,

    /// <summary>The baseline passes through each valley.</summary>
    ValleyToValley,

    /// <summary>A peak under half the height of its neighbour is cut from it by a straight line.</summary>
    TangentSkim,

    /// <summary>A peak under half the height of its neighbour is cut from it by a curve that decays to the baseline.</summary>
    ExponentialSkim,

    /// <summary>The area of two to four fused peaks is shared by a fit of exponentially modified Gaussians.</summary>
    Fit,
}
