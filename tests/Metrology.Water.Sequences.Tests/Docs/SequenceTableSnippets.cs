using UnitsNet;

namespace Metrology.Water.Sequences.Tests.Docs;

public class SequenceTableSnippets
{
    [Fact]
    public void Building_and_reading()
    {
        using var folder = new TemporaryFolder();
        string path = folder["batch.csv"];

        // <snippet sequence-table>
        var built = new SequenceTable(
        [
            new SequenceRow(RowType.Standard, "level 1") { Analyte = "nitrate", Response = 3.2, Concentration = MassConcentration.FromMilligramsPerLiter(5) },
            new SequenceRow(RowType.Sample, "well 3") { Analyte = "nitrate", Response = 2.9, Dilution = 10 },
        ]);
        built.Write(path);

        SequenceTable table = SequenceTable.Read(path); // or an InputException, whose Problems are all the errors
        // </snippet>

        Assert.Equal(built.Rows, table.Rows);
    }

    [Fact]
    public void Another_table()
    {
        using var folder = new TemporaryFolder();
        string path = folder.Write("qc.csv", "Контроль за декабрь\nДата;Найдено, мг/л\n21.12.2026;4,95\n");

        // <snippet any-table>
        var date = new TableColumn(ColumnKind.Date, "date", "дата");
        TableColumn found = new TableColumn(ColumnKind.Number, "result", "результат", "found", "найдено").Required();

        Table table = Table.Read(path, date, found);
        string? unit = table.UnitOf(found);             // "мг/л"
        double? first = table.Rows[0].GetNumber(found); // 4.95
        // </snippet>

        Assert.Equal(("мг/л", 4.95), (unit, first));
    }
}
