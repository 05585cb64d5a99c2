namespace Metrology.Water.Sequences;

/// <summary>The rows of a <see cref="CalibrationTable"/> that belong to one curve, in the table's units. Immutable.</summary>
public sealed class CalibrationSet
{
    internal CalibrationSet(string? analyte, string? column, CalibrationPoint[] points, double[] blanks, ILookup<string, double> samples)
    {
        Analyte = analyte;
        Column = column;
        Points = Array.AsReadOnly(points);
        Blanks = Array.AsReadOnly(blanks);
        Samples = samples;
    }

    /// <summary>The analyte as the table names it; null if it names none.</summary>
    public string? Analyte { get; }

    /// <summary>The chromatographic column; null if the table names none.</summary>
    public string? Column { get; }

    /// <summary>The standards.</summary>
    public IReadOnlyList<CalibrationPoint> Points { get; }

    /// <summary>The responses of the blanks.</summary>
    public IReadOnlyList<double> Blanks { get; }

    /// <summary>The responses of each sample, by its name, or by its row number if it has none.</summary>
    public ILookup<string, double> Samples { get; }
}
