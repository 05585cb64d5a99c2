using Metrology.Water.Internal;
using Metrology.Water.Methods;

namespace Metrology.Water.Sequences;

/// <summary>Everything that a batch gave. Immutable and thread-safe.</summary>
public sealed class BatchResult
{
    private readonly Dictionary<MeasurementResult, (IReadOnlyList<SequenceRow> Rows, ConformityAssessment? Conformity)> details = [];

    internal BatchResult(BatchContext context, IEnumerable<Observation> observations, IEnumerable<BatchChromatogram> chromatograms, IEnumerable<RawFileHash> files)
    {
        Table = context.Table;
        Setup = context.Setup;
        Standards = [.. observations.Where(observation => observation.IsStandard)];
        Calibrations = [.. context.Calibrations];
        Controls = [.. context.Controls];
        Chromatograms = [.. chromatograms];
        Files = [.. files];
        Warnings = [.. context.Warnings];

        var firstRows = Table.Rows.Where(row => row.Type == RowType.Sample).Select((row, place) => (row.Sample, place))
            .GroupBy(row => row.Sample, StringComparer.Ordinal).ToDictionary(rows => rows.Key, rows => rows.First().place, StringComparer.Ordinal);
        var analytes = Method.Analytes.Select((analyte, place) => (analyte, place)).ToDictionary(pair => pair.analyte, pair => pair.place);
        Binding binding = Binding.For(Method);
        var results = new List<MeasurementResult>();
        foreach (Outcome outcome in context.Outcomes.Values.OrderBy(each => firstRows[each.Result.Sample]).ThenBy(each => analytes[each.Result.Analyte]))
        {
            SequenceRow[] rows = [.. outcome.Observations.Select(observation => observation.Row)];
            var (noted, permitted) = outcome.Permitted is { } own ? (outcome.Result, own) : binding.WithPrintedLimit(outcome.Result);
            details[noted] = (Array.AsReadOnly(rows), permitted is { } limit ? Conformity.Assess(noted, limit, Setup.DecisionRule) : null);
            results.Add(noted);
        }

        Results = results.AsReadOnly();
    }

    /// <summary>The table that was run.</summary>
    public SequenceTable Table { get; }

    /// <summary>The method and settings that it was run with.</summary>
    public BatchSetup Setup { get; }

    /// <summary>The method.</summary>
    public Method Method => Setup.Method;

    /// <summary>One result for each sample and analyte, with the controls applied: samples in the table's order, analytes in the method's.</summary>
    public IReadOnlyList<MeasurementResult> Results { get; }

    /// <summary>Each analyte's calibration, as the results used it.</summary>
    public IReadOnlyList<MethodCalibration> Calibrations { get; }

    /// <summary>The blanks, checks, control samples and spikes. Each covers all results of its analyte in the batch.</summary>
    public IReadOnlyList<ControlResult> Controls { get; }

    /// <summary>Every trace that was integrated, in the order of the rows.</summary>
    public IReadOnlyList<BatchChromatogram> Chromatograms { get; }

    /// <summary>Every raw file that was read.</summary>
    public IReadOnlyList<RawFileHash> Files { get; }

    /// <summary>What was ignored or assumed in the input.</summary>
    public IReadOnlyList<InputProblem> Warnings { get; }

    /// <summary>Whether every result stands, every calibration is accepted and no control failed.</summary>
    public bool Stands =>
        Results.All(result => result.Stands) && Calibrations.All(calibration => calibration.IsAccepted) && Controls.All(control => control.Verdict != ControlVerdict.Failed);

    /// <summary>What the standards showed, from which the calibrations can be made again.</summary>
    internal IReadOnlyList<Observation> Standards { get; }

    /// <summary>The rows that a result comes from. Those with a file hold the responses and times that were found in it.</summary>
    /// <param name="result">One of <see cref="Results"/>.</param>
    public IReadOnlyList<SequenceRow> RowsOf(MeasurementResult result) => DetailsOf(result).Rows;

    /// <summary>A result against its permitted concentration, or null where neither the table nor the standard gives one.</summary>
    /// <param name="result">One of <see cref="Results"/>.</param>
    public ConformityAssessment? ConformityOf(MeasurementResult result) => DetailsOf(result).Conformity;

    private (IReadOnlyList<SequenceRow> Rows, ConformityAssessment? Conformity) DetailsOf(MeasurementResult result) =>
        details.TryGetValue(Guard.NotNull(result), out var found) ? found : throw new ArgumentException("The result is not of this batch.", nameof(result));
}
