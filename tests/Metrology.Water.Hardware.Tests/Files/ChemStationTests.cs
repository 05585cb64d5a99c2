using System.Text;
using static Metrology.Water.Hardware.InstrumentFileProblem;
using static Metrology.Water.Hardware.Tests.ChemStationSample;

namespace Metrology.Water.Hardware.Tests;

public class ChemStationTests
{
    [Theory]
    [InlineData(30, "1005800000000A890000FFFF0004FFFE0000", new double[] { 2697, 2697, 2696, 2700, 2698 })]
    [InlineData(81, "7FFF000000020D06FFFE0027FFB0003F", new double[] { 134406, 134404, 134441, 134398, 134418 })]
    [InlineData(81, "7FFFFFFFFFFFFFFE00010000", new double[] { -2, -1, 0 })]
    public void The_codings_give_the_documented_values(int version, string hex, double[] expected) =>
        Assert.Equal(expected, Known.Read(Channel(version, Convert.FromHexString(hex), expected.Length)).Channels[0].Chromatogram.Signal.ToArray());

    [Theory]
    [InlineData("00C1", 193)]
    [InlineData("4800", 16384)]
    [InlineData("FFFF", 8_388_096)]
    public void A_scan_record_unpacks(string packed, double intensity)
    {
        MassSpectralRun run = Known.Read(Spectra([Convert.FromHexString($"00100000048300080203000000010B0400C10B04{packed}000500040000000000C1")])).Channels[0].Spectra;

        Assert.Equal((1.155, 141.0, intensity), (run.TotalIons.StartSeconds, run.Scans[0].Masses[0], run.Scans[0].Intensities[0]));
    }

    [Theory]
    [InlineData(30)]
    [InlineData(179)]
    public void Narrow_and_wide_headers_give_the_details(int version)
    {
        InstrumentFile file = Known.Read(Channel(version));

        Assert.Equal(("well 3", "µV", new DateTime(2006, 6, 17, 15, 40, 38)), (file.Sample.Name, file.Channels[0].Chromatogram.Unit, file.Sample.InjectedAt));
    }

    [Theory]
    [InlineData(30_000)]
    [InlineData(90_000)]
    public void An_end_time_that_disagrees_with_the_points_is_refused(int milliseconds) =>
        Assert.Equal(CountMismatch, Known.Refusal(Channel(130).With(0x11E, BigEndian.Int(milliseconds))).Problem);

    [Theory]
    [InlineData(39, CountMismatch)]
    [InlineData(41, CountMismatch)]
    [InlineData(int.MaxValue, Truncated)]
    public void A_wrong_count_of_scans_is_refused(int scans, InstrumentFileProblem problem) =>
        Assert.Equal(problem, Known.Refusal(Spectra().With(0x116, BigEndian.Int(scans))).Problem);

    [Fact]
    public void Points_are_spread_only_where_an_end_mark_shows_that_all_are_there()
    {
        Assert.Equal(InstrumentFileNoteKind.TimeAssumed, Assert.Single(Known.Read(Channel(8)).Notes).Kind);
        Assert.Equal(MissingSamplingInterval, Known.Refusal(Channel(179).With(0x101A, 0, 0)).Problem);
    }

    [Fact]
    public void An_old_file_with_no_scale_gets_the_usual_one_and_a_note()
    {
        InstrumentFile file = Known.Read(Channel(30).With(0x284, new byte[8]).With(0x21E, BigEndian.Int(2)));

        Assert.Equal(400 * 0.00240841663372301, file.Channels[0].Chromatogram.Signal[0]);
        Assert.Equal(InstrumentFileNoteKind.ScaleAssumed, Assert.Single(file.Notes).Kind);
    }

    [Fact]
    public void A_folder_gives_spectra_first_and_each_channel_its_report()
    {
        using var folder = new TemporaryFolder();
        string[] used =
        [
            folder.Write("TCD2B.CH", Channel(181)), folder.Write("FID1A.ch", Channel(179)), folder.Write("dataSim.ms", Spectra()), folder.Write("DATA.MS", Spectra()),
            folder.Write("Report.TXT", [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(Report)]), folder.Write("Result.xml", ResultXml), folder.Write("RESULTS.CSV", ResultsCsv),
        ];
        folder.Write("RUN.M/ACQ.MS", "settings");
        folder.Write("PMP1.IT", Channel(179)[..^20]);
        folder.Write("RUN.LOG", "log");

        var run = InstrumentFile.Read(folder.Path);

        Assert.Equal(["DATA", "dataSim", "FID1A", "TCD2B"], run.Channels.Select(channel => channel.Name));
        Assert.Equal(used.Order(), run.SourceFiles.Order());
        Assert.Equal([(36, 45713.7, "BB S"), (54, 955.59546, "VB")], run.FindChannel("fid1 a").VendorPeaks.Select(peak => (peak.RetentionSeconds, peak.Area.Value, peak.Code)));
        Assert.Equal([(15, 45, 685.5)], run.FindChannel("4").VendorPeaks.Select(peak => (peak.StartSeconds.Value, peak.EndSeconds.Value, peak.Area.Value)));
        Assert.Equal([(21, 51, false)], run.Channels[0].VendorPeaks.Select(peak => (peak.StartSeconds.Value, peak.EndSeconds.Value, peak.IsInTraceUnits)));
        Assert.Null(run.FindChannel("5"));
    }

    [Fact]
    public void A_spoilt_report_is_a_note_but_a_spoilt_channel_is_an_error()
    {
        using var folder = new TemporaryFolder();
        folder.Write("TCD2B.ch", Channel(181));
        folder.Write("Result.xml", ResultXml[..150]);
        Assert.Equal(InstrumentFileNoteKind.PartSkipped, Assert.Single(InstrumentFile.Read(folder.Path).Notes).Kind);

        string spoilt = folder.Write("FID1A.ch", "");
        Assert.Equal(spoilt, Assert.Throws<InstrumentFileException>(() => InstrumentFile.Read(folder.Path)).Path);
    }
}
