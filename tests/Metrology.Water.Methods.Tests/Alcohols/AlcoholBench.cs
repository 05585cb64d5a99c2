using Metrology.Water.Methods.Alcohols;
using static Metrology.Water.Methods.Tests.Common.Bench;

namespace Metrology.Water.Methods.Tests.Alcohols;

/// <summary>An instrument that gives a height of 40 for 1 mg/dm³ of every substance, so K = 0.025.</summary>
internal static class AlcoholBench
{
    public static readonly AlcoholMethod Fr = new();

    public static readonly AlcoholCalibration Ethanol = Calibrate(Alcohol.Ethanol);

    public static Alcohol Named(string name) => (Alcohol)Fr.FindAnalyte(name);

    public static AlcoholStandard[] Mixture(double concentration, params double[] heights) => [.. heights.Select(height => new AlcoholStandard(Mg(concentration), height))];

    public static AlcoholStandard[] Mixtures(params double[] levels) => [.. levels.SelectMany(level => Mixture(level, Times(40, level), Times(40, level)))];

    public static AlcoholCalibration Calibrate(Alcohol alcohol, AlcoholMethod method = null) => (method ?? Fr).Calibrate(alcohol, Mixtures(0.01, 1.13, 113, 1018));

    public static AlcoholInjection[] Injections(params double[] concentrations) => [.. concentrations.Select(value => new AlcoholInjection(Times(40, value)))];

    public static MeasurementResult Measure(this AlcoholCalibration calibration, params double[] concentrations) =>
        calibration.Measure(new AlcoholSample("effluent", Injections(concentrations)));

    public static MeasurementResult At(double concentration, double dilution = 1) =>
        Ethanol.Measure(new AlcoholSample("effluent", Injections(concentration, concentration)) { DilutionFactor = dilution });
}
