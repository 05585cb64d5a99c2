using System.Xml.Linq;

namespace Metrology.Water.Cli.Tests;

public sealed class PlotOptionTests : IDisposable
{
    private const string Calibration = "analyte,concentration [mg/L],response\n<a>,1,10\n<a>,2,21\n<a>,3,29\nb,1,5\nb,2,10\nb,3,16\n";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Peaks_are_plotted_while_standard_output_stays_JSON()
    {
        var random = new Random(1);
        string trace = folder.Write("run.csv", "time (s),signal\n" + string.Concat(Enumerable.Range(0, 3000).Select(i =>
            FormattableString.Invariant($"{i / 10.0},{(100 * Math.Exp(-Math.Pow((i - 1500) / 20.0, 2))) + (random.NextDouble() / 10):F4}\n"))));

        var run = await ToolRun.Of("peaks", trace, "--plot", folder["a.svg"], "--json", "--lang", "ru");

        Assert.Equal(1, run.Json[0].GetProperty("peaks").GetArrayLength());
        Assert.Contains("2,50", Texts());
    }

    [Fact]
    public async Task Each_calibration_is_plotted()
    {
        await ToolRun.Of("calibrate", folder.Write("t.csv", Calibration), "--plot", folder["a.svg"]);

        Assert.Subset(Texts(), new HashSet<string> { "Calibration, <a>", "Calibration, b", "Concentration, mg/L", "y = 1 + 9.5·x", "Residual" });
    }

    [Fact]
    public async Task A_chart_is_plotted_with_its_alarms()
    {
        string table = folder.Write("t.csv", "result 1,result 2\n10,10.1\n10,10.2\n10,15\n");

        var run = await ToolRun.Of("chart", table, "--sigma-r", "0.2", "--plot", folder["a.svg"]);

        Assert.Equal(1, run.ExitCode);
        Assert.Subset(Texts(), new HashSet<string> { "alarms: 1", "action limit" });
    }

    [Theory]
    [InlineData("t.csv", "takes the name of a file to write")]
    [InlineData("gone/a.svg", "does not exist")]
    public async Task A_wrong_target_is_refused_and_nothing_is_overwritten(string target, string cause)
    {
        string table = folder.Write("t.csv", Calibration);

        var run = await ToolRun.Of("calibrate", table, "--plot", folder[target]);

        Assert.Equal((2, Calibration), (run.ExitCode, File.ReadAllText(table)));
        Assert.Contains(cause, run.Error);
    }

    private HashSet<string> Texts() => [.. XDocument.Load(folder["a.svg"]).Descendants().Where(element => element.Name.LocalName == "text").Select(text => text.Value)];
}
