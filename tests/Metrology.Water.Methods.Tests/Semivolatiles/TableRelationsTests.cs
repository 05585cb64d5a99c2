using Metrology.Water.Methods.Semivolatiles;
using UnitsNet;
using static Metrology.Water.Methods.Semivolatiles.Semivolatile;
using static Metrology.Water.Methods.Tests.Expect;
using static Metrology.Water.Methods.Tests.Semivolatiles.Bench;

namespace Metrology.Water.Methods.Tests.Semivolatiles;

/// <summary>The tables were computed from one another, so a mistyped cell breaks a relation. None of this needs the printed text.</summary>
public class TableRelationsTests
{
    private static readonly Semivolatile[] WithNorms = [.. All.Where(compound => compound.Range is not null)];

    [Fact]
    public void Every_name_and_CAS_number_finds_one_compound()
    {
        Analyte[] analytes = [.. All, .. SemivolatileInternalStandard.All];
        Assert.Equal(76, analytes.Length);
        Assert.All(analytes, analyte => Assert.All(
            analyte.Synonyms.Concat([analyte.Name.English, analyte.Name.Russian, analyte.CasNumber]),
            name => Assert.Same(analyte, Assert.Single(analytes, other => other.IsNamed(name)))));
        Assert.Same(BenzoKFluoranthene, Muk.FindAnalyte("Бенз[к]флуорантен"));
        Assert.Equal(13, All.Count(compound => compound.Fraction == Fraction.Acid));
    }

    [Fact]
    public void Five_compounds_have_no_norms_and_all_but_phenol_run_to_1000()
    {
        Assert.Equal([Chloronaphthalene2, Dibenzofuran, DimethylbenzAAnthracene712, Dichlorophenol26, Trichlorophenol245], All.Except(WithNorms));
        Assert.All(WithNorms, compound => Assert.Equal(compound == Phenol ? 50 : 1000, compound.Range.Upper.Value));
    }

    [Fact]
    public void Each_fraction_is_listed_in_order_of_retention() => Assert.All(All.GroupBy(compound => compound.Fraction), fraction =>
    {
        double[] times = [.. fraction.Select(compound => compound.TypicalRetentionSeconds).OfType<double>()];
        Assert.Equal(times.Order(), times);
    });

    [Fact]
    public void Isomers_share_their_primary_ion_and_name_each_other()
    {
        Assert.All(All, compound => Assert.All(compound.Isomers, isomer =>
        {
            Assert.Equal(compound.Ions[0], isomer.Ions[0]);
            Assert.Contains(compound, isomer.Isomers);
        }));
        Assert.Equal([Dichlorobenzene13, Dichlorobenzene12], Dichlorobenzene14.Isomers);
        Assert.Equal(24, All.Count(compound => compound.Isomers.Count > 0));
    }

    // δ = 100·(x − C)/x ± 141·S at the ends of a band: the bias, and two SDs of a mean of two.
    [Fact]
    public void Bounds_follow_from_line_and_SD_except_in_the_suspect_cells()
    {
        static bool Follows(RecoveryLine line, SemivolatileBand band)
        {
            var ends = new[] { band.From.Value, band.To.Value }.Select(c => (c, x: (line.Slope * c) + line.Intercept))
                .Select(end => (Bias: 100 * (end.x - end.c) / end.x, Width: 141 * (band.SdConstant + (band.SdNumerator / end.x)))).ToArray();
            double upper = ends.Max(end => end.Bias + end.Width);
            return Math.Abs(ends.Min(end => end.Bias - end.Width) - band.Bounds.LowerPercent) <= 6 && Math.Abs(upper - (band.Bounds.UpperPercent ?? upper)) <= 6;
        }

        Assert.Equal(
            [Isophorone, BisChloroethoxyMethane, Aldrin, Phenanthrene, Ddd, Dimethylphenol24, Trichlorophenol246],
            WithNorms.Where(compound => !compound.Range.Bands.All(band => Follows(compound.Recovery, band))));
    }

    [Fact]
    public void Table_9_is_centred_on_the_recovery_line_unless_its_row_carries_a_caution() => Assert.All(WithNorms, compound => Assert.All(compound.ControlNorms, norm =>
    {
        double normal = (compound.Recovery.Slope * norm.Level.Value) + compound.Recovery.Intercept, centre = (norm.Lowest.Value + norm.Highest.Value) / 2;
        ControlResult control = Mean(compound).CheckControlSolution(Reading(normal, normal, normal, normal), norm.Level);
        bool isSound = control.Verdict == ControlVerdict.Passed && Math.Abs(centre - normal) <= Math.Max(0.03 * normal, 0.25);
        Assert.True(isSound || Codes(control).Contains("semivolatiles.suspect-cell"), $"{compound} at {norm.Level.Value}");
    }));

