using Metrology.Water.Internal;
using Metrology.Water.Methods;

namespace Metrology.Water.Sequences;

/// <summary>Runs a sequence table: reads and integrates its raw files, calibrates, measures the samples and applies the controls.</summary>
public static class Batch
{
    /// <summary>Runs a table by a method, with no further settings.</summary>
    /// <param name="table">The injections.</param>
    /// <param name="method">The method.</param>
    /// <exception cref="InputException">The table or a file that it names cannot be used. An analytical failure is a result, not an exception.</exception>
    public static BatchResult Run(SequenceTable table, Method method) => Run(table, new BatchSetup(method));

    /// <summary>Runs a table. Files are integrated in parallel; neither that nor the order of the rows changes a result.</summary>
    /// <param name="table">The injections.</param>
    /// <param name="setup">The method and the settings.</param>
    /// <param name="progress">Takes the share that is done, from 0 to 1, possibly on other threads.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="InputException">The table or a file that it names cannot be used. An analytical failure is a result, not an exception.</exception>
    public static BatchResult Run(SequenceTable table, BatchSetup setup, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        var context = new BatchContext(Guard.NotNull(table), Guard.NotNull(setup), cancellationToken);
        Binding binding = Binding.For(setup.Method);
        IReadOnlyList<Observation> rows = new RowResolver(context, binding).Resolve();
        var signals = new SignalStage(context, binding, progress);
        IReadOnlyList<Observation> observations = signals.Observe(rows);
        binding.Evaluate(context, observations);
        context.ThrowIfUnusable();
        progress?.Report(1);
        return new(context, observations, signals.Chromatograms, signals.Files);
    }
}
