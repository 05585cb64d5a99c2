using Metrology.Water.Methods.Pesticides;
using UnitsNet;

namespace Metrology.Water.Methods.Tests.Docs;

public class PesticideExample
{
    [Fact]
    public void Atrazine_goes_from_areas_to_a_result()
    {
        // <snippet iso-10695>
        (double Level, double First, double Second)[] extracts =
            [(0.02, 655, 527), (0.05, 1615, 1295), (0.1, 3215, 2575), (0.25, 8015, 6415), (0.5, 16015, 12815)];
        var method = new PesticideMethod { Extraction = Extraction.SolidPhase, Evaluation = Evaluation.Extracted };
        PesticideCalibration calibration = method.Calibrate(Pesticide.Atrazine, extracts.SelectMany(extract => new ExtractedPesticideStandard[]
        {
            new("DB-1701", MassConcentration.FromMicrogramsPerLiter(extract.Level), extract.First),
            new("DB-608", MassConcentration.FromMicrogramsPerLiter(extract.Level), extract.Second),
        }));

        MeasurementResult result = calibration.Measure(new PesticideSample("tap", [new("DB-1701", 6415), new("DB-608", 5519)]));
        string text = result.ToString(); // 0.21 µg/L
        // </snippet>

        Expect.Reported(result, (0.2 + 0.215) / 2);
        Assert.Equal("0.21 µg/L", text);
    }
}
