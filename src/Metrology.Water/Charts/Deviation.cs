namespace Metrology.Water.Internal;

/// <summary>
/// A run's statistic, kept as the two numbers that it is the difference of: subtracting close numbers first would
/// push a point that is on a limit across it.
/// </summary>
/// <param name="RunIndex">The run's place among those given.</param>
/// <param name="Label">What messages call it.</param>
/// <param name="Minuend">The highest result, or the mean.</param>
/// <param name="Subtrahend">The lowest result, or the reference value.</param>
/// <param name="Level">What a relative value is a share of.</param>
/// <param name="Sd">σ, in the unit of the results.</param>
/// <param name="Lines">The chart's lines, in standard deviations.</param>
internal sealed record Deviation(int RunIndex, string Label, double Minuend, double Subtrahend, double Level, double Sd, ChartLimits Lines)
{
    public double Value => Exact.Difference(Minuend, Subtrahend);

    /// <summary>The distance from the centre line as a share of the distance to the warning limit.</summary>
    public double Score => ((Value / Sd) - Lines.Centre) / (Warning - Lines.Centre);

    public int SideOfCentre => Compare(Lines.Centre);

    public int SideBeyondHalfWarning => SideBeyond((Lines.Centre + Warning) / 2);

    public int SideBeyondWarning => SideBeyond(Warning);

    public int SideBeyondAction => SideBeyond(Lines.UpperAction);

    private double Warning => Lines.UpperWarning ?? Lines.UpperAction;

    public int Compare(double standardDeviations) => standardDeviations >= 0
        ? Exact.Compare(Minuend, Subtrahend + (standardDeviations * Sd))
        : Exact.Compare(Minuend - (standardDeviations * Sd), Subtrahend);

    // A range is never negative, so it is never beyond a line on the lower side.
    private int SideBeyond(double line) => Compare(line) > 0 ? 1 : Compare(-line) < 0 ? -1 : 0;
}
