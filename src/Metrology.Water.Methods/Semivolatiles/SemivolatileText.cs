using static Metrology.Water.Methods.Semivolatiles.Document;

namespace Metrology.Water.Methods.Semivolatiles;

/// <summary>The two forms of MUK 4.1.663-97, clause 11, and what is said where the standard prints no bound.</summary>
internal static class SemivolatileText
{
    public static LocalizedText Of(Calculation calculation, double value, ErrorBounds? bounds, BoundsForm form, IReadOnlyList<Semivolatile> unresolved)
    {
        LocalizedText text = Format($"{Rounding.ToSignificant(value, 2)} {Unit}, {Bounds(calculation, value, bounds, form)}");
        if (unresolved.Count == 0)
        {
            return text;
        }

        LocalizedText others = Join(" + ", unresolved.Select(isomer => isomer.Name));
        return Format($"{text} (isomer pair with {others})", $"{text} (изомерная пара: в сумме с веществом «{others}»)");
    }

    private static LocalizedText Bounds(Calculation calculation, double value, ErrorBounds? bounds, BoundsForm form)
    {
        if (bounds is null)
        {
            calculation.Sheet.Add(At("2").Warning("result.no-bound", new(
                "The standard gives no range and no bound of the error for this compound.", "Для этого вещества методика не устанавливает ни диапазона, ни границ погрешности.")));
            return new("no bound in the standard", "границы погрешности не установлены");
        }

        // Δ takes the place of the value's last digit, or a finer one where a bound that is not zero would vanish.
        int decimals = ResultText.PlaceOf(value, 2);
        double[] percents = bounds.UpperPercent is { } upper ? [bounds.LowerPercent, upper] : [bounds.LowerPercent];
        double[] absolute = [.. percents.Select((percent, i) => calculation.Sheet.Step(
            At("11"), i == 0 ? new("Lower bound of the error", "Нижняя граница погрешности") : new LocalizedText("Upper bound of the error", "Верхняя граница погрешности"),
            "Δ = δ·X / 100", V("Δ", percent * value / 100, Unit), V("δ", percent, Percent), V("X", value, Unit)))];
        while (absolute.Any(bound => bound != 0 && Rounding.ToPlace(bound, decimals) == 0))
        {
            decimals++;
        }

        var (symbol, unit, shown) = form == BoundsForm.Relative
            ? ("δ", Percent, Array.ConvertAll(percents, percent => Signed(Rounding.ToPlace(percent, 0))))
            : ("Δ", Unit.Symbol, Array.ConvertAll(absolute, bound => Signed(Rounding.ToPlace(bound, decimals))));
        if (shown is [var from, var to])
        {
            return Format($"{symbol} from {from} to {to} {unit}", $"{symbol} от {from} до {to} {unit}").WithConfidence();
        }

        calculation.Sheet.Add(At("2").Warning("result.no-bound", new(
            "The standard prints no upper bound of the error for this compound.", "Верхняя граница погрешности для этого вещества в методике не приведена.")));
        return Format($"{symbol} from {shown[0]} {unit}, no upper bound in the standard", $"{symbol} от {shown[0]} {unit}, верхняя граница не установлена").WithConfidence();
    }

    private static LocalizedText Signed(decimal number) => Format($"{(number < 0 ? "−" : number > 0 ? "+" : "")}{Math.Abs(number)}");
}
