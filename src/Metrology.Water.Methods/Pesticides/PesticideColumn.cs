using static Metrology.Water.Methods.Pesticides.Document;

namespace Metrology.Water.Methods.Pesticides;

/// <summary>One column's line and recovery (5.2, 5.3). Immutable and thread-safe.</summary>
public sealed class PesticideColumn
{
    private const double LeastRecovery = 0.6;

    private PesticideColumn(string name, Scale axes, CalibrationCurve established, CalibrationCurve extracted)
    {
        Name = name;
        Axes = axes;
        Line = Established = established;
        Extracted = extracted;
    }

    /// <summary>The name of the column.</summary>
    public string Name { get; }

    /// <summary>The line that results come from: (1), (2) or (5), or the two-point line after a recalibration.</summary>
    public CalibrationCurve Line { get; private init; }

    /// <summary>The mean recovery as a fraction: formula (3). Null where there were no working standards to find it.</summary>
    public double? Recovery { get; private init; }

    /// <summary>The full line, which sets the working range and the confidence band.</summary>
    internal CalibrationCurve Established { get; }

    internal CalibrationCurve Extracted { get; }

    internal Scale Axes { get; }

    internal CalibrationGraph[] Graphs { get; private init; } = [];

    /// <summary>The volumes that the standards were injected with, as far as they are given, in µL.</summary>
    private double[] InjectedMicroliters { get; init; } = [];

    internal string Key => NameKey.Of(Name);

    internal static PesticideColumn? Fit(Evaluation evaluation, Pesticide pesticide, PesticideStandard[] standards, Worksheet sheet)
    {
        string name = standards.Select(standard => standard.Column).OrderBy(column => column, StringComparer.Ordinal).FirstOrDefault() ?? "";
        PesticideStandard[] working = [.. standards.Where(standard => standard is not ExtractedPesticideStandard)];
        ExtractedPesticideStandard[] aqueous = [.. standards.OfType<ExtractedPesticideStandard>()];
        var scale = new Scale(evaluation, aqueous.Length == 0 ? 1 : Parallels.Median(aqueous.Select(standard => standard.VolumeFactor)));
        LocalizedText ofWorking = Format($"{pesticide}, {name}, working standards", $"{pesticide}, {name}, рабочие растворы");
        LocalizedText ofAqueous = Format($"{pesticide}, {name}, extracted standards", $"{pesticide}, {name}, экстракты водных растворов");

        bool needsWorking = evaluation != Evaluation.Extracted || working.Length > 0;
        var (clause, formula) = evaluation == Evaluation.Internal ? ("5.3", "(5)") : ("5.2.2", "(1)");
        CalibrationCurve? direct = needsWorking ? FitLine(working, scale, ofWorking, At(clause), formula, sheet) : null;
        CalibrationCurve? extracted = FitLine(aqueous, scale, ofAqueous, At("5.2.3"), "(2)", sheet);
        if (extracted is null || (needsWorking && direct is null))
        {
            return null;
        }

        NoteSpan(name, aqueous, sheet);
        var column = new PesticideColumn(name, scale, evaluation == Evaluation.Extracted ? extracted : direct!, extracted)
        {
            Recovery = FindRecovery(name, direct, extracted, scale, sheet),
            Graphs = direct is null ? [scale.Graph(ofAqueous, extracted)] : [scale.Graph(ofWorking, direct), scale.Graph(ofAqueous, extracted)],
            InjectedMicroliters = MicrolitersOf(standards),
        };
        column.CheckInjections(standards, sheet);
        return column;
    }

    internal PesticideColumn With(CalibrationCurve line, LocalizedText name) => new(Name, Axes, Established, Extracted)
    {
        Line = line,
        Recovery = Recovery,
        Graphs = [.. Graphs, Axes.Graph(name, line)],
        InjectedMicroliters = InjectedMicroliters,
    };

