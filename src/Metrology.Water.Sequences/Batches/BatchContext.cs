using Metrology.Water.Methods;

namespace Metrology.Water.Sequences;

/// <summary>What one run of a batch is given, and what it has found so far. Only errors and warnings may be added from several threads.</summary>
internal sealed class BatchContext(SequenceTable table, BatchSetup setup, CancellationToken cancellationToken)
{
    private const int MostProblems = 200;

    private readonly HashSet<InputProblem> errors = [];
    private readonly HashSet<InputProblem> warnings = [];

    public SequenceTable Table => table;

    public BatchSetup Setup => setup;

    public Method Method => setup.Method;

    public CancellationToken CancellationToken => cancellationToken;

    public Dictionary<(string Sample, Analyte Analyte), Outcome> Outcomes { get; } = [];

    public List<ControlResult> Controls { get; } = [];

    public List<MethodCalibration> Calibrations { get; } = [];

    public IEnumerable<InputProblem> Warnings => table.Warnings.Concat(InOrder(warnings));

    public void Error(SequenceRow? row, string? column, LocalizedText message) => Add(errors, table.ProblemAt(row, column, message));

    public void Error(SequenceRow? row, string? column, FormattableString english, FormattableString russian) => Error(row, column, LocalizedText.Format(english, russian));

    public void Warn(SequenceRow? row, string? column, LocalizedText message) => Add(warnings, table.ProblemAt(row, column, message));

    public void Warn(SequenceRow? row, string? column, FormattableString english, FormattableString russian) => Warn(row, column, LocalizedText.Format(english, russian));

    public void ThrowIfUnusable()
    {
        if (errors.Count > 0)
        {
            int more = errors.Count - MostProblems;
            InputProblem[] rest = more > 0 ? [new(table.Source, null, null, LocalizedText.Format($"And {more} more.", $"И ещё ошибок: {more}."))] : [];
            throw new InputException([.. InOrder(errors).Take(MostProblems), .. rest]);
        }
    }

    private static IEnumerable<InputProblem> InOrder(HashSet<InputProblem> problems) =>
        problems.OrderBy(problem => problem.Row).ThenBy(problem => problem.Text.English, StringComparer.Ordinal);

    private static void Add(HashSet<InputProblem> problems, InputProblem problem)
    {
        lock (problems)
        {
            problems.Add(problem);
        }
    }
}

/// <summary>A sample's result for one analyte, with the rows that it comes from.</summary>
internal sealed record Outcome(MeasurementResult Result, IReadOnlyList<Observation> Observations)
{
    /// <summary>The permitted concentration that any row of the sample gives.</summary>
    public UnitsNet.MassConcentration? Permitted { get; init; }
}
