using System.Text.Json;

namespace Metrology.Water.Hardware.Tests;

/// <summary>Files from real instruments, against the values that other readers gave for them.</summary>
public class RealFileTests
{
    [SharedFact]
    public async Task Every_file_reads_as_its_manifest_says_and_replays_whole()
    {
        using var manifest = JsonDocument.Parse(File.ReadAllText(Repository.Shared("instrument-files/manifest.json")));
        await Assert.AllAsync(manifest.RootElement.EnumerateArray().ToArray(), async entry =>
        {
            double Expected(string name) => entry.GetProperty(name).GetDouble();

            InstrumentFile file = InstrumentFile.Read(Repository.Shared("instrument-files/" + entry.GetProperty("file").GetString()));
            var replay = new ReplayDetector(file.Channels[0]);
            Chromatogram trace = (await new Acquisition(replay, replay.Programme).RunAsync()).Chromatogram;

            Assert.True(trace.IsComplete);
            Assert.Equal(Expected("points"), trace.Count);
            Assert.Equal(Expected("endSeconds"), trace.EndSeconds, trace.IntervalSeconds / 2);
            Assert.Equal(Expected("sum"), trace.Signal.ToArray().Sum(), 1e-5 * Math.Abs(Expected("sum")));
            if (file.Format != InstrumentFileFormat.ChemStationChannel && file.Channels[0].Spectra is null && entry.TryGetProperty("vendorPeaks", out JsonElement peaks))
            {
                Assert.Equal(
                    peaks.EnumerateArray().Select(peak => peak.GetProperty("retentionSeconds").GetDouble()),
                    file.Channels[0].VendorPeaks.Select(peak => peak.RetentionSeconds),
                    (expected, actual) => Math.Abs(expected - actual) < 0.01);
            }
        });
    }

    [SharedFact]
    public void The_MassBank_library_is_read()
    {
        SpectralLibrary library = MspLibrary.Read(Repository.Shared("reference/spectra/massbank-ei.msp"));

        Assert.Equal((20, "o-Cresol", 25), (library.Entries.Count, library.Entries[0].Name, library.Entries[0].Spectrum.Masses.Length));
    }
}