    /// <summary>One volume of 1 to 10 µL serves standards and samples alike (3.5.5, 5.2.1). No formula corrects for another.</summary>
    internal void CheckInjections(IEnumerable<PesticideInjection> injections, Worksheet sheet)
    {
        double[] volumes = [.. InjectedMicroliters, .. MicrolitersOf(injections)];
        if (volumes.Length == 0)
        {
            return;
        }

        double least = volumes.Min(), most = volumes.Max();
        if (least < most)
        {
            sheet.Add(At("5.2.1").Warning("pesticides.injection-volume", Format(
                $"On {Name} the injections range from {least} to {most} µL. Standards and samples need the same volume.",
                $"На колонке {Name} объём ввода от {least} до {most} мкл. Для стандартных растворов и проб он должен быть одинаковым."), most, least));
        }
        else if (!Exact.Between(most, 1, 10))
        {
            sheet.Add(At("5.2.2").Warning("pesticides.injection-volume", Format(
                $"On {Name} the injections are of {most} µL, not of 1 to 10 µL.",
                $"На колонке {Name} объём ввода {most} мкл, а не от 1 до 10 мкл."), most, most < 1 ? 1 : 10));
        }
    }

    /// <summary>What a point on the X axis of the line means in the water of a sample, before dilution.</summary>
    internal double InWater(double x, PesticideExtract extract) => Axes.Evaluation == Evaluation.Extracted
        ? x * extract.VolumeFactor / Axes.VolumeFactor
        : x * Axes.Divisor(extract) * extract.VolumeFactor / Recovery.GetValueOrDefault();

    /// <summary>The span of the extracted standards, as concentrations in the water of a sample.</summary>
    internal (double Lowest, double Highest) ExtractedSpan(PesticideExtract extract)
    {
        double scale = Axes.Divisor(extract) * extract.VolumeFactor / Axes.VolumeFactor;
        return (Extracted.MinX * scale, Extracted.MaxX * scale);
    }

    internal double PlaceOf(PesticideExtract extract) => Exact.Difference(Axes.Y(extract), Line.Coefficients[0]) / Line.Coefficients[1];

    /// <summary>
    /// In (6) and (8) the slope of the working standards cancels against that in the recovery, so in all three
    /// evaluations it is the line of the extracted standards whose scatter counts.
    /// </summary>
    internal UncertaintyComponent? UncertaintyAt(PesticideExtract extract) =>
        Extracted.TryInvert(Axes.Y(extract), out double x) ? Scatter.OfCurve(Extracted, x) : null;

    internal double Concentration(PesticideExtract extract, Worksheet sheet)
    {
        double fv = sheet.Step(
            At("5.2.4"), new("Ratio of volumes", "Отношение объёмов"), "(4) FV = VE / VP", V("FV", extract.VolumeFactor),
            V("VE", extract.ExtractVolume.Milliliters, Milliliters), V("VP", extract.Volume.Milliliters, Milliliters));
        LocalizedText title = Format($"Concentration on {Name}", $"Концентрация по колонке {Name}");
        TraceValue result = V("ρ", InWater(PlaceOf(extract), extract), Unit);
        TraceValue[] inputs = [V("y", extract.Response), V("b", Line.Coefficients[0]), V("m", Line.Coefficients[1]), V("FV", fv)];
        switch (Axes.Evaluation)
        {
            case Evaluation.External:
                sheet.Use(VolumeFactor);
                return sheet.Step(At("6.2.1"), title, "(6) ρ = (y − b)·FV / (m·A)", result, [.. inputs, V("A", Recovery.GetValueOrDefault())]);
            case Evaluation.Extracted:
                sheet.Use(Exact.Compare(fv, Axes.VolumeFactor) == 0 ? [] : [OtherVolumes]);
                return sheet.Step(At("6.2.2"), title, "(7) ρ = (y − b) / m · FV / FV0", result, [.. inputs, V("FV0", Axes.VolumeFactor)]);
            default:
                TraceValue[] added = [V("yI", extract.InternalStandardResponse.GetValueOrDefault()), V("ρI", Axes.Divisor(extract), Unit)];
                return sheet.Step(At("6.2.3"), title, "(8) ρ = (y / yI − b)·ρI·FV / (m·A)", result, [.. inputs, .. added, V("A", Recovery.GetValueOrDefault())]);
        }
    }

