using System.Text;
using System.Text.Json;

namespace Metrology.Water.Cli.Tests;

public class ResavedTableTests
{
    public static TheoryData<string> Cases => [.. Directory.GetFiles(Repository.File("tests/Conformance"), "*.json").Select(path => Path.GetFileNameWithoutExtension(path))];

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task A_conformance_case_gives_the_same_results_as_Russian_Excel_saves_it(string name)
    {
        using var folder = new TemporaryFolder();
        string path = Repository.File($"tests/Conformance/{name}");
        using var json = JsonDocument.Parse(File.ReadAllText(path + ".json"));
        string[] options =
        [
            "--json", "--method", json.RootElement.GetProperty("method").GetString()!,
            .. json.RootElement.GetProperty("settings").EnumerateArray().SelectMany(setting => new[] { "--set", setting.GetString()! }),
        ];
        var table = new Resaved(path + ".csv");
        string[] files =
        [
            folder.Write("windows-1251.csv", table.AsText(';', CodePagesEncodingProvider.Instance.GetEncoding(1251)!)),
            folder.Write("utf-8.csv", table.AsText(';', Encoding.UTF8)),
            folder.Write("commas.csv", table.AsText(',', new UTF8Encoding(encoderShouldEmitUTF8Identifier: false))),
            folder.Write("unicode.txt", table.AsText('\t', Encoding.Unicode)),
            folder.Write("book.xlsx", table.AsWorkbook()),
        ];

        var original = await ToolRun.Of(["run", path + ".csv", .. options]);

        Assert.Equal(json.RootElement.GetProperty("results").GetArrayLength(), original.Json.GetProperty("results").GetArrayLength());
        foreach (string file in files)
        {
            var run = await ToolRun.Of(["run", file, .. options]);
            Assert.True(run.ExitCode == original.ExitCode, run.Error);
            Assert.Equal(original.Json.GetProperty("results").GetRawText(), run.Json.GetProperty("results").GetRawText());
        }
    }
}
