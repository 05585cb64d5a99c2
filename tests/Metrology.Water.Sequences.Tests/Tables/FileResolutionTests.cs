namespace Metrology.Water.Sequences.Tests.Tables;

public sealed class FileResolutionTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("raw/Run1.cdf", 0)]
    [InlineData(@".\raw\Run1.cdf", 0)]
    [InlineData(@"RAW\..\RAW\RUN1.CDF", 0)]
    [InlineData(@"Q:\Лаборатория\raw\run1.cdf", 1)]
    [InlineData("\"Q:\\lab\\raw\\Run1.cdf\"", 1)]
    public void A_path_from_Windows_finds_its_file(string written, int warnings)
    {
        string path = Path.GetFullPath(folder.Write("raw/Run1.cdf", ""));
        folder.Write("Run1.cdf", "");

        SequenceTable table = TableOf(written);

        Assert.Equal(path, table.ResolveFile(table.Rows[0]), ignoreCase: !OperatingSystem.IsLinux());
        Assert.Equal(warnings, table.Warnings.Count);
    }

    [Fact]
    public void A_missing_file_is_named_with_its_row_and_is_not_sought_in_other_folders()
    {
        folder.Write("a.cdf", "");
        SequenceTable table = TableOf("a.cdf", "raw/a.cdf");

        InputProblem problem = Assert.Single(Assert.Throws<InputException>(() => table.ResolveFile(table.Rows[1])).Problems);

        Assert.StartsWith("t.csv, row 3, column 'file': The file 'raw/a.cdf' does not exist.", problem.ToString());
    }

    [Fact]
    public void Two_paths_from_another_machine_do_not_find_one_file()
    {
        folder.Write("a.cdf", "");
        SequenceTable table = TableOf(@"Q:\monday\a.cdf", @"Q:\friday\a.cdf");

        Assert.All(table.Rows, row => Assert.Contains("may as well be", Assert.Throws<InputException>(() => table.ResolveFile(row)).Message));
    }

    [Fact]
    public void Files_that_differ_only_in_case_are_not_chosen_between()
    {
        folder.Write("ab.cdf", "");
        string exact = folder.Write("AB.cdf", "");
        SequenceTable table = TableOf("AB.cdf", "Ab.cdf");

        Assert.Equal(exact, table.ResolveFile(table.Rows[0]));
        if (Directory.GetFiles(folder.Path).Length == 2)
        {
            Assert.Contains("letter case", Assert.Throws<InputException>(() => table.ResolveFile(table.Rows[1])).Message);
        }
    }

    [Fact]
    public void A_missing_table_is_unusable_input()
    {
        Assert.Contains("does not exist", Assert.Throws<InputException>(() => SequenceTable.Read(folder["none.csv"])).Message);
        Assert.Contains("a folder", Assert.Throws<InputException>(() => SequenceTable.Read(folder.Path)).Message);
    }

    private SequenceTable TableOf(params string[] files) => new(files.Select(file => new SequenceRow(RowType.Sample, "a") { File = file }), "t.csv", folder.Path);
}