    // Rounded, so that one volume in two units gives one finding.
    private static double[] MicrolitersOf(IEnumerable<PesticideInjection> injections) =>
        [.. injections.Select(injection => injection.InjectionVolume?.Microliters).OfType<double>().Select(volume => Math.Round(volume, 9))];

    private static void NoteSpan(string name, ExtractedPesticideStandard[] aqueous, Worksheet sheet)
    {
        double lowest = aqueous.Min(standard => standard.Concentration.MicrogramsPerLiter), highest = aqueous.Max(standard => standard.Concentration.MicrogramsPerLiter);
        if (!Exact.AtMost(lowest, 0.02) || !Exact.AtLeast(highest, 0.5))
        {
            sheet.Add(At("5.2.3").Note("pesticides.extracted-span", Format(
                $"The extracted standards on {name} span {lowest} to {highest} µg/L, and so do not cover 0.02 to 0.5 µg/L.",
                $"Водные стандартные растворы для колонки {name} (от {lowest} до {highest} мкг/л) не охватывают диапазон от 0,02 до 0,5 мкг/л.")));
        }
    }

    private static CalibrationCurve? FitLine(IEnumerable<PesticideStandard> standards, Scale scale, LocalizedText name, Clause clause, string number, Worksheet sheet)
    {
        // The checks are shared by all methods, so their messages are told here which of the four lines they are about.
        var own = new Worksheet();
        var levels = Levels.Of(standards, standard => standard.Concentration.MicrogramsPerLiter);
        CalibrationCurve? line = levels.AreEnough(leastLevels: 5, leastInjections: 1, Unit, clause, own)
            ? Levels.Fit(levels.SelectMany(level => level.Injections).Select(scale.PointOf), clause, own)
            : null;
        sheet.Add(new Snapshot(own).Findings.Select(finding => clause.Error(finding.Code, Format($"{name}. {finding.Message}"), finding.Measured, finding.Limit)));
        if (line is not null)
        {
            sheet.Step(
                clause, name, number + " y = m·x + b", V("m", line.Coefficients[1]), V("b", line.Coefficients[0]), V("n", line.Points.Count), V("s", line.ResidualSd));
        }

        return line;
    }

    private static double? FindRecovery(string name, CalibrationCurve? direct, CalibrationCurve extracted, Scale scale, Worksheet sheet)
    {
        if (direct is null)
        {
            sheet.Add(At("5.2.4").Note("pesticides.no-recovery", Format(
                $"There are no working standards on {name}, so the recovery is not known to be above 60 %.",
                $"Для колонки {name} нет рабочих стандартных растворов, поэтому извлечение (более 60 %) не проверено.")));
            return null;
        }

        sheet.Use(Document.Recovery);
        double whole = extracted.Coefficients[1], working = direct.Coefficients[1];
        double recovery = sheet.Step(
            At("5.2.4"), Format($"Recovery on {name}", $"Извлечение по колонке {name}"), "(3) A = (mg / m)·FV",
            V("A", whole / working * scale.VolumeFactor), V("mg", whole), V("m", working), V("FV", scale.VolumeFactor));
        if (Exact.AtMost(recovery, LeastRecovery))
        {
            sheet.Add(At("5.2.4").Error("calibration.recovery", Format(
                $"The recovery on {name} is {100 * recovery} %; it must be above 60 %. Improve the extraction and calibrate again.",
                $"Извлечение по колонке {name} равно {100 * recovery} %; требуется более 60 %. Улучшите экстракцию и повторите калибровку."), 100 * recovery, 60));
        }

        return recovery;
    }

    private sealed class Snapshot(Worksheet worksheet) : Evidence(worksheet);
}
