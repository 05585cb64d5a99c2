using System.Text.Json;
using System.Text.Json.Nodes;
using Metrology.Water.Chromatography;
using Metrology.Water.Hardware;
using Metrology.Water.Sequences.Records;
using static System.FormattableString;

namespace Metrology.Water.Sequences.Tests;

/// <summary>Small batches to record, and ways to edit what was stored.</summary>
internal static class RecordedBatches
{
    public const string NitrateStandards = """
        type,sample,analyte,concentration [mg/L],response,injection volume [µL]
        standard,1,nitrate,10,1000,10
        standard,2,nitrate,25,2500,10
        standard,3,nitrate,50,5000,10

        """;

    public const string NitrateSample = "sample,well,nitrate,,2010,10\nsample,well,nitrate,,1990,10\n";

    public const string DyeMethod = """
        { "format": "metrowater-method", "version": 1, "id": "dye", "unit": "mg/L", "parallels": { "count": 1 }, "calibration": { "validDays": 30 },
          "analytes": [{ "name": "dye", "retentionSeconds": 60, "windowSeconds": 5, "ranges": [{ "from": 0.5, "to": 10, "delta": 10 }] }] }
        """;

    public static readonly DateTimeOffset Noon = new(2026, 3, 2, 12, 0, 0, TimeSpan.FromHours(3));

    public static TheoryData<string> ConformanceCases => [.. Directory.GetFiles(Repository.File("tests/Conformance"), "*.csv").Select(Path.GetFileNameWithoutExtension).Order()];

    public static BatchSetup Anions => BatchSetup.For("fr-2008-04416");

    public static string Header => NitrateStandards.Split('\n')[0] + "\n";

    public static BatchResult Nitrate(string rows = NitrateSample) => Batch.Run(SequenceTable.Parse(NitrateStandards + rows), Anions);

    public static BatchResult Conformance(string name)
    {
        JsonNode expected = JsonNode.Parse(File.ReadAllText(Repository.File($"tests/Conformance/{name}.json")));
        BatchSetup setup = (expected["settings"]?.AsArray() ?? []).Select(setting => ((string)setting).Split('='))
            .Aggregate(BatchSetup.For((string)expected["method"]), (current, setting) => current.With(setting[0], setting[1]));
        return Batch.Run(SequenceTable.Read(Repository.File($"tests/Conformance/{name}.csv")), setup);
    }

    /// <summary>Three simulated standards and a sample of 3 mg/L, as text traces in the folder "batch".</summary>
    public static BatchResult Dye(TemporaryFolder folder, Func<BatchSetup, BatchSetup> change = null)
    {
        foreach (int level in new[] { 1, 2, 3, 5 })
        {
            var noise = new Random(level);
            folder.Write($"batch/raw/{level}.csv", "time [s],signal\n" + string.Concat(Enumerable.Range(0, 600).Select(i =>
                Invariant($"{i / 5.0},{(100 * level * Bell(i / 5.0, 60)) + (0.1 * noise.NextDouble()):0.000}\n"))));
        }

        string table = folder.Write(
            "batch/table.csv", "type,sample,file,concentration [mg/L]\nstandard,1,raw/1.csv,1\nstandard,2,raw\\2.csv,2\nstandard,5,raw/5.csv,5\nsample,river,raw/3.csv,\n");
        var setup = new BatchSetup(MethodFile.Parse(DyeMethod));
        return Batch.Run(SequenceTable.Read(table), change?.Invoke(setup) ?? setup);
    }

    /// <summary>A simulated GC-MS run of o-cresol, or of something else with its ions, beside naphthalene-d8.</summary>
    public static string CresolRun(TemporaryFolder folder, string name, double microgramsPerLiter, double foreignIon = 0)
    {
        var noise = new Random(name.Sum(letter => letter));
        double[] seconds = [.. Enumerable.Range(0, 300).Select(i => 0.4 * i)];
        AndiWriter.Write(folder[name], new MassSpectralRun(seconds, seconds.Select(t =>
        {
            double cresol = 5000 * microgramsPerLiter * Bell(t, 40);
            double[] ions = [0.3 * cresol, foreignIon * cresol, 0.9 * cresol, cresol, 80_000 * Bell(t, 80)];
            return new MassSpectrum([77, 91, 107, 108, 136], [.. ions.Select(ion => ion + 5 + noise.NextDouble())]);
        })));
        return name;
    }

    public static string Edited(string json, Action<JsonNode> edit)
    {
        JsonNode root = JsonNode.Parse(json);
        edit(root);
        return root.ToJsonString();
    }

    /// <summary>Edits a file and computes its hashes again, as another release would have written it.</summary>
    public static string Rewritten(string json, Action<JsonNode> edit) => Edited(json, root =>
    {
        edit(root);
        if (root["sha256"] is JsonObject hashes)
        {
            foreach (string part in hashes.Select(hash => hash.Key).ToArray())
            {
                hashes[part] = ContentHash.Of(JsonSerializer.SerializeToElement(root[part]));
            }
        }
        else
        {
            root["sha256"] = ContentHash.Of(JsonSerializer.SerializeToElement(root["content"]));
        }
    });

    private static double Bell(double seconds, double apex) => Math.Exp(-Math.Pow((seconds - apex) / 1.5, 2) / 2);
}
