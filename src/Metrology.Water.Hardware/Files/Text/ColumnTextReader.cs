using Metrology.Water.Internal;
using static System.FormattableString;

namespace Metrology.Water.Hardware;

/// <summary>Columns of time and signal under any preamble, in one block or, as Metrohm writes them, in several.</summary>
internal sealed class ColumnTextReader
{
    private const int SampledLines = 200;

    private static readonly char[] Delimiters = ['\t', ';', '|', ' ', ','];

    private readonly ReadContext context;
    private readonly TextLines lines;
    private readonly List<ReadOnlyMemory<char>> fields = [];
    private readonly char delimiter;

    private ColumnTextReader(ReadContext context, TextLines lines, int from)
    {
        (this.context, this.lines) = (context, lines);
        int step = Math.Max((lines.Count - from) / SampledLines, 1);
        int[] sample = [.. Enumerable.Range(0, (lines.Count - from) / step).Select(i => from + (i * step))];
        delimiter = Delimiters.OrderByDescending(candidate => sample.Count(line => IsRow(line, candidate))).First();
    }

    public static List<InstrumentChannel> Read(ReadContext context, TextLines lines, int from, double? knownUnitSeconds)
    {
        var reader = new ColumnTextReader(context, lines, from);
        var channels = new List<InstrumentChannel>();
        foreach (NumberRows block in reader.Blocks(from))
        {
            context.LimitChannels(channels.Count + block.Width - 1, lines.PlaceOf(block.First));
            channels.AddRange(reader.Channels(block, from, knownUnitSeconds));
            from = block.First + block.Count;
        }

        return channels.Count > 0 ? channels : knownUnitSeconds is null ? reader.NamedTable() : throw context.Empty();
    }

    private bool IsRow(int line, char candidate)
    {
        lines.Split(line, candidate, fields);
        return fields.Count > 1 && fields.TrueForAll(field => NumberText.IsNumber(field.Span));
    }

    private double? FirstNumber(int line)
    {
        lines.Split(line, delimiter, fields, keepEmpty: delimiter != ' ');
        return fields.Count > 0 ? fields[0].ToString().Number() : null;
    }

    private List<NumberRows> Blocks(int from)
    {
        var blocks = new List<NumberRows>();
        int lastRow = -1;
        for (int first; (first = lines.Find(from, lines.Count, line => IsRow(line, delimiter))) >= 0;)
        {
            context.Advance(0);
            int width = fields.Count;

            // A new block starts its time again. Text inside one trace is a spoilt row, and to skip it would hide a hole.
            if (lastRow >= 0 && FirstNumber(first) > FirstNumber(lastRow))
            {
                throw NotARow(lastRow + 1);
            }

            from = lines.Find(first, lines.Count, line => !IsRow(line, delimiter)) is >= 0 and var end ? end : lines.Count;
            lastRow = from - 1;

            // A lone line of numbers belongs to a preamble.
            if (from - first > 1)
            {
                blocks.Add(new(lines, first, from - first, delimiter, width));
                context.LimitChannels(blocks.Count, lines.PlaceOf(first));
            }
        }

        int after = blocks.Count > 0 ? blocks[blocks.Count - 1].First + blocks[blocks.Count - 1].Count : lines.Count;
        if (after < lines.Count && FirstNumber(after) is not null)
        {
            throw after == lines.Count - 1 && (fields.Count == 1 || lines.IsUnterminated(after)) ? context.CutShort(lines.PlaceOf(after)) : NotARow(after);
        }

        return blocks;
    }

    private InstrumentFileException NotARow(int line)
    {
        string quoted = Place.Excerpt(lines.Span(line));
        return context.Fail(InstrumentFileProblem.Damaged, lines.PlaceOf(line), $"'{quoted}' is not a row of numbers.", $"«{quoted}» не является строкой чисел.");
    }

    private IEnumerable<InstrumentChannel> Channels(NumberRows block, int preamble, double? knownUnitSeconds)
    {
        // The names may stand above a line of units, or of wavelengths.
        string[][] above = [.. Enumerable.Range(1, Math.Min(block.First - preamble, 2)).Select(back => Names(block.First - back))];
        above = Array.ConvertAll(above, names => names.Length > block.Width ? Array.FindAll(names, name => name.Length > 0) : names);
        string[][] headers = Array.FindAll(above, names => names.Length == block.Width);
        if (IsSpoiltRow(above, block))
        {
            throw NotARow(block.First - 1);
        }

        string[] names = headers.FirstOrDefault(header => header[0].Is("Wavelength") || Array.Exists(header, ColumnHeader.IsTime)) ?? [];
        int time = names.Length > 0 || block.Width == 2 || knownUnitSeconds is not null ? Math.Max(Array.FindIndex(names, ColumnHeader.IsTime), 0) : throw NoTimeColumn(block, headers);
        if (names is [var unit, var signal] && time == 0 && ColumnHeader.UnitSeconds(unit) is not null && unit.All(char.IsLetter) && above is [_, [var count]])
        {
            names = [unit, $"{CheckCount(block, count, preamble)} [{signal}]"];
        }

        double unitSeconds = knownUnitSeconds ?? UnitSeconds([.. headers.Select(header => header[time]), .. above.Take(1).Select(header => header.FirstOrDefault() ?? "")]);

        // What stands before the time only numbers the rows, unless nothing stands after it.
        return Channels(block, names, time == block.Width - 1 ? [time, time - 1] : [.. Enumerable.Range(time, block.Width - time)], unitSeconds);
    }

