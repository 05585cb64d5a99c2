namespace Metrology.Water.Hardware;

/// <summary>An exponentially modified Gaussian of unit area and unit σ, with its apex at 0, as a table.</summary>
internal sealed class PeakProfile
{
    private const int StepsPerSigma = 64;
    private const double GaussianReach = 6.5, TailReach = 18;

    private readonly double[] values;
    private readonly int apex;

    /// <param name="tailing">τ/σ.</param>
    public PeakProfile(double tailing)
    {
        // The profile is a Gaussian passed through a first-order lag, so the lag is simply run over it.
        values = new double[(int)(StepsPerSigma * ((2 * GaussianReach) + (TailReach * tailing)))];
        double memory = tailing > 0 ? Math.Exp(-1 / (StepsPerSigma * tailing)) : 0, level = 0;
        for (int i = 0; i < values.Length; i++)
        {
            double z = ((double)i / StepsPerSigma) - GaussianReach;
            values[i] = level = (memory * level) + ((1 - memory) * Math.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI));
            apex = level > values[apex] ? i : apex;
        }
    }

    /// <summary>The height so many σ after the apex.</summary>
    public double At(double sigmas)
    {
        double position = apex + (sigmas * StepsPerSigma);
        if (!(position >= 0 && position < values.Length - 1))
        {
            return 0;
        }

        int below = (int)position;
        return values[below] + ((position - below) * (values[below + 1] - values[below]));
    }
}
