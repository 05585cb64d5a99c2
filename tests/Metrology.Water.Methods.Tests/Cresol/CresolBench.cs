using Metrology.Water.Methods.Cresol;
using UnitsNet;
using static Metrology.Water.Methods.Tests.Common.Bench;

namespace Metrology.Water.Methods.Tests.Cresol;

/// <summary>
/// An instrument with RF = 0.8 whose internal standard, 10 µg, gives an area of 400 000. By formula (1) a standard of
/// 1 µg/L then gives 32 000, and by formula (5) half a litre of sample at 1 µg/L gives 16 000.
/// </summary>
internal static class CresolBench
{
    public const double InternalArea = 400_000;

    public static readonly double[] Table1 = [1, 1, 2, 2, 5, 5, 20, 20, 100, 100];

    public static readonly CresolMethod Gost = new();

    public static readonly CresolCalibration Calibrated = Gost.Calibrate(Standards());

    /// <summary>The ten injections, with the response factors given for the first few and 0.8 for the rest.</summary>
    public static CresolStandard[] Standards(params double[] factors) =>
    [
        .. Table1.Select((micrograms, i) =>
            new CresolStandard(Ug(micrograms), Times(micrograms * 40_000, i < factors.Length ? factors[i] : 0.8), InternalArea) { RetentionSeconds = 473 }),
    ];

    public static CresolAliquot Aliquot(params double[] microgramsPerLiter) =>
        Aliquot(microgramsPerLiter.Select(value => new CresolInjection(Times(value, 16_000), InternalArea)));

    public static CresolAliquot Aliquot(IEnumerable<CresolInjection> injections) => new(Mass.FromMicrograms(10), injections);

    public static MeasurementResult Measure(params CresolAliquot[] aliquots) => Calibrated.Measure(new CresolSample("river", aliquots));

    public static CresolSample Sample(double microgramsPerLiter, double dilution = 1) =>
        new("river", Enumerable.Repeat(Aliquot(microgramsPerLiter, microgramsPerLiter), 2)) { DilutionFactor = dilution };

    public static MeasurementResult At(double microgramsPerLiter, double dilution = 1) => Calibrated.Measure(Sample(microgramsPerLiter, dilution));
}
