using Metrology.Water.Methods.Alcohols;
using Metrology.Water.Methods.Anions;
using Metrology.Water.Methods.Cresol;
using Metrology.Water.Methods.Tests.Cresol;
using UnitsNet;

namespace Metrology.Water.Methods.Tests.Docs;

public class StandardsExamples
{
    [Fact]
    public void Cresol()
    {
        // <snippet gost-32581>
        (double MicrogramsPerLiter, double Area)[] injections =
        [
            (1, 31_400), (1, 32_600), (2, 63_000), (2, 65_000), (5, 158_000),
            (5, 162_000), (20, 636_000), (20, 644_000), (100, 3_190_000), (100, 3_210_000),
        ];
        CresolCalibration calibration = new CresolMethod().Calibrate(injections.Select(row => new CresolStandard(
            MassConcentration.FromMicrogramsPerLiter(row.MicrogramsPerLiter), row.Area, internalStandardArea: 400_000)));

        Mass added = Mass.FromMicrograms(10);
        MeasurementResult result = calibration.Measure(new CresolSample("river",
        [
            new CresolAliquot(added, [new(160_000, 400_000), new(162_400, 400_000)]),
            new CresolAliquot(added, [new(161_000, 400_000), new(163_000, 400_000)]),
        ]));
        string text = result.ToString(); // (0.0101 ± 0.0015) mg/L
        // </snippet>

        Assert.Equal("(0.0101 ± 0.0015) mg/L", text);
    }

    [Fact]
    public void Anions()
    {
        // <snippet fr-2008-04416>
        Volume ten = Volume.FromMicroliters(10);
        (double MilligramsPerLiter, double Area)[] injections = [(10, 1.59), (10, 1.60), (10, 1.61), (25, 3.98), (25, 4.00), (25, 4.02)];
        AnionCalibration chloride = new AnionMethod().Calibrate(Anion.Chloride, injections.Select(row =>
            new AnionStandard(MassConcentration.FromMilligramsPerLiter(row.MilligramsPerLiter), row.Area, ten)));

        MeasurementResult result = chloride.Measure(new AnionSample("well", [new(2.86, ten), new(2.90, ten)]) { DilutionFactor = 10 });
        string text = result.ToString(Language.Russian); // (180 ± 13) мг/дм³, P = 0,95
        // </snippet>

        Assert.Equal("(180 ± 13) мг/дм³, P = 0,95", text);
        Assert.Empty(result.Findings);
    }

    [Fact]
    public void Alcohols()
    {
        // <snippet fr-2014-19101>
        var method = new AlcoholMethod { OwnErrorBoundUpTo20Percent = 25 };
        (double MilligramsPerLiter, double Height)[] injections = [(2.25, 88), (2.25, 92), (11.3, 446), (11.3, 458), (22.5, 890), (22.5, 910)];
        AlcoholCalibration ethanol = method.Calibrate(Alcohol.Ethanol, injections.Select(row =>
            new AlcoholStandard(MassConcentration.FromMilligramsPerLiter(row.MilligramsPerLiter), row.Height)));

        MeasurementResult result = ethanol.Measure(new AlcoholSample("effluent", [new(392), new(102) { Attenuation = 4 }]));
        string text = result.ToString(); // (10.0 ± 2.5) mg/dm³, P = 0.95
        // </snippet>

        Assert.Equal("(10.0 ± 2.5) mg/dm³, P = 0.95", text);
    }

    [Fact]
    public void Reading_a_result()
    {
        CresolCalibration calibration = CresolBench.Calibrated;
        CresolSample sample = CresolBench.Sample(20);

        // <snippet methods-result>
        ControlResult blank = CresolMethod.CheckBlank("blank 3", signalToNoise: 4.2);
        MeasurementResult result = calibration.Measure(sample).CoveredBy(blank);

        string line = result switch
        {
            ReportedResult reported => $"{reported.Text}, from {reported.Parallels.Count} parallels",
            WithheldResult withheld => withheld.Reason.ToString(),
            _ => result.ToString(), // "less than" or "not detected"
        };
        Finding warning = result.Findings.Single(); // control.failed: measured 4.2, limit 3, clause 13.2
        // </snippet>

        Assert.Equal("(0.020 ± 0.003) mg/L, from 2 parallels", line);
        Assert.Equal(("control.failed", 4.2, 3, "13.2"), (warning.Code, warning.Measured, warning.Limit, warning.Clause.Number));
    }
}
