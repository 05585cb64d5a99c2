using Microsoft.Extensions.Time.Testing;

namespace Metrology.Water.Hardware.Tests;

/// <summary>The acquisition against drivers that misbehave.</summary>
public class AcquisitionTests
{
    private static readonly RunProgramme NineSeconds = new(TimeSpan.FromSeconds(9));

    [Theory]
    [InlineData("skips points", FaultKind.DataLost, 6)]
    [InlineData("skips time", FaultKind.DataLost, 6)]
    [InlineData("marks a block", FaultKind.DataLost, 10)]
    [InlineData("stops", FaultKind.EndedEarly, 3)]
    [InlineData("repeats", FaultKind.BadData, 3)]
    [InlineData("changes unit", FaultKind.BadData, 3)]
    [InlineData("loses its port", FaultKind.ConnectionLost, 3)]
    [InlineData("reports", FaultKind.Instrument, 3)]
    [InlineData("cancels itself", FaultKind.Driver, 3)]
    [InlineData("crashes", FaultKind.Driver, 3)]
    public async Task A_broken_run_keeps_its_data_and_names_the_fault(string behaviour, FaultKind kind, int points)
    {
        async IAsyncEnumerable<SignalBlock> Blocks()
        {
            yield return Block(0, 3);
            await Task.Yield();
            if (behaviour != "stops")
            {
                yield return behaviour switch
                {
                    "skips points" => Block(7, 3),
                    "skips time" => new(3, Block(7, 3).Chromatogram),
                    "marks a block" => new(3, Block(3, 7).Chromatogram.AsIncomplete()),
                    "repeats" => Block(2, 8),
                    "changes unit" => new(3, Chromatogram.Uniform(new double[7], 1, 3, "V")),
                    "loses its port" => throw new IOException("unplugged"),
                    "reports" => throw new DetectorException(FaultKind.Instrument, "The flame is out."),
                    "cancels itself" => throw new OperationCanceledException(),
                    _ => throw new FormatException(),
                };
            }
        }

        AcquisitionResult result = await new Acquisition(new Driver(Blocks), NineSeconds).RunAsync();

        Assert.Equal((AcquisitionState.Faulted, false, points), (result.State, result.Chromatogram.IsComplete, result.Chromatogram.Count));
        Assert.Equal((kind, 2), (Assert.Single(result.Faults).Kind, result.Faults[0].Seconds));
    }

    [Fact]
    public async Task Blocks_after_a_loss_are_marked_so_that_a_live_integration_is_too()
    {
        var run = new Acquisition(new Driver(new[] { Block(0, 3), Block(4, 3), Block(7, 3) }.ToAsyncEnumerable), NineSeconds);

        Assert.Equal(new[] { true, false, false }, await run.ReadAsync().Select(block => block.Chromatogram.IsComplete).ToArrayAsync());
        Assert.Equal([0, 1, 2, 4, 5, 6, 7, 8, 9], run.Result.Chromatogram.Times());
    }

    [Fact]
    public async Task A_driver_that_hangs_and_ignores_its_token_keeps_the_detector_but_not_the_caller()
    {
        var clock = new FakeTimeProvider();
        async IAsyncEnumerable<SignalBlock> Blocks()
        {
            yield return Block(0, 3);
            await new TaskCompletionSource().Task;
        }

        var driver = new Driver(Blocks);
        AcquisitionResult result = await clock.Until(new Acquisition(driver, NineSeconds, new() { Clock = clock }).RunAsync());

        Assert.Equal((FaultKind.Silence, 3), (Assert.Single(result.Faults).Kind, result.Chromatogram.Count));
        await Assert.ThrowsAsync<InvalidOperationException>(() => new Acquisition(driver, NineSeconds).RunAsync());
    }

    [Fact]
    public async Task A_run_that_is_aborted_before_its_start_never_touches_the_driver()
    {
        var run = new Acquisition(new Driver(() => throw new InvalidOperationException()), NineSeconds);

        run.Abort();
        AcquisitionResult result = await run.RunAsync();

        Assert.Equal((AcquisitionState.Aborted, null, 0), (result.State, result.Chromatogram, result.Faults.Count));
    }

    [Fact]
    public async Task The_size_of_a_run_is_limited()
    {
        AcquisitionResult result = await new Acquisition(new SimulatedDetector(new(DetectorKind.Ultraviolet)), NineSeconds, new() { MaxPoints = 20 }).RunAsync();

        Assert.Equal((FaultKind.BadData, 20), (result.Faults[0].Kind, result.Chromatogram.Count));
    }

    [Fact]
    public async Task An_incomplete_recording_replays_as_incomplete()
    {
        var replay = new ReplayDetector(Block(0, 10).Chromatogram.AsIncomplete());

        Assert.Equal(FaultKind.DataLost, Assert.Single((await new Acquisition(replay, replay.Programme).RunAsync()).Faults).Kind);
    }

    [Fact]
    public void Every_reason_for_a_refusal_is_given_at_once_in_both_languages()
    {
        RunProgramme programme = NineSeconds with
        {
            Detector = DetectorKind.Ultraviolet,
            Injection = new(InjectionMode.Liquid, 1),
            Oven = new OvenProgramme(4).Then(150, 300),
            WavelengthNanometers = 240.5,
            Masses = MassProgramme.Scan(29, 1000),
            RateHertz = 20,
        };

        IReadOnlyList<ProgrammeRefusal> refusals = new SimulatedMassDetector().Capabilities.Check(programme);

        Assert.Equal(
            [RunSetting.Detector, RunSetting.InjectionMode, RunSetting.OvenCelsius, RunSetting.RampCelsiusPerMinute, RunSetting.WavelengthNanometers, RunSetting.ScanMassesPerSecond],
            refusals.Select(refusal => refusal.Setting));
        Assert.Equal("Oven temperature, °C: 4 is asked for, but the instrument allows 30 … 450.", refusals[2].Message);
        Assert.Equal("Длина волны, нм: требуется 240,5, а прибор этим не управляет.", refusals[4].RussianMessage);
        Assert.Empty(new SimulatedMassDetector().Capabilities.Check(programme.RecordingOnly()));
    }

    [Fact]
    public void An_oven_follows_its_ramps()
    {
        OvenProgramme oven = new OvenProgramme(50, TimeSpan.FromMinutes(2)).Then(20, 200, TimeSpan.FromMinutes(1)).Then(10, 250);

        Assert.Equal(15.5, oven.Duration.TotalMinutes);
        Assert.Equal([50, 70, 200, 215, 250], new double[] { 1, 3, 10, 12, 99 }.Select(minutes => oven.CelsiusAt(60 * minutes)));
        Assert.Throws<ArgumentOutOfRangeException>("finalCelsius", () => oven.Then(10, 100));
    }

    private static SignalBlock Block(int first, int count) => new(first, Chromatogram.Uniform(new double[count], 1, first));

    private sealed class Driver(Func<IAsyncEnumerable<SignalBlock>> blocks) : ISignalDetector
    {
        public DetectorCapabilities Capabilities { get; } = new("Test driver", DetectorKind.Other);

        public IAsyncEnumerable<SignalBlock> ReadAsync(RunProgramme programme, CancellationToken cancellationToken) => blocks();
    }
}

internal static class VirtualTime
{
    /// <summary>Moves the clock on until a task ends.</summary>
    public static async Task<T> Until<T>(this FakeTimeProvider clock, Task<T> task)
    {
        while (!task.IsCompleted)
        {
            clock.Advance(TimeSpan.FromSeconds(1));
            await Task.Yield();
        }

        return await task;
    }
}
