namespace Metrology.Water.Internal;

/// <summary>Pseudo-random numbers by SplitMix64 (Steele, Lea and Flood 2014): one seed, one sequence, on every runtime.</summary>
internal sealed class SeededGenerator(long seed)
{
    private ulong state = unchecked((ulong)seed);

    /// <summary>One of the independent sequences that a seed has, chosen by any keys.</summary>
    public static SeededGenerator For(int seed, params int[] keys) =>
        keys.Aggregate(new SeededGenerator(seed), (parent, key) => new(unchecked((long)parent.NextBits()) ^ key));

    public double Uniform(double from, double to) => from + ((to - from) * Uniform());

    /// <summary>A log-normal factor with mean 1, for a small relative standard deviation.</summary>
    public double Factor(double relativeSd) => Math.Exp(relativeSd * (Normal() - (relativeSd / 2)));

    /// <summary>Uniform between 0 and 1, and never either.</summary>
    public double Uniform() => ((NextBits() >> 12) + 0.5) / (1L << 52);

    /// <summary>Standard normal, by Marsaglia's polar method.</summary>
    public double Normal()
    {
        while (true)
        {
            double u = (2 * Uniform()) - 1, v = (2 * Uniform()) - 1, radius = (u * u) + (v * v);
            if (radius < 1)
            {
                return u * Math.Sqrt(-2 * Math.Log(radius) / radius);
            }
        }
    }

    public double ChiSquare(double degreesOfFreedom) => 2 * Gamma(degreesOfFreedom / 2);

    public ulong NextBits()
    {
        unchecked
        {
            ulong bits = state += 0x9E3779B97F4A7C15;
            bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
            bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
            return bits ^ (bits >> 31);
        }
    }

    // Marsaglia and Tsang 2000.
    private double Gamma(double shape)
    {
        if (shape < 1)
        {
            return Gamma(shape + 1) * Math.Pow(Uniform(), 1 / shape);
        }

        double d = shape - (1.0 / 3), c = 1 / Math.Sqrt(9 * d);
        while (true)
        {
            double z = Normal(), root = 1 + (c * z), cube = root * root * root;
            if (cube > 0 && Math.Log(Uniform()) < (z * z / 2) + d - (d * cube) + (d * Math.Log(cube)))
            {
                return d * cube;
            }
        }
    }
}
