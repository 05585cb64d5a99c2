using Metrology.Water.Methods.Pesticides;
using UnitsNet;
using static Metrology.Water.Methods.Pesticides.Pesticide;
using static Metrology.Water.Methods.Tests.Expect;
using static Metrology.Water.Methods.Tests.Pesticides.Bench;

namespace Metrology.Water.Methods.Tests.Pesticides;

public class ProcedureTests
{
    private static readonly DateTime Day = new(2024, 1, 15, 9, 0, 0);

    [Theory]
    [InlineData("parathion-methyl", 23.5, 24, false)]
    [InlineData("parathion-methyl", 24, 24, false)]
    [InlineData("parathion-ethyl", 24.5, 24, true)]
    [InlineData("atrazine", 24.5, 48, false)]
    [InlineData("atrazine", 48, 48, false)]
    [InlineData("atrazine", 48.5, 48, true)]
    public void Phosphorus_compounds_keep_one_day_and_the_others_two(string name, double hours, double limit, bool warns)
    {
        var extracted = Iso.CheckConditions(Iso.FindAnalyte(name), new() { Sampled = Day, Extracted = Day.AddHours(hours), Analysed = Day.AddDays(9) });
        WarnsIf(warns, extracted, "conditions.holding-time", hours, limit);
        Assert.Equal(hours > 24 ? hours : null, extracted.SingleOrDefault(finding => finding is { Code: "pesticides.delay", Severity: Severity.Note })?.Measured);

        // Without the date of extraction, no delay is stated as a fact.
        var undated = Iso.CheckConditions(Iso.FindAnalyte(name), new() { Sampled = Day, Analysed = Day.AddHours(hours) });
        WarnsIf(warns, undated, "conditions.holding-time", hours, limit);
        Assert.All(undated, finding => Assert.Contains("Give the date of extraction", finding.Message.English, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(-0.01)]
    [InlineData(0)]
    [InlineData(0.01)]
    public void The_pH_is_6_to_9_and_storage_2_to_6_degrees(double beyond)
    {
        IReadOnlyList<Finding> Of(AnalysisConditions conditions) => Reported(Calibrate().Measure(new("tap", Reading(0.1).Extracts) { Conditions = conditions }), 0.1).Findings;
        WarnsIf(beyond > 0, Of(new() { Ph = 6 - beyond }), "conditions.ph", 5.99, 6);
        WarnsIf(beyond > 0, Of(new() { Ph = 9 + beyond }), "conditions.ph", 9.01, 9);
        WarnsIf(beyond > 0, Of(new() { StorageTemperature = Temperature.FromDegreesCelsius(2 - beyond) }), "conditions.storage", 1.99, 2);
        WarnsIf(beyond > 0, Of(new() { StorageTemperature = Temperature.FromDegreesCelsius(6 + beyond) }), "conditions.storage", 6.01, 6);
    }

    [Theory]
    [InlineData(true, false, "The pH was adjusted at sampling.", "The sample was not filtered.")]
    [InlineData(false, true, "The pH was not adjusted at sampling.", "The sample was filtered.")]
    public void The_preparation_of_a_sample_stands_with_its_result(bool isAdjusted, bool isFiltered, string ph, string filtration)
    {
        MeasurementResult result = Calibrate().Measure(new("tap", Reading(0.1).Extracts)
        {
            IsPhAdjusted = isAdjusted,
            IsFiltered = isFiltered,
            Conditions = new() { Ph = 7.2, StorageTemperature = Temperature.FromDegreesCelsius(4) },
        });
        Assert.Equal(["The pH of the sample was 7.2.", ph, filtration], result.Findings.Select(finding => finding.Message.English));
        Assert.Equal(["pesticides.ph", "pesticides.ph-adjustment", "pesticides.filtration"], Codes(result));
        Assert.True(Reads(result, "pesticides.storage"));
    }

    [Theory]
    [InlineData(Extraction.LiquidLiquid, 49.9, false)]
    [InlineData(Extraction.LiquidLiquid, 50, false)]
    [InlineData(Extraction.LiquidLiquid, 50.1, true)]
    [InlineData(Extraction.SolidPhase, 50.1, false)]
    public void Liquid_extraction_is_for_up_to_50_mg_of_solids(Extraction extraction, double milligrams, bool warns) => WarnsIf(
        warns,
        Calibrate(new() { Extraction = extraction }).Measure(new("tap", Reading(0.1).Extracts) { SuspendedSolids = Ug(1000 * milligrams) }).Findings,
        "pesticides.suspended-solids", 0.0501, 0.05);

    [Theory]
    [InlineData(Extraction.SolidPhase, 0.0501, false)]
    [InlineData(Extraction.SolidPhase, 0.05, false)]
    [InlineData(Extraction.SolidPhase, 0.0499, true)]
    [InlineData(Extraction.LiquidLiquid, 0.0499, false)]
    public void Solid_phase_extraction_is_meant_for_0_05_and_more(Extraction extraction, double value, bool notes) =>
        Assert.Equal(notes, Codes(Reported(Calibrate(new() { Extraction = extraction }).Measure(Reading(value)), value)).Contains("pesticides.below-scope"));

    [Fact]
    public void The_report_has_the_items_of_clause_8()
    {
        static string Item(PesticideMethod method, string letter) => method.ReportItems.Single(item => item.Clause.Number == "8 " + letter).Text.English;
        PesticideMethod liquid = new() { Extraction = Extraction.LiquidLiquid, Evaluation = Evaluation.Extracted };
        PesticideMethod solid = new() { Extraction = Extraction.SolidPhase, Evaluation = Evaluation.Internal };
        Assert.Equal(["8 b", "8 c", "8 d", "8 e", "8 f", "8 g"], Iso.ReportItems.Select(item => item.Clause.Number));
        Assert.All(
            [
                (Iso, "b", "Not stated"), (Iso, "d", "Not stated"), (Iso, "e", "6.2.1"), (liquid, "b", "clause 3"), (liquid, "d", "3.5.3"), (liquid, "e", "6.2.2"),
                (solid, "b", "clause 4"), (solid, "d", "4.5.2"), (solid, "e", "6.2.3"), (new PesticideMethod { Procedure = "Methanol." }, "d", "Methanol."),
            ],
            row => Assert.Contains(row.Item3, Item(row.Item1, row.Item2), StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("atrazine", 60)]
    [InlineData("cyanazine", 7)]
    [InlineData("vinclozolin", 7)]
    public void Solutions_have_their_concentrations_and_shelf_lives(string name, int intermediateDays)
    {
        var pesticide = (Pesticide)Iso.FindAnalyte(name);
        Solution stock = PesticideSolutions.Stock(pesticide, Mass.FromMilligrams(50), Ml(100)), intermediate = PesticideSolutions.Intermediate(stock, Ml(2), Ml(100));
        Solution working = PesticideSolutions.Working(intermediate, Ml(1), Ml(100)), aqueous = PesticideSolutions.Aqueous(working, Ml(0.5), Ml(1000));
        Near([500_000, 10_000, 100, 0.05], new[] { stock, intermediate, working, aqueous }.Select(solution => solution.ConcentrationOf(pesticide).MicrogramsPerLiter));
        foreach (var (life, days) in new[] { (stock.ShelfLife, 182), (intermediate.ShelfLife, intermediateDays), (working.ShelfLife, 7), (Iso.StandardShelfLife, 7) })
        {
            Assert.All([-1, 0, 1], late => WarnsIf(late > 0, [life.Check(Day, Day.AddDays(days + late))], "solution.expired", days + 1, days));
        }

        Assert.Equal(Day.Date, aqueous.ShelfLife.LastDay(Day));
    }

    [Fact]
    public void Other_compounds_have_no_shelf_life()
    {
        Solution stock = PesticideSolutions.Stock(PesticideAnnexes.OtherCompounds[0], Mass.FromMilligrams(50), Ml(100));
        Assert.All([stock, PesticideSolutions.Intermediate(stock, Ml(1), Ml(9)), PesticideSolutions.Working(stock, Ml(1), Ml(9))], made => Assert.Null(made.ShelfLife));
    }

    [Theory]
    [InlineData(0.499, false)]
    [InlineData(0.5, false)]
    [InlineData(0.501, true)]
    public void A_liter_of_water_takes_at_most_a_milliliter_of_solvent(double taken, bool warns) => WarnsIf(
        warns, PesticideSolutions.Aqueous(PesticideSolutions.Stock(Atrazine, Mass.FromMilligrams(1), Ml(100)), Ml(taken), Ml(500)).Findings, "solution.solvent", 1.002, 1);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Every_other_batch_needs_a_recalibration(bool isChecked) => WarnsIf(!isChecked, [Iso.CheckCalibrationAge(Day, Day, isChecked)], "calibration.age");

    [Fact]
    public void The_instrument_is_that_of_annex_B()
    {
        InstrumentConditions run = Iso.Instrument;
        Near(
            [1.5, 1, 250, 255, 2, 5 + 10 + 1.75 + 7 + 0.75 + 14],
            [
                run.InjectionVolume.Microliters, run.SplitRatio.Value, run.InjectorTemperature.Value.DegreesCelsius, run.DetectorTemperature.Value.DegreesCelsius,
                run.Flow.Value.MillilitersPerMinute, Math.Round(run.Duration.Value.TotalMinutes, 6),
            ]);
    }

    private static Volume Ml(double milliliters) => Volume.FromMilliliters(milliliters);
}
