namespace Metrology.Water.Hardware;

/// <summary>A thing that a programme can ask for. The name of a number ends in its unit.</summary>
public enum RunSetting
{
    /// <summary>The kind of detector. It has no range.</summary>
    Detector,

    /// <summary>The way of injecting. It has no range.</summary>
    InjectionMode,

    /// <summary>The length of the run. It is unlimited unless a range is given.</summary>
    DurationSeconds,

    /// <summary>The time after the injection at which recording starts.</summary>
    DelaySeconds,

    /// <summary>Readings or scans in a second.</summary>
    RateHertz,

    /// <summary>Every temperature of the column oven.</summary>
    OvenCelsius,

    /// <summary>Every rate of heating.</summary>
    RampCelsiusPerMinute,

    /// <summary>The flow of carrier gas or eluent.</summary>
    FlowMillilitersPerMinute,

    /// <summary>The volume injected.</summary>
    InjectionMicroliters,

    /// <summary>The temperature of the injector.</summary>
    InjectorCelsius,

    /// <summary>The parts vented for each part that enters the column.</summary>
    SplitRatio,

    /// <summary>The temperature of a headspace vial.</summary>
    HeadspaceCelsius,

    /// <summary>How long a headspace vial is held.</summary>
    HeadspaceSeconds,

    /// <summary>The temperature of the detector or ion source.</summary>
    DetectorCelsius,

    /// <summary>The temperature of the line to a mass spectrometer.</summary>
    InterfaceCelsius,

    /// <summary>The flow of hydrogen to a flame.</summary>
    HydrogenMillilitersPerMinute,

    /// <summary>The flow of air to a flame.</summary>
    AirMillilitersPerMinute,

    /// <summary>The wavelength.</summary>
    WavelengthNanometers,

    /// <summary>The time constant of the detector's filter.</summary>
    TimeConstantSeconds,

    /// <summary>The energy of the ionising electrons.</summary>
    ElectronVolts,

    /// <summary>Every m/z: the ends of a scan, or each selected ion.</summary>
    MassToCharge,

    /// <summary>The width of the scan times the rate. It is unlimited unless a range is given.</summary>
    ScanMassesPerSecond,

    /// <summary>How many ions are selected.</summary>
    SelectedIonCount,
}
