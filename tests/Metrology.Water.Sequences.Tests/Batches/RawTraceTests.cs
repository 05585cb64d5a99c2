using System.Security.Cryptography;
using Metrology.Water.Chromatography;
using Metrology.Water.Methods.Alcohols;
using Metrology.Water.Methods.Anions;
using Metrology.Water.Methods.Laboratory;
using static Metrology.Water.Sequences.Tests.Batches.Bench;
using static Metrology.Water.Sequences.Tests.Batches.ExactBatches;

namespace Metrology.Water.Sequences.Tests.Batches;

/// <summary>Batches from single-channel raw files. Chloride elutes at 100 s and nitrate at 200 s, each with an area of 10·C.</summary>
public sealed class RawTraceTests : IDisposable
{
    private readonly Bench bench = new();

    public void Dispose() => bench.Dispose();

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Anions_are_measured_whichever_way_their_peaks_point(int sign)
    {
        AddStandards(sign);
        AddSample("well", new(101, sign * 400), new(202, sign * 200), new(150, sign * 900));

        BatchResult batch = Run();

        Assert.Equal(40, batch.Of("well", "chloride").ValueOf(), 0.2);
        Assert.Equal(20, batch.Of("well", "nitrate").ValueOf(), 0.1);
        Assert.Equal(101, batch.RowsOf(batch.Of("well", "chloride"))[0].RetentionSeconds.Value, 0.05);
        Assert.Equal(["chloride", "nitrate"], batch.Chromatograms[^1].Peaks.Select(peak => peak.Name.English));
    }

    [Theory]
    [InlineData(205.5, ResultStatus.Reported)]
    [InlineData(207, ResultStatus.NotIdentified)]
    [InlineData(230, ResultStatus.NotDetected)]
    public void A_peak_just_outside_its_window_is_not_called_absent(double seconds, ResultStatus expected)
    {
        AddStandards();
        AddSample("well", new Elution(seconds, 200));

        Assert.Equal(expected, Run().Of("well", "nitrate").Status);
    }

    [Fact]
    public void A_ripple_nearer_the_expected_time_does_not_displace_the_peak()
    {
        AddStandards();
        AddSample("well", new(205, 400) { Sigma = 0.7 }, new(199.5, 0.35) { Sigma = 0.7 });

        Assert.Equal(40, Run().Of("well", "nitrate").ValueOf(), 0.3);
    }

    [Fact]
    public void A_tall_neighbour_does_not_displace_a_clear_peak_at_the_right_time()
    {
        AddStandards();
        AddSample("well", new(205.5, 2000) { Sigma = 0.5 }, new(200, 100) { Sigma = 0.5 });

        Assert.Equal(10, Run().Of("well", "nitrate").ValueOf(), 0.2);
    }

    [Fact]
    public void Two_like_peaks_in_one_window_are_announced()
    {
        AddStandards();
        AddSample("well", new(205, 300) { Sigma = 0.7 }, new(199, 200) { Sigma = 0.7 });

        MeasurementResult result = Run().Of("well", "nitrate");

        Assert.Equal(20, result.ValueOf(), 0.2);
        Assert.Contains("identification.several-peaks", result.Codes());
    }

    [Theory]
    [InlineData("incomplete", ResultStatus.Rejected, "peak.incomplete-run")]
    [InlineData("short", ResultStatus.Rejected, "peak.outside-run")]
    [InlineData("saturated", ResultStatus.AboveRange, "peak.saturated")]
    public void A_run_that_is_not_whole_is_never_quantified(string fault, ResultStatus status, string code)
    {
        AddStandards();
        Chromatogram whole = bench.Trace(new Elution(200, 400));
        bench.Rows.Add(new(RowType.Sample, "well") { File = bench.Write(whole) });
        bench.Rows.Add(new(RowType.Sample, "well")
        {
            File = bench.Write(fault switch
            {
                "incomplete" => whole.AsIncomplete(),
                "short" => Chromatogram.Uniform(whole.Signal[..600], whole.IntervalSeconds),
                _ => Chromatogram.Uniform([.. whole.Signal.ToArray().Select(value => Math.Min(value, 70))], whole.IntervalSeconds),
            }),
        });

        var result = Assert.IsType<WithheldResult>(Run().Of("well", "nitrate"));

        Assert.Equal((status, code), (result.Status, result.Reason.Code));
    }

