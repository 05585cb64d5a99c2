using Metrology.Water.Methods;

namespace Metrology.Water.Sequences;

/// <summary>Finds which analytes each row is about, and checks that it has the cells which the method needs.</summary>
internal sealed class RowResolver(BatchContext context, Binding binding)
{
    private readonly Dictionary<string, Analyte?> byName = new(StringComparer.Ordinal);

    private Method Method => context.Method;

    private IReadOnlyList<Observation> Saved => context.Setup.EarlierStandards?.Standards ?? [];

    public IReadOnlyList<Observation> Resolve()
    {
        IReadOnlyList<SequenceRow> rows = context.Table.Rows;
        foreach (SequenceRow row in rows)
        {
            CheckCells(row);
        }

        SequenceRow[] standards = [.. rows.Where(IsStandard)];
        Analyte[] located = InMethodOrder(
            standards.Where(row => row.RetentionSeconds is not null).Select(Named).Concat(Method.Analytes.Where(analyte => binding.RetentionOf(analyte) is not null)));
        Observation[] own = Expand(standards, located);
        Observation[] saved = [.. Saved.Where(standard => own.All(other => other.Analyte != standard.Analyte))];
        Analyte[] calibrated = InMethodOrder(own.Concat(saved).Select(standard => standard.Analyte));
        Observation[] all = [.. own, .. saved, .. Expand([.. rows.Where(row => !IsStandard(row))], calibrated)];
        all = [.. all.GroupBy(observation => observation.Analyte).SelectMany(SettleSigns)];
        CheckSpikes(all);
        new Slips(context, binding).WarnOf(all);
        context.ThrowIfUnusable();
        return all;
    }

    private static bool IsStandard(SequenceRow row) => row.Type is RowType.Standard or RowType.ExtractedStandard;

    private Analyte[] InMethodOrder(IEnumerable<Analyte?> analytes) => [.. Method.Analytes.Where(new HashSet<Analyte?>(analytes).Contains)];

    private Analyte? Named(SequenceRow row)
    {
        if (row.Analyte is null)
        {
            return Method.Analytes is [var only] ? only : null;
        }

        if (!byName.TryGetValue(row.Analyte, out Analyte? analyte))
        {
            byName[row.Analyte] = analyte = Method.FindAnalyte(row.Analyte);
        }

        return analyte;
    }

    /// <summary>A row with a file and no analyte stands for all of them, but for those that another row of that file names.</summary>
    private Observation[] Expand(SequenceRow[] rows, Analyte[] all)
    {
        var observations = new List<Observation>();
        var named = new HashSet<(RowType, string?, string?, Analyte?)>(rows.Select(row => (row.Type, row.File, row.Channel, Named(row))));
        foreach (SequenceRow row in rows)
        {
            if (Named(row) is { } analyte)
            {
                observations.Add(new(row, analyte));
            }
            else if (row.Analyte is not null)
            {
                context.Error(row, Columns.Analyte, Unknown(row.Analyte));
            }
            else if (all.Length == 1 || (all.Length > 1 && row is { File: not null, RetentionSeconds: null }))
            {
                observations.AddRange(all.Where(each => row.File is null || !named.Contains((row.Type, row.File, row.Channel, each))).Select(each => new Observation(row, each)));
            }
            else
            {
                context.Error(row, Columns.Analyte, $"The row needs an analyte.", $"В строке нужно указать определяемое вещество.");
            }
        }

        // Counting one chromatogram twice would make parallels that agree perfectly.
        foreach (var twice in observations.Where(each => each.Row.File is not null).GroupBy(each => (each.Row.Type, each.Row.Sample, each.Row.File, each.Row.Channel, each.Analyte)))
        {
            if (twice.Skip(1).FirstOrDefault() is { } again)
            {
                context.Error(again.Row, Columns.File,
                    $"Row {twice.First().Row.Number} already takes {again.Analyte} from this file. One injection is not two determinations.",
                    $"В строке {twice.First().Row.Number} вещество «{again.Analyte}» уже берётся из этого файла. Один ввод — не два определения.");
            }
        }

        return [.. observations];
    }

