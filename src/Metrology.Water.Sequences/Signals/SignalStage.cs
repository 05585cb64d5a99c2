using System.Runtime.ExceptionServices;
using Metrology.Water.Chromatography;

namespace Metrology.Water.Sequences;

/// <summary>
/// Turns the rows that name raw files into responses. The standards are read first, since they show where each
/// analyte elutes and what its spectrum is; every other file is then read, searched and let go.
/// </summary>
internal sealed class SignalStage(BatchContext context, Binding binding, IProgress<double>? progress)
{
    private readonly RawFiles files = new(context, binding);
    private readonly List<BatchChromatogram> chromatograms = [];
    private readonly HashSet<FileEdit> usedEdits = [];
    private int total;
    private int done;

    public IEnumerable<BatchChromatogram> Chromatograms => chromatograms.OrderBy(chromatogram => chromatogram.Row.Number);

    public IEnumerable<RawFileHash> Files => files.Hashes;

    public IReadOnlyList<Observation> Observe(IReadOnlyList<Observation> rows)
    {
        Observation[] typed = [.. rows.Where(each => each.Row.File is null || each.IsSaved)], raw = [.. rows.Where(each => each.Row.File is not null && !each.IsSaved)];
        Observation[][] standardFiles = ByFile(raw.Where(each => each.IsStandard)), otherFiles = ByFile(raw.Where(each => !each.IsStandard));
        total = standardFiles.Length + otherFiles.Length;
        files.Locate(raw.Select(each => each.Row));
        var planner = new TargetPlanner(context, binding, [.. rows.Where(each => each.IsStandard)]);
        Target[] nominal = planner.Nominal(raw);
        context.ThrowIfUnusable();

        RawInjection?[] opened = InParallel(standardFiles, file => files.Open(file[0].Row));
        context.ThrowIfUnusable();
        StandardFile[] standards = [.. opened.Zip(standardFiles, (injection, observations) => new StandardFile(injection!, observations))];
        Integrator integrator = planner.IntegratorFor(standards, nominal);
        InParallel(standards, file => Prepare(file.Injection, nominal.SelectMany(planner.SignalsOf), integrator));
        context.ThrowIfUnusable();

        Target[] first = planner.Complete(nominal, standards);
        context.ThrowIfUnusable();
        Observation[] calibration = [.. InParallel(standards, file => Search(file.Injection, file.Observations, first)).SelectMany(found => found)];
        Target[] targets = TargetPlanner.Refine(first, [.. calibration, .. typed.Where(each => each.IsStandard)]);
        Observation[][] others = InParallel(otherFiles, file =>
            files.Open(file[0].Row) is { } injection && Prepare(injection, targets.SelectMany(target => SignalsOf(target)), integrator) ? Search(injection, file, targets) : []);
        RefuseUnusedEdits();
        context.ThrowIfUnusable();
        return [.. typed, .. calibration, .. others.SelectMany(found => found)];
    }

    private static Observation[][] ByFile(IEnumerable<Observation> observations) => [.. observations.GroupBy(each => (each.Row.File, each.Row.Channel)).Select(file => file.ToArray())];

    private IEnumerable<IReadOnlyList<int>> SignalsOf(Target target) =>
        [binding.QuantitationIons(target.Analyte, context.Setup), .. target.InternalStandard is { } standard ? [standard.Ions] : Array.Empty<IReadOnlyList<int>>()];

    private bool Prepare(RawInjection injection, IEnumerable<IReadOnlyList<int>> signals, Integrator integrator)
    {
        try
        {
            injection.Prepare(signals, integrator);
            return true;
        }
        catch (ArgumentException exception)
        {
            context.Error(injection.Row, Columns.File, $"The trace cannot be integrated: {exception.Message}", $"Хроматограмму нельзя проинтегрировать: {exception.Message}");
            return false;
        }
    }

    private Observation[] Search(RawInjection injection, Observation[] wanted, Target[] targets)
    {
        Observation[] found = new PeakSearch(context, binding, injection, targets).Find(wanted);
        lock (chromatograms)
        {
            chromatograms.AddRange(injection.Chromatograms);
            usedEdits.UnionWith(injection.UsedEdits);
            progress?.Report(0.99 * ++done / total);
        }

        return found;
    }

    /// <summary>An analyst counts on each edit, so one that changes nothing is a mistake and not a matter for a warning.</summary>
    private void RefuseUnusedEdits()
    {
        foreach (FileEdit edit in context.Setup.Edits.Where(edit => !usedEdits.Contains(edit)))
        {
            context.Error(null, null,
                $"The manual edit of '{edit.File}' at {edit.Edit.StartSeconds} s meets no peak in a trace of this batch. Check its file, channel, ions and times.",
                $"Ручная правка файла «{edit.File}» при {edit.Edit.StartSeconds} с не затрагивает ни одного пика в этой партии. Проверьте файл, канал, ионы и времена.");
        }
    }

    private TOut[] InParallel<TIn, TOut>(TIn[] items, Func<TIn, TOut> work)
    {
        var results = new TOut[items.Length];
        try
        {
            var options = new ParallelOptions { CancellationToken = context.CancellationToken, MaxDegreeOfParallelism = context.Setup.MaxThreads ?? Environment.ProcessorCount };
            Parallel.For(0, items.Length, options, i => results[i] = work(items[i]));
        }
        catch (AggregateException exception)
        {
            ExceptionDispatchInfo.Capture(exception.InnerExceptions[0]).Throw();
        }

        return results;
    }
}

/// <summary>The raw file of a standard, and the analytes that its rows name.</summary>
internal sealed record StandardFile(RawInjection Injection, Observation[] Observations)
{
    public bool Holds(Target target) => Observations.Any(each => Target.KeyOf(each) == target.Key);
}
