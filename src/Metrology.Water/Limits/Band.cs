using Metrology.Water.Internal;
using UnitsNet;

namespace Metrology.Water;

/// <summary>A part of a measuring range that has norms of its own. Immutable.</summary>
public abstract class Band
{
    /// <summary>Creates a band.</summary>
    /// <param name="from">The lower edge, not negative.</param>
    /// <param name="to">The upper edge, above the lower.</param>
    protected Band(MassConcentration from, MassConcentration to)
    {
        if (Exact.AtMost(Guard.Positive(to.MilligramsPerLiter, nameof(to)), Guard.NotNegative(from.MilligramsPerLiter, nameof(from))))
        {
            throw new ArgumentOutOfRangeException(nameof(to), "The upper edge of a band must be above its lower edge.");
        }

        From = from;
        To = to;
    }

    /// <summary>The lower edge. It belongs to the band below, if there is one.</summary>
    public MassConcentration From { get; }

    /// <summary>The upper edge, which belongs to this band.</summary>
    public MassConcentration To { get; }
}
