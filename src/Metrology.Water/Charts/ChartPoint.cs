namespace Metrology.Water;

/// <summary>One run on a chart. Immutable.</summary>
public sealed class ChartPoint
{
    internal ChartPoint(int runIndex, string label, double value, ChartLimits limits, bool isBeyondWarning, ChartRule[] brokenRules)
    {
        RunIndex = runIndex;
        Label = label;
        Value = value;
        Limits = limits;
        IsBeyondWarning = isBeyondWarning;
        BrokenRules = Array.AsReadOnly(brokenRules);
    }

    /// <summary>The run's place among those that were given, counted from 0.</summary>
    public int RunIndex { get; }

    /// <summary>The run's label, or its number counted from 1.</summary>
    public string Label { get; }

    /// <summary>What is plotted, on the chart's scale. Of the two cumulative sums it is the one further from zero, with its sign.</summary>
    public double Value { get; }

    /// <summary>The lines at this point. They change with the level, the band and the number of results.</summary>
    public ChartLimits Limits { get; }

    /// <summary>Whether it is beyond a warning limit; for a range, beyond the upper one. A point on a limit is inside it.</summary>
    public bool IsBeyondWarning { get; }

    /// <summary>The patterns that this point completes or continues.</summary>
    public IReadOnlyList<ChartRule> BrokenRules { get; }
}
