using System.Diagnostics.CodeAnalysis;

namespace Metrology.Water;

/// <summary>The outcome of fitting: a curve, or the reason why there is none. Immutable.</summary>
public sealed class CalibrationFit
{
    internal CalibrationFit(CalibrationCurve curve) => Curve = curve;

    internal CalibrationFit(CalibrationProblem problem, LocalizedText explanation)
    {
        Problem = problem;
        Explanation = explanation;
    }

    /// <summary>Whether there is a curve.</summary>
    [MemberNotNullWhen(true, nameof(Curve))]
    [MemberNotNullWhen(false, nameof(Explanation))]
    public bool Succeeded => Curve is not null;

    /// <summary>The curve, if the fit succeeded.</summary>
    public CalibrationCurve? Curve { get; }

    /// <summary>Why there is no curve, or <see cref="CalibrationProblem.None"/>.</summary>
    public CalibrationProblem Problem { get; }

    /// <summary>The problem in words, if there is one.</summary>
    public LocalizedText? Explanation { get; }

    /// <summary>The curve's equation, or the problem in English.</summary>
    public override string ToString() => Succeeded ? Curve.ToString() : Explanation.English;
}
