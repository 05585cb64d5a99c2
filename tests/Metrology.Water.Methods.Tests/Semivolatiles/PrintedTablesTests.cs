using System.Globalization;
using System.Text.RegularExpressions;
using Metrology.Water.Methods.Semivolatiles;
using static Metrology.Water.Methods.Tests.Expect;

namespace Metrology.Water.Methods.Tests.Semivolatiles;

/// <summary>Reads the tables from the text of the standard, and compares every cell with the typed data.</summary>
public class PrintedTablesTests
{
    // Garbled names; every other printed name must be found as it stands.
    private static readonly Dictionary<string, string> Misprints = new()
    {
        ["Арохлор -260"] = "11096-82-5",
        ["4,4'-ДЦД"] = "72-54-8",
        ["4,4'-ДЦГ"] = "50-29-3",
        ["Гексахлорбутадиеп"] = "87-68-3",
        ["Гептахлоропоксид"] = "1024-57-3",
        ["Ди-п-бутилфталат"] = "84-74-2",
        ["Дизьдрин"] = "60-57-1",
        ["Диметилфенол"] = "105-67-9",
        ["m-,o-Нитрофенол p-Нитрофенол"] = "88-75-5",
        ["4-Хлорфенил феноло- вый эфир"] = "7005-72-3",
        ["4-Бромфенил феноло- вый эфир"] = "101-55-3",
    };

    [SharedFact]
    public void Tables_1_to_3_match_the_print()
    {
        var seen = new HashSet<Semivolatile>();
        foreach (int table in new[] { 1, 2, 3 })
        {
            int line = table == 1 ? 2 : 1;
            foreach (var (compound, rows) in Entries(table, cells => cells.Length > line + 1 && cells[line + 2].Contains("0,", StringComparison.Ordinal)))
            {
                if (table == 1 && compound == Semivolatile.Dinitrotoluene24)
                {
                    continue;
                }

                seen.Add(compound);
                Assert.Equal(table == 3, compound.Fraction == Fraction.Acid);
                Assert.Equal(Numbers(rows[0][line]), new[] { compound.Recovery.Slope, compound.Recovery.Intercept });
                double[] edges = [.. rows.SelectMany(row => Regex.Matches(row[line + 1], @"\d+—\d+")).SelectMany(band => Numbers(band.Value))];
                Assert.Equal(2 * rows.Count, edges.Length);
                Assert.Equal(
                    rows.Select((row, i) => (edges[2 * i], edges[(2 * i) + 1], Sd(row[line + 2]), Numbers(row[line + 3])[0], Upper(compound, row[line + 4]))).Order(),
                    compound.Range.Bands.Select(band =>
                        (band.From.Value, band.To.Value, (band.SdConstant, band.SdNumerator), band.Bounds.LowerPercent, band.Bounds.UpperPercent)));
            }
        }

        Assert.Equal(59, seen.Count);
        Assert.All(Semivolatile.All.Except(seen), compound => Assert.True(compound.Range is null && compound.Recovery is null));

        static (double, double) Sd(string cell) => (Numbers(cell)[0], Numbers(cell).ElementAtOrDefault(1));
        static double? Upper(Semivolatile compound, string cell) => compound == Semivolatile.Nitrosodipropylamine ? null : Numbers(cell).Single();
    }

    [SharedFact]
    public void Permitted_concentrations_match_table_1()
    {
        var printed = Entries(1, cells => cells.Length == 7 && cells[3].Contains('—')).ToDictionary(entry => entry.Compound, entry => Numbers(entry.Rows[0][1])[0]);
        Assert.Equal(9, printed.Count);
        Assert.All(Semivolatile.All, compound => Assert.Equal(printed.TryGetValue(compound, out double limit) ? limit : null, compound.PermittedConcentration?.Value));
    }

    [SharedFact]
    public void Table_4_matches_the_print()
    {
        string[][] rows = [.. Rows(4).Where(HasIons)];
        Assert.Equal(12, rows.Length);
        Assert.Equal(12, SemivolatileInternalStandard.All.Count);
        foreach (var (cells, standard) in rows.Zip(SemivolatileInternalStandard.All))
        {
            Assert.True(standard.IsNamed(cells[0]), cells[0]);
            Assert.Equal(Seconds(cells[1]), standard.TypicalRetentionSeconds);
            Assert.Equal(Ions(cells), standard.Ions);
        }
    }

