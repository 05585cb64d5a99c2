using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using CsCheck;
using UnitsNet.Units;

namespace Metrology.Water.Sequences.Tests.Batches;

/// <summary>Tables whose results were worked in exact arithmetic, outside this code.</summary>
public class ConformanceTests
{
    public static TheoryData<string> Cases => [.. Directory.GetFiles(Repository.File("tests/Conformance"), "*.json").Select(Path.GetFileNameWithoutExtension).Order()];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_result_conforms(string name)
    {
        var (table, setup, expected) = Load(name);

        BatchResult batch = Batch.Run(table, setup);

        Assert.Equal(expected.GetProperty("results").GetArrayLength(), batch.Results.Count);
        Assert.Equal(expected.GetProperty("unit").GetString(), batch.Method.Unit.ToString());
        foreach (JsonElement wanted in expected.GetProperty("results").EnumerateArray())
        {
            MeasurementResult result = batch.Of(wanted.GetProperty("sample").GetString());
            Assert.Equal(wanted.GetProperty("status").GetString(), JsonNamingPolicy.KebabCaseLower.ConvertName(result.Status.ToString()));
            string[] numerals = [.. wanted.GetProperty("numerals").EnumerateArray().Select(numeral => numeral.GetString())];
            Assert.Equal(numerals, Regex.Matches(result.Text.English, @"[0-9]+(\.[0-9]+)?").Take(numerals.Length).Select(match => match.Value));
            if (result is ReportedResult)
            {
                Assert.Equal(1, result.ValueOf() / wanted.GetProperty("value").GetDouble(), 1e-9);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Neither_the_order_of_rows_nor_their_units_change_a_word(string name)
    {
        var (table, setup, _) = Load(name);
        string[] expected = Words(Batch.Run(table, setup));
        var units = Gen.Select(
            Gen.OneOfConst(MassConcentrationUnit.NanogramPerLiter, MassConcentrationUnit.MicrogramPerMilliliter, MassConcentrationUnit.KilogramPerCubicMeter),
            Gen.OneOfConst(VolumeUnit.Microliter, VolumeUnit.CubicCentimeter, VolumeUnit.CubicMeter),
            Gen.OneOfConst(MassUnit.Nanogram, MassUnit.Milligram, MassUnit.Kilogram));
        var random = new PCG(1, 20260101);

        for (int round = 0; round < 4; round++)
        {
            var (rows, chosen) = Gen.Select(Gen.Shuffle(table.Rows.ToArray()), units.Array[table.Rows.Count]).Generate(random, null, out _);
            IEnumerable<SequenceRow> converted = rows.Zip(chosen, (row, unit) => row with
            {
                Concentration = row.Concentration?.ToUnit(unit.Item1),
                InternalStandardConcentration = row.InternalStandardConcentration?.ToUnit(unit.Item1),
                Volume = row.Volume?.ToUnit(unit.Item2),
                ExtractVolume = row.ExtractVolume?.ToUnit(unit.Item2),
                InjectionVolume = row.InjectionVolume?.ToUnit(unit.Item2),
                InternalStandardMass = row.InternalStandardMass?.ToUnit(unit.Item3),
            });

            Assert.Equal(expected, Words(Batch.Run(new SequenceTable(converted), setup)));
        }
    }

    [Fact]
    public void The_culture_of_the_machine_changes_nothing()
    {
        var (table, setup, _) = Load("muk-limits");
        string[] expected = Words(Batch.Run(table, setup));
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = ("·", "~");
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = odd;
        try
        {
            Assert.Equal(expected, Words(Batch.Run(Load("muk-limits").Table, setup)));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static string[] Words(BatchResult batch) =>
        [.. batch.Results.Select(result => $"{result.Sample}: {result.Text.English} | {result.Text.Russian} | {string.Join(" | ", result.Findings)}").Order(StringComparer.Ordinal)];

    private static (SequenceTable Table, BatchSetup Setup, JsonElement Expected) Load(string name)
    {
        string path = Repository.File("tests/Conformance/" + name);
        JsonElement expected = JsonDocument.Parse(File.ReadAllText(path + ".json")).RootElement;
        BatchSetup setup = expected.GetProperty("settings").EnumerateArray().Select(setting => setting.GetString().Split('='))
            .Aggregate(BatchSetup.For(expected.GetProperty("method").GetString()), (current, setting) => current.With(setting[0], setting[1]));
        return (SequenceTable.Read(path + ".csv"), setup, expected);
    }
}
