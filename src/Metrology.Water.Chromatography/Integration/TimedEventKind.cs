namespace Metrology.Water.Chromatography;

/// <summary>What a <see cref="TimedEvent"/> does to the peaks whose apex lies in its span.</summary>
public enum TimedEventKind
{
    /// <summary>They are not reported.</summary>
    Inhibit,

    /// <summary>The event's value, in signal units, is the least height of a peak, in place of the one found from the noise.</summary>
    Threshold,

    /// <summary>The event's value, in seconds, is the expected width at half height, in place of the one found from the trace.</summary>
    Width,

    /// <summary>Their baseline is one straight line from the signal at the event's start to the signal at its end.</summary>
    ForcedBaseline,

    /// <summary>They are divided by <see cref="Separation.DropLine"/>.</summary>
    DropLine,

    /// <summary>They are divided by <see cref="Separation.ValleyToValley"/>.</summary>
    ValleyToValley,

    /// <summary>They are divided by <see cref="Separation.TangentSkim"/>.</summary>
    TangentSkim,

    /// <summary>They are divided by <see cref="Separation.ExponentialSkim"/>.</summary>
    ExponentialSkim,

    /// <summary>They are divided by <see cref="Separation.Fit"/>.</summary>
    Fit,
}
