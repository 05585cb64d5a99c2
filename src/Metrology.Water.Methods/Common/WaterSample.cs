namespace Metrology.Water.Methods;

/// <summary>A sample's determinations of one analyte. Each method has its own kind. Immutable.</summary>
public abstract class WaterSample
{
    private protected WaterSample(string name) => Name = Guard.NotBlank(name);

    /// <summary>The name of the sample.</summary>
    public string Name { get; }

    /// <summary>How many times the sample was diluted before it was measured: from 1, the default, to 10⁶.</summary>
    public double DilutionFactor { get; init => field = Guard.InRange(value, 1, 1e6, nameof(DilutionFactor)); } = 1;

    /// <summary>Dates, storage and room conditions. What is given is checked against the standard.</summary>
    public AnalysisConditions? Conditions { get; init; }
}
