using Metrology.Water;
using Metrology.Water.Methods.Cresol;
using UnitsNet;
using Xunit;

namespace Laboratory.Tests;

/// <summary>Holds the laboratory's spreadsheet against GOST 32581-2013, on made-up areas.</summary>
public sealed class CresolSpreadsheetTests
{
    private const double InternalStandardArea = 400_000;

    private static readonly (double MicrogramsPerLiter, double Area)[] Standards =
    [
        (1, 31_400), (1, 32_900), (2, 63_000), (2, 65_800), (5, 158_000),
        (5, 163_500), (20, 631_000), (20, 644_000), (100, 3_150_000), (100, 3_210_000),
    ];

    private static readonly CresolCalibration Calibration = new CresolMethod().Calibrate(Standards.Select(standard =>
        new CresolStandard(MassConcentration.FromMicrogramsPerLiter(standard.MicrogramsPerLiter), standard.Area, InternalStandardArea)));

    /// <summary>Compare unrounded values: rounding would hide a small error.</summary>
    [Theory]
    [InlineData(24_000, 24_600)]
    [InlineData(160_000, 163_000)]
    [InlineData(1_400_000, 1_385_000)]
    public void TheSpreadsheetGivesTheValueOfTheStandard(double first, double second)
    {
        double factor = CresolSpreadsheet.ResponseFactor(Standards, InternalStandardArea);
        double ours = CresolSpreadsheet.MicrogramsPerLiter(factor, [first, second], InternalStandardArea);

        ReportedResult expected = Assert.IsType<ReportedResult>(Measure(first, second));
        Assert.Equal(expected.Value.MicrogramsPerLiter, ours, precision: 9);
    }

    /// <summary>The spreadsheet gives a number for any areas. The standard does not.</summary>
    [Theory]
    [InlineData(8_000, 8_100, ResultStatus.BelowRange)]
    [InlineData(2_000_000, 2_010_000, ResultStatus.AboveRange)]
    [InlineData(120_000, 200_000, ResultStatus.Rejected)]
    public void SomeAreasGiveNoValue(double first, double second, ResultStatus status) =>
        Assert.Equal(status, Measure(first, second).Status);

    private static MeasurementResult Measure(double first, double second) =>
        Calibration.Measure(new CresolSample("river", [Aliquot(first), Aliquot(second)]));

    private static CresolAliquot Aliquot(double area) =>
        new(Mass.FromMicrograms(10), [new(area, InternalStandardArea), new(area, InternalStandardArea)]);
}
