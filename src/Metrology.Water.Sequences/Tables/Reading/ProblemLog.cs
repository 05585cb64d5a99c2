namespace Metrology.Water.Sequences.Tables;

/// <summary>Gathers the errors and warnings of one file, so that all are listed at once. A cell gets one error at most.</summary>
internal sealed class ProblemLog(string source)
{
    private const int QuotedLength = 80;

    private readonly List<InputProblem> errors = [];
    private readonly List<InputProblem> warnings = [];
    private readonly HashSet<(int?, string?)> faultyCells = [];
    private bool hasMoreErrors;

    public IEnumerable<InputProblem> Warnings => warnings.OrderBy(warning => warning.Row);

    /// <summary>A user's text, on one line and short enough to stand in a message.</summary>
    public static string Excerpt(string text) =>
        (text.Length <= QuotedLength ? text : text.Substring(0, char.IsLowSurrogate(text[QuotedLength]) ? QuotedLength - 1 : QuotedLength) + "…").Replace('\n', ' ');

    public void Error(int? row, string? column, FormattableString english, FormattableString russian)
    {
        if (errors.Count >= TableLimits.Problems)
        {
            hasMoreErrors = true;
        }
        else if (column is null || faultyCells.Add((row, column)))
        {
            errors.Add(new(source, row, column, LocalizedText.Format(english, russian)));
        }
    }

    public void Warn(int? row, string? column, FormattableString english, FormattableString russian)
    {
        if (warnings.Count < TableLimits.Problems)
        {
            warnings.Add(new(source, row, column, LocalizedText.Format(english, russian)));
        }
    }

    public void ThrowIfAny()
    {
        if (errors.Count == 0)
        {
            return;
        }

        List<InputProblem> all = [.. errors.OrderBy(error => error.Row)];
        if (hasMoreErrors)
        {
            all.Add(new(source, null, null, LocalizedText.Format(
                $"There are more errors than the {errors.Count} listed.", $"Ошибок больше, чем перечислено ({errors.Count}).")));
        }

        throw new InputException(all);
    }
}
