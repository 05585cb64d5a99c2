using System.Text.Json;

namespace Metrology.Water.Cli.Tests;

public sealed class ChartCommandTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_example_in_the_manual_names_its_alarm_and_rule()
    {
        ToolRun run = await ToolRun.Of("chart", Repository.File("docs/examples/statistics/simulated-controls.csv"), "--method", "fr-2008-04416");

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("Repeatability, nitrate: in control", run.Output);
        Assert.Contains("Alarm: Run 2026-12-14: two of three points above the upper warning limit.", run.Output);
    }

    // FR.1.31.2008.04416, table 1: nitrate above 15 mg/dm³ has δ = 10 % and σr = 3 %.
    [Fact]
    public async Task A_method_sets_the_limits_in_whatever_unit_the_table_has()
    {
        ToolRun run = await Run(
            "Дата;Результат 1, мкг/л;Результат 2, мкг/л;Аттестованное значение, мг/дм3\n01.12.2026;21 900;22 100;20\n",
            "--method", "fr-2008-04416", "--analyte", "нитрат", "--json");
        JsonElement range = Chart(run, "repeatability").GetProperty("points")[0], error = Chart(run, "trueness").GetProperty("points")[0];

        Assert.Equal(0, run.ExitCode);
        Assert.Equal(3.686 * 3, range.GetProperty("upperAction").GetDouble(), 1e-9);
        Assert.Equal(10, error.GetProperty("value").GetDouble(), 1e-9);
        Assert.Equal(10, error.GetProperty("upperWarning").GetDouble(), 1e-9);
        Assert.False(error.GetProperty("beyondWarning").GetBoolean());
    }

    [Theory]
    [InlineData("run,result\n1,5.0\n1,5.1\n2,5.0\n2,5.5\n")]
    [InlineData("date,result\n2026-12-02,5.0\n2026-12-02,5.5\n2026-12-01,5.0\n2026-12-01,5.1\n")]
    [InlineData("x1,x2,x3\n5.0,5.1,\n5.0,,5.5\n")]
    public async Task Parallels_may_stand_in_rows_or_in_columns(string table)
    {
        JsonElement chart = Chart(await Run(table, "--sigma-r", "0.1", "--json"), "repeatability");

        Assert.Equal([0.1, 0.5], chart.GetProperty("points").EnumerateArray().Select(point => Math.Round(point.GetProperty("value").GetDouble(), 9)));
        Assert.Equal("beyond-action-limit", Assert.Single(chart.GetProperty("alarms").EnumerateArray()).GetProperty("rule").GetString());
    }

    [Fact]
    public async Task A_cumulative_sum_finds_a_bias_that_the_limits_miss()
    {
        ToolRun run = await Run("result\n" + string.Concat(Enumerable.Repeat("10.8\n", 6)), "--reference", "10", "--delta", "10%", "--kind", "trueness", "--kind", "cusum", "--json");

        Assert.Equal("in-control", Chart(run, "trueness").GetProperty("state").GetString());
        Assert.Equal("5", Chart(run, "cusum").GetProperty("alarms")[0].GetProperty("run").GetString());
    }

    [Fact]
    public async Task The_rules_of_RMG_76_say_that_they_are_second_hand() =>
        Assert.Contains("second-hand", (await Run("result,reference\n1,1\n", "--delta", "1", "--rules", "rmg-76")).Output);

    [Fact]
    public async Task The_names_of_one_analyte_make_one_series()
    {
        ToolRun run = await Run("analyte,result [mg/L],reference\nnitrate,20,20\nнитрат,21,20\nNO3,19,20\n", "--method", "fr-2008-04416", "--json");

        Assert.Equal(3, Chart(run, "trueness").GetProperty("points").GetArrayLength());
    }

    [Fact]
    public async Task A_chart_without_a_point_does_not_pass()
    {
        ToolRun run = await Run("result [mg/L],reference\n900,900\n", "--method", "fr-2008-04416", "--analyte", "nitrate");

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("no norm for this chart at the level 900", run.Output);
    }

    [Theory]
    [InlineData("result 1,result 2\n1,2\n3,\n", "--sigma-r 1", "row 3: A range needs")]
    [InlineData("result,reference\n1,1\n2,\n", "--delta 1", "row 3, column 'reference'")]
    [InlineData("result,reference\nhigh,1\n", "--delta 1", "row 2, column 'result'")]
    [InlineData("result,reference,analyte\n1,1,a\n1,1,\n", "--delta 1", "row 3, column 'analyte'")]
    [InlineData("result,result 1,result 2\n1,1,1\n", "--sigma-r 1", "their mean")]
    [InlineData("result [mg/L],reference [mV]\n1,1\n", "--delta 1", "column 'reference [mV]'")]
    [InlineData("result,reference\n1,1\n", "--method fr-2008-04416 --analyte nitrate", "needs a unit")]
    [InlineData("result [mg/L],analyte\n1,gold\n", "--method fr-2008-04416", "row 2, column 'analyte'")]
    [InlineData("result [mg/L]\n1\n", "--method fr-2008-04416", "--analyte")]
    [InlineData("result [mg/L]\n1\n", "--method fr-2008-04416 --delta 1", "per cent")]
    [InlineData("result\n1\n", "--kind cusum", "--delta")]
    [InlineData("result\n1\n", "--delta 0", "--delta takes a number")]
    [InlineData("result\n1\n", "--reference 1", "nothing to chart")]
    public async Task Unusable_input_exits_2_and_names_the_cause(string table, string options, string expected)
    {
        ToolRun run = await Run(table, options.Split(' '));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(expected, run.Error);
    }

    private static JsonElement Chart(ToolRun run, string kind) => run.Json.GetProperty("charts").EnumerateArray().Single(chart => chart.GetProperty("kind").GetString() == kind);

    private Task<ToolRun> Run(string table, params string[] options) => ToolRun.Of(["chart", folder.Write("controls.csv", table), .. options]);
}
