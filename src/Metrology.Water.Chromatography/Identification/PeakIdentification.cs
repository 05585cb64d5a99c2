using System.Diagnostics.CodeAnalysis;

namespace Metrology.Water.Chromatography;

/// <summary>The peaks in a <see cref="RetentionWindow"/>, and which was chosen. Immutable and thread-safe.</summary>
public sealed class PeakIdentification
{
    internal PeakIdentification(Peak[] candidates, IdentificationStatus status)
    {
        Candidates = Array.AsReadOnly(candidates);
        Status = status;
    }

    /// <summary>Whether a peak was chosen, and if not, why.</summary>
    public IdentificationStatus Status { get; }

    /// <summary>Every peak in the window, best first. More than one deserves a warning, or a look at their spectra.</summary>
    public IReadOnlyList<Peak> Candidates { get; }

    /// <summary>Gives the chosen peak, if there is one.</summary>
    /// <param name="peak">The peak.</param>
    public bool TryGetPeak([NotNullWhen(true)] out Peak? peak)
    {
        peak = Status == IdentificationStatus.Found ? Candidates[0] : null;
        return peak is not null;
    }
}
