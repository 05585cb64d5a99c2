using Metrology.Water.Methods.Anions;
using UnitsNet;

namespace Metrology.Water.Methods.Tests.Docs;

public class ReadmeExample
{
    [Fact]
    public void Areas_give_a_result()
    {
        // <snippet readme>
        static MassConcentration Mg(double value) => MassConcentration.FromMilligramsPerLiter(value);
        Volume injected = Volume.FromMicroliters(10);

        AnionCalibration calibration = new AnionMethod().Calibrate(Anion.Nitrate,
            [new(Mg(5), area: 0.81, injected), new(Mg(10), area: 1.62, injected), new(Mg(25), area: 4.01, injected)]);
        MeasurementResult result = calibration.Measure(new("well 3", [new(area: 2.95, injected), new(area: 3.02, injected)]));

        Console.WriteLine(result); // (18.6 ± 1.9) mg/dm³, P = 0.95
        Console.WriteLine(result.ToString(Language.Russian)); // (18,6 ± 1,9) мг/дм³, P = 0,95
        // </snippet>

        // By hand: B = 34.6333 / 216.667 = 0.159846 for 10 mm³, A = 0.015385, and (2.985 − A) / B = 18.578.
        Assert.Equal("(18.6 ± 1.9) mg/dm³, P = 0.95", result.ToString());
        Assert.Equal("(18,6 ± 1,9) мг/дм³, P = 0,95", result.ToString(Language.Russian));
    }
}
