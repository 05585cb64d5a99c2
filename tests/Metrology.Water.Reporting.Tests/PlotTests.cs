using System.Globalization;
using System.Xml.Linq;
using Metrology.Water.Chromatography;
using Metrology.Water.Reporting.Plots;

namespace Metrology.Water.Reporting.Tests;

public class PlotTests
{
    [Fact]
    public void Decimation_keeps_every_peak_and_dip_of_one_reading_in_millions()
    {
        double[] signal = new double[2_400_000];
        int[] spikes = [.. Enumerable.Range(0, 300).Select(i => 1 + (i * 7_993))];
        Array.ForEach(spikes, i => (signal[i], signal[i + 1]) = (5, -5));

        List<int> kept = Decimation.MinMax(Chromatogram.Uniform(signal, 0.001), 1300);

        Assert.Empty(spikes.SelectMany(i => new[] { i, i + 1 }).Except(kept));
        Assert.InRange(kept.Count, 1300, 2602);
        Assert.Equal(kept.Order().Distinct(), kept);
    }

    [Fact]
    public void Decimation_goes_by_time_where_readings_are_uneven()
    {
        double[] seconds = [.. Enumerable.Range(0, 10_000).Select(i => i * 1e-4), .. Enumerable.Range(1, 50).Select(i => i * 20.0)];

        List<int> kept = Decimation.MinMax(Chromatogram.FromPoints(seconds, new double[seconds.Length]), 100);

        Assert.Empty(Enumerable.Range(10_000, 50).Except(kept));
    }

    [Fact]
    public void A_long_trace_gives_a_small_file_whose_peaks_have_their_heights()
    {
        string svg = Plot.Of(Integrate(500_000, (120, 100), (300, 50), (480, -25))).ToSvg();

        (double X, double Y)[] line = Points(Paths(svg, "stroke", Ink.Data).Single());
        double[] heights = [.. new[] { 0.2, 0.5, 0.8 }.Select(share => line
            .Where(point => Math.Abs(point.X - (line[0].X + (share * (line[^1].X - line[0].X)))) < 5).Select(point => line[0].Y - point.Y).MaxBy(Math.Abs))];
        Assert.InRange(svg.Length, 1, 40_000);
        Assert.Equal(0.5, heights[1] / heights[0], 0.01);
        Assert.Equal(-0.25, heights[2] / heights[0], 0.01);
        Assert.Subset(Texts(svg).ToHashSet(), new HashSet<string> { "2.00", "5.00", "8.00", "Time, min", "Signal, mV" });
    }

    [Fact]
    public void A_named_peak_is_labelled_and_not_dwarfed()
    {
        IntegrationResult run = Integrate(6000, (60, 10_000), (300, 50));
        Peak small = run.Peaks.Single(peak => Math.Abs(peak.RetentionSeconds - 300) < 1);

        string[] texts = Texts(Plot.Of(run, new() { PeakNames = new Dictionary<Peak, LocalizedText> { [small] = new("nitrate", "нитрат") } }).ToSvg(Language.Russian));

        Assert.Subset(texts.ToHashSet(), new HashSet<string> { "нитрат", "масштаб по подписанным пикам", "Время, мин", "40" });
    }

    [Fact]
    public void Markup_and_control_characters_in_a_title_stay_text()
    {
        const string Title = "<script>\"&\u001b\u202E\uD800</script>😀";

        string svg = Plot.Of(Integrate(600), new() { Title = new(Title, Title) }).ToSvg();

        Assert.Contains("<script>\"&\uFFFD\uFFFD\uFFFD</script>😀", Texts(svg));
        Assert.DoesNotContain("<script", svg);
    }

    [Fact]
    public void A_calibration_shows_each_point_and_its_residual()
    {
        // The line is y = 2.5x, and the residuals are 0.5, −1, 0.5.
        CalibrationCurve curve = CalibrationCurve.Fit([new(1, 3), new(2, 4), new(3, 8)]).Value;

        string svg = Plot.Of(curve).ToSvg();

        double zero = Points(Paths(svg, "stroke", Ink.Data).Last())[0].Y;
        double[] residuals = [.. Elements(svg, "circle").Skip(3).Select(dot => zero - (double)dot.Attribute("cy"))];
        Assert.Equal([1, -2, 1], residuals.Select(residual => Math.Round(residual / residuals[0], 1)));
        Assert.True(residuals[0] > 0);
    }

    [Fact]
    public void A_chart_rings_the_point_beyond_its_action_limit()
    {
        var chart = ControlChart.Of(ChartKind.Trueness, new[] { 10.1, 9.8, 14, 10 }.Select(result => new ControlRun(result) { Reference = 10 }), ChartNorm.Absolute(1));

        string svg = Plot.Stack(Plot.Of(chart)).ToSvg();

        XElement[] dots = [.. Elements(svg, "circle")];
        XElement ring = dots.First(dot => (double)dot.Attribute("r") > 5);
        Assert.Equal((double)dots[2].Attribute("cx"), (double)ring.Attribute("cx"));
        Assert.True((double)ring.Attribute("cy") < Points(Paths(svg, "stroke", Ink.Alarm).First().Split('M')[2])[0].Y);
        Assert.Contains("alarms: 1", Texts(svg));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(7, 7)]
    [InlineData(-1.7e308, 1.7e308)]
    [InlineData(0, 5e-324)]
    [InlineData(1e15, 1e15 + 1)]
    [InlineData(1e-9, 3e-9)]
    [InlineData(1_000_000.1, 1_000_000.2)]
    public void Any_finite_values_give_an_axis_with_distinct_ticks(double low, double high)
    {
        var axis = Axis.Around([low, high], new("y", "y"), 5);

        Assert.InRange(axis.Ticks.Select(tick => tick.Text).Distinct().Count(), Math.Max(2, axis.Ticks.Count), 12);
        Assert.InRange(axis.Share(low), 0, axis.Share(high));
        Assert.InRange(axis.Share(high), 0, 1);
    }

    [Fact]
    public void A_trace_of_one_reading_is_a_dot() =>
        Assert.Single(Elements(Plot.Of(new Integrator().Integrate(Chromatogram.Uniform([3.0], 1))).ToSvg(), "circle"));

    private static IntegrationResult Integrate(int count, params (double Seconds, double Height)[] peaks)
    {
        var random = new Random(1);
        double interval = 600.0 / count;
        double[] signal = [.. Enumerable.Range(0, count).Select(i =>
            (random.NextDouble() * 0.1) + peaks.Sum(peak => peak.Height * Math.Exp(-Math.Pow(((i * interval) - peak.Seconds) / 2, 2))))];
        return new Integrator().Integrate(Chromatogram.Uniform(signal, interval, unit: "mV"));
    }

    private static IEnumerable<XElement> Elements(string svg, string name) => XDocument.Parse(svg).Descendants().Where(element => element.Name.LocalName == name);

    private static string[] Texts(string svg) => [.. Elements(svg, "text").Select(text => text.Value)];

    private static IEnumerable<string> Paths(string svg, string paint, string colour) =>
        Elements(svg, "path").Where(path => (string)path.Attribute(paint) == colour).Select(path => (string)path.Attribute("d"));

    private static (double X, double Y)[] Points(string path)
    {
        (double X, double Y) at = (0, 0);
        return [.. path.Split(['M', 'l', ' '], StringSplitOptions.RemoveEmptyEntries).Select(number => double.Parse(number, CultureInfo.InvariantCulture))
            .Chunk(2).Select(step => at = (at.X + step[0], at.Y + step[1]))];
    }
}
