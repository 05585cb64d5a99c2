using Metrology.Water.Methods;
using UnitsNet;

namespace Metrology.Water.Sequences;

/// <summary>All that a batch holds of one analyte, grouped as a method needs it. No grouping depends on the order of the rows.</summary>
internal sealed class AnalyteRows
{
    private readonly ILookup<RowType, Observation> byType;
    private readonly DateTime? calibrated;

    public AnalyteRows(BatchContext context, Analyte analyte, IReadOnlyList<Observation> observations)
    {
        Context = context;
        Analyte = analyte;
        byType = observations.ToLookup(observation => observation.Row.Type);
        Standards = [.. observations.Where(observation => observation.IsStandard)];
        Samples = [.. byType[RowType.Sample].GroupBy(observation => observation.Row.Sample, StringComparer.Ordinal).Select(sample => (IReadOnlyList<Observation>)[.. sample])];
        calibrated = IsSaved ? context.Setup.EarlierStandards?.Calibrated : Standards.Max(standard => standard.Row.Analysed);
        foreach (IReadOnlyList<Observation> sample in Samples)
        {
            Shared(sample, Columns.Permitted, row => row.Permitted?.MilligramsPerLiter);
        }
    }

    public BatchContext Context { get; }

    public Analyte Analyte { get; }

    public IReadOnlyList<Observation> Standards { get; }

    public IReadOnlyList<IReadOnlyList<Observation>> Samples { get; }

    private bool IsSaved => Standards is [{ IsSaved: true }, ..];

    private Method Method => Context.Method;

    public IReadOnlyList<Observation> Of(RowType type) => [.. byType[type]];

    /// <summary>The rows of each named control, first attempts first.</summary>
    public IEnumerable<IReadOnlyList<Observation>> Controls(RowType type) => byType[type]
        .GroupBy(observation => (Attempt: observation.Row.Attempt ?? 1, observation.Row.Sample))
        .OrderBy(control => control.Key.Attempt).ThenBy(control => control.Key.Sample, StringComparer.Ordinal).Select(control => (IReadOnlyList<Observation>)[.. control]);

    /// <summary>Each row of a type as a control of its own.</summary>
    public IEnumerable<IReadOnlyList<Observation>> Singly(RowType type) => Controls(type)
        .SelectMany(control => control.OrderBy(each => each.Response).ThenBy(each => each.Row.SignalToNoise)).Select(each => (IReadOnlyList<Observation>)[each]);

    /// <summary>The most samples that must have stood between two controls of a type, wherever the controls were placed.</summary>
    public int LongestRunWithout(RowType type) => (int)Math.Ceiling(Samples.Count / (Controls(type).Count() + 1.0));

    public MeasurementResult? Unspiked(IReadOnlyList<Observation> spike) =>
        Context.Outcomes.TryGetValue((spike[0].Row.SpikeOf ?? spike[0].Row.Sample, Analyte), out Outcome? outcome) ? outcome.Result : null;

    public MassConcentration KnownConcentration(IReadOnlyList<Observation> group) =>
        MassConcentration.FromMilligramsPerLiter(Shared(group, Columns.Concentration, row => row.Concentration?.MilligramsPerLiter).GetValueOrDefault());

    /// <summary>A figure that the rows of one group must agree on, where they give it.</summary>
    public double? Shared(IReadOnlyList<Observation> group, string column, Func<SequenceRow, double?> cell)
    {
        SequenceRow[] given = [.. group.Select(each => each.Row).Where(row => cell(row) is not null)];
        if (given.FirstOrDefault(row => Exact.Compare(cell(row).GetValueOrDefault(), cell(given[0]).GetValueOrDefault()) != 0) is { } other)
        {
            Context.Error(other, column, $"This differs from row {given[0].Number}, which must have the same value.", $"Значение отличается от строки {given[0].Number}, а должно совпадать с ним.");
        }

        return given.Min(cell);
    }

    /// <summary>Says once that a usual value stands in for a column that rows leave empty.</summary>
    public T Assume<T>(string column, T usual, LocalizedText shown)
    {
        Context.Warn(null, column, $"Where this is empty, {shown} is assumed.", $"Там, где значение не указано, принято {shown}.");
        return usual;
    }

    /// <summary>Turns a method's refusal of a value into an error at the rows that it came from.</summary>
    public T? Try<T>(IReadOnlyList<Observation> group, Func<T> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (ArgumentException exception)
        {
            Refused(group.FirstOrDefault(each => !each.IsSaved), exception);
            return null;
        }
    }

    /// <summary>Makes a method's input from each row. A row that it refuses is an error of the table, and ends the run.</summary>
    public T[] Each<T>(IEnumerable<Observation> observations, Func<Observation, T> make)
    {
        var made = new List<T>();
        bool isRefused = false;
        foreach (Observation observation in observations)
        {
            try
            {
                made.Add(make(observation));
            }
            catch (ArgumentException exception)
            {
                Refused(observation, exception);
                isRefused = true;
            }
        }

        if (isRefused)
        {
            Context.ThrowIfUnusable();
        }

        return [.. made];
    }

    public IEnumerable<Finding> CheckConditions(Observation observation)
    {
        SequenceRow row = observation.Row;
        return Method.CheckConditions(Analyte, new()
        {
            Sampled = row.Sampled,
            Extracted = row.Extracted,
            Analysed = row.Analysed,
            StorageTemperature = row.StorageTemperature,
            Ph = row.Ph,
            RoomTemperature = row.RoomTemperature,
            Pressure = row.Pressure,
            HumidityPercent = row.HumidityPercent,
            MainsVolts = row.MainsVolts,
            MainsHertz = row.MainsHertz,
        });
    }

    /// <summary>What every result must say about its standards: those left out, those past their life, and doubtful peaks.</summary>
    public IEnumerable<Finding> CheckStandards() => Standards.SelectMany(standard => new[]
    {
        standard.Defect is not { Reason: var reason } ? null : new Finding("calibration.standard-left-out", Severity.Warning, reason.Clause, LocalizedText.Format(
            $"The standard '{standard.Row.Sample}' is left out. {reason.Message}", $"Градуировочный раствор «{standard.Row.Sample}» исключён. {reason.Message}")),
        standard.Row is { Prepared: { } prepared, Analysed: { } used } ? Method.StandardShelfLife?.Check(prepared, used) : null,
    }.Concat(standard.Findings)).OfType<Finding>().Distinct().OrderBy(finding => finding.Message.English, StringComparer.Ordinal);

    public IEnumerable<Finding> CheckCalibrationAge(IReadOnlyList<Observation> sample)
    {
        DateTime? used = sample.Max(each => each.Row.Analysed) ?? (IsSaved ? Context.Setup.EarlierStandards?.Used : null);
        if (calibrated is { } made && used is { } now && (IsSaved || now.Date > made.Date) && Method.CheckCalibrationAge(made, now, byType.Contains(RowType.Check)) is { } finding)
        {
            yield return finding;
        }
    }

    private void Refused(Observation? observation, ArgumentException exception)
    {
        string cause = exception.Message.Split(['\r', '\n'])[0];
        Context.Error(observation is { IsSaved: false } ? observation.Row : null, null, $"A value cannot be used for {Analyte}: {cause}", $"Недопустимое значение для вещества «{Analyte}»: {cause}");
    }
}
