using Metrology.Water.Internal;
using Metrology.Water.Sequences.Tables;
using UnitsNet;
using static Metrology.Water.Sequences.SequenceColumns;

namespace Metrology.Water.Sequences;

/// <summary>Gives the cells of a table their meaning as a sequence: row types, units and allowed ranges.</summary>
internal sealed class SequenceReader
{
    private static readonly HeaderMatcher Matcher = new(All);
    private static readonly HashSet<string> Yes = [.. "yes y true 1 да д истина есть".Split(' ').Select(NameKey.Of)];
    private static readonly HashSet<string> No = [.. "no n false 0 нет н ложь".Split(' ').Select(NameKey.Of)];

    private static readonly Allowed Any = new(_ => true, new("", ""));
    private static readonly Allowed Positive = new(value => value > 0, new("above 0", "больше 0"));
    private static readonly Allowed NotNegative = new(value => value >= 0, new("0 or more", "не меньше 0"));
    private static readonly Allowed Factor = new(value => value >= 1, new("1 or more (10 for a tenfold dilution)", "не меньше 1 (10 при разбавлении в десять раз)"));
    private static readonly Allowed Counting = new(value => value is >= 1 and <= int.MaxValue && value % 1 == 0, new("a whole number from 1", "целым числом от 1"));
    private static readonly Allowed Percentage = new(value => value is >= 0 and <= 100, new("from 0 to 100", "от 0 до 100"));
    private static readonly Allowed PhScale = new(value => value is >= 0 and <= 14, new("from 0 to 14", "от 0 до 14"));
    private static readonly Allowed Physical = new(kelvins => kelvins > 0, new("above absolute zero", "выше абсолютного нуля"));

    private readonly Table table;
    private readonly ProblemLog log;
    private readonly SampleNames names;
    private readonly Dictionary<string, RowType?> types = new(StringComparer.Ordinal);
    private readonly Dictionary<TableColumn, bool> usableUnits = [];

    private SequenceReader(Table table, ProblemLog log)
    {
        this.table = table;
        this.log = log;
        names = new(log);
    }

    public static SequenceTable Read(TableSource source, string? folder)
    {
        var log = new ProblemLog(source.Name);
        Table table = TableReader.Read(source, Matcher, log);
        var reader = new SequenceReader(table, log);
        reader.CheckHeader();
        SequenceRow[] rows = [.. table.Rows.Select(reader.Read)];
        log.ThrowIfAny();
        return new(rows, source.Name, folder, log.Warnings, table.Header);
    }

    private void CheckHeader()
    {
        // "aliquot [mL]" and "dilution [%]" are other things than the columns that they are named like.
        foreach (TableColumn column in new[] { SequenceColumns.Dilution, Aliquot, Attempt, Sample, InternalStandard })
        {
            if (table.UnitOf(column) is { } unit && unit is not ("K" or "К" or "k" or "f" or "F") && HeaderUnits.IsKnown(unit))
            {
                log.Error(table.Header.Row, table.Header.NameOf(column),
                    $"The column '{column.Name}' has no unit, so it cannot be in {unit}.", $"У столбца «{column.Name}» нет единицы, он не может быть в {unit}.");
            }
        }
    }

    private SequenceRow Read(TableRow row)
    {
        RowType? type = TypeOf(row);
        return new(type ?? RowType.Sample, NameOf(row, type))
        {
            Number = row.Number,
            Analyte = row.GetText(SequenceColumns.Analyte),
            File = row.GetText(SequenceColumns.File),
            Channel = row.GetText(Channel),
            RetentionSeconds = Measure(row, RetentionTime, HeaderUnits.Seconds, Positive),
            Response = Plain(row, Response, Any),
            InternalStandardResponse = Plain(row, InternalStandardResponse, Any),
            InternalStandard = row.GetText(InternalStandard),
            InternalStandardRetentionSeconds = Measure(row, InternalStandardRetentionTime, HeaderUnits.Seconds, Positive),
            Concentration = Measure(row, Concentration, HeaderUnits.Concentration, NotNegative),
            InternalStandardMass = Measure(row, InternalStandardMass, HeaderUnits.Mass, Positive),
            InternalStandardConcentration = Measure(row, InternalStandardConcentration, HeaderUnits.Concentration, NotNegative),
            Volume = Measure(row, SequenceColumns.Volume, HeaderUnits.Volume, Positive),
            ExtractVolume = Measure(row, ExtractVolume, HeaderUnits.Volume, Positive),
            InjectionVolume = Measure(row, InjectionVolume, HeaderUnits.Volume, Positive),
            Dilution = Plain(row, SequenceColumns.Dilution, Factor),
            Aliquot = (int?)Plain(row, Aliquot, Counting),
            Column = Name(row, Column),
            Series = Name(row, Series),
            Attempt = (int?)Plain(row, Attempt, Counting),
            SpikeOf = Name(row, SpikeOf, Sample),
            SpikeVolume = Measure(row, SpikeVolume, HeaderUnits.Volume, Positive),
            Attenuation = Plain(row, Attenuation, Positive),
            SignalToNoise = Plain(row, SignalToNoise, NotNegative),
            SimilarityPercent = Measure(row, Similarity, HeaderUnits.Percent, Percentage),
            ConfirmedByIons = Flag(row, ConfirmedByIons),
            Acidified = Flag(row, Acidified),
            Filtered = Flag(row, Filtered),
            PhAdjusted = Flag(row, PhAdjusted),
            SuspendedSolids = Measure(row, SuspendedSolids, HeaderUnits.Concentration, NotNegative),
            Permitted = Measure(row, Permitted, HeaderUnits.Concentration, NotNegative),
            Prepared = row.GetDate(Prepared),
            Sampled = row.GetDate(Sampled),
            Extracted = row.GetDate(Extracted),
            Analysed = row.GetDate(Analysed),
            StorageTemperature = Measure(row, StorageTemperature, HeaderUnits.Temperature, Physical),
            RoomTemperature = Measure(row, RoomTemperature, HeaderUnits.Temperature, Physical),
            Pressure = Measure(row, SequenceColumns.Pressure, HeaderUnits.Pressure, Positive),
            HumidityPercent = Measure(row, Humidity, HeaderUnits.Percent, Percentage),
            MainsVolts = Measure(row, MainsVoltage, HeaderUnits.Volts, Positive),
            MainsHertz = Measure(row, MainsFrequency, HeaderUnits.Hertz, Positive),
            Ph = Plain(row, Ph, PhScale),
            Comment = row.GetText(Comment),
        };
    }

