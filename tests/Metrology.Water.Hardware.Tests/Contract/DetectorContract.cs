namespace Metrology.Water.Hardware.Tests;

/// <summary>What holds for every detector. To test a driver, inherit this and create it with an instrument that has 20 s or more to give, twice.</summary>
public abstract class DetectorContract : IDisposable
{
    private readonly List<IDisposable> resources = [];

    protected virtual RunProgramme Programme => new(TimeSpan.FromSeconds(20));

    [Fact]
    public async Task A_run_goes_from_ready_to_completed_and_its_result_is_its_blocks()
    {
        var run = new Acquisition(Create(), Programme);
        var blocks = new List<Chromatogram>();
        Assert.Equal(AcquisitionState.Ready, run.State);

        await foreach (DataBlock block in run.ReadAsync())
        {
            Assert.Equal((AcquisitionState.Running, blocks.Sum(earlier => earlier.Count)), (run.State, block.FirstPoint));
            Assert.Throws<InvalidOperationException>(() => run.Result);
            blocks.Add(block.Chromatogram);
        }

        Chromatogram trace = run.Result.Chromatogram;
        Assert.Empty(run.Result.Faults);
        Assert.Equal((AcquisitionState.Completed, true), (run.State, trace.IsComplete));
        Assert.Equal(blocks.SelectMany(block => block.Signal.ToArray()), trace.Signal.ToArray());
        Assert.Equal(blocks.SelectMany(Times), Times(trace), (expected, actual) => Math.Abs(expected - actual) < 1e-9);
        Assert.Equal(Programme.Duration.TotalSeconds, trace.EndSeconds, trace.IntervalSeconds);
    }

    [Fact]
    public async Task Spectra_come_from_a_mass_spectrometer_and_no_other()
    {
        IDetector<DataBlock> detector = Create();

        AcquisitionResult result = await new Acquisition(detector, Programme).RunAsync();

        Assert.Equal(detector.Capabilities.Kind == DetectorKind.MassSpectrometer, result.Spectra is not null);
    }

    [Fact]
    public async Task An_abort_keeps_the_data_marked_incomplete()
    {
        var run = new Acquisition(Create(), Programme);
        int points = 0;

        await foreach (DataBlock block in run.ReadAsync())
        {
            points += block.Chromatogram.Count;
            run.Abort();
        }

        AssertAborted(run);
        Assert.Equal(points, run.Result.Chromatogram.Count);
    }

    [Fact]
    public async Task Cancellation_throws_and_keeps_the_data()
    {
        using var source = new CancellationTokenSource();
        var run = new Acquisition(Create(), Programme);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => run.RunAsync(new CancelAtOnce(source), source.Token));

        AssertAborted(run);
    }

    [Fact]
    public async Task A_detector_makes_one_run_at_a_time_and_is_free_once_the_reader_leaves()
    {
        IDetector<DataBlock> detector = Create();
        Acquisition first = new(detector, Programme), second = new(detector, Programme);

        await foreach (DataBlock _ in first.ReadAsync())
        {
            await Assert.ThrowsAsync<InvalidOperationException>(() => second.RunAsync());
            break;
        }

        AssertAborted(first);
        Assert.True((await second.RunAsync()).IsComplete);
    }

    [Fact]
    public async Task An_acquisition_runs_once_and_a_late_abort_changes_nothing()
    {
        var run = new Acquisition(Create(), Programme);
        await run.RunAsync();

        run.Abort();

        await Assert.ThrowsAsync<InvalidOperationException>(() => run.RunAsync());
        Assert.Equal(AcquisitionState.Completed, run.State);
    }

    [Fact]
    public void A_programme_that_it_cannot_meet_is_refused_with_the_reason()
    {
        var refused = Assert.Throws<ProgrammeRefusedException>(() => new Acquisition(Create(), Programme with { RateHertz = 1e6 }));

        Assert.Contains(refused.Refusals, refusal => refusal is { Setting: RunSetting.RateHertz, Requested: 1e6 });
    }

    public void Dispose()
    {
        resources.ForEach(resource => resource.Dispose());
        GC.SuppressFinalize(this);
    }

    protected abstract IDetector<DataBlock> Create();

    protected T Keep<T>(T resource)
        where T : IDisposable
    {
        resources.Add(resource);
        return resource;
    }

    private static IEnumerable<double> Times(Chromatogram trace) => Enumerable.Range(0, trace.Count).Select(trace.SecondsAt);

    private static void AssertAborted(Acquisition run)
    {
        Assert.Equal((AcquisitionState.Aborted, false, false), (run.State, run.Result.IsComplete, run.Result.Chromatogram.IsComplete));
        Assert.NotEqual(true, run.Result.Spectra?.IsComplete);
    }

    private sealed class CancelAtOnce(CancellationTokenSource source) : IProgress<double>
    {
        public void Report(double value) => source.Cancel();
    }
}
