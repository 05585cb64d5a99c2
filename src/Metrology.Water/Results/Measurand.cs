using Metrology.Water.Internal;

namespace Metrology.Water;

/// <summary>What a result is about: an analyte in a sample, in a method's unit. Immutable.</summary>
public sealed class Measurand
{
    /// <summary>Creates a measurand.</summary>
    /// <param name="sample">The name of the sample.</param>
    /// <param name="analyte">The analyte.</param>
    /// <param name="unit">The method's unit.</param>
    public Measurand(string sample, Analyte analyte, ConcentrationUnit unit)
    {
        Sample = Guard.NotNull(sample);
        Analyte = Guard.NotNull(analyte);
        Unit = Guard.NotNull(unit);
    }

    /// <summary>The name of the sample.</summary>
    public string Sample { get; }

    /// <summary>The analyte.</summary>
    public Analyte Analyte { get; }

    /// <summary>The method's unit.</summary>
    public ConcentrationUnit Unit { get; }
}
