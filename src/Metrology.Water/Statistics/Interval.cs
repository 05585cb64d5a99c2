using Metrology.Water.Internal;

namespace Metrology.Water;

/// <summary>A closed interval of real numbers, such as a confidence interval. Immutable, and equal by value.</summary>
public readonly record struct Interval
{
    /// <summary>Creates an interval from its ends.</summary>
    /// <param name="lower">The lower end, finite.</param>
    /// <param name="upper">The upper end, finite and not below <paramref name="lower"/>.</param>
    public Interval(double lower, double upper)
    {
        Lower = Guard.Finite(lower);
        Upper = Guard.AtLeast(upper, lower);
    }

    /// <summary>The lower end.</summary>
    public double Lower { get; }

    /// <summary>The upper end.</summary>
    public double Upper { get; }

    /// <summary>Half the distance between the ends.</summary>
    public double HalfWidth => (Upper - Lower) / 2;

    /// <summary>Whether a value lies in the interval, ends included.</summary>
    /// <param name="value">The value.</param>
    public bool Contains(double value) => value >= Lower && value <= Upper;

    /// <summary>Both ends, to six significant digits.</summary>
    public override string ToString() => LocalizedText.Format($"[{Lower}; {Upper}]").English;

    internal static Interval Around(double centre, double halfWidth) => new(centre - halfWidth, centre + halfWidth);
}
