using static Metrology.Water.Methods.Pesticides.Document;

namespace Metrology.Water.Methods.Pesticides;

/// <summary>STB ISO 10695-2007, 5.2.5: a new line from two standards, if they lie in the confidence band of the old.</summary>
internal static class TwoPointRecalibration
{
    // The standard says "about" 20 % and 80 %.
    private const double PlaceTolerancePercent = 10;

    private static readonly LocalizedText Advice = new(
        "Check the system and make a full new calibration.", "Проверьте систему и постройте полную новую калибровочную кривую.");

    public static (ControlResult Control, PesticideColumn[] Columns) Judge(
        string name, Pesticide pesticide, IReadOnlyList<PesticideColumn> columns, PesticideStandard[] standards)
    {
        var control = new Control(ControlKind.CalibrationCheck, name, pesticide, At("5.2.5"), ControlConsequence.RejectsCalibration);
        control.Sheet.Use(ConfidenceLimits);
        var renewed = new List<PesticideColumn>();
        foreach (PesticideColumn column in columns)
        {
            PesticideStandard[] own = [.. standards.Where(standard => standard.ColumnKey == column.Key)];
            CalibrationPoint[] points = [.. Levels.Of(own, standard => column.Axes.PointOf(standard).X)
                .Select(level => new CalibrationPoint(level.Concentration, Parallels.Mean(level.Injections.Select(column.Axes.Y))))];
            if (points.Select(point => IfOutsideBand(control, column, point)).FirstOrDefault(failure => failure is not null) is { } failed)
            {
                return (failed, [.. columns]);
            }

            if (Levels.Fit(points, control.Clause, new()) is not { } line)
            {
                return (control.Judge(false, "control.incomplete", Format(
                    $"The recalibration gives no rising line on {column.Name}: it needs two levels there.",
                    $"Повторная калибровка не даёт возрастающей прямой для колонки {column.Name}: нужны растворы двух концентраций."), Advice), [.. columns]);
            }

            column.CheckInjections(own, control.Sheet);
            CheckPlace(control, column, line.MinX, 20);
            CheckPlace(control, column, line.MaxX, 80);
            LocalizedText title = Format($"{pesticide}, {column.Name}, recalibration", $"{pesticide}, {column.Name}, повторная калибровка");
            control.Sheet.Step(control.Clause, title, "y = m·x + b", V("m", line.Coefficients[1]), V("b", line.Coefficients[0]), V("n", points.Length));
            renewed.Add(column.With(line, title));
        }

        return (control.Judge(true, "control.calibration", new(
            "The standards lie within the confidence band of the calibration, and their line is used.",
            "Отклики растворов лежат в доверительных пределах калибровочной кривой; для расчёта используется новая прямая."), Advice), [.. renewed]);
    }

    private static ControlResult? IfOutsideBand(Control control, PesticideColumn column, CalibrationPoint point)
    {
        Interval band = column.Established.ConfidenceBand(point.X);
        control.Sheet.Step(
            control.Clause, Format($"Confidence band on {column.Name}, P = 0.95", $"Доверительные пределы для колонки {column.Name}, P = 0,95"), "ymin ≤ y ≤ ymax",
            V("y", point.Y), V("x", point.X), V("ymin", band.Lower), V("ymax", band.Upper));
        return Exact.Between(point.Y, band.Lower, band.Upper) ? null : control.Judge(false, "control.calibration", Format(
            $"On {column.Name} a standard reads {point.Y}, outside the confidence band {band.Lower} to {band.Upper}.",
            $"На колонке {column.Name} отклик раствора {point.Y} вне доверительных пределов от {band.Lower} до {band.Upper}."),
            Advice, point.Y, point.Y < band.Lower ? band.Lower : band.Upper);
    }

    private static void CheckPlace(Control control, PesticideColumn column, double x, double wanted)
    {
        double place = 100 * Exact.Difference(x, column.Established.MinX) / (column.Established.MaxX - column.Established.MinX);
        if (!Exact.Within(place, wanted, PlaceTolerancePercent))
        {
            control.Sheet.Add(control.Clause.Warning("pesticides.recalibration-level", Format(
                $"A standard of the recalibration lies at {place} % of the working range, not near {wanted} %.",
                $"Концентрация раствора для повторной калибровки соответствует {place} % рабочего диапазона, а не примерно {wanted} %."), place, wanted));
        }
    }
}
