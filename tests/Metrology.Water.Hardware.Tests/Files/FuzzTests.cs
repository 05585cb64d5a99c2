using System.Globalization;

namespace Metrology.Water.Hardware.Tests;

/// <summary>
/// Mutates a valid file of each format. Only the documented exception may come out, and memory must stay in proportion.
/// FUZZ_ROUNDS sets the number of mutations for each format; a failure names its round, which is its seed.
/// </summary>
public class FuzzTests
{
    private static readonly int Rounds = int.Parse(Environment.GetEnvironmentVariable("FUZZ_ROUNDS") ?? "200", CultureInfo.InvariantCulture);

    private static readonly byte[][] Pieces =
    [
        .. new[] { 0, 1, -1, 2, 255, 0x7FFF, 0x8000, 0xFFFF, 0x100_0000, 0x7FFF_0000, int.MaxValue, int.MinValue }.Select(BigEndian.Int),
        .. new[] { double.NaN, double.PositiveInfinity, 1e30, -1e30, 1e-30, 9e9, -9999, 1e308 }.SelectMany(value => new[] { BigEndian.Float(value), BigEndian.Double(value) }),
        .. "\n|\r|\t|,|;|\"|\"\"| |[|]|(|)|<|>|/>|&|:|-|.|e30|e-30|e308|NaN|0|99999999999|2147483647|time|min|Wavelength|[Header]\n|Name:|Num Peaks: 0\n|\uFEFF|я".Split('|').Select(BigEndian.Utf8),
    ];

    public static TheoryData<string> Formats => [.. Known.Files.Keys];

    [Theory]
    [MemberData(nameof(Formats))]
    public Task Instrument_files(string name) => Fuzz(Known.Files[name].Bytes, bytes => AssertSound(Known.Read(bytes)));

    /// <summary>The smaller real files, each for a fortieth of the rounds.</summary>
    [SharedFact]
    public Task Real_files() => Assert.AllAsync(
        Directory.GetFiles(Repository.Shared("instrument-files")).Where(path => new FileInfo(path).Length < 212_000),
        path => Fuzz(File.ReadAllBytes(path), bytes => AssertSound(Known.Read(bytes)), Rounds / 40));

    [Fact]
    public Task Libraries() => Fuzz(Known.Msp.Utf8(), bytes => Assert.NotEmpty(MspLibrary.Read(new MemoryStream(bytes), "library").Entries));

    [Theory]
    [InlineData("Report.TXT", ChemStationSample.Report)]
    [InlineData("Result.xml", ChemStationSample.ResultXml)]
    [InlineData("RESULTS.CSV", ChemStationSample.ResultsCsv)]
    public async Task Reports(string name, string text)
    {
        using var folder = new TemporaryFolder();
        folder.Write(name switch { "Report.TXT" => "FID1A.ch", "Result.xml" => "TCD2B.ch", _ => "data.ms" }, Known.Files[name == "RESULTS.CSV" ? "ms" : "ch 30"].Bytes);
        await Fuzz(text.Utf8(), bytes =>
        {
            folder.Write(name, bytes);
            AssertSound(InstrumentFile.Read(folder.Path));
        });
    }

    [Fact]
    public Task Lines_of_a_converter() => Fuzz(Known.Rows((minutes, value) => $"{60 * minutes} {value}").Utf8(), bytes =>
    {
        var detector = new StreamDetector(new MemoryStream(bytes), new(1 / Known.Interval) { TimeField = bytes.Length % 2 == 0 ? 0 : null, SignalField = 1 });
        Assert.DoesNotContain(new Acquisition(detector, new(TimeSpan.FromSeconds(50))).RunAsync().GetAwaiter().GetResult().Faults, fault => fault.Kind == FaultKind.Driver);
    });

    private static void AssertSound(InstrumentFile file)
    {
        Assert.NotEmpty(file.Channels);
        Assert.All(file.Channels, channel => Assert.True(double.IsFinite(channel.Chromatogram.EndSeconds + channel.VendorPeaks.Sum(peak => peak.RetentionSeconds + (peak.Area ?? 0)))));
    }

    private static async Task Fuzz(byte[] valid, Action<byte[]> read, int? rounds = null)
    {
        foreach (int[] batch in Enumerable.Range(0, rounds ?? Rounds).Chunk(200))
        {
            // The limit is there to turn a hang into a failure, and is far beyond any honest time.
            await Task.Run(() => Array.ForEach(batch, round => Try(valid, round, read))).WaitAsync(TimeSpan.FromMinutes(2));
        }
    }

    private static void Try(byte[] valid, int round, Action<byte[]> read)
    {
        var random = new Random(round);
        byte[] bytes = Enumerable.Range(0, random.Next(1, 5)).Aggregate(valid, (current, _) => Mutate(current, random));
        long before = GC.GetAllocatedBytesForCurrentThread();
        Exception thrown = Record.Exception(() => read(bytes));
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        if (thrown is not (null or InstrumentFileException) || allocated > 2_000_000 + (200L * bytes.Length))
        {
            Assert.Fail($"Round {round} allocated {allocated} bytes and threw {thrown}");
        }
    }

    private static byte[] Mutate(byte[] bytes, Random random)
    {
        // Most of a ChemStation header is unused zeros, so places that hold something are preferred.
        int at = Enumerable.Range(0, 20).Select(_ => random.Next(bytes.Length + 1)).FirstOrDefault(place => bytes.Skip(place).Take(4).Any(value => value != 0));
        int end = Math.Min(at + random.Next(1, 80), bytes.Length), word = at & ~(random.Next(2) == 0 ? 1 : 3);
        byte[] piece = Pieces[random.Next(Pieces.Length)];
        return random.Next(10) switch
        {
            0 or 1 when at < bytes.Length => bytes.With(at, (byte)(bytes[at] ^ (1 << random.Next(8)))),
            2 when at < bytes.Length => bytes.With(at, (byte)random.Next(256)),
            3 or 4 or 5 when word + piece.Length <= bytes.Length => bytes.With(word, piece),
            6 => [.. bytes[..at], .. bytes[end..]],
            7 => [.. bytes[..end], .. bytes[random.Next(at + 1)..]],
            8 when random.Next(3) == 0 => bytes[..at],
            _ => [.. bytes[..at], .. piece, .. bytes[at..]],
        };
    }
}
