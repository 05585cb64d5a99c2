using Metrology.Water.Methods.Anions;

namespace Metrology.Water.Sequences.Tests;

public class SimulationSnippets
{
    [Fact]
    public async Task Simulating_a_batch()
    {
        using var temporary = new TemporaryFolder();
        string folder = temporary.Path;

        // <snippet simulate-batch>
        var method = new AnionMethod();
        SimulatedBatch batch = await SimulatedBatch.WriteAsync(method, folder, new SimulationOptions { Seed = 7 });
        BatchResult result = Batch.Run(batch.Table, method);
        // </snippet>

        Assert.True(result.Stands);
        Assert.Equal(batch.TrueConcentrations.Count, result.Results.Count);
    }
}
