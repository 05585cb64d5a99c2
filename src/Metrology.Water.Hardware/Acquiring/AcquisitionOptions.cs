using Metrology.Water.Internal;

namespace Metrology.Water.Hardware;

/// <summary>How an acquisition guards against a failing instrument. Immutable and thread-safe.</summary>
public sealed class AcquisitionOptions
{
    /// <summary>
    /// How long to wait for a block: from 1 ms to 7 days, by default 2 minutes. The first block is also allowed the
    /// programme's delay and headspace time.
    /// </summary>
    public TimeSpan SilenceTimeout { get; init => field = Settings.Wait(value, nameof(SilenceTimeout)); } = TimeSpan.FromMinutes(2);

    /// <summary>The clock of that wait.</summary>
    public TimeProvider Clock { get; init => field = Guard.NotNull(value, nameof(Clock)); } = TimeProvider.System;

    /// <summary>The most readings and ions that a run may hold: from 1 to 200 000 000, by default 50 000 000.</summary>
    public int MaxPoints { get; init => field = Guard.InRange(value, 1, 200_000_000, nameof(MaxPoints)); } = 50_000_000;
}
