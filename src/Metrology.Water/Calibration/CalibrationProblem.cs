namespace Metrology.Water;

/// <summary>Why a set of points gives no usable calibration curve.</summary>
public enum CalibrationProblem
{
    /// <summary>The fit succeeded.</summary>
    None,

    /// <summary>There are fewer different levels than the model has coefficients.</summary>
    TooFewLevels,

    /// <summary>There are several points, but all at one level.</summary>
    IdenticalLevels,

    /// <summary>A level is zero or negative, so it has no weight 1/x or 1/x².</summary>
    ZeroLevelWithInverseWeights,

    /// <summary>The response does not change with the level.</summary>
    FlatResponse,

    /// <summary>The quadratic has its maximum or minimum inside the calibrated range, so a response has two readings.</summary>
    TurnsInRange,

    /// <summary>The levels or weights are too extreme for double precision to determine the coefficients.</summary>
    IllConditioned,
}
