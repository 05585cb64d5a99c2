namespace Metrology.Water;

/// <summary>What a control checks.</summary>
public enum ControlKind
{
    /// <summary>Pure water shows no contamination.</summary>
    Blank,

    /// <summary>The weakest standard still stands well above the noise.</summary>
    Sensitivity,

    /// <summary>A standard still reads as the calibration says.</summary>
    CalibrationCheck,

    /// <summary>A solution of known concentration gives that concentration.</summary>
    ControlSample,

    /// <summary>A known addition to a sample is found again.</summary>
    Spike,

    /// <summary>The column separates a critical pair.</summary>
    Resolution,
}

/// <summary>How a control ended.</summary>
public enum ControlVerdict
{
    /// <summary>It met its norm.</summary>
    Passed,

    /// <summary>It missed its norm.</summary>
    Failed,

    /// <summary>It shows nothing: it was not made as the standard says, or the standard has no norm for it.</summary>
    Inconclusive,
}

/// <summary>What a failed control does to the results that it covers.</summary>
public enum ControlConsequence
{
    /// <summary>They stand, with a warning.</summary>
    Marks,

    /// <summary>Values are rejected. "Less than" and "not detected" stand, with a warning.</summary>
    WithholdsValues,

    /// <summary>All are withheld until there is a valid calibration.</summary>
    RejectsCalibration,
}
