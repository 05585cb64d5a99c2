using CsCheck;
using Metrology.Water.Chromatography.Numerics;

namespace Metrology.Water.Chromatography.Tests;

/// <summary>The vector and the scalar path of each kernel give the same bits, at every length and alignment.</summary>
public class KernelTests
{
    private static readonly Gen<double[]> Values = Gen.Select(Gen.Int[1, 300], Gen.Int).Select((count, seed) =>
        new SimulatedTrace(count, seed).Noise(1, 0.3).Add(t => 1e3 + (0.1 * t)).Signal);

    [Fact]
    public void Sums_and_ranges_agree() => ForAll(values =>
    {
        Assert.Equal(Kernels.Sum(values, scalar: true), Kernels.Sum(values));
        Assert.Equal(values.Sum(), Kernels.Sum(values), 1e-8);
        Assert.Equal((values.Min(), values.Max()), Kernels.Range(values));
        Assert.Equal((values.Min(), values.Max()), Kernels.Range(values, scalar: true));
    });

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(8)]
    [InlineData(32)]
    public void Bins_agree(int bunch) => ForAll(values =>
    {
        double[] vector = new double[values.Length / bunch], scalar = new double[vector.Length];
        Kernels.Bunch(values, bunch, vector);
        Kernels.Bunch(values, bunch, scalar, scalar: true);

        Assert.Equal(scalar, vector);
        Assert.All(vector.Zip(values.Chunk(bunch)), pair => Assert.Equal(pair.Second.Average(), pair.First, 1e-10));
    });

    [Fact]
    public void Smoothing_agrees() => ForAll(values =>
    {
        double[] vector = new double[values.Length], scalar = new double[values.Length];
        Kernels.Smooth(values, vector);
        Kernels.Smooth(values, scalar, scalar: true);

        Assert.Equal(scalar, vector);
    });

    [Fact]
    public void Subtracting_a_line_agrees() => ForAll(values =>
    {
        double[] vector = new double[values.Length], scalar = new double[values.Length];
        Kernels.SubtractLine(values, 999.9, 0.13, -1, vector);
        Kernels.SubtractLine(values, 999.9, 0.13, -1, scalar, scalar: true);

        Assert.Equal(scalar, vector);
    });

    [Fact]
    public void Searches_agree() => ForAll(values =>
    {
        for (int from = 0; from < values.Length; from += 13)
        {
            Assert.Equal(Kernels.NextOutlier(values, from, 2, scalar: true), Kernels.NextOutlier(values, from, 2));
            Assert.Equal(Kernels.NextOutside(values, from, 998, 1015, scalar: true), Kernels.NextOutside(values, from, 998, 1015));
            Assert.Equal(Kernels.NextConcave(values, from, 3, 4.5, scalar: true), Kernels.NextConcave(values, from, 3, 4.5));
        }
    });

    [Fact]
    public void Scatter_agrees() => ForAll(values =>
    {
        double[] segment = [0, 1, 3, 2, 5, .. values.Take(values.Length / 4 * 4)];

        Assert.Equal(Kernels.Scatter(segment, scalar: true), Kernels.Scatter(segment));
    });

    // The line through 1, 3, 2, 5 has the slope 1.1 and leaves the residuals −0.1, 0.8, −1.3, 0.6.
    [Fact]
    public void Scatter_is_the_variance_about_the_least_squares_line() => Assert.Equal(2.7 / 2, Kernels.Scatter([0, 1, 3, 2, 5]).Residual, 12);

    [Fact]
    public void Selection_agrees_with_a_sort() => ForAll(values =>
    {
        double[] rounded = [.. values.Select(value => Math.Round(value))];

        Assert.Equal(rounded.Order().ElementAt(values.Length / 3), Order.Select(rounded, values.Length / 3));
    });

    private static void ForAll(Action<double[]> check) => Values.Sample(check, seed: "0N0XIzNsQ0O2", iter: 200, threads: 1);
}
