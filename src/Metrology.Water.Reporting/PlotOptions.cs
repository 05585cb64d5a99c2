using System.Collections.ObjectModel;
using Metrology.Water.Chromatography;
using Metrology.Water.Internal;

namespace Metrology.Water.Reporting;

/// <summary>The words on a <see cref="Plot"/>. Each kind of plot has its own for any that is null. Immutable.</summary>
public sealed class PlotOptions
{
    /// <summary>The heading.</summary>
    public LocalizedText? Title { get; init; }

    /// <summary>What the horizontal axis shows, with its unit. A chromatogram labels its time axis itself.</summary>
    public LocalizedText? XLabel { get; init; }

    /// <summary>What the vertical axis shows, with its unit.</summary>
    public LocalizedText? YLabel { get; init; }

    /// <summary>
    /// Names for peaks of a chromatogram; the others are labelled by retention time. Where the rest of the trace would dwarf
    /// the named peaks, it is cut off, and the plot says so.
    /// </summary>
    public IReadOnlyDictionary<Peak, LocalizedText> PeakNames
    {
        get;
        init => field = new ReadOnlyDictionary<Peak, LocalizedText>(
            Guard.NotNull(value, nameof(PeakNames)).ToDictionary(entry => entry.Key, entry => Guard.NotNull(entry.Value, nameof(PeakNames))));
    } = new ReadOnlyDictionary<Peak, LocalizedText>(new Dictionary<Peak, LocalizedText>());
}
