using Metrology.Water.Internal;

namespace Metrology.Water.Chromatography;

/// <summary>Reference spectra, from calibration runs or from a file. Immutable and thread-safe.</summary>
public sealed class SpectralLibrary
{
    /// <summary>Creates a library.</summary>
    /// <param name="entries">Its entries; there may be none.</param>
    public SpectralLibrary(IEnumerable<LibraryEntry> entries) => Entries = Array.AsReadOnly(Guard.Copy(entries));

    /// <summary>The entries, in the order given.</summary>
    public IReadOnlyList<LibraryEntry> Entries { get; }

    /// <summary>The entries of one compound, whatever the letter case; an empty library if there are none.</summary>
    /// <param name="name">The compound.</param>
    public SpectralLibrary Named(string name)
    {
        Guard.NotNull(name);
        return new(Entries.Where(entry => string.Equals(entry.Name, name, StringComparison.OrdinalIgnoreCase)));
    }

    /// <summary>Every entry with its similarity to a spectrum, the most similar first.</summary>
    /// <param name="spectrum">The spectrum.</param>
    /// <param name="lowestMass">Lighter ions are left out of the comparison.</param>
    /// <param name="highestMass">Heavier ions are left out of the comparison.</param>
    public IReadOnlyList<LibraryMatch> Search(MassSpectrum spectrum, int lowestMass = 0, int highestMass = int.MaxValue)
    {
        Guard.NotNull(spectrum);
        return [.. Entries
            .Select(entry => new LibraryMatch(entry, spectrum.SimilarityTo(entry.Spectrum, lowestMass, highestMass)))
            .OrderByDescending(match => match.Similarity)];
    }
}
