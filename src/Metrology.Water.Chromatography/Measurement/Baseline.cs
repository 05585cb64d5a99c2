namespace Metrology.Water.Chromatography.Measurement;

/// <summary>A straight line through (Origin, Level), plus Excess·exp(Rate·(t − Origin)) under an exponential skim.</summary>
internal readonly record struct Baseline(double Origin, double Level, double Slope, double Excess = 0, double Rate = 0)
{
    public static Baseline Through(double start, double startLevel, double end, double endLevel) =>
        new(start, startLevel, end > start ? (endLevel - startLevel) / (end - start) : 0);

    public double At(double seconds)
    {
        double line = Level + (Slope * (seconds - Origin));
        return Excess == 0 ? line : line + (Excess * Math.Exp(Rate * (seconds - Origin)));
    }

    public double Integral(double from, double to)
    {
        double line = (to - from) * (Level + (Slope * (((from + to) / 2) - Origin)));
        return Excess == 0 ? line : line + (Excess * (Math.Exp(Rate * (to - Origin)) - Math.Exp(Rate * (from - Origin))) / Rate);
    }

    public Baseline Times(int sign) => this with { Level = sign * Level, Slope = sign * Slope, Excess = sign * Excess };
}
