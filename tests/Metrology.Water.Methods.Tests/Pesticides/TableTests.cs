using System.Globalization;
using System.Text.RegularExpressions;
using Metrology.Water.Methods.Pesticides;
using static Metrology.Water.Methods.Pesticides.Pesticide;

namespace Metrology.Water.Methods.Tests.Pesticides;

public class TableTests
{
    // The standard atomic weight, and the mass number of the commonest isotope.
    private static readonly Dictionary<string, (double Weight, int Nominal)> Elements = new()
    {
        ["C"] = (12.011, 12),
        ["H"] = (1.008, 1),
        ["N"] = (14.007, 14),
        ["O"] = (15.999, 16),
        ["F"] = (18.998, 19),
        ["P"] = (30.974, 31),
        ["S"] = (32.06, 32),
        ["Cl"] = (35.45, 35),
    };

    [Fact]
    public void Formulas_give_the_molar_masses_and_the_molecular_ions()
    {
        Assert.All(All, pesticide =>
        {
            var atoms = Regex.Matches(pesticide.Formula, @"([A-Z]l?)(\d*)")
                .Select(match => (Element: Elements[match.Groups[1].Value], Count: (int)(Number(match.Groups[2].Value) ?? 1))).ToArray();
            Assert.Equal(atoms.Sum(atom => atom.Element.Weight * atom.Count), pesticide.MolarMass.Value, 0.06);
            Assert.Equal(pesticide != Metazachlor && pesticide != ParathionMethyl, pesticide.Ions.Contains(atoms.Sum(atom => atom.Element.Nominal * atom.Count)));
        });
        Assert.Equal([ParathionEthyl, ParathionMethyl], All.Where(pesticide => pesticide.ContainsPhosphorus));
        Assert.Equal("dimethoate", Assert.Single(PesticideAnnexes.OtherCompounds, pesticide => pesticide.ContainsPhosphorus).ToString());
    }

    [Fact]
    public void The_coefficients_of_annex_D_follow_from_its_deviations() => Assert.All(PesticideAnnexes.Trials, trial =>
    {
        Assert.Equal(trial.RepeatabilityPercent, 100 * (trial.RepeatabilitySd / trial.Mean), 0.2);
        Assert.Equal(trial.ReproducibilityPercent, 100 * (trial.ReproducibilitySd / trial.Mean) ?? 20.6, 0.3);
    });

    [SharedFact]
    public void Table_1_matches_the_print_but_for_one_formula() => Assert.Equal(
        Rows("Таблица 1 ", "## 2").Select(cells => (
            Named(cells[0]), Regex.Replace(cells[1], "[$_{}]", "").Replace("C8H19N3O4", "C13H19N3O4", StringComparison.Ordinal), Number(cells[2]), cells[3].TrimStart('0'))),
        All.Select(pesticide => (pesticide, pesticide.Formula, pesticide.MolarMass, pesticide.CasNumber)));

    [SharedFact]
    public void Annex_A_matches_the_print() => Assert.Equal(
        Rows("**Таблица А.1", "**Таблица А.2").Select(cells => (Named(cells[0]), Extraction.LiquidLiquid, Number(cells[1]), Number(cells[2])))
            .Concat(Rows("**Таблица А.2", "**Приложение").Select(cells => (Named(cells[0]), Extraction.SolidPhase, Number(cells[1]), (double?)null))),
        PesticideAnnexes.DetectionLimits.Select(row => (row.Pesticide, row.Extraction, (double?)row.Limit.Value, row.RecoveryPercent)));

    [SharedFact]
    public void Annex_C_matches_the_print_but_for_two_ions()
    {
        var printed = Rows("Таблица С.1", "**Приложение").ToDictionary(cells => Named(cells[0]), cells => cells.Skip(1).Select(Number).OfType<double>().ToArray());
        Assert.Equal((201, 261), (printed[ParathionEthyl][0], printed[Pendimethalin][1]));
        (printed[ParathionEthyl][0], printed[Pendimethalin][1]) = (291, 281);
        Assert.All(All, pesticide => Assert.Equal(printed.GetValueOrDefault(pesticide, []), pesticide.Ions.Select(ion => (double)ion)));
    }

    [SharedFact]
    public void Annex_D_matches_the_print()
    {
        string[][] rows = [.. Rows("**Таблица D.1", "<i>l</i>")];
        Assert.Equal(rows.Select((cells, i) => (Named(cells[0]), i < 5)), PesticideAnnexes.Trials.Select(trial => (trial.Pesticide, trial.IsDrinkingWater)));
        Assert.Equal(rows.SelectMany(cells => cells.Skip(1).Select(Number)), PesticideAnnexes.Trials.SelectMany(trial => new double?[]
        {
            trial.Laboratories, trial.Analyses, trial.OutliersPercent, trial.Reference.Value, trial.Mean.Value,
            trial.RepeatabilityPercent, trial.RepeatabilitySd.Value, trial.ReproducibilityPercent, trial.ReproducibilitySd?.Value,
        }));
    }

    private static Pesticide Named(string printed) =>
        Assert.Single(All.Concat(PesticideAnnexes.OtherCompounds), pesticide => pesticide.IsNamed(printed == "Фенпропилорф" ? "фенпропиморф" : printed));

    private static double? Number(string cell) =>
        Regex.Match(cell, @"\d+(,\d+)?") is { Success: true } match ? double.Parse(match.Value.Replace(',', '.'), CultureInfo.InvariantCulture) : null;

    private static IEnumerable<string[]> Rows(string from, string to) => File.ReadLines(Repository.Shared("standards/stb-iso-10695-2007.txt"))
        .SkipWhile(line => !line.StartsWith(from, StringComparison.Ordinal)).TakeWhile(line => !line.StartsWith(to, StringComparison.Ordinal))
        .Select(line => line.Split('\t')).Where(cells => cells.Length > 1 && Number(cells[1]) is not null);
}
