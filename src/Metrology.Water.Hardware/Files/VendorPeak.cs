namespace Metrology.Water.Hardware;

/// <summary>A row of the peak table that the vendor's software stored with a trace. Immutable and thread-safe.</summary>
public sealed class VendorPeak
{
    internal VendorPeak(double retentionSeconds, bool isInTraceUnits)
    {
        RetentionSeconds = retentionSeconds;
        IsInTraceUnits = isInTraceUnits;
    }

    /// <summary>The time of the apex, counted from the injection.</summary>
    public double RetentionSeconds { get; }

    /// <summary>Where the vendor started the peak, if the table says.</summary>
    public double? StartSeconds { get; internal init; }

    /// <summary>Where the vendor ended the peak, if the table says.</summary>
    public double? EndSeconds { get; internal init; }

    /// <summary>The area, if the table gives it; see <see cref="IsInTraceUnits"/>.</summary>
    public double? Area { get; internal init; }

    /// <summary>The height, if the table gives it; see <see cref="IsInTraceUnits"/>.</summary>
    public double? Height { get; internal init; }

    /// <summary>
    /// True if <see cref="Height"/> is in the trace's unit and <see cref="Area"/> in that unit × seconds. Otherwise they are
    /// as stored, in a unit that the file does not name, and compare only with each other.
    /// </summary>
    public bool IsInTraceUnits { get; }

    /// <summary>The compound's name, or empty.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>The amount that the vendor's calibration gave, if any.</summary>
    public double? Amount { get; internal init; }

    /// <summary>The vendor's baseline code, such as <c>BV</c>, or empty.</summary>
    public string Code { get; internal init; } = "";
}
