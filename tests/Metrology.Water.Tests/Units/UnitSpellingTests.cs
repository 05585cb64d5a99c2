using UnitsNet;

namespace Metrology.Water.Tests;

public class UnitSpellingTests
{
    [Theory]
    [InlineData("kg кг", 1e3)]
    [InlineData("g г G", 1)]
    [InlineData("mg мг МГ мг.", 1e-3)]
    [InlineData("µg μg ug mcg mkg мкг mkг", 1e-6)]
    [InlineData("ng нг", 1e-9)]
    [InlineData("pg пг", 1e-12)]
    public void Masses_are_read_in_any_spelling(string spellings, double grams) =>
        Assert.All(spellings.Split(' '), unit => Assert.Equal(0, Exact.Compare(UnitSpelling.ToMass(7, unit).Value.Grams, 7 * grams)));

    [Theory]
    [InlineData("m3 м³ m^3", 1e3)]
    [InlineData("L l л dm³ dm3 дм³ дм3 куб.дм", 1)]
    [InlineData("mL cm3 cc мл см³ cм3 куб.см", 1e-3)]
    [InlineData("µL μl uL mcl mkl мкл mm³ мм3", 1e-6)]
    [InlineData("nL нл", 1e-9)]
    public void Volumes_are_read_in_any_spelling(string spellings, double liters) =>
        Assert.All(spellings.Split(' '), unit => Assert.Equal(0, Exact.Compare(UnitSpelling.ToVolume(7, unit).Value.Liters, 7 * liters)));

    [Theory]
    [InlineData("mg/mL|g/L|г/дм3|kg/m3", 1e3)]
    [InlineData("mg/dm³|мг/л|MG / L|µg/mL|мкг/см3|g/m3|ng/µL", 1)]
    [InlineData("ug/L|мкг/дм³|ng/mL|mg/m3", 1e-3)]
    [InlineData("ng/L|pg/mL", 1e-6)]
    [InlineData("g/mL", 1e6)]
    public void A_concentration_is_any_mass_over_any_volume(string spellings, double milligramsPerLiter) => Assert.All(
        spellings.Split('|'), unit => Assert.Equal(0, Exact.Compare(UnitSpelling.ToConcentration(7, unit).Value.MilligramsPerLiter, 7 * milligramsPerLiter)));

    [Theory]
    [InlineData("")]
    [InlineData("ppm")]
    [InlineData("%")]
    [InlineData("mg/kg")]
    [InlineData("mmol/L")]
    [InlineData("L/mg")]
    [InlineData("mg/L/h")]
    [InlineData("mg/100 mL")]
    [InlineData("mg/dm-3")]
    [InlineData("mg N/L")]
    public void Anything_else_is_no_unit(string unit)
    {
        Assert.Equal((null, null, null), (UnitSpelling.ToConcentration(1, unit), UnitSpelling.ToMass(1, unit), UnitSpelling.ToVolume(1, unit)));
        Assert.Null(ConcentrationUnit.Find(unit));
    }

    [Fact]
    public void The_setup_of_UnitsNet_is_left_alone()
    {
        Assert.NotNull(UnitSpelling.ToConcentration(1, "mg/dm³"));
        Assert.False(MassConcentration.TryParse("1 mg/dm³", System.Globalization.CultureInfo.InvariantCulture, out _));
    }

    [Fact]
    public void A_reporting_unit_keeps_its_spelling_and_means_what_it_spells()
    {
        Assert.All(ConcentrationUnit.All, unit =>
        {
            Assert.Same(unit, ConcentrationUnit.Find(unit.ToString()));
            Assert.Same(unit, ConcentrationUnit.Find(unit.ToString(Language.Russian)));
            Assert.Equal(7, unit.ValueOf(UnitSpelling.ToConcentration(7, unit.Symbol.English).Value), 10);
            Assert.Equal(7, unit.ValueOf(unit.Of(7)));
        });
        Assert.Same(ConcentrationUnit.MicrogramsPerCubicDecimeter, ConcentrationUnit.Find("ug/dm3"));
    }

    [Fact]
    public void Flasks_and_pipettes_give_factors_and_concentrations()
    {
        Volume flask = Volume.FromLiters(0.05);

        Assert.Equal(4, Dilution.Factor(Volume.FromMilliliters(12.5), flask), 12);
        Assert.InRange(Dilution.Factor(Volume.FromMicroliters(50_000), flask), 1, 1 + 1e-12);
        Assert.Equal(25, Dilution.Dilute(MassConcentration.FromMicrogramsPerLiter(100), Volume.FromMilliliters(12.5), flask).MicrogramsPerLiter, 10);
        Assert.Equal(990, Dilution.Dissolve(Mass.FromGrams(0.05), flask, 0.99).MilligramsPerLiter, 9);
        Assert.Throws<ArgumentOutOfRangeException>("total", () => Dilution.Factor(Volume.FromMilliliters(50.01), flask));
        Assert.Throws<ArgumentOutOfRangeException>("aliquot", () => Dilution.Factor(Volume.Zero, flask));
        Assert.Throws<ArgumentOutOfRangeException>("massFraction", () => Dilution.Dissolve(Mass.FromGrams(1), flask, 99));
    }
}
