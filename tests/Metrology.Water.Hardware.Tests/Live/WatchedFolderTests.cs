using System.Threading.Channels;

namespace Metrology.Water.Hardware.Tests;

public sealed class WatchedFolderTests : IDisposable
{
    private static readonly byte[] Andi = Known.Files["andi"].Bytes;

    private readonly TemporaryFolder folder = new();
    private readonly SteppedClock clock = new();
    private readonly List<WatchedFile> taken = [];

    [Fact]
    public async Task A_file_is_taken_once_and_only_when_whole_however_long_its_writer_pauses()
    {
        await Start(new() { Clock = clock });
        folder.Write("run.cdf", Andi[..^50]);
        await clock.Pass(seconds: 20);
        Assert.Empty(taken);

        folder.Write("run.cdf", Andi);
        await clock.Pass(seconds: 3);
        File.SetLastWriteTimeUtc(folder["run.cdf"], DateTime.UnixEpoch);
        await clock.Pass(seconds: 60);

        Known.AssertIsTheTrace(Assert.Single(taken).Content);
    }

    [Fact]
    public async Task Text_that_grows_by_whole_rows_waits_until_it_stops()
    {
        await Start(new() { Clock = clock });
        foreach (string[] rows in Known.Columns.Split('\n', StringSplitOptions.RemoveEmptyEntries).Chunk(10))
        {
            File.AppendAllLines(folder["run.csv"], rows);
            await clock.Pass(seconds: 5);
        }

        Assert.Empty(taken);
        await clock.Pass(seconds: 2);
        Known.AssertIsTheTrace(Assert.Single(taken).Content);
    }

    [Fact]
    public async Task A_locked_file_waits_for_its_writer()
    {
        using (File.Open(folder.Write("run.cdf", Andi), FileMode.Open, FileAccess.Write, FileShare.None))
        {
            await Start(new() { Clock = clock });
            await clock.Pass(seconds: 10);
            Assert.Empty(taken);
        }

        await clock.Pass(seconds: 1);
        Assert.True(Assert.Single(taken).IsRead);
    }

    [Fact]
    public async Task Bad_files_are_reported_once_and_taken_when_mended()
    {
        folder.Write("cut.cdf", Andi[..^50]);
        folder.Write("notes.txt", "no trace here");
        folder.Write("copy.cdf.part", Andi);
        await Start(new() { Clock = clock });
        await clock.Pass(seconds: 90);
        folder.Write("cut.cdf", Andi);
        await clock.Pass(seconds: 3);

        Assert.Equal([InstrumentFileProblem.UnknownFormat, InstrumentFileProblem.Truncated, null], taken.Select(file => file.Error?.Problem));
    }

    [Fact]
    public async Task Another_trace_under_an_old_name_is_a_revision_but_a_new_report_is_not()
    {
        folder.Write("day/run.D/FID1A.ch", ChemStationSample.Channel(179));
        folder.Write("day/other.cdf", Andi);
        await Start(new() { Clock = clock, IncludeSubfolders = true, Pattern = "*.d" });
        await clock.Pass(seconds: 7);
        folder.Write("day/run.D/Report.TXT", ChemStationSample.Report);
        await clock.Pass(seconds: 7);
        folder.Write("day/run.D/TCD2B.ch", ChemStationSample.Channel(181));
        await clock.Pass(seconds: 7);

        Assert.Equal([(1, false), (2, true)], taken.Select(file => (file.Content.Channels.Count, file.IsRevision)));
    }

    [Fact]
    public async Task A_folder_that_drops_out_is_reported_and_nothing_is_taken_twice_when_it_returns()
    {
        folder.Write("share/a.cdf", Andi);
        await Start(new() { Clock = clock }, "share");
        await clock.Pass(seconds: 3);
        Directory.Move(folder["share"], folder["away"]);
        await clock.Pass(seconds: 10);
        folder.Write("away/b.cdf", Andi);
        Directory.Move(folder["away"], folder["share"]);
        await clock.Pass(seconds: 3);

        Assert.Equal([("a.cdf", true), ("share", false), ("b.cdf", true)], taken.Select(file => (Path.GetFileName(file.Path), file.IsRead)));
    }

    [Fact]
    public async Task A_ledger_carries_over_a_restart()
    {
        Task<string[]> Once(bool skip = false) => WatchedFolder
            .ReadAsync(folder.Path, new() { LedgerPath = folder["ledger"], StopWhenIdle = true, SkipExisting = skip, QuietTime = TimeSpan.FromMilliseconds(1), PollInterval = TimeSpan.FromMilliseconds(1) })
            .Select(file => Path.GetFileName(file.Path)).ToArrayAsync().AsTask();

        folder.Write("проба 1.cdf", Andi);
        Assert.Empty(await Once(skip: true));
        Assert.Equal(["проба 1.cdf"], await Once());
        folder.Write("проба 2.cdf", Andi);
        Assert.Equal(["проба 2.cdf"], await Once());

        folder.Write("ledger", "someone's results");
        await Assert.ThrowsAsync<IOException>(() => Once());
    }

    public void Dispose() => folder.Dispose();

    private Task Start(WatchOptions options, string below = "")
    {
        _ = Task.Run(async () =>
        {
            await foreach (WatchedFile file in WatchedFolder.ReadAsync(folder[below], options))
            {
                taken.Add(file);
            }
        });
        return clock.Pass(seconds: 0);
    }

    /// <summary>Lets time pass only while the watch is waiting, so that a test and the watch take turns.</summary>
    private sealed class SteppedClock : TimeProvider
    {
        private readonly Channel<(Action Wake, TimeSpan Due)> waits = Channel.CreateUnbounded<(Action, TimeSpan)>();
        private long now;

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => now;

        public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
        {
            waits.Writer.TryWrite((() => callback(state), dueTime));
            return System.CreateTimer(_ => { }, null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        }

        public async Task Pass(double seconds)
        {
            long end = now + TimeSpan.FromSeconds(seconds).Ticks;
            while (await waits.Reader.WaitToReadAsync().AsTask().WaitAsync(TimeSpan.FromMinutes(1)) && now < end)
            {
                var (wake, due) = await waits.Reader.ReadAsync();
                now += due.Ticks;
                wake();
            }
        }
    }
}
