namespace Metrology.Water;

/// <summary>The function that relates the response y to the known value x.</summary>
public enum CalibrationModel
{
    /// <summary>y = b0 + b1·x.</summary>
    Line,

    /// <summary>y = b1·x, a line through the origin.</summary>
    Origin,

    /// <summary>y = b0 + b1·x + b2·x².</summary>
    Quadratic,
}
