namespace Metrology.Water;

/// <summary>The points of one level, read back through their curve. Immutable.</summary>
public sealed class CalibrationLevel
{
    internal CalibrationLevel(CalibrationCurve curve, double x, double[] responses)
    {
        X = x;
        Count = responses.Length;
        MeanResponse = Parallels.Mean(responses);
        ResponseSd = Count > 1 ? Parallels.StandardDeviation(responses) : null;
        BackCalculated = curve.TryInvert(MeanResponse, out double read) ? read : null;
        BiasPercent = x != 0 && BackCalculated is not null ? 100 * Exact.Difference(read, x) / x : null;
    }

    /// <summary>The known value.</summary>
    public double X { get; }

    /// <summary>The number of points.</summary>
    public int Count { get; }

    /// <summary>Their mean response.</summary>
    public double MeanResponse { get; }

    /// <summary>The standard deviation of their responses; null for a single point.</summary>
    public double? ResponseSd { get; }

    /// <summary>The value that the curve reads from the mean response; null, with a finding, if a quadratic never reaches it.</summary>
    public double? BackCalculated { get; }

    /// <summary>How far that lies from the known value, in per cent of it; null at the level zero, and where nothing is read.</summary>
    public double? BiasPercent { get; }
}