    private LocalizedText Unknown(string name)
    {
        LocalizedText known = Method.Analytes.Count <= 12
            ? LocalizedText.Format($"It has: {LocalizedText.Join(", ", Method.Analytes.Select(analyte => analyte.Name))}.", $"В ней есть: {LocalizedText.Join(", ", Method.Analytes.Select(analyte => analyte.Name))}.")
            : LocalizedText.Format($"Its CAS number serves too; 'metrowater methods {Method.Id}' lists all.", $"Можно указать и номер CAS; список даёт «metrowater methods {Method.Id}».");
        string shown = name.Length > 60 ? name.Substring(0, 60) + "…" : name;
        return LocalizedText.Format($"'{shown}' is not an analyte of {Method.Designation}. {known}", $"Вещества «{shown}» нет в методике {Method.Designation}. {known}");
    }

    private void CheckCells(SequenceRow row)
    {
        if (row.File is null == row.Response is null && !(row.File is null && binding.TakesSignalToNoiseAlone(row)))
        {
            context.Error(row, Columns.Response, row.File is null
                ? new("The row needs a response or a file.", "В строке нужен отклик или файл.")
                : new LocalizedText("The row has both a response and a file. Keep one.", "В строке есть и отклик, и файл. Оставьте что-то одно."));
        }

        if (row.Type == RowType.ExtractedStandard && !binding.HasExtractedStandards)
        {
            context.Error(row, Columns.Type, $"{Method.Designation} has no extracted standards.", $"В методике {Method.Designation} нет экстрагированных градуировочных растворов.");
        }

        foreach (string column in binding.Needs(row).Where(column => !Cells.Has(row, column)))
        {
            context.Error(row, column, $"This row needs a value here.", $"В этой строке здесь нужно значение.");
        }

        if (row is { Concentration.Value: 0, Type: not (RowType.Sample or RowType.Blank) } && !(IsStandard(row) && binding.TakesZeroStandard))
        {
            context.Error(row, Columns.Concentration, $"The concentration must be above zero. Pure water is a blank.", $"Концентрация должна быть больше нуля. Чистая вода — это холостая проба.");
        }

        if (row.InternalStandardResponse < 0)
        {
            context.Error(row, Columns.InternalStandardResponse, $"The response must not be negative.", $"Отклик не может быть отрицательным.");
        }

        if (row.Permitted is { Value: 0 })
        {
            context.Error(row, Columns.Permitted, $"The permitted concentration must be above zero.", $"ПДК должна быть больше нуля.");
        }

        if (row.Dilution > 1e6)
        {
            context.Error(row, Columns.Dilution, $"The dilution must be from 1 to 1000000.", $"Разбавление должно быть от 1 до 1000000.");
        }
    }

    /// <summary>Where a method's peaks may point down, the standards show which way; the other way there is no peak of the analyte.</summary>
    private IEnumerable<Observation> SettleSigns(IEnumerable<Observation> observations)
    {
        Observation[] all = [.. observations];
        bool isNegative = binding.Polarity != Chromatography.Polarity.Positive
            && all.Where(each => each.IsStandard).Sum(each => each.IsNegative ? -1 : Math.Sign(each.Response)) < 0;
        foreach (Observation each in all.Where(each => !each.IsSaved && (isNegative ? each.Response > 0 : each.Response < 0)))
        {
            context.Error(each.Row, Columns.Response, isNegative
                ? new("The standards' responses are negative, and this one is positive. Write 0 for no peak.", "Отклики градуировочных растворов отрицательны, а этот положителен. Если пика нет, укажите 0.")
                : new LocalizedText("The response must not be negative. Write 0 for no peak.", "Отклик не может быть отрицательным. Если пика нет, укажите 0."));
        }

        return all.Select(each => each.Response < 0 ? each with { Row = each.Row with { Response = -each.Response }, IsNegative = true } : each);
    }

    private void CheckSpikes(Observation[] all)
    {
        var samples = new HashSet<(string, Analyte)>(all.Where(each => each.Row.Type == RowType.Sample).Select(each => (each.Row.Sample, each.Analyte)));
        foreach (Observation spike in all.Where(each => each.Row.Type == RowType.Spike && !samples.Contains((each.Row.SpikeOf ?? each.Row.Sample, each.Analyte))))
        {
            context.Error(spike.Row, Columns.SpikeOf,
                $"No sample '{spike.Row.SpikeOf ?? spike.Row.Sample}' is measured for {spike.Analyte}. Name the sample that was spiked.",
                $"Нет пробы «{spike.Row.SpikeOf ?? spike.Row.Sample}» с веществом «{spike.Analyte}». Укажите пробу, в которую внесена добавка.");
        }
    }
}