    [Fact]
    public void A_broken_standard_is_left_out_and_every_result_says_so()
    {
        AddStandards();
        bench.Rows.Add(new(RowType.Standard, "broken") { Analyte = "nitrate", Concentration = Milligrams(40), File = bench.Write(bench.Trace(new Elution(200, 100)).AsIncomplete()) });
        AddSample("well", new Elution(200, 200));

        MeasurementResult result = Run().Of("well", "nitrate");

        Assert.Equal(20, result.ValueOf(), 0.1);
        Assert.Contains("calibration.standard-left-out", result.Codes());
    }

    [Fact]
    public void A_manual_edit_is_replayed_and_shown_with_its_author()
    {
        AddStandards();
        AddSample("well", new Elution(200, 200));
        ManualEdit removal = new(ManualEditKind.Remove, 190, 210, "analyst 1", "carry-over", new DateTimeOffset(2026, 3, 14, 9, 0, 0, TimeSpan.Zero));
        var setup = new BatchSetup(new AnionMethod()) { Edits = [.. bench.Rows.TakeLast(2).Select(row => new FileEdit(row.File, removal))] };

        MeasurementResult result = Batch.Run(bench.Table, setup).Of("well", "nitrate");

        Assert.Equal(ResultStatus.NotDetected, result.Status);
        Assert.Contains(result.Findings, finding => finding.Code == "peak.edited" && finding.Message.English.Contains("analyst 1") && finding.Message.English.Contains("carry-over"));
        Assert.Contains("manual edit of 'other.cdf'", Refusal(() => Batch.Run(bench.Table, setup with { Edits = [new("other.cdf", removal)] })).Message.English);
    }

    [Fact]
    public void One_thread_and_many_give_the_same_bits()
    {
        AddStandards();
        for (int i = 1; i <= 6; i++)
        {
            AddSample($"well {i}", new(100, 100 * i), new(200, 90 * i));
        }

        double[] ValuesWith(int threads) => [.. Batch.Run(bench.Table, new BatchSetup(new AnionMethod()) { MaxThreads = threads }).Results.Select(result => result.ValueOf())];

        Assert.Equal(ValuesWith(1), ValuesWith(8));
    }

