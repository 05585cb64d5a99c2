using System.Text.Json;

namespace Metrology.Water.Cli.Tests;

/// <summary>One run of the command line, in this process.</summary>
internal sealed record ToolRun(int ExitCode, string Output, string Error)
{
    public JsonElement Json => JsonDocument.Parse(Output).RootElement;

    public static async Task<ToolRun> Of(params string[] args)
    {
        using StringWriter output = new(), error = new();
        int exitCode = await Tool.RunAsync(args, output, error);
        return new(exitCode, output.ToString(), error.ToString());
    }
}
