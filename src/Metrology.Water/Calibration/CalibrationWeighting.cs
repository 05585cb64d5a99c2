namespace Metrology.Water;

/// <summary>The weight w of a point in the sum Σw·(y − ŷ)². It is inversely proportional to the variance of y.</summary>
public enum CalibrationWeighting
{
    /// <summary>w = 1: the scatter is the same at every level.</summary>
    None,

    /// <summary>w = 1/x: the variance grows in proportion to the level.</summary>
    InverseX,

    /// <summary>w = 1/x²: the relative scatter is the same at every level.</summary>
    InverseXSquared,

    /// <summary>w is each point's own <see cref="CalibrationPoint.Weight"/>.</summary>
    Given,
}
