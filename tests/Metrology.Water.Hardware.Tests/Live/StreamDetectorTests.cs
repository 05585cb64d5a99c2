using System.IO.Pipelines;

namespace Metrology.Water.Hardware.Tests;

public class StreamDetectorTests
{
    private static readonly RunProgramme ThreeSeconds = new(TimeSpan.FromSeconds(3));

    [Fact]
    public async Task The_format_chooses_fields_scale_and_clock()
    {
        var format = new LineFormat(1) { Separators = "=;", TimeField = 1, TimeUnitSeconds = 0.001, SignalField = 3, Scale = 2, Offset = -1, Unit = "mV", SkippedLines = 1 };

        AcquisitionResult result = await Run("34\r# ready\rt=7000;u=1,5\rt=8100;u=-2e1\r\rt=9000;u=3\rt=10000;u=4\rt=11000;u=5\r", format);

        Assert.True(result.IsComplete);
        Assert.Equal([2, -41, 5, 7], result.Chromatogram.Signal.ToArray());
        Assert.Equal([0, 1.1, 2, 3], result.Chromatogram.Times().Select(time => Math.Round(time, 9)));
    }

    [Theory]
    [InlineData("1\n2?\n3\n4\n", null, FaultKind.DataLost, new double[] { 0, 2, 3 })]
    [InlineData("1\n2\n3\nNaN\n", null, FaultKind.DataLost, new double[] { 0, 1, 2 })]
    [InlineData("1\n2\n3", null, FaultKind.ConnectionLost, new double[] { 0, 1 })]
    [InlineData("1 10\n2 12\n3 13\n", 1, FaultKind.DataLost, new double[] { 0, 2, 3 })]
    [InlineData("1 10\n2 11\n3 5\n", 1, FaultKind.BadData, new double[] { 0, 1 })]
    public async Task A_spoilt_line_spoils_the_run_and_the_others_keep_their_times(string text, int? timeField, FaultKind kind, double[] seconds)
    {
        AcquisitionResult result = await Run(text, new(1) { TimeField = timeField });

        Assert.Equal(kind, Assert.Single(result.Faults).Kind);
        Assert.Equal(seconds, result.Chromatogram.Times());
    }

    [Fact]
    public async Task An_endless_line_is_one_lost_reading() =>
        Assert.Equal(new double[] { 1, 3, 4 }, (await Run($"1\n2{new string(' ', 100_000)}\n3\n4\n", new(1))).Chromatogram.Signal.ToArray());

    [Fact]
    public async Task An_abort_during_a_wait_loses_no_byte_of_the_next_run()
    {
        var pipe = new Pipe();
        var detector = new StreamDetector(pipe.Reader.AsStream(), new(1));
        var first = new Acquisition(detector, ThreeSeconds);
        await pipe.Writer.WriteAsync("1\n12".Utf8());

        Task<AcquisitionResult> aborted = first.RunAsync();
        first.Abort();
        Assert.Equal(new double[] { 1 }, (await aborted).Chromatogram.Signal.ToArray());
        await pipe.Writer.WriteAsync("3\n4\n5\n6\n".Utf8());

        Assert.Equal(new double[] { 123, 4, 5, 6 }, (await new Acquisition(detector, ThreeSeconds).RunAsync()).Chromatogram.Signal.ToArray());
    }

    private static Task<AcquisitionResult> Run(string text, LineFormat format) => new Acquisition(new StreamDetector(new MemoryStream(text.Utf8()), format), ThreeSeconds).RunAsync();
}
