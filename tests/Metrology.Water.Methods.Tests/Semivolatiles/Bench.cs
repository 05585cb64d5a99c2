using Metrology.Water.Methods.Semivolatiles;
using UnitsNet;

namespace Metrology.Water.Methods.Tests.Semivolatiles;

/// <summary>Areas made backwards from formulas (1) and (5), with 1000 for the internal standard: 2 µg/cm³ in a standard, 2 µg in an extract.</summary>
internal static class Bench
{
    public static readonly SemivolatileMethod Muk = new();

    public static MassConcentration PerMl(double micrograms) => MassConcentration.FromMicrogramsPerMilliliter(micrograms);

    public static SemivolatileStandard Standard(double level, double factor) => new(PerMl(level), 500 * factor * level, 1000);

    /// <summary>Three injections with F·(1 − s), F and F·(1 + s), whose relative SD is s.</summary>
    public static SemivolatileStandard[] Level(double level, double factor, double sdPercent = 0) =>
        [.. new[] { -1, 0, 1 }.Select(sign => Standard(level, factor * (1 + (sign * sdPercent / 100))))];

    public static SemivolatileStandard[] Series(double sdPercent = 0) => [.. new double[] { 2, 10, 50, 200 }.SelectMany(level => Level(level, 1.25, sdPercent))];

    /// <summary>One mean F of 1.25.</summary>
    public static SemivolatileCalibration Mean(Semivolatile compound = null) => Muk.Calibrate(compound ?? Semivolatile.Naphthalene, Series());

    /// <summary>A curve through (Q/Qis; F) = (0.6·lowest; 1.2), (25; 1), (45; 0.9) and (75; 0.75), whose levels scatter by 1, 2, 3 and 4 %.</summary>
    public static SemivolatileCalibration Curve(double lowest = 10) => Muk.Calibrate(
        Semivolatile.Naphthalene, [.. Level(lowest, 1.2, 1), .. Level(50, 1, 2), .. Level(100, 0.9, 3), .. Level(200, 0.75, 4)]);

    public static SemivolatileExtract AtRatio(double ratio) => new(1000 * ratio, 1000, Volume.FromLiters(1));

    public static SemivolatileSample Ratios(params double[] ratios) => new("river", ratios.Select(AtRatio));

    /// <summary>Extracts that read these µg/L with F = 1.25.</summary>
    public static SemivolatileSample Reading(params double[] results) => Ratios([.. results.Select(result => result * 1.25 / 2)]);

    public static MeasurementResult Twice(Semivolatile compound, double result) => Mean(compound).Measure(Reading(result, result));
}
