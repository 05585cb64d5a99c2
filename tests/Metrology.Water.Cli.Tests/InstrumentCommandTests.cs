using System.Text.Json;
using Metrology.Water.Chromatography;
using Metrology.Water.Hardware;

namespace Metrology.Water.Cli.Tests;

public sealed class InstrumentCommandTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    [Fact]
    public async Task Inspect_gives_each_channel_of_each_file_and_goes_on_after_a_bad_one()
    {
        string columns = folder.Write("two.csv", "time (s),FID (pA),TCD (mV)\n1,2,30\n2,5,40\n3,3,20\n");

        var run = await ToolRun.Of("inspect", folder["absent.cdf"], columns, "--json");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("absent.cdf: there is no such file", run.Error);
        Assert.Equal(
            [$"{columns} FID text pA 3 1 3 5 10", $"{columns} TCD text mV 3 1 3 40 90"],
            run.Json.EnumerateArray().Select(channel => string.Join(' ', "file channel format unit points startSeconds endSeconds max sum".Split(' ').Select(channel.GetProperty))));
    }

    [Fact]
    public async Task Inspect_shows_the_sample_and_an_incomplete_run_in_Russian()
    {
        AndiWriter.Write(folder["run.cdf"], Chromatogram.Uniform([1, 2.5], 0.5).AsIncomplete(), new() { Name = "река" });

        var run = await ToolRun.Of("inspect", folder["run.cdf"], "--lang", "ru");

        Assert.Contains("Проба: река", run.Output);
        Assert.Matches("0,50 +0,5 +2,5 +0 +НЕПОЛНАЯ ЗАПИСЬ", run.Output);
    }

    [Fact]
    public async Task Watch_prints_one_line_of_JSON_for_each_file_and_survives_a_bad_one()
    {
        folder.Write("bad.cdf", "CDF\u0001");
        var detector = new SimulatedDetector(new(DetectorKind.FlameIonization) { SolventArea = 0 });
        detector.Load(new SimulatedCompound(30, 100));
        AndiWriter.Write(folder["good.cdf"], (await new Acquisition(detector, new(TimeSpan.FromMinutes(1))).RunAsync()).Chromatogram);

        var run = await ToolRun.Of("watch", folder.Path, "--once", "--quiet-seconds", "0,01", "--json");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("bad.cdf, byte 4: the file is cut short", run.Error);
        JsonElement peaks = JsonDocument.Parse(Assert.Single(run.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries))).RootElement[0].GetProperty("peaks");
        Assert.Equal(100, Assert.Single(peaks.EnumerateArray()).GetProperty("area").GetDouble(), 4.0);
    }

    [Fact]
    public async Task Watch_names_a_missing_folder()
    {
        var run = await ToolRun.Of("watch", folder["absent"]);

        Assert.Equal((2, folder["absent"] + ": there is no such folder."), (run.ExitCode, run.Error.Trim()));
    }

    [Fact]
    public async Task What_simulate_writes_is_what_run_takes()
    {
        var simulated = await ToolRun.Of("simulate", "--method", "fr-2008-04416", "--out", folder["batch"], "--seed", "5", "--json");
        var run = await ToolRun.Of("run", simulated.Json.GetProperty("table").GetString(), "--method", "fr-2008-04416", "--json");

        static double Chloride(JsonElement list) =>
            list.EnumerateArray().Single(each => $"{each.GetProperty("sample")} {each.GetProperty("analyte")}" == "river chloride").GetProperty("value").GetDouble();

        Assert.Equal((0, 0), (simulated.ExitCode, run.ExitCode));
        Assert.Equal(1, Chloride(run.Json.GetProperty("results")) / Chloride(simulated.Json.GetProperty("trueConcentrations")), 0.05);
    }

    [Theory]
    [InlineData("gost", "--json", "Give one of: gost-32581, ")]
    [InlineData("iso-10695", "--interferent", "needs a method with a mass spectrometer")]
    public async Task Simulate_refuses_what_it_cannot_do_before_it_writes(string method, string option, string reason)
    {
        var run = await ToolRun.Of("simulate", "--method", method, "--out", folder["batch"], option);

        Assert.Equal((2, false), (run.ExitCode, Directory.Exists(folder["batch"])));
        Assert.Contains(reason, run.Error);
    }

    public void Dispose() => folder.Dispose();
}
