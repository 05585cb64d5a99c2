namespace Metrology.Water;

/// <summary>A pattern on a chart that calls for action. A pattern that goes on is one alarm. Immutable.</summary>
public sealed class ChartAlarm
{
    internal ChartAlarm(ChartRule rule, ChartPoint raisedAt, ChartPoint lastPoint, Finding finding)
    {
        Rule = rule;
        RaisedAt = raisedAt;
        LastPoint = lastPoint;
        Finding = finding;
    }

    /// <summary>The pattern.</summary>
    public ChartRule Rule { get; }

    /// <summary>The point that completed it.</summary>
    public ChartPoint RaisedAt { get; }

    /// <summary>The last point that continued it.</summary>
    public ChartPoint LastPoint { get; }

    /// <summary>The alarm in words, with its code and the source of its rule.</summary>
    public Finding Finding { get; }

    /// <summary>The alarm in English.</summary>
    public override string ToString() => Finding.ToString();
}
