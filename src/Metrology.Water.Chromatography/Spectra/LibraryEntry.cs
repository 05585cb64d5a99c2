using Metrology.Water.Internal;

namespace Metrology.Water.Chromatography;

/// <summary>A named reference spectrum. Immutable and thread-safe.</summary>
public sealed class LibraryEntry
{
    /// <summary>Creates an entry.</summary>
    /// <param name="name">The compound; not blank. Several entries may share it.</param>
    /// <param name="spectrum">Its spectrum.</param>
    public LibraryEntry(string name, MassSpectrum spectrum)
    {
        Name = Guard.NotBlank(name);
        Spectrum = Guard.NotNull(spectrum);
    }

    /// <summary>The compound.</summary>
    public string Name { get; }

    /// <summary>Its spectrum.</summary>
    public MassSpectrum Spectrum { get; }

    /// <summary>The CAS number, if known.</summary>
    public string? CasNumber { get; init; }

    /// <summary>The molecular formula, if known.</summary>
    public string? Formula { get; init; }

    /// <summary>Where the spectrum comes from, such as an accession number or a file.</summary>
    public string? Source { get; init; }

    /// <summary>The retention time in the run that gave the spectrum, if known.</summary>
    public double? RetentionSeconds { get; init => field = value is { } seconds ? Guard.Finite(seconds, nameof(RetentionSeconds)) : null; }

    /// <summary>Takes an entry from a calibration run (GOST 32581, 9.4.2): the apex spectrum and the retention time of a peak.</summary>
    /// <param name="name">The compound; not blank.</param>
    /// <param name="run">The run.</param>
    /// <param name="peak">The compound's peak in that run.</param>
    public static LibraryEntry FromPeak(string name, MassSpectralRun run, Peak peak) =>
        new(name, Guard.NotNull(run).ApexSpectrum(peak)) { RetentionSeconds = peak.RetentionSeconds };
}
