using Metrology.Water.Methods.Anions;
using static Metrology.Water.Methods.Tests.Common.Bench;

namespace Metrology.Water.Methods.Tests.Anions;

/// <summary>An instrument whose area for 1 mm³ is 0.05 + 0.2·C for every anion.</summary>
internal static class AnionBench
{
    public static readonly double[] MainLevels = [5, 10, 25, 50, 100];

    public static readonly AnionMethod Fr = new();

    public static readonly AnionCalibration Chloride = Calibrate(Anion.Chloride);

    public static Anion Named(string name) => (Anion)Fr.FindAnalyte(name);

    public static double Area(double concentration, double microliters = 10) => (double)((0.05m + (0.2m * (decimal)concentration)) * (decimal)microliters);

    /// <summary>A standard that reads a number of per cent above the line.</summary>
    public static AnionStandard Standard(double concentration, double percentOff = 0) =>
        new(Mg(concentration), Times(Area(concentration), (double)(1 + ((decimal)percentOff / 100))), Ul(10)) { RetentionSeconds = 210 };

    public static AnionStandard[] ThreeSeries(params double[] levels) => [.. levels.SelectMany(level => Enumerable.Repeat(Standard(level), 3))];

    public static AnionCalibration Calibrate(Anion anion) => Fr.Calibrate(anion, ThreeSeries(MainLevels));

    public static AnionInjection[] Injections(params double[] concentrations) => [.. concentrations.Select(value => new AnionInjection(Area(value), Ul(10)))];

    public static MeasurementResult Measure(this AnionCalibration calibration, params double[] concentrations) =>
        calibration.Measure(new AnionSample("well", Injections(concentrations)));
}
