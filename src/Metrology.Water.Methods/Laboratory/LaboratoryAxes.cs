namespace Metrology.Water.Methods.Laboratory;

/// <summary>The axes of a laboratory's calibration: concentration and response, each divided by the internal standard's where that is given.</summary>
internal sealed class LaboratoryAxes(LaboratoryMethod method, bool hasConcentrations)
{
    public bool IsRelative => method.InternalStandard is not null;

    public bool IsRatioOfConcentrations => IsRelative && hasConcentrations;

    public double Divisor(LaboratoryInjection injection)
    {
        if (IsRelative && injection.InternalStandardConcentration.HasValue != hasConcentrations)
        {
            throw new ArgumentException("Give InternalStandardConcentration on every injection of the standards and samples, or on none.");
        }

        return IsRatioOfConcentrations ? method.Unit.ValueOf(injection.InternalStandardConcentration.GetValueOrDefault()) : 1;
    }

    public double Y(LaboratoryInjection injection) => injection.Response / (!IsRelative ? 1
        : injection.InternalStandardResponse ?? throw new ArgumentException("A method with an internal standard needs InternalStandardResponse on every injection."));

    public CalibrationGraph Graph(Analyte analyte, CalibrationCurve curve) => new(
        analyte.Name,
        IsRatioOfConcentrations ? new("Ratio of concentrations", "Отношение концентраций") : CalibrationGraph.ConcentrationIn(method.Unit),
        IsRelative ? new("Ratio of responses", "Отношение откликов") : method.PeakMeasure == PeakMeasure.Area ? new("Area", "Площадь") : new("Height", "Высота"),
        CalibrationGraph.Polynomial("y", "x", curve), curve.Points, curve.ResponseAt);
}
