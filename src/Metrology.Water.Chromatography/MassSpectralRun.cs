using Metrology.Water.Internal;

namespace Metrology.Water.Chromatography;

/// <summary>The scans of a mass spectrometer over time, full scan or selected ions. Immutable and thread-safe.</summary>
public sealed class MassSpectralRun
{
    /// <summary>Creates a run.</summary>
    /// <param name="seconds">The strictly increasing time of each scan.</param>
    /// <param name="scans">At least one scan.</param>
    /// <param name="unit">The unit of the intensities.</param>
    public MassSpectralRun(ReadOnlySpan<double> seconds, IEnumerable<MassSpectrum> scans, string unit = "counts")
    {
        MassSpectrum[] copy = Guard.NotEmpty(scans);
        Scans = Array.AsReadOnly(copy);
        TotalIons = Chromatogram.FromPoints(seconds, Array.ConvertAll(copy, scan => scan.TotalIntensity), unit);
    }

    private MassSpectralRun(IReadOnlyList<MassSpectrum> scans, Chromatogram totalIons)
    {
        Scans = scans;
        TotalIons = totalIons;
    }

    /// <summary>The scans, in order of time.</summary>
    public IReadOnlyList<MassSpectrum> Scans { get; }

    /// <summary>The sum of each scan. Its times are those of the scans.</summary>
    public Chromatogram TotalIons { get; }

    /// <inheritdoc cref="Chromatogram.IsComplete"/>
    public bool IsComplete => TotalIons.IsComplete;

    /// <summary>The same scans, marked as coming from a run that was aborted or lost data.</summary>
    public MassSpectralRun AsIncomplete() => new(Scans, TotalIons.AsIncomplete());
}
