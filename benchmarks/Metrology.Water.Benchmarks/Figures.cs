using BenchmarkDotNet.Reports;

namespace Metrology.Water.Benchmarks;

/// <summary>Writes the results as the one table that docs/performance.md shows.</summary>
internal static class Figures
{
    public static void Write(Summary[] summaries, string path)
    {
        if (summaries.FirstOrDefault()?.HostEnvironmentInfo is not { } host)
        {
            return;
        }

        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllLines(path,
        [
            $"{host.Cpu.Value.ProcessorName}, {Environment.ProcessorCount} logical cores, {host.RuntimeVersion}.",
            "",
            "| Benchmark | Case | Least | Median | Allocated |",
            "|---|---|--:|--:|--:|",
            .. summaries.SelectMany(summary => summary.Reports).Where(report => report.ResultStatistics is not null).Select(Row),
        ]);
    }

    private static string Row(BenchmarkReport report)
    {
        string name = report.BenchmarkCase.Descriptor.WorkloadMethodDisplayInfo.Trim('\'');
        string parameters = string.Join(", ", report.BenchmarkCase.Parameters.Items.Select(item => item.Value is int points ? $"{points:N0} points".Replace(',', ' ') : item.Value));
        double bytes = report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) ?? 0;
        return $"| {name} | {parameters} | {Time(report.ResultStatistics!.Min)} | {Time(report.ResultStatistics.Median)} | {Scaled(bytes, ["B", "kB", "MB", "GB"])} |";
    }

    private static string Time(double nanoseconds) => Scaled(nanoseconds, ["ns", "µs", "ms", "s"]);

    private static string Scaled(double value, string[] units) =>
        value >= 999.5 && units.Length > 1 ? Scaled(value / 1000, units[1..]) : $"{value:G3} {units[0]}";
}
