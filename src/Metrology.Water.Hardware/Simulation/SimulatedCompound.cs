using Metrology.Water.Chromatography;
using Metrology.Water.Internal;

namespace Metrology.Water.Hardware;

/// <summary>One compound of a simulated sample, as the detector would see it with no scatter. Immutable and thread-safe.</summary>
public sealed class SimulatedCompound
{
    /// <summary>Creates a compound.</summary>
    /// <param name="retentionSeconds">The time of its apex, from 0 to 1e7.</param>
    /// <param name="area">Its area in the signal's unit × seconds, from 0 to 1e20. For a mass spectrometer, that of all its ions.</param>
    public SimulatedCompound(double retentionSeconds, double area)
    {
        RetentionSeconds = Guard.InRange(retentionSeconds, 0, 1e7);
        Area = Guard.InRange(area, 0, 1e20);
    }

    /// <summary>The time of its apex.</summary>
    public double RetentionSeconds { get; }

    /// <summary>Its area. An indirect detector shows it downwards.</summary>
    public double Area { get; }

    /// <summary>Its width over that of an ordinary peak at its time: from 0.01 to 100, by default 1.</summary>
    public double RelativeWidth { get; init => field = Guard.InRange(value, 0.01, 100, nameof(RelativeWidth)); } = 1;

    /// <summary>Its spectrum on any scale, with no negative ion and at least one positive. A mass spectrometer needs it.</summary>
    public MassSpectrum? Spectrum
    {
        get;
        init => field = value is null || (value.TotalIntensity > 0 && value.Intensities.ToArray().Min() >= 0)
            ? value
            : throw new ArgumentException("A spectrum needs a positive ion, and can have no negative one.", nameof(Spectrum));
    }
}
