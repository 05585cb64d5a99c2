using Metrology.Water.Methods.Semivolatiles;
using UnitsNet;

namespace Metrology.Water.Methods.Tests.Docs;

public class SemivolatileExample
{
    [Fact]
    public void Naphthalene_goes_from_areas_to_a_result()
    {
        // <snippet muk-4-1-663>
        (double Level, double[] Areas)[] solutions =
        [
            (5, [281_000, 278_500, 284_250]), (10, [560_100, 566_000, 561_400]),
            (50, [2_790_000, 2_835_000, 2_812_500]), (100, [5_600_000, 5_660_000, 5_615_000]),
        ];
        SemivolatileCalibration calibration = new SemivolatileMethod().Calibrate(
            Semivolatile.Naphthalene,
            from solution in solutions
            from area in solution.Areas
            select new SemivolatileStandard(MassConcentration.FromMicrogramsPerMilliliter(solution.Level), area, internalStandardArea: 90_000));

        MeasurementResult result = calibration.Measure(new SemivolatileSample("river",
        [
            new(area: 1_080_000, internalStandardArea: 90_000, Volume.FromLiters(1)),
            new(area: 1_146_600, internalStandardArea: 90_000, Volume.FromLiters(0.98)),
        ]));
        string text = result.ToString(); // 20 µg/L, δ from −54 to +15 %, P = 0.95
        // </snippet>

        Expect.Near(1.25, calibration.MeanFactor);
        Expect.Reported(result, 20);
        Assert.Equal("20 µg/L, δ from −54 to +15 %, P = 0.95", text);
    }
}
