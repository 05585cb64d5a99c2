using UnitsNet;

namespace Metrology.Water.Tests;

public class MeasuringRangeTests
{
    private static readonly MeasuringRange<AccuracyBand> Range = new(Band(0.35, 7, 10), Band(0.05, 0.35, 25));

    [Theory]
    [InlineData(49.999, -1, 25)]
    [InlineData(50, 0, 25)]
    [InlineData(350, 0, 25)]
    [InlineData(350.001, 0, 10)]
    [InlineData(7000, 0, 10)]
    [InlineData(7000.001, 1, 10)]
    public void The_ends_are_inside_and_a_shared_edge_belongs_below(double micrograms, int side, double errorBound)
    {
        var value = MassConcentration.FromMicrogramsPerLiter(micrograms);

        Assert.Equal((side < 0, side == 0, side > 0), (Range.IsBelow(value), Range.Contains(value), Range.IsAbove(value)));
        Assert.Equal(errorBound, Range.BandAt(value).ErrorBoundPercent);
        Assert.Equal((0.05, 7), (Range.Lower.Value, Range.Upper.Value));
    }

    [Fact]
    public void Bands_must_exist_adjoin_and_have_a_width()
    {
        Assert.Throws<ArgumentException>("bands", () => new MeasuringRange<AccuracyBand>());
        Assert.Throws<ArgumentException>("bands", () => new MeasuringRange<AccuracyBand>(Band(1, 2, 10), Band(2.1, 3, 10)));
        Assert.Throws<ArgumentException>("bands", () => new MeasuringRange<AccuracyBand>(Band(1, 2, 10), Band(1.9, 3, 10)));
        Assert.Throws<ArgumentOutOfRangeException>("to", () => Band(2, 2, 10));
        Assert.Throws<ArgumentOutOfRangeException>("from", () => Band(-1, 2, 10));
        Assert.Throws<ArgumentOutOfRangeException>("errorBoundPercent", () => Band(0, 2, 0));
        Assert.Throws<ArgumentOutOfRangeException>("RepeatabilitySdPercent", () => new AccuracyBand(Range.Lower, Range.Upper, 1) { RepeatabilitySdPercent = double.NaN });
    }

    private static AccuracyBand Band(double from, double to, double errorBound) =>
        new(MassConcentration.FromMilligramsPerLiter(from), MassConcentration.FromMilligramsPerLiter(to), errorBound);
}
