namespace Metrology.Water.Hardware;

/// <summary>SplitMix64. Unlike <see cref="Random"/>, it gives one sequence on every runtime.</summary>
internal sealed class SeededRandom
{
    private ulong state;
    private double? spare;

    /// <summary>Starts a sequence that is independent of those with other keys.</summary>
    public SeededRandom(params int[] keys)
    {
        foreach (int key in keys)
        {
            state = Next() ^ unchecked((uint)key);
        }
    }

    /// <summary>From 0 up to, but not including, 1.</summary>
    public double Uniform() => (Next() >> 11) / (double)(1UL << 53);

    public double Uniform(double from, double to) => from + ((to - from) * Uniform());

    /// <summary>A standard normal value, by the polar method.</summary>
    public double Normal()
    {
        if (spare is { } kept)
        {
            spare = null;
            return kept;
        }

        double x, y, square;
        do
        {
            (x, y) = (Uniform(-1, 1), Uniform(-1, 1));
            square = (x * x) + (y * y);
        }
        while (square is >= 1 or 0);
        double scale = Math.Sqrt(-2 * Math.Log(square) / square);
        spare = y * scale;
        return x * scale;
    }

    /// <summary>A factor around 1 with a small relative standard deviation. It is never negative.</summary>
    public double Factor(double relativeSd) => Math.Exp(relativeSd * (Normal() - (relativeSd / 2)));

    private ulong Next()
    {
        unchecked
        {
            ulong mixed = state += 0x9E3779B97F4A7C15;
            mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
            mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
            return mixed ^ (mixed >> 31);
        }
    }
}
