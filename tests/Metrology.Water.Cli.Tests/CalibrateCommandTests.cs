using System.Text.Json;

namespace Metrology.Water.Cli.Tests;

public sealed class CalibrateCommandTests : IDisposable
{
    // DIN 32645, the worked example.
    private const string Din = "concentration,response\n0.05,3060\n0.1,3522\n0.15,3707\n0.2,4280\n0.25,5058\n0.3,5510\n0.35,5703\n0.4,6205\n0.45,7156\n0.5,7178\n";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [SharedTheory]
    [InlineData("Norris", "line", new[] { -0.262323073774029, 1.00211681802045 }, 0.232818234301152, 0.884796396144373)]
    [InlineData("Pontius", "quadratic", new[] { 0.673565789473684E-03, 0.732059160401003E-06, -0.316081871345029E-14 }, 0.107938612033077E-03, 0.205177424076185E-03)]
    [InlineData("NoInt2", "origin", new[] { 0.727272727272727 }, 0.420827318078432E-01, 0.369274472937998)]
    public async Task Nist_sets_keep_their_digits_through_the_table(string name, string model, double[] coefficients, double firstError, double residualSd)
    {
        var rows = File.ReadLines(Repository.Shared($"reference/nist-strd/{name}.dat")).Skip(60).Select(line => string.Join(',', line.Split(' ', StringSplitOptions.RemoveEmptyEntries)));
        JsonElement found = First(await Run(string.Join('\n', rows.Prepend("response,concentration")), "--model", model, "--json"));

        Assert.Equal(coefficients.Length, found.GetProperty("coefficients").GetArrayLength());
        Assert.All(coefficients.Zip(found.GetProperty("coefficients").EnumerateArray()), pair => Assert.Equal(1, pair.Second.GetDouble() / pair.First, 1e-13));
        Assert.Equal(1, found.GetProperty("standardErrors")[0].GetDouble() / firstError, 1e-13);
        Assert.Equal(1, found.GetProperty("residualSd").GetDouble() / residualSd, 1e-13);
    }

    [Fact]
    public async Task A_Russian_table_gives_the_limits_of_DIN_32645()
    {
        string russian = Din.Replace(',', ';').Replace('.', ',').Replace("concentration;response", "Градуировка\n\nКонцентрация, мг/дм3;Площадь пика");
        ToolRun run = await Run(russian, "--alpha", "0,01", "--lang", "ru");

        Assert.Equal(0, run.ExitCode);
        Assert.Matches(@"Предел принятия решения +0,0698127 +мг/дм3", run.Output);
        Assert.Matches(@"Предел количественного определения +0,21195 ", run.Output);
    }

    [Fact]
    public async Task Each_analyte_has_its_own_curve_blanks_and_samples()
    {
        ToolRun run = await Run(
            "type,sample,analyte,concentration,response\nstandard,,a,1,2\nstandard,,b,1,5\nstandard,,A,2,4.1\nstandard,,a,3,6\nstandard,,b,2,9\n"
            + "blank,,a,,0.1\nblank,,a,,-0.1\nsample,well,a,,4\nsample,well,a,,4.0666666666666667\ncheck,,a,2,4\n", "--json");
        JsonElement a = First(run), b = run.Json.GetProperty("calibrations")[1];

        Assert.Equal(2, a.GetProperty("samples")[0].GetProperty("concentration").GetDouble(), 1e-12);
        Assert.Equal(6.313751515 * Math.Sqrt(0.02 * 1.5) / 2, a.GetProperty("limitsFromBlanks").GetProperty("decision").GetDouble(), 1e-8);
        Assert.Equal([1, 4], b.GetProperty("coefficients").Deserialize<double[]>());
        Assert.Equal(JsonValueKind.Null, b.GetProperty("residualSd").ValueKind);
        Assert.Contains("row 11, column 'type'", run.Error);
    }

    [Fact]
    public async Task Given_weights_act_as_repeated_points()
    {
        JsonElement weighted = First(await Run("x,y,weight\n1,2,1\n2,5,2\n3,6,1\n", "--weights", "given", "--json"));

        Assert.Equal([0.5, 2], weighted.GetProperty("coefficients").Deserialize<double[]>());
    }

    [Fact]
    public async Task Standard_addition_finds_the_samples_own_concentration()
    {
        JsonElement found = First(await Run("concentration,response\n0,5.9\n0,6.1\n2,10\n4,14\n", "--standard-addition", "--json"));

        Assert.Equal(3, found.GetProperty("standardAddition").GetProperty("concentration").GetDouble(), 1e-12);
    }

    [Theory]
    [InlineData("1,2\n1,3\n1,4", "--model", "line", "identical-levels")]
    [InlineData("0,0\n1,3\n2,4", "--weights", "1/x2", "zero-level-with-inverse-weights")]
    [InlineData("1,5\n2,8\n3,9\n4,8", "--model", "quadratic", "turns-in-range")]
    public async Task A_curve_that_cannot_be_used_is_named_and_exits_1(string rows, string option, string value, string problem)
    {
        ToolRun json = await Run("concentration,response\n" + rows, option, value, "--json"), text = await Run("concentration,response\n" + rows, option, value);

        Assert.Equal((1, problem), (json.ExitCode, First(json).GetProperty("problem").GetString()));
        Assert.StartsWith("No calibration. ", text.Output);
    }

    [Fact]
    public async Task Every_error_is_listed_by_row_and_column()
    {
        ToolRun run = await Run("concentration,response,weight\n1,high,1\n,3,1\n3,4,0\n", "--weights", "given");

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Matches("(?s)row 2, column 'response'.*row 3, column 'concentration'.*row 4, column 'weight'", run.Error);
    }

    [Theory]
    [InlineData("--model", "cubic")]
    [InlineData("--alpha", "5")]
    [InlineData("--confidence", "NaN")]
    [InlineData("--weights", "given")]
    public async Task An_unusable_option_exits_2(string option, string value) => Assert.Equal(2, (await Run(Din, option, value)).ExitCode);

    [Fact]
    public async Task The_example_in_the_manual_runs()
    {
        ToolRun run = await ToolRun.Of("calibrate", Repository.File("docs/examples/statistics/simulated-calibration.csv"));

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Matches(@"well 4 +2\.[56]", run.Output); // It was simulated at 2.6 mg/L.
    }

    private static JsonElement First(ToolRun run) => run.Json.GetProperty("calibrations")[0];

    private Task<ToolRun> Run(string table, params string[] options) => ToolRun.Of(["calibrate", folder.Write("table.csv", table), .. options]);
}
