using System.Text.Json;
using static System.FormattableString;

namespace Metrology.Water.Cli.Tests;

public sealed class PeaksCommandTests : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly string trace;

    public PeaksCommandTests()
    {
        static double Gaussian(double t, double centre) => Math.Exp(-(t - centre) * (t - centre) / 8) / (2 * Math.Sqrt(2 * Math.PI));
        IEnumerable<string> rows = Enumerable.Range(0, 3000).Select(i => i / 10.0).Select(t => Invariant($"{t},{5 + (100 * Gaussian(t, 80)) - (40 * Gaussian(t, 200))}"));
        trace = folder.Write("trace.csv", "time [s],signal\n" + string.Join("\n", rows));
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Json_gives_each_peak_with_a_signed_area()
    {
        var run = await ToolRun.Of("peaks", trace, "--json");

        JsonElement[] peaks = [.. run.Json[0].GetProperty("peaks").EnumerateArray()];
        Assert.Equal(0, run.ExitCode);
        Assert.Equal(3000, run.Json[0].GetProperty("points").GetInt32());
        Assert.Equal([80, 200], peaks.Select(peak => Math.Round(peak.GetProperty("retentionSeconds").GetDouble(), 1)));
        Assert.Equal([100, -40], peaks.Select(peak => Math.Round(peak.GetProperty("area").GetDouble())));
    }

    [Theory]
    [InlineData("--polarity", "negative", 200)]
    [InlineData("--polarity", "positive", 80)]
    [InlineData("--event", "inhibit:0:100", 200)]
    [InlineData("--event", "threshold:0:300:10", 80)]
    public async Task Settings_reach_the_integrator(string option, string value, double seconds)
    {
        var run = await ToolRun.Of("peaks", trace, option, value, "--json");

        Assert.Equal(seconds, Assert.Single(run.Json[0].GetProperty("peaks").EnumerateArray()).GetProperty("retentionSeconds").GetDouble(), 1);
    }

    [Fact]
    public async Task People_get_a_table_in_their_language()
    {
        var run = await ToolRun.Of("peaks", trace, "--lang", "ru");

        Assert.Contains("площадь", run.Output);
        Assert.Contains("80,00", run.Output);
    }

    [Theory]
    [InlineData("--event", "inhibit:9:3", "inhibit:9:3")]
    [InlineData("--event", "width:1:9", "width:1:9")]
    [InlineData("--event", "threshold:1:9:1,5", "decimal points")]
    [InlineData("--channel", "UV9", "no channel 'UV9'")]
    [InlineData("--ions", "107", "mass spectra")]
    [InlineData("--separation", "skim", "skim")]
    public async Task A_bad_option_is_unusable_input(string option, string value, string message)
    {
        var run = await ToolRun.Of("peaks", trace, option, value);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public async Task A_missing_file_does_not_hide_the_others()
    {
        var run = await ToolRun.Of("peaks", folder["absent.csv"], trace, "--json");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("absent.csv", run.Error);
        Assert.Equal(1, run.Json.GetArrayLength());
    }
}
