namespace Metrology.Water;

/// <summary>What one input adds to an <see cref="UncertaintyBudget"/>. Immutable.</summary>
public sealed class BudgetLine
{
    internal BudgetLine(UncertainInput input, double sensitivity, double sharePercent)
    {
        Input = input;
        Sensitivity = sensitivity;
        SharePercent = sharePercent;
    }

    /// <summary>The input.</summary>
    public UncertainInput Input { get; }

    /// <summary>c = ∂f/∂x at the estimates.</summary>
    public double Sensitivity { get; }

    /// <summary>|c|·u(x), in the unit of the result.</summary>
    public double Contribution => Math.Abs(Sensitivity) * Input.StandardUncertainty;

    /// <summary>Its share of the combined variance, in per cent, with half of each covariance. Correlation can make it negative.</summary>
    public double SharePercent { get; }
}
