namespace Metrology.Water.Tests;

public class AnalyteTests
{
    private static readonly Analyte Cresol = new(new("o-cresol", "о-крезол"), "95-48-7", "2-methylphenol");

    [Theory]
    [InlineData("O-Cresol", true)]
    [InlineData(" o cresol ", true)]
    [InlineData("О-КРЕЗОЛ", true)]
    [InlineData("o-кpeзoл", true)]
    [InlineData("2-Methyl phenol", true)]
    [InlineData("95-48-7", true)]
    [InlineData(" 000095–48–7", true)]
    [InlineData("106-44-5", false)]
    [InlineData("95-48-6", false)]
    [InlineData("cresol", false)]
    [InlineData("3-methylphenol", false)]
    [InlineData("", false)]
    public void A_name_is_known_however_it_was_typed(string text, bool isNamed) => Assert.Equal(isNamed, Cresol.IsNamed(text));

    [Theory]
    [InlineData("50-00-0")]
    [InlineData("7732-18-5")]
    [InlineData("1763-23-1")]
    [InlineData("1000000-00-9")]
    public void A_CAS_number_has_one_right_check_digit(string cas)
    {
        Assert.Equal(cas, new Analyte(Cresol.Name, cas).CasNumber);
        Assert.All(
            "0123456789".Where(digit => digit != cas[^1]),
            digit => Assert.Throws<ArgumentException>("casNumber", () => new Analyte(Cresol.Name, cas[..^1] + digit)));
    }

    [Theory]
    [InlineData("95487")]
    [InlineData("9-54-87")]
    [InlineData("5-00-5")]
    [InlineData("9S-48-7")]
    [InlineData("10000000-00-0")]
    public void A_malformed_CAS_number_is_refused(string cas) => Assert.Throws<ArgumentException>("casNumber", () => new Analyte(Cresol.Name, cas));

    [Fact]
    public void An_analyte_needs_a_name_and_no_CAS_number()
    {
        Assert.False(new Analyte(Cresol.Name).IsNamed("95-48-7"));
        Assert.Equal(("o-cresol", "о-крезол"), (Cresol.ToString(), Cresol.ToString(Language.Russian)));
        Assert.Throws<ArgumentException>("name", () => new Analyte(new("x", "—")));
    }
}
