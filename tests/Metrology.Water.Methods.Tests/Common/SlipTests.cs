using Metrology.Water.Methods.Anions;
using Metrology.Water.Methods.Laboratory;
using Metrology.Water.Methods.Tests.Cresol;
using UnitsNet;
using static Metrology.Water.Methods.Tests.Laboratory.Bench;

namespace Metrology.Water.Methods.Tests.Common;

/// <summary>Slips of the pen that no clause catches still get a warning.</summary>
public class SlipTests
{
    [Fact]
    public void A_standard_typed_ten_times_too_high_marks_the_result()
    {
        // The line through (2, 2), (20, 200) and (80, 80) is 85.683 + (816 / 3336)·x, so 200 reads as 467.35.
        MeasurementResult result = Method().Calibrate(Ranged, [Standard(2), Standard(20, reads: 200), Standard(80)]).Measure(Reading(95, 95));

        Finding finding = Assert.Single(result.Findings);
        Assert.Equal((ResultStatus.Reported, "calibration.poor-fit", Severity.Warning, 12), (result.Status, finding.Code, finding.Severity, finding.Limit));
        Assert.Equal(100 * (467.35 - 20) / 20, finding.Measured.Value, tolerance: 1);
    }

    [Fact]
    public void A_standard_outside_the_range_has_no_bound_to_be_held_to()
    {
        // It reads about a fifth high, but the range starts at 1.
        LaboratoryCalibration calibration = Method().Calibrate(Ranged, [Standard(0.5, reads: 0.7), .. Series()]);

        Assert.DoesNotContain(calibration.Findings, finding => finding.Code == "calibration.poor-fit");
    }

    [Fact]
    public void The_warning_names_the_standard_that_is_furthest_off()
    {
        // The errors −2.5, 6.5, −5.5 and 1.5 are orthogonal to 1 and to the levels, so they leave the line as it is.
        LaboratoryCalibration calibration = Method().Calibrate(
            Ranged, [Standard(20, reads: 17.5), Standard(30, reads: 36.5), Standard(40, reads: 34.5), Standard(50, reads: 51.5)]);

        Assert.Equal(100 * 6.5 / 30, calibration.Only("calibration.poor-fit").Measured.Value, 9);
    }

    [Theory]
    [InlineData(2500, false)]
    [InlineData(2600, false)]
    [InlineData(25_000, true)]
    public void An_anion_line_is_held_against_its_own_standards(double middle, bool warns)
    {
        Volume ten = Volume.FromMicroliters(10);
        AnionCalibration calibration = new AnionMethod().Calibrate(
            Anion.Nitrate, [new(Mg(10), 1000, ten), new(Mg(25), middle, ten), new(Mg(50), 5000, ten), new(Mg(60), 6000, ten), new(Mg(7), 700, ten)]);

        Assert.Equal(warns, calibration.Findings.Any(finding => finding.Code == "calibration.poor-fit"));
    }

    // The range starts at 1, where r is 10 %.
    [Theory]
    [InlineData(1.5, 0.15, true)]
    [InlineData(1.0, 0.89, true)]
    [InlineData(1.0, 0.9, false)]
    [InlineData(0.99, 0.1, false)]
    public void A_mean_below_the_range_does_not_hide_a_determination_within_it(double first, double second, bool warns)
    {
        MeasurementResult result = Calibrate().Measure(Reading(first, second));

        Assert.Equal(ResultStatus.BelowRange, result.Status);
        Assert.Equal(warns, result.Findings.Any(finding => finding.Code == "parallels.straddle-range"));
    }

    // The range starts at 1 µg/L, and aliquots may differ by 20 %.
    [Theory]
    [InlineData(1.5, 0.15, true)]
    [InlineData(1.05, 0.85, false)]
    public void Nor_does_it_hide_an_aliquot(double first, double second, bool warns)
    {
        MeasurementResult result = CresolBench.Measure(CresolBench.Aliquot(first, first), CresolBench.Aliquot(second, second));

        Assert.Equal(ResultStatus.BelowRange, result.Status);
        Assert.Equal(warns, result.Findings.Any(finding => finding.Code == "parallels.straddle-range"));
    }
}
