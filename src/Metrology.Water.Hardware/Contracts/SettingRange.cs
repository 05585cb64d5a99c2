using Metrology.Water.Internal;

namespace Metrology.Water.Hardware;

/// <summary>The values of one setting that an instrument can meet, both ends included. Immutable and thread-safe.</summary>
public sealed class SettingRange
{
    /// <summary>Creates a range.</summary>
    /// <param name="setting">A numeric setting.</param>
    /// <param name="lowest">The lowest value, in the setting's unit.</param>
    /// <param name="highest">The highest value, not below the lowest.</param>
    public SettingRange(RunSetting setting, double lowest, double highest)
    {
        Setting = Guard.Defined(setting) is RunSetting.Detector or RunSetting.InjectionMode
            ? throw new ArgumentOutOfRangeException(nameof(setting), setting, "The setting must be a numeric one.")
            : setting;
        Lowest = Guard.Finite(lowest);
        Highest = Guard.AtLeast(highest, lowest);
    }

    /// <summary>The setting.</summary>
    public RunSetting Setting { get; }

    /// <summary>The lowest value.</summary>
    public double Lowest { get; }

    /// <summary>The highest value.</summary>
    public double Highest { get; }

    // A value converted from another unit may miss an end by its last bits.
    internal bool Contains(double value) => value >= Lowest - (1e-9 * Math.Abs(Lowest)) && value <= Highest + (1e-9 * Math.Abs(Highest));
}
