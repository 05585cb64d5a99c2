using System.Text;

namespace Metrology.Water.Sequences.Tests.Tables;

public class TableTests
{
    private static readonly TableColumn Value = new TableColumn(ColumnKind.Number, "value", "результат").Required("found");
    private static readonly TableColumn Date = new(ColumnKind.Date, "date", "дата");

    [Theory]
    [InlineData("value\n5,3", 5.3, null)]
    [InlineData("Результаты, мг/л\n5,3", 5.3, "мг/л")]
    [InlineData("value,n\n5,3", 5, null)]
    [InlineData("found [mV];\n5,3;", 5.3, "mV")]
    [InlineData("value [%]\n5,3 %", 5.3, "%")]
    public void One_known_column_is_enough_to_find_the_delimiter(string text, double expected, string? unit)
    {
        Table table = Read(text);

        Assert.Equal(expected, Assert.Single(table.Rows).GetNumber(Value));
        Assert.Equal(unit, table.UnitOf(Value));
    }

    [Fact]
    public void An_absent_column_reads_as_empty_and_a_foreign_one_is_the_callers_mistake()
    {
        Table table = Read("value\n1");

        Assert.False(table.Has(Date));
        Assert.Null(table.Rows[0].GetDate(Date));
        Assert.Throws<ArgumentException>("column", () => table.Rows[0].GetText(Value));
        Assert.Throws<ArgumentException>("column", () => table.Rows[0].GetText(TableColumn.Sample));
    }

    [Fact]
    public void A_callers_problem_names_the_column_as_the_file_does()
    {
        Table table = Read("Журнал\nДата;Результат\n21.12.2026;1");

        Assert.Equal("t.csv, row 3, column 'Результат': Low.", table.ProblemAt(table.Rows[0], Value, new("Low.", "Мало.")).ToString());
    }

    private static Table Read(string text) => Table.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), "t.csv", Value, Date);
}
