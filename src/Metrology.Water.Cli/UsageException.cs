namespace Metrology.Water.Cli;

/// <summary>An argument that parses but cannot be used.</summary>
internal sealed class UsageException(LocalizedText text) : Exception(text.English)
{
    public LocalizedText Text { get; } = text;
}
