namespace Metrology.Water;

/// <summary>How far one point lies from its curve. Immutable.</summary>
public sealed class CalibrationResidual
{
    internal CalibrationResidual(CalibrationPoint point, double residual, double leverage, double? standardized, bool isOutlier)
    {
        Point = point;
        Residual = residual;
        Leverage = leverage;
        Standardized = standardized;
        IsOutlier = isOutlier;
    }

    /// <summary>The point, with the weight that it has in the fit.</summary>
    public CalibrationPoint Point { get; }

    /// <summary>y − ŷ, in the unit of the response.</summary>
    public double Residual { get; }

    /// <summary>h, from 0 to 1: how much of its own fitted value the point decides.</summary>
    public double Leverage { get; }

    /// <summary>√w·(y − ŷ)/(s·√(1 − h)); null where there is no scatter, or where the curve must pass through the point.</summary>
    public double? Standardized { get; }

    /// <summary>Whether the point lies further off than chance explains. It is in the fit all the same.</summary>
    public bool IsOutlier { get; }
}
