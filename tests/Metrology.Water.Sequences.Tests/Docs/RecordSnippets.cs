using static Metrology.Water.Sequences.Tests.RecordedBatches;

namespace Metrology.Water.Sequences.Tests;

public sealed class RecordSnippets : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Record()
    {
        (BatchResult batch, string path) = (Nitrate(), folder["record.json"]);

        // <snippet record>
        BatchRecord.Of(batch, DateTimeOffset.Now, "operator 1").Write(path);

        RecordVerification verification = BatchRecord.Read(path).Verify();
        foreach (RecordDifference difference in verification.Differences)
        {
            Console.WriteLine(difference.Message);
        }
        // </snippet>

        Assert.True(verification.Replays);
    }

    [Fact]
    public void Calibration()
    {
        (BatchResult batch, string path, SequenceTable samples) = (Nitrate(), folder["nitrate.json"], SequenceTable.Parse(Header + NitrateSample));

        // <snippet saved-calibration>
        SavedCalibration.Of(batch, calibrated: new DateTime(2026, 3, 2)).Write(path);

        BatchSetup setup = SavedCalibration.Read(path).ApplyTo(BatchSetup.For("fr-2008-04416"), used: new DateTime(2026, 4, 15));
        BatchResult later = Batch.Run(samples, setup);
        // </snippet>

        Assert.Equal(20, ((ReportedResult)later.Results[0]).Value.Value, 1e-9);
    }
}
