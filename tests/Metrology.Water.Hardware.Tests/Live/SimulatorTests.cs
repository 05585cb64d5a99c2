using Microsoft.Extensions.Time.Testing;

namespace Metrology.Water.Hardware.Tests;

public class SimulatorTests
{
    private static readonly RunProgramme FiveMinutes = new(TimeSpan.FromMinutes(5));

    private static readonly SimulatorSettings Ideal = new(DetectorKind.FlameIonization)
    {
        Baseline = 0,
        Noise = 0,
        DriftPerHour = 0,
        SolventArea = 0,
        RetentionJitter = 0,
        InjectionScatter = 0,
    };

    [Theory]
    [InlineData(60)]
    [InlineData(240)]
    public async Task A_peak_has_the_moments_of_its_exponentially_modified_Gaussian(double retention)
    {
        Chromatogram trace = await Run(Ideal with { WidthSeconds = 1, Plates = 10_000, Tailing = 1 }, new SimulatedCompound(retention, 500));
        double sigma = Math.Sqrt(1 + (retention * retention / 10_000)), mean = Moment(trace, 1) / Moment(trace, 0);

        Assert.Equal(500, Moment(trace, 0), 0.01);
        Assert.Equal(retention, trace.SecondsAt(trace.Signal.IndexOf(trace.Signal.ToArray().Max())), 0.051);
        Assert.Equal(1, Moment(trace, 2, mean) / 500 / (2 * sigma * sigma), 0.002);
        Assert.Equal(1, Moment(trace, 3, mean) / 500 / (2 * Math.Pow(sigma, 3)), 0.005);
    }

    [Fact]
    public async Task Noise_has_its_size_and_its_memory()
    {
        double[] noise = (await Run(Ideal with { Noise = 3, NoiseCorrelationSeconds = 0.02, RateHertz = 100 })).Signal.ToArray();
        double variance = noise.Average(value => value * value);

        Assert.Equal(3, Math.Sqrt(variance), 0.1);
        Assert.Equal(Math.Exp(-0.5), noise.Zip(noise.Skip(1), (a, b) => a * b).Average() / variance, 0.02);
    }

    [Fact]
    public async Task Drift_follows_the_time_and_bleed_the_oven()
    {
        var detector = new SimulatedDetector(Ideal with { DriftPerHour = 12, Bleed = 8 });

        Chromatogram trace = (await new Acquisition(detector, FiveMinutes with { Oven = new OvenProgramme(260).Then(10, 300) }).RunAsync()).Chromatogram;

        Assert.Equal(2, trace.Signal[0], 1e-9);
        Assert.Equal(9, trace.Signal[^1], 1e-9);
    }

    [Fact]
    public async Task Injections_scatter_in_amount_and_time_as_asked()
    {
        var detector = new SimulatedDetector(Ideal with { InjectionScatter = 0.05, RetentionJitter = 0.01, RateHertz = 2, Tailing = 0, BlockSeconds = 60 });
        detector.Load(new SimulatedCompound(20, 1));
        var runs = new List<Chromatogram>();
        while (runs.Count < 400)
        {
            runs.Add((await new Acquisition(detector, new(TimeSpan.FromSeconds(30))).RunAsync()).Chromatogram);
        }

        Assert.Equal(0.05, Math.Sqrt(runs.Average(run => Math.Pow(Moment(run, 0) - 1, 2))), 0.006);
        Assert.Equal(0.2, Math.Sqrt(runs.Average(run => Math.Pow(Moment(run, 1, 20) / Moment(run, 0), 2))), 0.025);
    }

    [Fact]
    public async Task The_seed_alone_decides_the_run()
    {
        var settings = new SimulatorSettings(DetectorKind.NitrogenPhosphorus) { Seed = 7 };
        double[] first = (await Run(settings)).Signal.ToArray();

        Assert.Equal(first, (await Run(settings with { BlockSeconds = 17 })).Signal.ToArray());
        Assert.NotEqual(first, (await Run(settings with { Seed = 8 })).Signal.ToArray());
    }

    [Fact]
    public async Task Indirect_peaks_point_down_the_solvent_comes_first_and_a_large_peak_is_flat()
    {
        var indirect = new SimulatorSettings(DetectorKind.IndirectUltraviolet) { SolventArea = 0, DriftPerHour = 0, InjectionScatter = 0 };

        Assert.Equal(-500, (await Run(indirect, new SimulatedCompound(150, 500))).Signal.ToArray().Sum(value => value - 900) / 5, 2.0);
        Assert.Equal(900, Moment(await Run(Ideal with { SolventArea = 900 }), 0), 0.01);
        Assert.True((await Run(Ideal with { Saturation = 50 }, new SimulatedCompound(150, 500))).Signal.Count(50.0) > 20);
    }