    [SharedFact]
    public void Table_5_matches_the_print()
    {
        double[][] rows = [.. Rows(5).Where(cells => cells.Length == 5 && cells[0].Length == 1).Select(cells => cells.Select(cell => Numbers(cell)[0]).ToArray())];
        var series = SemivolatileSolutions.CalibrationSeries(
            SemivolatileSolutions.Stock(Semivolatile.Phenol), SemivolatileSolutions.InternalStandard(SemivolatileInternalStandard.All[1]));
        double[] Taken(Solution solution) => [.. solution.Trace.Last(step => step.Title == Semivolatile.Phenol.Name).Inputs.Select(input => input.Value)];
        Near(rows.Select(row => 1000 * row[1]), series.Select(solution => Taken(solution)[0]));
        Near(rows.Select(row => row[2]), series.Select(solution => Taken(solution)[1]));
        Near(rows.Select(row => row[3]), series.Select(solution => solution.ConcentrationOf(Semivolatile.Phenol).MicrogramsPerMilliliter));
        Assert.Equal(rows.Select(row => row[4]), SemivolatileSolutions.CalibrationErrorsPercent);
    }

    [SharedFact]
    public void Table_6_matches_the_print_but_for_three_ions()
    {
        var corrections = new Dictionary<(Semivolatile, int), int>
        {
            [(Semivolatile.Nitrosodipropylamine, 442)] = 42,
            [(Semivolatile.Anthracene, 88)] = 178,
            [(Semivolatile.IndenoPyrene, 227)] = 277,
        };
        var entries = Entries(6, HasIons);
        Assert.Equal(Semivolatile.All, entries.Select(entry => entry.Compound));
        int firstAcid = entries.FindIndex(entry => entry.Rows[0][0] == "Фенол");
        Assert.All(entries, (entry, i) =>
        {
            Assert.Equal(i >= firstAcid, entry.Compound.Fraction == Fraction.Acid);
            Assert.Equal(Seconds(entry.Rows[0][1]), entry.Compound.TypicalRetentionSeconds);
            Assert.Equal(Ions(entry.Rows[0]).Select(ion => corrections.GetValueOrDefault((entry.Compound, ion), ion)), entry.Compound.Ions);
        });
    }

    [SharedFact]
    public void Table_9_matches_the_print()
    {
        var printed = Entries(9, cells => cells.Length == 4 && Regex.IsMatch(cells[3], @"^\d.*—")).ToDictionary();
        Assert.Equal(60, printed.Count);
        Assert.All(Semivolatile.All, compound => Assert.Equal(
            printed.GetValueOrDefault(compound, []).SelectMany(row => row.Skip(1).SelectMany(Numbers)),
            compound.ControlNorms.SelectMany(norm => new[] { norm.Level.Value, norm.SdLimitPercent, norm.Lowest.Value, norm.Highest.Value })));
    }

    private static bool HasIons(string[] cells) => cells.Length == 4 && Regex.IsMatch(cells[2], @"^\d{2,3}$");

    private static IEnumerable<int> Ions(string[] cells) => Numbers(cells[2] + " " + cells[3]).Select(mass => (int)mass);

    private static double? Seconds(string minutes) => Numbers(minutes) is [var value] ? 60 * value : null;

    private static double[] Numbers(string cell) => [.. Regex.Matches(cell, @"(- ?)?\d+(,\d+)?")
        .Select(match => double.Parse(match.Value.Replace(" ", "", StringComparison.Ordinal).Replace(',', '.'), CultureInfo.InvariantCulture))];

    private static IEnumerable<string[]> Rows(int table) => File.ReadLines(Repository.Shared("standards/muk-4.1.663-97.txt"))
        .SkipWhile(line => line != $"Таблица {table}").Skip(1).TakeWhile(line => !line.StartsWith("Таблица ", StringComparison.Ordinal))
        .Select(line => line.Split('\t')).Where(cells => cells.Length > 1);

    /// <summary>A row without a name continues the compound above it.</summary>
    private static List<(Semivolatile Compound, List<string[]> Rows)> Entries(int table, Func<string[], bool> isData)
    {
        var entries = new List<(Semivolatile Compound, List<string[]> Rows)>();
        foreach (string[] cells in Rows(table).Where(cells => !cells[0].StartsWith("Название", StringComparison.Ordinal)).Where(isData))
        {
            if (cells[0].Length > 0)
            {
                entries.Add((Assert.Single(Semivolatile.All, compound => compound.IsNamed(Misprints.GetValueOrDefault(cells[0], cells[0]))), []));
            }

            entries[^1].Rows.Add(cells);
        }

        return entries;
    }
}
