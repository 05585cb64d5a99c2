using MathNet.Numerics.Distributions;

namespace Metrology.Water.Internal;

/// <summary>Draws the inputs of a formula from their distributions. Correlated inputs are joined by a normal copula.</summary>
internal sealed class MonteCarloSampler(MeasurementModel model, InputGroup[] groups, long seed)
{
    private const int TrialsPerReport = 1 << 14;

    private readonly SeededGenerator generator = new(seed);
    private readonly double[] normals = new double[model.Inputs.Length];
    private readonly double[] values = new double[model.Inputs.Length];

    public double[] Run(int trials, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        Func<double[], double> formula = model.Compile();
        double[] outcomes = new double[trials];
        for (int trial = 0; trial < trials; trial++)
        {
            if (trial % TrialsPerReport == 0)
            {
                cancellationToken.ThrowIfCancellationRequested();
                progress?.Report((double)trial / trials);
            }

            foreach (InputGroup group in groups)
            {
                Draw(group);
            }

            outcomes[trial] = formula(values);
        }

        progress?.Report(1);
        return outcomes;
    }

    /// <summary>The quantile of a bounded distribution with a standard deviation of 1.</summary>
    private static double Bounded(InputDistribution distribution, double p) => distribution == InputDistribution.Rectangular
        ? Math.Sqrt(3) * ((2 * p) - 1)
        : Math.Sqrt(6) * (p < 0.5 ? Math.Sqrt(2 * p) - 1 : 1 - Math.Sqrt(2 * (1 - p)));

    private void Draw(InputGroup group)
    {
        if (group.Places is [int only] && model.Inputs[only] is { Distribution: not InputDistribution.Normal } bounded)
        {
            values[only] = bounded.Value + (bounded.StandardUncertainty * Bounded(bounded.Distribution, generator.Uniform()));
            return;
        }

        // An estimated uncertainty makes a normal input a Student one (JCGM 101:2008, 6.4.9).
        double widening = group.DegreesOfFreedom is { } freedom ? Math.Sqrt(freedom / generator.ChiSquare(freedom)) : 1;
        for (int i = 0; i < group.Places.Length; i++)
        {
            normals[i] = generator.Normal();
            double z = 0;
            for (int j = 0; j <= i; j++)
            {
                z += group.Factor[i][j] * normals[j];
            }

            UncertainInput input = model.Inputs[group.Places[i]];
            double deviate = input.Distribution != InputDistribution.Normal ? Bounded(input.Distribution, Normal.CDF(0, 1, z))
                : input.DegreesOfFreedom is null ? z : z * widening;
            values[group.Places[i]] = input.Value + (input.StandardUncertainty * deviate);
        }
    }
}
