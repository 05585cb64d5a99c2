namespace Metrology.Water.Chromatography.Fitting;

/// <summary>The exponentially modified Gaussian of area 1.</summary>
internal static class Emg
{
    private const double RootPi = 1.7724538509055160;
    private const double RootTwo = 1.4142135623730951;

    /// <summary>The density at <paramref name="offset"/> from the centre of the Gaussian. It stays finite as τ nears zero.</summary>
    public static double At(double offset, double sigma, double tau)
    {
        double u = offset / sigma, ratio = sigma / tau, z = (ratio - u) / RootTwo, gaussian = Math.Exp(-0.5 * u * u);
        double scaled = gaussian * ScaledErfc(Math.Abs(z));
        return (z >= 0 ? scaled : (2 * Math.Exp(ratio * ((0.5 * ratio) - u))) - scaled) / (2 * tau);
    }

    /// <summary>exp(z²)·erfc(z) for z ≥ 0, by the series of erf below 2.5 and by Laplace's continued fraction above.</summary>
    private static double ScaledErfc(double z)
    {
        if (z < 2.5)
        {
            double term = z, sum = z;
            for (int n = 1; term > 1e-17 * sum; n++)
            {
                term *= 2 * z * z / ((2 * n) + 1);
                sum += term;
            }

            return Math.Exp(z * z) - (2 * sum / RootPi);
        }

        double fraction = z;
        for (int n = z < 6 ? 40 : 12; n > 0; n--)
        {
            fraction = z + (0.5 * n / fraction);
        }

        return 1 / (RootPi * fraction);
    }
}
