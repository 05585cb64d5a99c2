using MathNet.Numerics.Distributions;
using static Metrology.Water.Methods.Pesticides.Document;

namespace Metrology.Water.Methods.Pesticides;

/// <summary>STB ISO 10695-2007, 3.5.6: when a blank is too high, and when it may be subtracted.</summary>
internal static class PesticideBlanks
{
    private const double NearDetectionFactor = 3;

    private static readonly Clause Clause = At("3.5.6");

    public static ControlResult Judge(string name, Pesticide pesticide, double[] measured, double? detectionLimit, Func<Worksheet, IEnumerable<double>> measure)
    {
        var control = new Control(ControlKind.Blank, name, pesticide, Clause);
        double[] columns = [.. measure(control.Sheet)];
        if (columns.Length == 0)
        {
            return control.Inconclusive("control.no-calibration", new("The blank was run on no calibrated column.", "Холостая проба не введена ни в одну из откалиброванных колонок."));
        }

        // The columns are combined as for a sample (6.3).
        double blank = Exact.CompareDistance(columns.Max(), columns.Min(), 0.1 * columns.Min()) < 0 ? Parallels.Mean(columns) : columns.Min();
        if (measured.Length == 0)
        {
            return control.Judge(true, "control.blank", Format(
                $"The blank reads {blank} µg/L. No sample has a value that it could distort.", $"В холостой пробе {blank} мкг/л. Значений, которые она могла бы исказить, нет."), Control.FindContamination, blank);
        }

        double lowest = measured.Min(), limit = 0.1 * lowest;
        LocalizedText fact = Format(
            $"The blank reads {blank} µg/L; a tenth of the lowest value measured is {limit} µg/L.", $"В холостой пробе {blank} мкг/л; 10 % самого низкого измеренного значения — {limit} мкг/л.");
        if (Exact.AtMost(blank, limit) || detectionLimit is not { } detection || !Exact.AtMost(lowest, NearDetectionFactor * detection))
        {
            return control.Judge(Exact.AtMost(blank, limit), "control.blank", fact, Control.FindContamination, blank, limit);
        }

        // The allowance is for samples near the detection limit. It cannot excuse a blank that distorts the others.
        control.Sheet.Use(NearDetection);
        double others = 0.1 * measured.Where(value => !Exact.AtMost(value, NearDetectionFactor * detection)).DefaultIfEmpty(double.PositiveInfinity).Min();
        return Exact.AtMost(blank, others) && !Exact.AtLeast(blank, lowest)
            ? control.Judge(true, "control.blank", Format($"{fact} More is allowed so near the detection limit.", $"{fact} Вблизи предела обнаружения допускается больше."), Control.FindContamination, blank, limit)
            : control.Judge(false, "control.blank", fact, Control.FindContamination, blank, limit);
    }

    /// <param name="column">The column.</param>
    /// <param name="blanks">The blank of each batch, in µg/L.</param>
    /// <param name="calibrationSd">The standard deviation of the calibration function, in µg/L of water.</param>
    /// <param name="sheet">Where the decision is recorded.</param>
    public static bool MaySubtract(PesticideColumn column, double[] blanks, double calibrationSd, Worksheet sheet)
    {
        sheet.Use(NearDetection);
        if (blanks.Length < 2)
        {
            sheet.Add(Clause.Warning("pesticides.blank-kept", Format(
                $"No blank is subtracted on {column.Name}: that needs the blanks of two batches or more.",
                $"Холостая проба по колонке {column.Name} не вычитается: для этого нужны холостые пробы не менее двух партий."), blanks.Length, 2));
            return false;
        }

        double sd = Parallels.StandardDeviation(blanks), f = FisherSnedecor.InvCDF(blanks.Length - 1, column.Established.DegreesOfFreedom, 0.95);
        double limit = sheet.Step(
            Clause, Format($"Permitted SD of the blanks on {column.Name}", $"Допустимое СКО холостых проб по колонке {column.Name}"), "s0 ≤ smax = sx·√F",
            V("smax", calibrationSd * Math.Sqrt(f), Unit), V("s0", sd, Unit), V("sx", calibrationSd, Unit), V("F", f));
        if (!Exact.AtMost(sd, limit))
        {
            sheet.Add(Clause.Warning("pesticides.blank-kept", Format(
                $"No blank is subtracted on {column.Name}: the blanks scatter by {sd} µg/L, against {limit} µg/L.",
                $"Холостая проба по колонке {column.Name} не вычитается: СКО холостых проб {sd} мкг/л при пределе {limit} мкг/л."), sd, limit));
        }

        return Exact.AtMost(sd, limit);
    }
}
