using Metrology.Water.Chromatography;
using Metrology.Water.Methods.Laboratory;

namespace Metrology.Water.Sequences;

/// <summary>The settings of a batch that are not the method's own, as keys and values.</summary>
internal static class BatchSettings
{
    public const string IonsPrefix = "ions.";

    public static readonly SettingInfo RetentionWindow = new("retention-window", "0.01…20", new(
        "How far a peak may be from the standards' time, in per cent", "Допустимое отклонение времени удерживания от градуировки, %"));

    public static readonly SettingInfo SubtractBlanks = new("subtract-blanks", "yes|no", new(
        "Whether to subtract the mean of the blanks, where 3.5.6 allows it", "Вычитать ли среднее холостых проб, если это допускает 3.5.6"));

    public static readonly SettingInfo Response = new("response", "area|height", new("What is measured of a peak in a raw file", "Что измерять у пика в файле: площадь или высоту"));

    /// <summary>Those that every method takes.</summary>
    public static readonly SettingInfo[] Common =
    [
        new("decision", "guard-bands|simple", new("The rule for conformity with a permitted concentration", "Правило оценки соответствия ПДК")),
        new("guard-band-factor", "0.01…10", new("The guard band as a multiple of the bound of the error", "Защитная полоса в долях границы погрешности")),
        new("decision-bounds", "LOWER;UPPER", new("The laboratory's bounds of the error, in per cent, for conformity", "Границы погрешности лаборатории для оценки соответствия, %")),
        new("separation", "automatic|drop-line|valley-to-valley|tangent-skim|exponential-skim|fit", new("How fused peaks are divided", "Как делить неразделённые пики")),
        new("polarity", "positive|negative", new("The way that peaks point, in place of the method's rule", "Направление пиков вместо принятого в методике")),
        new("time-unit", "s|min", new("The unit of time in text traces that name none", "Единица времени в текстовых файлах, где она не указана")),
        new(IonsPrefix + "NAME", "M/Z;M/Z…", new("The ions of a substance for which the method has none", "Ионы вещества, для которого их нет в методике")),
    ];

    private static readonly (string, Separation)[] Separations =
    [
        ("automatic", Separation.Automatic), ("drop-line", Separation.DropLine), ("valley-to-valley", Separation.ValleyToValley),
        ("tangent-skim", Separation.TangentSkim), ("exponential-skim", Separation.ExponentialSkim), ("fit", Separation.Fit),
    ];

    private static readonly (string, Polarity)[] Polarities = [("positive", Polarity.Positive), ("negative", Polarity.Negative), ("both", Polarity.Both)];
    private static readonly (string, TimeSpan)[] TimeUnits = [("s", TimeSpan.FromSeconds(1)), ("min", TimeSpan.FromMinutes(1)), ("ms", TimeSpan.FromMilliseconds(1))];

    public static bool IsTimeUnit(TimeSpan unit) => TimeUnits.Any(known => known.Item2 == unit);

    public static IEnumerable<(string Key, string? Value)> ValuesOf(BatchSetup setup) =>
    [
        ("decision", setup.DecisionRule.GuardBandFactor == 0 ? "simple" : null),
        ("guard-band-factor", setup.DecisionRule.GuardBandFactor is 0 or 1 ? null : SettingValues.Text(setup.DecisionRule.GuardBandFactor)),
        ("decision-bounds", setup.DecisionRule.LaboratoryBounds is { } bounds ? SettingValues.Text(new[] { bounds.LowerPercent, bounds.UpperPercent }.OfType<double>().Select(bound => SettingValues.Text(bound))) : null),
        ("separation", setup.Integration.Separation == Separation.Automatic ? null : SettingValues.Text(setup.Integration.Separation, Separations)),
        ("polarity", setup.Integration.Polarity == Polarity.Both ? null : SettingValues.Text(setup.Integration.Polarity, Polarities)),
        ("time-unit", setup.TextTimeUnit is { } unit ? SettingValues.Text(unit, TimeUnits) : null),
        (RetentionWindow.Key, SettingValues.Text(setup.RetentionWindowPercent)),
        (SubtractBlanks.Key, setup.SubtractsBlanks ? "yes" : null),
        (Response.Key, setup.PeakMeasure == PeakMeasure.Height ? "height" : null),
        .. setup.Ions.Select(ions => (IonsPrefix + ions.Key, SettingValues.Text(ions.Value.Select(mass => SettingValues.Text(mass))))),
    ];

    public static BatchSetup Apply(BatchSetup setup, SettingValues values) => setup with
    {
        DecisionRule = RuleOf(values),
        Integration = new()
        {
            Separation = values.Choice("separation", Separations) ?? Separation.Automatic,
            Polarity = values.Choice("polarity", Polarities) ?? Polarity.Both,
            Events = setup.Integration.Events,
        },
        TextTimeUnit = values.Choice("time-unit", TimeUnits),
        RetentionWindowPercent = values.Number(RetentionWindow.Key, 0.01, 20),
        SubtractsBlanks = values.Flag(SubtractBlanks.Key) ?? false,
        PeakMeasure = values.Choice(Response.Key, ("area", PeakMeasure.Area), ("height", PeakMeasure.Height)) ?? PeakMeasure.Area,
        Ions = values.Keys.Where(key => key.StartsWith(IonsPrefix, StringComparison.Ordinal) && values[key] is not null)
            .ToDictionary(key => key.Substring(IonsPrefix.Length), key => (IReadOnlyList<int>)values.Masses(key), StringComparer.Ordinal),
    };

    private static DecisionRule RuleOf(SettingValues values)
    {
        bool isSimple = values.Choice("decision", ("guard-bands", false), ("simple", true)) == true;
        DecisionRule rule = values.Number("guard-band-factor", 0.01, 10) is not { } factor ? isSimple ? DecisionRule.SimpleAcceptance : DecisionRule.GuardBands
            : isSimple ? throw values.Refuse("guard-band-factor", new("left out with simple acceptance", "только с защитными полосами"))
            : DecisionRule.ScaledGuardBands(factor);
        double[] bounds = [.. values.Numbers("decision-bounds", -1000, 1000).OrderBy(bound => bound)];
        return bounds switch
        {
            [] => rule,
            [> 0 and var both] => rule.WithLaboratoryBounds(ErrorBounds.Symmetric(both)),
            [var lower] => rule.WithLaboratoryBounds(new(lower, null)),
            [var lower, .., var upper] => rule.WithLaboratoryBounds(new(lower, upper)),
        };
    }
}
