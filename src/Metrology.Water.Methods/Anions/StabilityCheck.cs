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
        var rounds = new Queue<Round>(attempts.Select(Measure));
        Round check = rounds.Dequeue();

        // One standard alone that fails is measured again, and the repeat takes its place.
        if (check.FailedLevels is [var only])
        {
            if (rounds.Count == 0)
            {
                return Conclude(check, new("Measure that standard again, as attempt 2.", "Повторите измерение этого раствора (попытка 2)."));
            }

            if (rounds.Peek().Deviations.All(deviation => deviation.IsOf(only)))
            {
                Remember(check);
                check = check with { Deviations = [.. check.Deviations.Where(deviation => !deviation.IsOf(only)), .. rounds.Dequeue().Deviations] };
            }
        }

        // Any other failure calls for a second check with other standards.
        bool hasFailed = !check.Holds;
        if (hasFailed)
        {
            if (rounds.Count == 0)
            {
                return Conclude(check, new(
                    "Find the cause, and repeat the check with other standards, as the next attempt.",
                    "Выясните причину и повторите контроль с другими градуировочными растворами (следующая попытка)."));
            }

            Remember(check);
            check = rounds.Dequeue();
        }

        // Whatever else was measured must hold too.
        check = check with { Deviations = [.. check.Deviations, .. rounds.SelectMany(round => round.Deviations)] };
        return check.Holds && check.LevelCount < LevelsNeeded
            ? TooFewLevels(check, hasFailed)
            : Conclude(check, new("Calibrate again.", "Проведите градуировку заново."));
    }

    private static LocalizedText Fact(Deviation worst) => Format(
        $"The standard of {worst.Concentration} mg/dm³ deviates from the line by {worst.Percent} %; {worst.Limit} % is allowed.",
        $"Для раствора {worst.Concentration} мг/дм³ отклонение от градуировочной характеристики составляет {worst.Percent} % при нормативе {worst.Limit} %.");

    private Round Measure(AnionStandard[] standards)
    {
        var levels = Levels.Of(standards, standard => standard.Concentration.MilligramsPerLiter);
        return new([.. levels.SelectMany(level => level.Injections, (level, standard) => Deviate(level.Concentration, standard.ReducedArea))], levels.Count);
    }

    private Deviation Deviate(double concentration, double measured)
    {
        double expected = lineFor(concentration).Curve.ResponseAt(concentration);
        double limit = 0.5 * anion.Range.BandAt(Document.Unit.Of(concentration)).ErrorBoundPercent;

        // Far enough below its standards a line gives no area at all, which no peak can match.
        double percent = control.Sheet.Step(
            control.Clause, Format($"Deviation at {concentration} mg/dm³", $"Отклонение при {concentration} мг/дм³"), "(3) d = 100·|S − S0| / S0 ≤ K = 0.5·δ",
            V("d", expected > 0 ? 100 * Math.Abs(Exact.Difference(measured, expected)) / expected : 100, Percent),
            V("S", measured), V("S0", expected), V("K", limit, Percent));
        return new(concentration, percent, limit, expected > 0 && Exact.Within(measured, expected, limit / 100 * expected));
    }

    private void Remember(Round failed) => control.Sheet.Add(control.Clause.Warning("control.repeated", Format(
        $"An earlier attempt failed. {Fact(failed.Worst)}",
        $"Результат предыдущей попытки неудовлетворителен. {Fact(failed.Worst)}"), failed.Worst.Percent, failed.Worst.Limit));

    private ControlResult Conclude(Round round, LocalizedText advice) =>
        control.Judge(round.Holds, "control.calibration", Fact(round.Worst), advice, round.Worst.Percent, round.Worst.Limit);

    private ControlResult TooFewLevels(Round round, bool hasFailed)
    {
        LocalizedText fact = Format(
            $"Levels checked: {round.LevelCount}; the standard asks for the start, middle and end of the range.",
            $"Проверено уровней: {round.LevelCount}; по методике нужны растворы в начале, середине и конце диапазона.");
        LocalizedText advice = new("That cannot undo the failed check.", "Этого недостаточно, чтобы признать градуировку стабильной.");
        return hasFailed
            ? control.Judge(false, "control.incomplete", fact, advice, round.LevelCount, LevelsNeeded)
            : control.Inconclusive("control.incomplete", fact, round.LevelCount, LevelsNeeded);
    }

    private sealed record Deviation(double Concentration, double Percent, double Limit, bool Holds)
    {
        /// <summary>The share of the limit that is used up, cut so that binary error does not choose between equals.</summary>
        public decimal Share => Rounding.ToSignificant(Math.Min(Percent / Limit, 1e20), 9);

        public bool IsOf(double concentration) => Exact.Compare(Concentration, concentration) == 0;
    }

    private sealed record Round(Deviation[] Deviations, int LevelCount)
    {
        public bool Holds => Deviations.All(deviation => deviation.Holds);

        /// <summary>The standards that fail, each counted once however often it was injected.</summary>
        public double[] FailedLevels => [.. Deviations.Where(deviation => !deviation.Holds).Select(deviation => deviation.Concentration).Distinct()];

        public Deviation Worst => Deviations.OrderBy(deviation => deviation.Holds).ThenByDescending(deviation => deviation.Share).First();
    }
}
