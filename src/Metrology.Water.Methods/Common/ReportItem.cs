namespace Metrology.Water.Methods;

/// <summary>A statement about the procedure that a standard wants on every test report. Immutable.</summary>
public sealed class ReportItem
{
    internal ReportItem(Clause clause, LocalizedText label, LocalizedText text)
    {
        Clause = clause;
        Label = label;
        Text = text;
    }

    /// <summary>The clause that asks for it.</summary>
    public Clause Clause { get; }

    /// <summary>What it is about.</summary>
    public LocalizedText Label { get; }

    /// <summary>The statement.</summary>
    public LocalizedText Text { get; }
}
