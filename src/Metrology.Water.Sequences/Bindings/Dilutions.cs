using static Metrology.Water.LocalizedText;

namespace Metrology.Water.Sequences;

/// <summary>Decides for a sample that was measured at several dilutions.</summary>
internal static class Dilutions
{
    // Above its range a detector reads low, not high, so an estimate from there this far above the result contradicts it.
    private const double Contradicts = 2;

    /// <summary>The least diluted solution that is neither above range nor a lone preliminary run, unless a stronger one contradicts it.</summary>
    /// <param name="solutions">The outcome at each dilution, least diluted first.</param>
    /// <param name="clause">What the findings cite.</param>
    public static Outcome Choose(Outcome[] solutions, Clause clause)
    {
        Outcome chosen = solutions.FirstOrDefault(solution => !IsPreliminary(solution.Result)) ?? solutions[solutions.Length - 1];
        MeasurementResult result = chosen.Result;
        if (solutions.FirstOrDefault(other => IsContradiction(other, result)) is { } strong)
        {
            result = new WithheldResult(new(result.Sample, result.Analyte, result.Unit), ResultStatus.Rejected, new("sample.dilutions-disagree", Severity.Error, clause, Format(
                $"At dilution {FactorOf(strong)} the sample is far above what dilution {FactorOf(chosen)} gives. Check the dilution and the vials.",
                $"При разбавлении {FactorOf(strong)} концентрация намного выше, чем следует из разбавления {FactorOf(chosen)}. Проверьте разбавление и флаконы.")), new());
            return chosen with { Result = result };
        }

        return solutions.Length == 1 ? chosen : chosen with
        {
            Result = result.With(solutions.Where(other => other != chosen).Select(other => new Finding("sample.other-dilution", Severity.Note, clause, Format(
                $"The result is that of dilution {FactorOf(chosen)}. Dilution {FactorOf(other)} gave: {other.Result.Text}.",
                $"Результат получен при разбавлении {FactorOf(chosen)}. При разбавлении {FactorOf(other)}: {other.Result.Text}.")))),
        };
    }

    private static double FactorOf(Outcome solution) => solution.Observations[0].Dilution;

    private static bool IsPreliminary(MeasurementResult result) =>
        result is WithheldResult { Status: ResultStatus.AboveRange } or WithheldResult { Reason.Code: "parallels.too-few" };

    private static bool IsContradiction(Outcome other, MeasurementResult chosen) =>
        other.Result is WithheldResult { Status: ResultStatus.AboveRange, Reason: var reason } && (reason.Measured * FactorOf(other), chosen) switch
        {
            ({ } estimate, ReportedResult reported) => estimate > Contradicts * reported.Value.Value,
            ({ } estimate, BelowRangeResult below) => estimate > Contradicts * below.Limit.Value,
            ({ } estimate, NotDetectedResult { Limit: { } limit }) => estimate > limit.Value,
            (_, NotDetectedResult) => true,
            _ => false,
        };
}
