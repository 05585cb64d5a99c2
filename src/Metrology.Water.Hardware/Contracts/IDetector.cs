namespace Metrology.Water.Hardware;

/// <summary>
/// A driver. It only talks to its instrument: an <see cref="Acquisition"/> checks the programme, allows one run at a time,
/// keeps the state and the data, and notices gaps and silence. Applications call the acquisition, not the driver.
/// </summary>
/// <typeparam name="TBlock">The kind of data that it delivers.</typeparam>
public interface IDetector<out TBlock>
    where TBlock : DataBlock
{
    /// <summary>What the instrument can be asked to do.</summary>
    DetectorCapabilities Capabilities { get; }

    /// <summary>
    /// Starts a run and delivers its data in order of time. The caller stops asking once a block reaches the programme's
    /// duration, so stop the instrument in a <c>finally</c> block.
    /// </summary>
    /// <param name="programme">A programme that <see cref="Capabilities"/> accepts.</param>
    /// <param name="cancellationToken">Set when the run is aborted.</param>
    /// <exception cref="DetectorException">The instrument or its connection failed.</exception>
    IAsyncEnumerable<TBlock> ReadAsync(RunProgramme programme, CancellationToken cancellationToken);
}

/// <summary>A driver of a single-channel detector.</summary>
public interface ISignalDetector : IDetector<SignalBlock>;

/// <summary>A driver of a mass spectrometer.</summary>
public interface IMassDetector : IDetector<ScanBlock>;
