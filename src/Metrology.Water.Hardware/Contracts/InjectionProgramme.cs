using Metrology.Water.Internal;

namespace Metrology.Water.Hardware;

/// <summary>How a sample is brought onto the column.</summary>
public enum InjectionMode
{
    /// <summary>A liquid into a heated injector, with no split.</summary>
    Splitless,

    /// <summary>A liquid into a heated injector, with a split.</summary>
    Split,

    /// <summary>The vapour over a heated sample.</summary>
    Headspace,

    /// <summary>A liquid into the eluent.</summary>
    Liquid,
}

/// <summary>The injection of a run. A setting that is null is left as the instrument has it. Immutable and thread-safe.</summary>
public sealed record InjectionProgramme
{
    /// <summary>Creates an injection.</summary>
    /// <param name="mode">How the sample is brought in.</param>
    /// <param name="microliters">The volume, above zero.</param>
    public InjectionProgramme(InjectionMode mode, double microliters)
    {
        Mode = Guard.Defined(mode);
        Microliters = Guard.Positive(microliters);
    }

    /// <summary>How the sample is brought in.</summary>
    public InjectionMode Mode { get; }

    /// <summary>The volume, above zero.</summary>
    public double Microliters { get; init => field = Guard.Positive(value, nameof(Microliters)); }

    /// <summary>The temperature of the injector.</summary>
    public double? InjectorCelsius { get; init => field = Settings.Celsius(value, nameof(InjectorCelsius)); }

    /// <summary>The parts vented for each part that enters the column, above zero.</summary>
    public double? SplitRatio { get; init => field = Settings.Positive(value, nameof(SplitRatio)); }

    /// <summary>The temperature that a headspace vial is held at.</summary>
    public double? HeadspaceCelsius { get; init => field = Settings.Celsius(value, nameof(HeadspaceCelsius)); }

    /// <summary>How long it is held, above zero.</summary>
    public double? HeadspaceSeconds { get; init => field = Settings.Positive(value, nameof(HeadspaceSeconds)); }
}