    [Fact]
    public async Task Spikes_change_single_points_and_nothing_else()
    {
        double[] clean = (await Run(Ideal with { Noise = 1 })).Signal.ToArray(), spiked = (await Run(Ideal with { Noise = 1, SpikesPerMinute = 20 })).Signal.ToArray();
        double[] spikes = [.. spiked.Zip(clean, (a, b) => a - b).Where(difference => difference != 0)];

        Assert.InRange(spikes.Length, 70, 130);
        Assert.All(spikes, spike => Assert.InRange(spike, 30, 300));
    }

    [Fact]
    public async Task A_sample_is_carried_into_the_next_run_only()
    {
        var detector = new SimulatedDetector(Ideal with { CarryOver = 0.02 });
        async Task<double> Area() => Math.Round(Moment((await new Acquisition(detector, FiveMinutes).RunAsync()).Chromatogram, 0), 1);

        detector.Load(new SimulatedCompound(100, 500));
        Assert.Equal(500, await Area());
        detector.Load();
        Assert.Equal((10, 0), (await Area(), await Area()));
    }

    [Fact]
    public async Task Any_dropped_block_spoils_the_run_even_the_first_or_the_last()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            AcquisitionResult result = await new Acquisition(new SimulatedDetector(Ideal with { DroppedBlockChance = 0.3, Seed = seed }), new(TimeSpan.FromSeconds(2))).RunAsync();

            Assert.Equal(result.Chromatogram?.Count == 21, result.IsComplete);
            Assert.All(result.Faults, fault => Assert.Equal(FaultKind.DataLost, fault.Kind));
        }
    }

    [Fact]
    public async Task A_lost_connection_keeps_what_came_before()
    {
        AcquisitionResult result = await new Acquisition(new SimulatedDetector(Ideal with { ConnectionLostAt = TimeSpan.FromSeconds(100) }), FiveMinutes).RunAsync();

        Assert.Equal((FaultKind.ConnectionLost, 1000, false), (result.Faults[0].Kind, result.Chromatogram.Count, result.Chromatogram.IsComplete));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task With_a_clock_a_block_waits_for_its_time(bool replayed)
    {
        var clock = new FakeTimeProvider();
        IDetector<DataBlock> detector = replayed ? new ReplayDetector(await Run(Ideal)) { Clock = clock } : new SimulatedDetector(Ideal with { Clock = clock });
        await using IAsyncEnumerator<DataBlock> blocks = new Acquisition(detector, FiveMinutes).ReadAsync().GetAsyncEnumerator();

        ValueTask<bool> first = blocks.MoveNextAsync();
        clock.Advance(TimeSpan.FromSeconds(0.8));
        Assert.False(first.IsCompleted);
        clock.Advance(TimeSpan.FromSeconds(0.1));

        Assert.True(await first);
        Assert.Equal(0.9, blocks.Current.Chromatogram.EndSeconds, 1e-9);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Ions_share_the_area_as_the_spectrum_does(bool selected)
    {
        var detector = new SimulatedMassDetector(new(DetectorKind.MassSpectrometer) { InjectionScatter = 0 });
        detector.Load(new SimulatedCompound(200, 1e7) { Spectrum = new([107, 108, 300], [30, 50, 20]) });
        RunProgramme programme = FiveMinutes with { Delay = TimeSpan.FromSeconds(180), Masses = selected ? MassProgramme.Selected(108, 107) : MassProgramme.Scan(29, 250) };

        MassSpectralRun run = (await new Acquisition(detector, programme).RunAsync()).Spectra;

        Assert.Equal(180, run.TotalIons.StartSeconds);
        Assert.Equal(3e6, Moment(run.Extract(new IonSelection(107)), 0), 4e4);
        Assert.Equal(5e6, Moment(run.Extract(new IonSelection(108)), 0), 5e4);
        Assert.Equal(selected, run.Scans.All(scan => scan.Masses.Length == 2));
        Assert.All(run.Scans, scan => Assert.InRange(scan.Masses[^1], 0, 250.5));
    }

    private static double Moment(Chromatogram trace, int order, double about = 0) =>
        Enumerable.Range(0, trace.Count).Sum(i => trace.Signal[i] * Math.Pow(trace.SecondsAt(i) - about, order)) * trace.IntervalSeconds;

    private static async Task<Chromatogram> Run(SimulatorSettings settings, params SimulatedCompound[] sample)
    {
        var detector = new SimulatedDetector(settings);
        detector.Load(sample);
        return (await new Acquisition(detector, FiveMinutes).RunAsync()).Chromatogram;
    }
}
