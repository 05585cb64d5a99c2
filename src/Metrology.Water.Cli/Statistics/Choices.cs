using System.CommandLine;

namespace Metrology.Water.Cli;

/// <summary>The words that stand for the members of an enum, on the command line and in JSON. The first is the default.</summary>
internal sealed class Choices<T>(params (string Word, T Value)[] choices)
    where T : struct, Enum
{
    public string[] Words => [.. choices.Select(choice => choice.Word)];

    public Option<string> Option(string name, string description, bool hasDefault = true)
    {
        var option = new Option<string>(name) { Description = description, DefaultValueFactory = hasDefault ? _ => choices[0].Word : null };
        return option.AcceptOnlyFromAmong(Words);
    }

    public T Read(ParseResult parsed, Option<string> option) => ValueOf(parsed.GetRequiredValue(option));

    public T ValueOf(string word) => choices.First(choice => choice.Word == word).Value;

    public string WordFor(T value) => choices.First(choice => choice.Value.Equals(value)).Word;
}
