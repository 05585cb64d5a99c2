namespace Metrology.Water.Hardware;

/// <summary>Why an instrument file cannot be read.</summary>
public enum InstrumentFileProblem
{
    /// <summary>There is no such file or folder.</summary>
    NotFound,

    /// <summary>The operating system refused or failed to read it.</summary>
    Unreadable,

    /// <summary>The content is in no known format.</summary>
    UnknownFormat,

    /// <summary>The format is known, but this kind or version of it is not read.</summary>
    Unsupported,

    /// <summary>The file ends before its data does.</summary>
    Truncated,

    /// <summary>A declared count disagrees with the data.</summary>
    CountMismatch,

    /// <summary>The file gives neither a sampling interval nor the time of each point.</summary>
    MissingSamplingInterval,

    /// <summary>The file is sound, but holds no trace.</summary>
    NoTrace,

    /// <summary>A value or a structure is impossible.</summary>
    Damaged,

    /// <summary>The text can be read in two ways that give different numbers.</summary>
    Ambiguous,

    /// <summary>The file is larger than a limit allows; see <see cref="InstrumentFileOptions"/>.</summary>
    LimitExceeded,
}
