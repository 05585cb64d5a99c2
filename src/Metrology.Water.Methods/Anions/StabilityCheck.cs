using static Metrology.Water.Methods.Anions.Document;

namespace Metrology.Water.Methods.Anions;

/// <summary>FR.1.31.2008.04416, 7.6.6: condition (3) for each standard, and the rule for repeats.</summary>
internal sealed class StabilityCheck(string name, Anion anion, Func<double, AnionLine> lineFor)
{
    private const int LevelsNeeded = 3;

    private readonly Control control = new(ControlKind.CalibrationCheck, name, anion, At("7.6.6"), ControlConsequence.RejectsCalibration);

    public ControlResult Judge(AnionStandard[][] attempts)
    {
        control.Sheet.Use(StabilityInPercent);
        Round[] rounds = [.. attempts.Select(Measure)];
        Round first = rounds[0];
        int next = 1;
        if (first.Failures is [var only])
        {
            if (rounds.Length == 1)
            {
                return Conclude(first, new("Measure that standard again, as attempt 2.", "Повторите измерение этого раствора (попытка 2)."));
            }

            if (rounds[1].Deviations.All(deviation => Exact.Compare(deviation.Concentration, only.Concentration) == 0))
            {
                Remember(first);
                first = new([.. first.Deviations.Where(deviation => deviation != only), .. rounds[next++].Deviations], first.LevelCount);
            }
        }

        if (first.Failures.Length > 0 && next == rounds.Length)
        {
            return Conclude(first, new(
                "Find the cause, and repeat the check with other standards, as the next attempt.",
                "Выясните причину и повторите контроль с другими градуировочными растворами (следующая попытка)."));
        }

        // Whatever else was measured is the second check, and all of it must hold.
        if (first.Failures.Length > 0)
        {
            Remember(first);
        }

        Round[] counted = first.Failures.Length > 0 ? [.. rounds.Skip(next)] : [first, .. rounds.Skip(next)];
        var last = new Round([.. counted.SelectMany(round => round.Deviations)], counted[0].LevelCount);
        return last.Failures.Length == 0 && last.LevelCount < LevelsNeeded
            ? TooFewLevels(last, hasFailed: first.Failures.Length > 0)
            : Conclude(last, new("Calibrate again.", "Проведите градуировку заново."));
    }

    private static LocalizedText Fact(Deviation worst) => Format(
        $"The standard of {worst.Concentration} mg/dm³ deviates from the line by {worst.Percent} %; {worst.Limit} % is allowed.",
        $"Раствор {worst.Concentration} мг/дм³ отклоняется от градуировки на {worst.Percent} % при нормативе {worst.Limit} %.");

    private Round Measure(AnionStandard[] standards)
    {
        var levels = Levels.Of(standards, standard => standard.Concentration.MilligramsPerLiter);
        return new([.. levels.SelectMany(level => level.Injections, (level, standard) => Deviate(level.Concentration, standard.ReducedArea))], levels.Count);
    }

    private Deviation Deviate(double concentration, double measured)
    {
        double expected = lineFor(concentration).Curve.ResponseAt(concentration);
        double limit = 0.5 * anion.Range.BandAt(Document.Unit.Of(concentration)).ErrorBound;

        // Far enough below its standards a line gives no area at all, which no peak can match.
        double percent = control.Sheet.Step(
            control.Clause, Format($"Deviation at {concentration} mg/dm³", $"Отклонение при {concentration} мг/дм³"), "(3) d = 100·|S − S0| / S0 ≤ K = 0.5·δ",
            V("d", expected > 0 ? 100 * Math.Abs(Exact.Difference(measured, expected)) / expected : 100, Percent), V("S", measured), V("S0", expected), V("K", limit, Percent));
        return new(concentration, percent, limit, expected > 0 && Exact.Within(measured, expected, limit / 100 * expected));
    }

    private void Remember(Round failed) => control.Sheet.Add(control.Clause.Warning("control.repeated", Format(
        $"An earlier attempt failed. {Fact(failed.Worst)}", $"Предыдущая попытка не пройдена. {Fact(failed.Worst)}"), failed.Worst.Percent, failed.Worst.Limit));

    private ControlResult Conclude(Round round, LocalizedText advice) =>
        control.Judge(round.Failures.Length == 0, "control.calibration", Fact(round.Worst), advice, round.Worst.Percent, round.Worst.Limit);

    private ControlResult TooFewLevels(Round round, bool hasFailed)
    {
        LocalizedText fact = Format(
            $"Levels checked: {round.LevelCount}; the standard asks for the start, middle and end of the range.",
            $"Проверено уровней: {round.LevelCount}; методика требует начало, середину и конец диапазона.");
        return hasFailed
            ? control.Judge(false, "control.incomplete", fact, new("That cannot undo the failed check.", "Это не отменяет неудачного контроля."), round.LevelCount, LevelsNeeded)
            : control.Inconclusive("control.incomplete", fact, round.LevelCount, LevelsNeeded);
    }

    private sealed record Deviation(double Concentration, double Percent, double Limit, bool Holds);

    private sealed record Round(Deviation[] Deviations, int LevelCount)
    {
        public Deviation[] Failures => [.. Deviations.Where(deviation => !deviation.Holds)];

        public Deviation Worst => Deviations.OrderBy(deviation => deviation.Holds).ThenByDescending(deviation => Rounding.ToSignificant(deviation.Percent / deviation.Limit, 9)).First();
    }
}
