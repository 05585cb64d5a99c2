namespace Metrology.Water.Chromatography;

/// <summary>One ion between the bounds of a peak, above its own background. Immutable and thread-safe.</summary>
public sealed class IonResponse
{
    internal IonResponse(int mass, double area, double height, double apexSeconds, double referenceArea)
    {
        Mass = mass;
        Area = Math.Max(area, 0);
        Height = Math.Max(height, 0);
        ApexSeconds = area > 0 && height > 0 ? apexSeconds : null;
        Ratio = referenceArea > 0 ? Area / referenceArea : null;
    }

    /// <summary>The nominal m/z.</summary>
    public int Mass { get; }

    /// <summary>The area in intensity units × seconds; zero if the ion does not rise above its background.</summary>
    public double Area { get; }

    /// <summary>The height in intensity units; zero if the ion does not rise above its background.</summary>
    public double Height { get; }

    /// <summary>When the ion is strongest; null if it does not rise above its background.</summary>
    public double? ApexSeconds { get; }

    /// <summary>The area as a fraction of the first ion's; null if that ion has none.</summary>
    public double? Ratio { get; }
}