    private RowType? TypeOf(TableRow row)
    {
        if (row.GetText(SequenceColumns.Type) is not { } text)
        {
            return null;
        }

        if (!types.TryGetValue(text, out RowType? type))
        {
            types[text] = type = RowTypes.Find(text);
        }

        if (type is null)
        {
            string shown = ProblemLog.Excerpt(text);
            Error(row, SequenceColumns.Type, $"'{shown}' is not a row type. The types are: {RowTypes.All}.", $"«{shown}» — не тип строки. Типы: {RowTypes.All}.");
        }

        return type;
    }

    // Standards are grouped by concentration, so they need no name. Rows of the other types are grouped by it.
    private string NameOf(TableRow row, RowType? type)
    {
        string? name = Name(row, Sample);
        if (name is null && type is RowType.Sample or RowType.Control or RowType.Spike)
        {
            if (table.Has(Sample))
            {
                Error(row, Sample, $"The row needs a name, which its parallel determinations share.", $"Строке нужно название, общее для её параллельных определений.");
            }
            else
            {
                log.Error(table.Header.Row, Columns.Sample, $"The table needs the column '{Sample.Name}'.", $"В таблице нужен столбец «{Sample.Name}».");
            }
        }

        return name ?? row.GetText(SequenceColumns.Type) ?? Columns.Sample;
    }

    private string? Name(TableRow row, TableColumn column, TableColumn? family = null) =>
        row.GetText(column) is { } text ? names.Unify(text, family ?? column, row.Number, table.Header.NameOf(column)) : null;

    private bool? Flag(TableRow row, TableColumn column)
    {
        if (row.GetText(column) is not { } text)
        {
            return null;
        }

        string key = text.All(char.IsLetterOrDigit) ? NameKey.Of(text) : "", shown = ProblemLog.Excerpt(text);
        if (!Yes.Contains(key) && !No.Contains(key))
        {
            Error(row, column, $"'{shown}' is neither yes nor no.", $"«{shown}» — не «да» и не «нет».");
        }

        return Yes.Contains(key);
    }

    private double? Plain(TableRow row, TableColumn column, Allowed allowed) =>
        row.GetNumber(column) is { } value && IsAllowed(row, column, value, allowed) ? value : null;

    private T? Measure<T>(TableRow row, TableColumn column, Dimension<T> dimension, Allowed allowed)
        where T : struct
    {
        if (!HasUsableUnit(column, dimension) || row.GetNumber(column) is not { } value)
        {
            return null;
        }

        // So far from real values, a change of unit could overflow, or reach zero.
        if (Math.Abs(value) is > 1e100 or (> 0 and < 1e-100))
        {
            Error(row, column, $"{value} is beyond any real value.", $"Значение {value} за пределами возможного.");
            return null;
        }

        T? quantity = dimension.Convert(value, table.UnitOf(column)!);
        return IsAllowed(row, column, quantity is Temperature temperature ? temperature.Kelvins : value, allowed) ? quantity : null;
    }

    private bool HasUsableUnit<T>(TableColumn column, Dimension<T> dimension)
        where T : struct
    {
        if (usableUnits.TryGetValue(column, out bool isUsable) || table.Header.Find(column) is not { } found)
        {
            return isUsable;
        }

        isUsable = usableUnits[column] = found.Unit is not null && dimension.Knows(found.Unit);
        var example = new LocalizedText(dimension.Examples.English.Split(',')[0], dimension.Examples.Russian.Split(',')[0]);
        if (found.Unit is null)
        {
            log.Error(table.Header.Row, found.Text,
                $"The header must name the unit, as in '{column.Name} [{example}]'.", $"В заголовке нужна единица, например «{column.Name} [{example}]».");
        }
        else if (!isUsable)
        {
            log.Error(table.Header.Row, found.Text,
                $"'{found.Unit}' is not a known unit of {column.Name}. Use one such as: {dimension.Examples}.",
                $"«{found.Unit}» — неизвестная единица для столбца «{column.Name}». Подходят, например: {dimension.Examples}.");
        }

        return isUsable;
    }

    private bool IsAllowed(TableRow row, TableColumn column, double value, Allowed allowed)
    {
        bool isAllowed = allowed.Holds(value);
        if (!isAllowed)
        {
            double written = row.GetNumber(column).GetValueOrDefault();
            Error(row, column, $"The value is {written:G15}, but must be {allowed.Text}.", $"Указано {written:G15}, а значение должно быть {allowed.Text}.");
        }

        return isAllowed;
    }

    private void Error(TableRow row, TableColumn column, FormattableString english, FormattableString russian) =>
        log.Error(row.Number, table.Header.NameOf(column), english, russian);

    private sealed record Allowed(Func<double, bool> Holds, LocalizedText Text);
}
