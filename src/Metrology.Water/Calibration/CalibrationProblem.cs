namespace Metrology.Water;

/// <summary>Why a set of points gives no usable calibration curve, or why a curve does not give a figure.</summary>
public enum CalibrationProblem
{
    /// <summary>The calculation succeeded.</summary>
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

    /// <summary>The figure needs replicates at a level, and there are none.</summary>
    NoReplicates,

    /// <summary>The figure needs the scatter of the responses, and they show none or leave no degree of freedom for it.</summary>
    NoScatter,

    /// <summary>The curve never reaches the response.</summary>
    ResponseNotReached,

    /// <summary>The scatter is so large that no level meets the condition.</summary>
    TooImprecise,
}
