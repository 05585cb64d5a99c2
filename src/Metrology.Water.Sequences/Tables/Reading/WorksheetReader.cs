using System.Globalization;
using System.Xml;
using Metrology.Water.Internal;

namespace Metrology.Water.Sequences.Tables;

/// <summary>Reads the cells of worksheets as their user sees them, but with every stored digit.</summary>
internal sealed class WorksheetReader(WorkbookPackage package, List<string> strings, List<NumberFormat> formats, bool countsFrom1904)
{
    private const int MaxRow = 1_048_576;
    private const int MaxColumn = 16_384;

    public List<SheetRow> Read(string part)
    {
        var rows = new SortedDictionary<int, List<Cell>>();
        int row = 0, column = -1;
        foreach (XmlReader element in package.Elements(part))
        {
            if (element.LocalName == "row" && element.Depth == 2)
            {
                (row, column) = (element.GetAttribute("r") is { } number ? XmlConvert.ToInt32(number) : row + 1, -1);
            }
            else if (element.LocalName == "c" && element.Depth == 3)
            {
                int next = element.GetAttribute("r") is { } reference ? Place(reference).Column : column + 1;
                column = next > column && next < MaxColumn && row is >= 1 and <= MaxRow ? next : throw new InvalidDataException("A cell is out of place.");
                if (ReadCell(element, column) is { Text.Length: > 0 } cell)
                {
                    Add(rows, row, cell);
                }
            }
            else if (element.LocalName == "mergeCell" && element.GetAttribute("ref")?.Split(':') is [var first, var last])
            {
                FillDown(rows, Place(first), Place(last).Row);
            }
        }

        return [.. rows.Select(entry => new SheetRow(entry.Key, entry.Value, entry.Value[entry.Value.Count - 1].Index + 1))];
    }

    private static (int Row, int Column) Place(string reference)
    {
        int letters = reference.TakeWhile(c => c is >= 'A' and <= 'Z').Count();
        int row = XmlConvert.ToInt32(reference.Substring(letters));
        return letters is >= 1 and <= 3 && row is >= 1 and <= MaxRow
            ? (row, reference.Take(letters).Aggregate(0, (sum, letter) => (sum * 26) + (letter - 'A' + 1)) - 1)
            : throw new InvalidDataException("A cell is out of place.");
    }

    private static int Search(List<Cell> cells, int column) => cells.BinarySearch(new Cell(column, ""), ByIndex.Instance);

    private void Add(SortedDictionary<int, List<Cell>> rows, int row, Cell cell)
    {
        package.CountCell();
        if (!rows.TryGetValue(row, out List<Cell>? cells))
        {
            rows[row] = cells = rows.Count <= TableLimits.Rows + TableLimits.TitleRows ? [] : throw package.Refusal(TableLimits.TooManyRows);
        }

        if (Search(cells, cell.Index) is < 0 and int gap)
        {
            cells.Insert(~gap, cell);
        }
    }

    // A dilution merged over two parallels is seen on both rows, though only the first stores it.
    private void FillDown(SortedDictionary<int, List<Cell>> rows, (int Row, int Column) first, int lastRow)
    {
        if (!rows.TryGetValue(first.Row, out List<Cell>? cells) || Search(cells, first.Column) is not (>= 0 and int found))
        {
            return;
        }

        for (int row = first.Row + 1; row <= lastRow; row++)
        {
            if (rows.ContainsKey(row))
            {
                Add(rows, row, cells[found]);
            }
            else
            {
                package.CountCell();
            }
        }
    }

    private Cell ReadCell(XmlReader element, int column)
    {
        string? type = element.GetAttribute("t");
        int style = XmlConvert.ToInt32(element.GetAttribute("s") ?? "0");
        string text = package.Content(element, out bool hasFormula);
        return type switch
        {
            _ when text.Length == 0 => hasFormula && type != "str" ? new(column, "=…", CellType.Error) : new(column, ""),
            "s" => new(column, strings.ElementAtOrDefault(XmlConvert.ToInt32(text)) ?? throw new InvalidDataException("A shared string is missing.")),
            "b" => new(column, text is "1" or "true" ? "TRUE" : "FALSE"),
            "e" => new(column, text, CellType.Error),
            "d" => new(column, text, CellType.Date),
            null or "n" => Number(column, XmlConvert.ToDouble(text), formats.ElementAtOrDefault(style)),
            _ => new(column, text),
        };
    }

    private Cell Number(int column, double value, NumberFormat format)
    {
        if (format == NumberFormat.Date && DateText.OfSerial(value + (countsFrom1904 ? 1462 : 0)) is { } date)
        {
            return new(column, date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture), CellType.Date);
        }

        return new(column, format == NumberFormat.Percent ? (value * 100).ToString("G15", CultureInfo.InvariantCulture) + "%" : CsvText.Digits(value), CellType.Number);
    }

    private sealed class ByIndex : IComparer<Cell>
    {
        public static ByIndex Instance { get; } = new();

        public int Compare(Cell x, Cell y) => x.Index.CompareTo(y.Index);
    }
}
