using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;

namespace Metrology.Water.Internal;

/// <summary>Quantiles and tail areas of the sampling distributions.</summary>
internal static class Quantiles
{
    /// <summary>Student's factor for a two-sided interval.</summary>
    public static double TwoSidedT(double confidence, double degreesOfFreedom) =>
        StudentT.InvCDF(0, 1, degreesOfFreedom, (1 + confidence) / 2);

    public static double CheckConfidence(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        Guard.InRange(value, 0.5, 0.999999, name);
}
