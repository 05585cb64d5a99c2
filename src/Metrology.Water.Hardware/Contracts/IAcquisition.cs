namespace Metrology.Water.Hardware;

/// <summary>One run of one detector. It is used once. <see cref="State"/> and <see cref="Abort"/> are safe from any thread.</summary>
public interface IAcquisition
{
    /// <summary>What the instrument is asked to do.</summary>
    RunProgramme Programme { get; }

    /// <summary>How far the run has come.</summary>
    AcquisitionState State { get; }

    /// <summary>Everything that was acquired, however the run ended.</summary>
    /// <exception cref="InvalidOperationException">The run has not ended.</exception>
    AcquisitionResult Result { get; }

    /// <summary>
    /// Starts the run and delivers its blocks as they arrive. A fault ends the sequence without an exception and is told
    /// in <see cref="Result"/>. Leaving the loop early aborts the run.
    /// </summary>
    /// <param name="cancellationToken">Aborts the run. The data stays in <see cref="Result"/>.</param>
    /// <exception cref="InvalidOperationException">The run was started before, or its detector is in another run.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    IAsyncEnumerable<DataBlock> ReadAsync(CancellationToken cancellationToken = default);

    /// <summary>Makes the whole run, for a caller that does not need the blocks.</summary>
    /// <param name="progress">Receives the part of the duration that has passed, from 0 to 1.</param>
    /// <param name="cancellationToken">Aborts the run. The data stays in <see cref="Result"/>.</param>
    /// <exception cref="InvalidOperationException">The run was started before, or its detector is in another run.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    Task<AcquisitionResult> RunAsync(IProgress<double>? progress = null, CancellationToken cancellationToken = default);

    /// <summary>Ends the run early, with no exception for its reader. It does nothing once the run has ended.</summary>
    void Abort();
}

/// <summary>The state of an acquisition. It goes from ready to running to one of the other three, and stays there.</summary>
public enum AcquisitionState
{
    /// <summary>The programme is accepted, and the run has not started.</summary>
    Ready,

    /// <summary>Data is arriving.</summary>
    Running,

    /// <summary>The run reached its end and lost nothing.</summary>
    Completed,

    /// <summary>The caller ended it early.</summary>
    Aborted,

    /// <summary>It broke off or lost data.</summary>
    Faulted,
}
