using BenchmarkDotNet.Attributes;
using Metrology.Water.Methods.Anions;
using Metrology.Water.Sequences;

namespace Metrology.Water.Benchmarks;

/// <summary>Nitrate by FR.1.31.2008.04416 from peak areas: one calibration, and 10 000 samples of two parallels, each with its findings and trace.</summary>
public class Batches
{
    private const int Samples = 10_000;

    /// <summary>Each concentration with its injection volume.</summary>
    private static readonly Dictionary<int, int> Levels = new() { [100] = 2, [50] = 5, [25] = 10, [10] = 10, [5] = 40 };

    private readonly AnionMethod method = new();
    private readonly SequenceTable table = SequenceTable.Parse(string.Join('\n',
    [
        "type,sample,analyte,response,injection volume [µL],concentration [mg/dm³]",
        .. from series in Enumerable.Range(1, 3)
           from level in Levels
           select $"standard,series {series} level {level.Key},nitrate,{0.025 * level.Key * level.Value * (0.998 + (0.001 * series))},{level.Value},{level.Key}",
        .. from sample in Enumerable.Range(0, Samples)
           from parallel in Enumerable.Range(0, 2)
           select $"sample,well {sample},nitrate,{(3 + (0.1 * (sample % 20))) * (1 + (0.01 * parallel))},10,",
    ]));

    [GlobalSetup]
    public void CheckThatEveryResultIsReported()
    {
        if (Run().Results.Count(result => result.Status == ResultStatus.Reported) != Samples)
        {
            throw new InvalidOperationException($"The batch must report every sample, or it would time the refusals. The first is {Run().Results[0]}.");
        }
    }

    [Benchmark(Description = "A batch of 10 000 results")]
    public BatchResult Run() => Batch.Run(table, method);
}
