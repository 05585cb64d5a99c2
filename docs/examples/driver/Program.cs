using Metrology.Water.Chromatography;
using Metrology.Water.Hardware;
using Vendor;

var programme = new RunProgramme(TimeSpan.FromMinutes(3)) { RateHertz = 20 };
var acquisition = new Acquisition(new FlameDetector(new FakeDevice()), programme);

LiveIntegration live = new Integrator().StartLive(FlameDetector.Unit);
await foreach (DataBlock block in acquisition.ReadAsync())
{
    foreach (Peak peak in live.Append(block.Chromatogram))
    {
        Console.WriteLine($"At {block.Chromatogram.EndSeconds:F0} s, provisional: {peak}");
    }
}

// A fault ends the loop without an exception, so ask how the run went before using its peaks.
if (!acquisition.Result.IsComplete)
{
    Console.Error.WriteLine(string.Join(Environment.NewLine, acquisition.Result.Faults));
    return 1;
}

foreach (Peak peak in live.Complete().Peaks)
{
    Console.WriteLine($"Final: {peak}");
}

return 0;
