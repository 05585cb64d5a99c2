using Metrology.Water.Chromatography;
using Metrology.Water.Methods.Semivolatiles;

namespace Metrology.Water.Sequences;

/// <summary>
/// One analyte in one injection. Once its raw file has been read, the row holds the responses, retention times and the
/// rest just as if they had been typed into the table, so that a method's binding need not know where they came from.
/// </summary>
internal sealed record Observation(SequenceRow Row, Analyte Analyte)
{
    /// <summary>Whether it comes from a saved calibration and not from this table.</summary>
    public bool IsSaved { get; init; }

    /// <summary>Whether the peak points down. The row holds its size.</summary>
    public bool IsNegative { get; init; }

    /// <summary>The areas of the characteristic ions, primary first; none without mass spectra.</summary>
    public IReadOnlyList<double> Ions { get; init; } = [];

    public bool IonsPeakTogether { get; init; } = true;

    /// <summary>The spectrum at the apex of a standard, for the library.</summary>
    public MassSpectrum? Spectrum { get; init; }

    /// <summary>How a standard's peak is separated from its isomers.</summary>
    public IReadOnlyList<IsomerSeparation> Isomers { get; init; } = [];

    /// <summary>The width between the tangents.</summary>
    public double? WidthSeconds { get; init; }

    /// <summary>Notes and warnings from the integration.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>Why the injection must not be quantified, or null if it may.</summary>
    public Defect? Defect { get; init; }

    public bool IsStandard => Row.Type is RowType.Standard or RowType.ExtractedStandard;

    public double Response => Row.Response.GetValueOrDefault();

    public double InternalStandardResponse => Row.InternalStandardResponse.GetValueOrDefault();

    public UnitsNet.MassConcentration Concentration => Row.Concentration.GetValueOrDefault();

    public double Dilution => Row.Dilution ?? 1;
}

/// <summary>What makes an injection unfit, and the status that it gives a sample.</summary>
internal sealed record Defect(ResultStatus Status, Finding Reason);

/// <summary>The standards of an earlier batch, which serve each analyte that has none in this table.</summary>
/// <param name="Standards">What the standards showed.</param>
/// <param name="Calibrated">When they were measured.</param>
/// <param name="Used">When this batch was measured, for samples that give no date of their own.</param>
internal sealed record EarlierStandards(IReadOnlyList<Observation> Standards, DateTime Calibrated, DateTime Used);