    [Fact]
    public void Every_raw_file_is_hashed()
    {
        AddStandards();

        BatchResult batch = Run();

        Assert.Equal(3, batch.Files.Count);
        Assert.All(batch.Files, file => Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(bench.PathOf(file.File)))), file.Sha256));
    }

    [Theory]
    [InlineData("nowhere.cdf", null, "file")]
    [InlineData("1.cdf", "detector 9", "channel")]
    [InlineData("junk.cdf", null, "file")]
    public void A_file_that_cannot_be_read_is_named_with_its_row(string file, string? channel, string column)
    {
        AddStandards();
        File.WriteAllText(bench.PathOf("junk.cdf"), "CDF\u0001 and nothing else");
        bench.Rows.Add(new(RowType.Sample, "well") { File = file, Channel = channel });

        InputProblem problem = Refusal(() => Run());

        Assert.Equal((8, column), (problem.Row, problem.Column));
        Assert.Contains(file, problem.Message.English);
    }

    [Fact]
    public void One_file_is_not_two_determinations()
    {
        AddStandards();
        string file = bench.Write(new Elution(200, 200));
        bench.Rows.AddRange(Enumerable.Repeat(new SequenceRow(RowType.Sample, "well") { File = file, Analyte = "nitrate" }, 2));

        Assert.Equal(9, Refusal(() => Run()).Row);
    }

    [Fact]
    public void A_standard_must_say_where_its_analyte_elutes()
    {
        bench.Rows.Add(new(RowType.Standard, "s") { Analyte = "nitrate", Concentration = Milligrams(10), File = bench.Write(new Elution(200, 100)) });

        Assert.Equal("retention time", Refusal(() => Run()).Column);
    }

    // R = 2·Δt / (4σ + 4σ).
    [Theory]
    [InlineData(12, ControlVerdict.Passed, 2)]
    [InlineData(7.5, ControlVerdict.Passed, 1.25)]
    public void Alcohols_use_heights_and_check_the_column_on_a_real_sample(double apart, ControlVerdict verdict, double resolution)
    {
        foreach (double level in new double[] { 1, 1, 10, 10 })
        {
            string file = bench.Write(new(200, 100 * level), new(200 + apart, 100 * level));
            bench.Rows.Add(new(RowType.Standard, "s") { File = file, Analyte = "methanol", Concentration = Milligrams(level), RetentionSeconds = 200 });
            bench.Rows.Add(new(RowType.Standard, "s") { File = file, Analyte = "ethanol", Concentration = Milligrams(level), RetentionSeconds = 200 + apart });
        }

        AddSample("both", new(200, 500), new(200 + apart, 400));
        AddSample("broad", new Elution(200, 1000) { Sigma = 3 });

        BatchResult batch = Batch.Run(bench.Table, new AlcoholMethod());

        Assert.Equal(5, batch.Of("broad", "methanol").ValueOf(), 0.03);
        Assert.Equal(ResultStatus.NotDetected, batch.Of("broad", "ethanol").Status);
        Assert.Equal((ControlKind.Resolution, verdict), (batch.Controls[0].Kind, batch.Controls[0].Verdict));
        Assert.Equal(resolution, batch.Controls[0].Conclusion.Measured.Value, 0.06);
    }

    [Fact]
    public void A_laboratory_method_finds_its_internal_standard_and_corrects_the_injection()
    {
        var method = new LaboratoryMethod("own", new("SOP 7", "СОП 7"), ConcentrationUnit.MilligramsPerLiter, [new("toluene") { RetentionSeconds = 100 }])
        {
            InternalStandard = new("fluorobenzene") { RetentionSeconds = 150 },
        };
        foreach (var (level, injected) in new[] { (1, 1), (5, 0.8), (10, 1.3) })
        {
            bench.Rows.Add(new(RowType.Standard, "s") { Concentration = Milligrams(level), File = bench.Write(new(100, 50 * level * injected), new(150, 200 * injected)) });
        }

        AddSample("half injected", new(100, 100), new(150, 100));
        AddSample("forgotten", new Elution(100, 100));

        BatchResult batch = Batch.Run(bench.Table, method);

        Assert.Equal(4, batch.Of("half injected").ValueOf(), 0.03);
        Assert.Equal("peak.no-internal-standard", Assert.IsType<WithheldResult>(batch.Of("forgotten")).Reason.Code);
    }

    private BatchResult Run() => Batch.Run(bench.Table, new AnionMethod());

    private void AddStandards(int sign = 1)
    {
        foreach (double level in new[] { 10, 25, 50 })
        {
            string file = bench.Write(new(100, sign * 10 * level), new(200, sign * 10 * level));
            bench.Rows.Add(new(RowType.Standard, "s") { File = file, Analyte = "chloride", Concentration = Milligrams(level), RetentionSeconds = 102 });
            bench.Rows.Add(new(RowType.Standard, "s") { File = file, Analyte = "nitrate", Concentration = Milligrams(level), RetentionSeconds = 197 });
        }
    }

    private void AddSample(string name, params Elution[] peaks) =>
        bench.Rows.AddRange([new(RowType.Sample, name) { File = bench.Write(peaks) }, new(RowType.Sample, name) { File = bench.Write(peaks) }]);
}
