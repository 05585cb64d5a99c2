using Metrology.Water.Methods.Anions;
using Metrology.Water.Methods.Laboratory;

namespace Metrology.Water.Sequences.Tests.Docs;

public class BatchExamples
{
    [Fact]
    public void A_batch_from_raw_files()
    {
        string path = Repository.File("docs/examples/anions/sequence.csv");

        // <snippet batch>
        BatchResult batch = Batch.Run(SequenceTable.Read(path), new AnionMethod());

        foreach (MeasurementResult result in batch.Results)
        {
            Console.WriteLine($"{result.Sample}, {result.Analyte}: {result}");
        }

        bool maySign = batch.Stands; // no result withheld, no calibration rejected, no control failed
        // </snippet>

        Assert.True(maySign);
        Assert.Contains(batch.Results, result => result is ReportedResult);
    }

    [Fact]
    public void A_laboratory_method_in_code()
    {
        // <snippet laboratory-method>
        ConcentrationUnit unit = ConcentrationUnit.MilligramsPerLiter;
        var nitrate = new LaboratoryAnalyte("nitrate")
        {
            Range = new(new AccuracyBand(unit.Of(1), unit.Of(100), errorBoundPercent: 12) { RepeatabilityLimitPercent = 11 }),
        };
        var method = new LaboratoryMethod("sop-12", new("SOP 12", "СОП 12"), unit, [nitrate]);

        LaboratoryCalibration calibration = method.Calibrate(nitrate, [new(unit.Of(1), 30), new(unit.Of(10), 300), new(unit.Of(100), 3000)]);
        MeasurementResult result = calibration.Measure(new("well 3", [new(594), new(606)])); // (20.0 ± 2.4) mg/L, P = 0.95

        string json = MethodFile.ToJson(method);
        // </snippet>

        Assert.Equal("(20.0 ± 2.4) mg/L, P = 0.95", result.ToString());
        Assert.Equal("sop-12", MethodFile.Parse(json).Id);
    }

    [Fact]
    public void The_method_file_of_the_manual_runs_its_table()
    {
        string file = Repository.File("docs/examples/laboratory/method.json");

        BatchResult batch = Batch.Run(SequenceTable.Read(Repository.File("docs/examples/laboratory/sequence.csv")), BatchSetup.For(file));

        Assert.Contains(File.ReadAllText(file), File.ReadAllText(Repository.File("docs/laboratory-methods.md")));
        Assert.Equal("(20.0 ± 2.4) mg/L, P = 0.95", Assert.Single(batch.Results).ToString());
        Assert.True(batch.Stands);
    }

    [Fact]
    public void The_settings_file_of_the_manual_is_valid()
    {
        using var folder = new TemporaryFolder();
        string json = File.ReadAllText(Repository.File("docs/batches.md")).Split("```json")[1].Split("```")[0];

        BatchSetup setup = BatchSetup.For("iso-10695").WithFile(folder.Write("settings.json", json));

        Assert.Equal((0.5, 1, 1), (setup.RetentionWindowPercent, setup.Integration.Events.Count, setup.Edits.Count));
    }
}