    [Fact]
    public void Exactly_the_suspect_rows_of_table_9_carry_a_caution()
    {
        (Semivolatile, double)[] suspect =
        [
            (Aroclor1260, 100), (Chloronaphthalene2, 5), (Chloronaphthalene2, 100), (Acenaphthylene, 5), (Dinitrotoluene24, 10), (ChlorophenylPhenylEther4, 5),
            (ChlorophenylPhenylEther4, 100), (Aldrin, 5), (Chrysene, 100), (BisEthylhexylPhthalate, 5), (BisEthylhexylPhthalate, 100), (BenzoKFluoranthene, 10),
            (DibenzAHAnthracene, 100), (BenzoGhiPerylene, 100), (Nitrophenol2, 100), (Dichlorophenol24, 100),
        ];
        Assert.Equal(
            suspect,
            from compound in All
            from norm in compound.ControlNorms
            where Codes(Mean(compound).CheckControlSolution(Reading(9, 9, 9, 9), norm.Level)).Contains("semivolatiles.suspect-cell")
            select (compound, norm.Level.Value));
    }

    [Fact]
    public void Every_band_of_every_compound_owns_its_upper_edge() => Assert.All(WithNorms, compound =>
    {
        SemivolatileCalibration calibration = Mean(compound);
        MeasurementResult At(double c) => calibration.Measure(Reading([.. Enumerable.Repeat((compound.Recovery.Slope * c) + compound.Recovery.Intercept, 2)]));
        ErrorBounds BoundsAt(double c) => Assert.IsType<ReportedResult>(At(c)).Bounds;
        Assert.All(compound.Range.Bands, band =>
            Assert.All([band.From.Value + 1e-6, band.To.Value - 1e-6, band.To.Value], c => Assert.Equal(band.Bounds, BoundsAt(c))));
        Assert.Equal(compound.Range.Bands[0].Bounds, BoundsAt(compound.Range.Lower.Value));
        Assert.Equal(ResultStatus.BelowRange, At(compound.Range.Lower.Value - 1e-6).Status);
        Assert.Equal(ResultStatus.AboveRange, At(compound.Range.Upper.Value + 1e-6).Status);
    });

    [Fact]
    public void Solutions_follow_from_the_mass_weighed()
    {
        SemivolatileInternalStandard added = SemivolatileInternalStandard.All[4];
        Solution stock = SemivolatileSolutions.Stock(Naphthalene, Mass.FromMilligrams(20.4));
        var series = SemivolatileSolutions.CalibrationSeries(stock, SemivolatileSolutions.InternalStandard(added));
        Near([204, 102, 20.4, 51, 10.2, 5.1, 2.04, 1.02], series.Select(solution => solution.ConcentrationOf(Naphthalene).MicrogramsPerMilliliter));
        Assert.All(series, solution => Near(2, solution.ConcentrationOf(added).MicrogramsPerMilliliter));
        Assert.Equal(("Solution 8", 1), (series[7].ToString(), series[7].ShelfLife.Months));
        Near([102, 10.2, 5.1], SemivolatileSolutions.ControlSolutions(stock).Select(solution => solution.ConcentrationOf(Naphthalene).MicrogramsPerLiter));
        Assert.Equal([3.3, 3.5, 3.5], SemivolatileSolutions.ControlErrorsPercent);
    }

    [Theory]
    [InlineData(98.01, false)]
    [InlineData(98, false)]
    [InlineData(97.99, true)]
    public void A_substance_must_be_98_per_cent_pure(double purity, bool warns)
    {
        WarnsIf(warns, SemivolatileSolutions.Stock(Phenol, purityPercent: purity).Findings, "solution.purity", purity, 98);
        WarnsIf(warns, SemivolatileSolutions.InternalStandard(SemivolatileInternalStandard.All[0], purityPercent: purity).Findings, "solution.purity", purity, 98);
    }

    [Fact]
    public void The_instrument_is_that_of_8_6_and_8_7_1()
    {
        InstrumentConditions run = Muk.Instrument;
        Assert.Equal((Detection.MassSpectrometry, SampleIntroduction.Splitless, 35, 510), (run.Detection, run.Introduction, run.LowestMass, run.HighestMass));
        Near(
            [40, 275, 280, 1, 70, 1, 4 + 27 + 5],
            [
                run.InitialTemperature.DegreesCelsius, run.InjectorTemperature.Value.DegreesCelsius, run.InterfaceTemperature.Value.DegreesCelsius,
                run.InjectionVolume.Microliters, run.ElectronVolts.Value, run.ScansPerSecond.Value, run.Duration.Value.TotalMinutes,
            ]);
    }
}
