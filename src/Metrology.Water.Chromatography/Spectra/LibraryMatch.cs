namespace Metrology.Water.Chromatography;

/// <summary>A library entry and how like a spectrum it is. Immutable and thread-safe.</summary>
public sealed class LibraryMatch
{
    internal LibraryMatch(LibraryEntry entry, double similarity)
    {
        Entry = entry;
        Similarity = similarity;
    }

    /// <summary>The entry.</summary>
    public LibraryEntry Entry { get; }

    /// <summary>The plain cosine of <see cref="MassSpectrum.SimilarityTo"/>, from 0 to 1.</summary>
    public double Similarity { get; }
}
