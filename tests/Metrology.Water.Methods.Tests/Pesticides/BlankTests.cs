using Metrology.Water.Methods.Pesticides;
using static Metrology.Water.Methods.Tests.Expect;
using static Metrology.Water.Methods.Tests.Pesticides.Bench;

namespace Metrology.Water.Methods.Tests.Pesticides;

public class BlankTests
{
    [Theory]
    [InlineData(0, 0, 0, true)]
    [InlineData(-0.0001, -0.0001, 0, true)]
    [InlineData(0.009999, 0.009999, 0.009999, true)]
    [InlineData(0.01, 0.01, 0.01, true)]
    [InlineData(0.010001, 0.010001, 0.010001, false)]
    [InlineData(0.01, 0.0109, 0.01045, false)]
    [InlineData(0.011, 0.01, 0.01, true)]
    public void A_blank_may_be_a_tenth_of_the_lowest_value(double a, double b, double reads, bool passes)
    {
        PesticideCalibration calibration = Calibrate();
        MeasurementResult[] batch =
        [
            calibration.Measure(Reading(0.3)), calibration.Measure(Reading(0.1)), calibration.Measure(Reading(0.01)),
            Iso.Calibrate(Pesticide.Simazine, Series()).Measure(Reading(0.02)),
        ];
        ControlResult blank = calibration.CheckBlank(Reading(a, b), batch);
        Verdict(passes, blank, "control.blank", reads, 0.01);
        WarnsIf(!passes, Reported(batch[0].CoveredBy(blank), 0.3).Findings, "control.failed", reads, 0.01);
    }

    // Annex A gives atrazine 0.015 µg/L for solid-phase extraction, so "near" ends at 0.045.
    [Theory]
    [InlineData(0.0449, 0.3, 0.02, true)]
    [InlineData(0.045, 0.3, 0.02, true)]
    [InlineData(0.0451, 0.3, 0.02, false)]
    [InlineData(0.04, 0.3, 0.03, true)]
    [InlineData(0.04, 0.3, 0.030001, false)]
    [InlineData(0.04, 0.045, 0.039999, true)]
    [InlineData(0.04, 0.045, 0.04, false)]
    public void Near_the_detection_limit_more_is_allowed(double lowest, double other, double blank, bool passes) => Assert.All(
        [new PesticideMethod { Extraction = Extraction.SolidPhase }, new() { Extraction = Extraction.LiquidLiquid, DetectionLimit = Ug(0.015) }],
        method =>
        {
            PesticideCalibration calibration = Calibrate(method);
            ControlResult control = calibration.CheckBlank(Reading(blank), [calibration.Measure(Reading(lowest)), calibration.Measure(Reading(other))]);
            Verdict(passes, control, "control.blank", blank, lowest / 10);
            Assert.Equal(lowest <= 0.045, Reads(control, "pesticides.near-detection"));
            Assert.Equal(passes, control.ToString().Contains("More is allowed", StringComparison.Ordinal));
        });

    [Fact]
    public void A_blank_without_a_peak_reads_zero_also_on_a_line_that_starts_below_zero()
    {
        PesticideStandard[] lowered = [.. Series().Select(standard => standard is ExtractedPesticideStandard
            ? new ExtractedPesticideStandard(standard.Column, standard.Concentration, standard.Response - 100)
            : new PesticideStandard(standard.Column, standard.Concentration, standard.Response - 100))];
        Verdict(true, Iso.Calibrate(Pesticide.Atrazine, lowered).CheckBlank(Reading(0), []), "control.blank", 0);
    }

    [Fact]
    public void A_blank_with_nothing_to_compare_cannot_fail()
    {
        Verdict(true, Calibrate().CheckBlank(new("blank", Reading(0.1).Extracts) { DilutionFactor = 2 }, []), "control.blank", 0.2);
        Has(Calibrate().CheckBlank(new("blank", [On("C", 0.1)]), []), "control.no-calibration", Severity.Warning);
        Has(Iso.Calibrate(Pesticide.Atrazine, []).CheckBlank(Reading(0), []), "control.no-calibration", Severity.Warning);
    }

    [Theory]
    [InlineData(0.999999, true)]
    [InlineData(1, true)]
    [InlineData(1.000001, false)]
    public void A_blank_is_subtracted_only_if_it_scatters_no_more_than_the_calibration(double share, bool isSubtracted)
    {
        // On A the calibration's SD in water is s/m·FV/A. F(0.95; 2, 3) = 1.5·(0.05^(−2/3) − 1) = 9.552.
        double calibrationSd = 6 * Math.Sqrt(10.0 / 3) / 80 * 0.002 / 0.8, f = 1.5 * (Math.Pow(0.05, -2.0 / 3) - 1);
        double limit = calibrationSd * Math.Sqrt(f), sd = share * limit;
        PesticideCalibration calibration = Noisy().SubtractingBlanks([Reading(0.004 - sd, 0.002), Reading(0.004, 0.002), Reading(0.004 + sd, 0.002)]);
        Step(calibration, "smax", "3.5.6", sd, calibrationSd, f);
        ReportedResult result = Reported(calibration.Measure(Reading(0.1)), isSubtracted ? 0.097 : 0.099);
        WarnsIf(!isSubtracted, result.Findings, "pesticides.blank-kept", sd, limit);
        Assert.True(Reads(result, "pesticides.near-detection"));
    }

    [Fact]
    public void Subtraction_needs_two_batches_and_an_accepted_calibration()
    {
        MeasurementResult result = Noisy().SubtractingBlanks([Reading(0.004), new("blank", [On("B", 0.004)])]).Measure(Reading(0.1));
        Has(Reported(result, 0.098), "pesticides.blank-kept", Severity.Warning, 1, 2);
        Assert.Equal(2, Reported(Noisy().SubtractingBlanks([]).Measure(Reading(0.1)), 0.1).Findings.Count);
        Assert.False(Iso.Calibrate(Pesticide.Atrazine, []).SubtractingBlanks([Reading(0.004), Reading(0.004)]).IsAccepted);
    }

    [Fact]
    public void The_blank_is_that_of_the_undiluted_sample_and_survives_a_recalibration()
    {
        PesticideCalibration calibration = Noisy().SubtractingBlanks([Reading(0.004), Reading(0.004)])
            .Recalibrate("batch 2", [Working("A", 18), Working("A", 42), Working("B", 18), Working("B", 42)]);
        Reported(calibration.Measure(new("tap", Reading(0.1).Extracts) { DilutionFactor = 4 }), 0.396);
        Reported(calibration.Measure(new("tap", Reading(0.125).Extracts) { DilutionFactor = 4 }), 0.496);
        Assert.NotNull(calibration.SubtractingBlanks([]).Recalibration);
    }

    // The line ends at 50 µg/L of solvent, which is 0.125 µg/L of water.
    [Theory]
    [InlineData(0.124999, ResultStatus.Reported)]
    [InlineData(0.125, ResultStatus.Reported)]
    [InlineData(0.125001, ResultStatus.AboveRange)]
    public void Subtraction_does_not_bring_a_response_back_into_range(double gross, ResultStatus status) =>
        Assert.Equal(status, Noisy().SubtractingBlanks([Reading(0.004), Reading(0.004)]).Measure(Reading(gross)).Status);
}
