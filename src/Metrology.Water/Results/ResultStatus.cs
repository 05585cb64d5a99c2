namespace Metrology.Water;

/// <summary>How a measurement ended. The first three stand on a report; the others withhold the result.</summary>
public enum ResultStatus
{
    /// <summary>There is a value: the result is a <see cref="ReportedResult"/>.</summary>
    Reported,

    /// <summary>The concentration is less than a limit: the result is a <see cref="BelowRangeResult"/>.</summary>
    BelowRange,

    /// <summary>There is no peak: the result is a <see cref="NotDetectedResult"/>.</summary>
    NotDetected,

    /// <summary>The solution is too strong. Dilute it and measure again.</summary>
    AboveRange,

    /// <summary>There is a peak, but it is not shown to be the analyte.</summary>
    NotIdentified,

    /// <summary>More parallel determinations are needed.</summary>
    NeedsReplicates,

    /// <summary>The determinations fail a check. Find the cause and measure again.</summary>
    Rejected,

    /// <summary>There is no valid calibration. Calibrate again.</summary>
    CalibrationRejected,
}
