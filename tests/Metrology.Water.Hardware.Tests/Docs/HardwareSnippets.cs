using System.Runtime.CompilerServices;

namespace Metrology.Water.Hardware.Tests;

public class HardwareSnippets
{
    [Fact]
    public void Reading_and_writing()
    {
        using var folder = new TemporaryFolder();
        folder.Write("001F0101.D/FID1A.ch", ChemStationSample.Channel(179));
        string path = folder["001F0101.D"], copy = folder["copy.cdf"];

        // <snippet read-instrument-file>
        InstrumentFile file = InstrumentFile.Read(path);
        InstrumentChannel channel = file.FindChannel("FID1A") ?? file.Channels[0];
        AndiWriter.Write(copy, channel.Chromatogram, file.Sample);
        // </snippet>

        Known.AssertIsTheTrace(InstrumentFile.Read(copy));
    }

    [Fact]
    public async Task Acquiring()
    {
        var seen = new List<Peak>();

        // <snippet acquire>
        var detector = new SimulatedDetector(new SimulatorSettings(DetectorKind.FlameIonization) { Seed = 7 });
        detector.Load(new SimulatedCompound(retentionSeconds: 150, area: 400));

        OvenProgramme oven = new OvenProgramme(50, TimeSpan.FromMinutes(1)).Then(celsiusPerMinute: 20, finalCelsius: 110);
        var run = new Acquisition(detector, new RunProgramme(oven.Duration) { Oven = oven, RateHertz = 20 });
        LiveIntegration live = new Integrator().StartLive();
        await foreach (DataBlock block in run.ReadAsync())
        {
            seen.AddRange(live.Append(block.Chromatogram));
        }

        AcquisitionResult result = run.Result;
        // </snippet>

        Assert.True(result.IsComplete);
        Assert.Contains(seen, peak => Math.Abs(peak.RetentionSeconds - 150) < 1 && Math.Abs(peak.Area - 400) < 16);
    }

    [Fact]
    public async Task Converter()
    {
        using var stream = new MemoryStream(string.Concat(Enumerable.Range(0, 700).Select(i => $"{100 * i};2500\r\n")).Utf8());

        // <snippet stream-detector>
        // Lines such as "1200;2500": milliseconds, then microvolts.
        var format = new LineFormat(rateHertz: 10) { TimeField = 0, TimeUnitSeconds = 0.001, SignalField = 1, Scale = 0.001, Unit = "mV" };
        var run = new Acquisition(new StreamDetector(stream, format), new RunProgramme(TimeSpan.FromMinutes(1)));
        AcquisitionResult result = await run.RunAsync();
        // </snippet>

        Assert.Equal((true, 601, 2.5), (result.IsComplete, result.Chromatogram.Count, result.Chromatogram.Signal[600]));
    }
}

/// <summary>The driver of the manual, held to the contract like any other.</summary>
public class ExampleDriverContract : DetectorContract
{
    public interface IVendorLink
    {
        Task StartAsync(double hertz, CancellationToken cancellationToken);

        Task<(int FirstSample, double[] Picoamperes, bool FlameIsOut)> ReadAsync(CancellationToken cancellationToken);

        Task StopAsync();
    }

    protected override IDetector<DataBlock> Create() => new FidDriver(new Link());

    // <snippet driver>
    public sealed class FidDriver(IVendorLink link) : ISignalDetector
    {
        public DetectorCapabilities Capabilities { get; } = new("Example FID", DetectorKind.FlameIonization)
        {
            Ranges = [new SettingRange(RunSetting.RateHertz, 1, 200)],
        };

        public async IAsyncEnumerable<SignalBlock> ReadAsync(RunProgramme programme, [EnumeratorCancellation] CancellationToken cancellationToken)
        {
            double hertz = programme.RateHertz ?? 20;
            await link.StartAsync(hertz, cancellationToken);
            try
            {
                while (true)
                {
                    var (first, readings, flameIsOut) = await link.ReadAsync(cancellationToken);
                    if (flameIsOut)
                    {
                        throw new DetectorException(FaultKind.Instrument, "The flame is out.");
                    }

                    yield return new SignalBlock(first, Chromatogram.Uniform(readings, 1 / hertz, first / hertz, "pA"));
                }
            }
            finally
            {
                await link.StopAsync();
            }
        }
    }
    // </snippet>

    private sealed class Link : IVendorLink
    {
        private int? next;

        public Task StartAsync(double hertz, CancellationToken cancellationToken)
        {
            next = next is null ? 0 : throw new InvalidOperationException("The last run was not stopped.");
            return Task.CompletedTask;
        }

        public Task<(int FirstSample, double[] Picoamperes, bool FlameIsOut)> ReadAsync(CancellationToken cancellationToken) => Task.FromResult((next++.Value, new double[] { 8 }, false));

        public Task StopAsync()
        {
            next = null;
            return Task.CompletedTask;
        }
    }
}
