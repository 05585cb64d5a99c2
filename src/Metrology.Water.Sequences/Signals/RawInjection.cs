using Metrology.Water.Chromatography;
using Metrology.Water.Hardware;

namespace Metrology.Water.Sequences;

/// <summary>One channel of one raw file, with the traces that have been integrated from it. Use it on one thread at a time.</summary>
internal sealed class RawInjection(BatchContext context, SequenceRow row, InstrumentFile file, InstrumentChannel channel)
{
    private readonly Dictionary<string, Trace> traces = new(StringComparer.Ordinal);

    /// <summary>The first row that names it.</summary>
    public SequenceRow Row => row;

    public string Name => row.File!;

    public MassSpectralRun? Spectra => channel.Spectra;

    public Chromatogram Chromatogram => channel.Chromatogram;

    /// <summary>The traces that were searched, each with the peaks that were taken from it.</summary>
    public IEnumerable<BatchChromatogram> Chromatograms => traces.Values.Where(trace => trace.IsUsed).OrderBy(trace => trace.Ions?.Masses[0]).Select(
        trace => new BatchChromatogram(row, channel.Name, trace.Ions, trace.Integration, trace.Labels.Select(label => new IdentifiedPeak(label.Name, label.Peak))));

    /// <summary>The edits that belong to a trace which was searched.</summary>
    public IEnumerable<FileEdit> UsedEdits => traces.Values.Where(trace => trace.IsUsed).SelectMany(trace => EditsOf(trace.Ions).Where(edit => !trace.Integration.UnappliedEdits.Contains(edit.Edit)));

    /// <summary>Integrates what has not been integrated yet, taking all ion chromatograms in one pass over the scans.</summary>
    public void Prepare(IEnumerable<IReadOnlyList<int>> signals, Integrator integrator)
    {
        IReadOnlyList<int>[] missing = [.. signals.GroupBy(KeyOf).Where(same => !traces.ContainsKey(same.Key)).Select(same => same.First())];
        IonSelection[] selections = [.. missing.Where(ions => KeyOf(ions).Length > 0).Select(ions => new IonSelection(ions))];
        IEnumerable<(IonSelection? Ions, Chromatogram Signal)> extracted = selections.Length == 0 ? []
            : selections.Zip(Spectra!.ExtractAll(selections, context.CancellationToken), (ions, signal) => ((IonSelection?)ions, signal));
        foreach (var (ions, signal) in selections.Length == missing.Length ? extracted : extracted.Append((null, Chromatogram)))
        {
            traces[KeyOf(ions?.Masses ?? [])] = new(ions, integrator.Integrate(signal, EditsOf(ions).Select(edit => edit.Edit), context.CancellationToken));
        }
    }

    /// <summary>A prepared trace. Without mass spectra, all ions are the channel's one trace.</summary>
    public IntegrationResult this[IReadOnlyList<int> ions] => traces[KeyOf(ions)].Integration;

    /// <summary>Marks a trace as searched for a substance, and names the peaks that were taken for it.</summary>
    public void Label(IReadOnlyList<int> ions, LocalizedText name, IEnumerable<Peak> peaks)
    {
        Trace trace = traces[KeyOf(ions)];
        trace.IsUsed = true;
        trace.Labels.UnionWith(peaks.Select(peak => (name, peak)));
    }

    public string KeyOf(IReadOnlyList<int> ions) => Spectra is null ? "" : string.Join("+", ions.OrderBy(mass => mass));

    private IEnumerable<FileEdit> EditsOf(IonSelection? ions) => context.Setup.Edits.Where(edit =>
        edit.IsFor(Name) && (edit.Channel is null ? file.Channels[0] : file.FindChannel(edit.Channel)) == channel && KeyOf(edit.Ions) == KeyOf(ions?.Masses ?? []));

    private sealed record Trace(IonSelection? Ions, IntegrationResult Integration)
    {
        public HashSet<(LocalizedText Name, Peak Peak)> Labels { get; } = [];

        public bool IsUsed { get; set; }
    }
}