    private IEnumerable<InstrumentChannel> Channels(NumberRows block, string[] names, int[] columns, double unitSeconds)
    {
        double[][] values = block.Read(context, columns);
        var times = new PrintedTimes(context, block, values[0], unitSeconds);
        for (int i = 1; i < columns.Length; i++)
        {
            var (name, unit) = ColumnHeader.Signal(names.ElementAtOrDefault(columns[i]) ?? "");
            yield return new(name.Or(columns.Length == 2 ? "signal" : Invariant($"signal {i}")), times.Trace(values[i], unit));
        }
    }

    /// <summary>Whether the line above a block is its first row gone wrong: it has an earlier time, or a number and stands under the names.</summary>
    private bool IsSpoiltRow(string[][] above, NumberRows block) =>
        above is [[var time, _, ..] line, ..] && line.Length == block.Width
        && (time.Number() < FirstNumber(block.First)
            || (!time.Is("Wavelength") && Array.Exists(line, field => field.Number() is not null) && !Array.Exists(line, ColumnHeader.IsTime)
                && above is [_, var names] && names.Length == block.Width && Array.Exists(names, ColumnHeader.IsTime)));

    /// <summary>A table that has columns of text as well, which only its header can make sense of.</summary>
    private List<InstrumentChannel> NamedTable()
    {
        foreach (char separator in Delimiters.Where(candidate => candidate != ' '))
        {
            int header = lines.Find(0, Math.Min(SampledLines, lines.Count - 2), line => lines.Fields(line, separator) is [_, _, _, ..] cells && Array.Exists(cells, ColumnHeader.IsTime));
            string[] names = header < 0 ? [] : lines.Fields(header, separator), first = header < 0 ? [] : lines.Fields(header + 1, separator);
            int time = Array.FindIndex(names, ColumnHeader.IsTime);
            int[] columns = [.. Enumerable.Range(0, Math.Min(names.Length, first.Length)).Where(column => column >= time && first[column].Number() is not null)];
            if (columns.Length > 1 && columns[0] == time && lines.Fields(lines.Count - 1, separator).ElementAtOrDefault(time)?.Number() > first[time].Number())
            {
                int width = columns[columns.Length - 1] + 1;
                context.LimitChannels(columns.Length - 1);
                var rows = new NumberRows(lines, header + 1, lines.Count - header - 1, separator, width) { KeepsEmpty = true, Remarks = names.Length - width };
                return [.. Channels(rows, names, columns, UnitSeconds([names[time]]))];
            }
        }

        throw FormatFinder.Unknown(context);
    }

    private string[] Names(int line)
    {
        string[] names = lines.Fields(line, delimiter);
        if (delimiter != ' ')
        {
            return names;
        }

        // Between spaces, a unit in brackets or after a comma belongs to the name before it.
        var joined = new List<string>();
        foreach (string word in names.Where(word => word is not ("" or "#")))
        {
            if (joined.Count > 0 && (word[0] is '(' or '[' || joined[joined.Count - 1] is [.., ',']) && joined[joined.Count - 1].Length < 100)
            {
                joined[joined.Count - 1] += " " + word;
            }
            else
            {
                joined.Add(word);
            }
        }

        return [.. joined];
    }

    private InstrumentFileException NoTimeColumn(NumberRows block, string[][] headers) =>
        delimiter == ',' && headers.Length == 0 && lines.Span(block.First).IndexOf('.') < 0 ? NumberRows.CommaTwice(context, lines.PlaceOf(block.First)) : context.Fail(
            InstrumentFileProblem.Ambiguous,
            lines.PlaceOf(block.First),
            $"there are {block.Width} columns, and no header says which is the time. Name it 'time (min)', before the signals.",
            $"столбцов: {block.Width}, а заголовок не говорит, какой из них время. Назовите его «время, мин» и поставьте перед сигналами.");

    /// <summary>Checks the count that Metrohm puts above the units, and returns the title above that.</summary>
    private string CheckCount(NumberRows block, string text, int preamble)
    {
        if (text.WholeNumber() is { } declared && declared != block.Count)
        {
            Place place = lines.PlaceOf(block.First - 2);
            throw declared > block.Count && block.First + block.Count == lines.Count
                ? context.EndsEarly(place, declared, block.Count)
                : context.WrongCount(place, declared, block.Count);
        }

        return text.WholeNumber() is null ? text : block.First - 3 >= preamble ? lines[block.First - 3].Trim(' ', '\t', delimiter) : "";
    }

    private double UnitSeconds(string[] timeNames)
    {
        if ((timeNames.Select(ColumnHeader.UnitSeconds).FirstOrDefault(unit => unit is not null) ?? context.Options.TextTimeUnit?.TotalSeconds) is { } stated)
        {
            return stated;
        }

        context.Note(
            InstrumentFileNoteKind.TimeAssumed,
            $"The time column names no unit, so minutes are taken. For seconds, head it 'time (s)'.",
            $"В столбце времени не указана единица, поэтому приняты минуты. Для секунд назовите его «время, с».");
        return 60;
    }
}
