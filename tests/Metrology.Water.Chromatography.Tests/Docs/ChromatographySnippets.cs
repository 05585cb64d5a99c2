namespace Metrology.Water.Chromatography.Tests.Docs;

public class ChromatographySnippets
{
    // One reading a second: a lone peak at 473 s and a fused pair at 900 and 936 s.
    private readonly double[] readings = new SimulatedTrace(1500).Gaussian(473, 4, 500).Gaussian(900, 8, 900).Gaussian(936, 8, 300).Noise(1).Signal;

    [Fact]
    public void Integrate()
    {
        // <snippet integrate>
        var trace = Chromatogram.Uniform(readings, intervalSeconds: 1, unit: "pA");
        IntegrationResult result = new Integrator().Integrate(trace);

        var window = new RetentionWindow(expectedSeconds: 473, toleranceSeconds: 3);
        double? area = window.Identify(result.Peaks).TryGetPeak(out Peak peak) ? peak.Area : null; // pA·s
        // </snippet>

        Expect.Near(SimulatedTrace.GaussianArea(4, 500), area, 0.01);
    }

    [Fact]
    public void Adjust()
    {
        var trace = Chromatogram.Uniform(readings, 1);
        var now = new DateTimeOffset(2026, 3, 2, 12, 0, 0, TimeSpan.Zero);

        // <snippet integrate-adjusted>
        var integrator = new Integrator(new IntegrationSettings
        {
            Polarity = Polarity.Positive,
            Events = [new(TimedEventKind.Inhibit, 0, 120), new(TimedEventKind.Fit, 880, 960)],
        });
        var edit = new ManualEdit(ManualEditKind.Integrate, 460, 490, "analyst 2", "tail cut short", now);
        IntegrationResult result = integrator.Integrate(trace, [edit]);
        // </snippet>

        Assert.Equal(["MM", "BG", "GB"], result.Peaks.Select(peak => peak.BaselineCode));
    }

    [Fact]
    public void Live()
    {
        IEnumerable<Chromatogram> blocks = readings.Chunk(50).Select((block, i) => Chromatogram.Uniform(block, 1, 50 * i));
        var shown = new List<Peak>();

        // <snippet integrate-live>
        LiveIntegration live = new Integrator().StartLive(unit: "pA");
        foreach (Chromatogram block in blocks)
        {
            shown.AddRange(live.Append(block));
        }

        IntegrationResult final = live.Complete();
        // </snippet>

        Assert.Equal((3, 3), (shown.Count, final.Peaks.Count));
    }

    [Fact]
    public void Spectra()
    {
        double[] times = [.. Enumerable.Range(0, readings.Length).Select(i => (double)i)];
        var standard = new MassSpectralRun(times, readings.Select(value => new MassSpectrum([79, 107, 108], [0.4 * value, 0.9 * value, value])));
        MassSpectralRun sample = standard;

        // <snippet identify-by-spectrum>
        var integrator = new Integrator();
        var ions = new IonSelection(107, 108);
        var window = new RetentionWindow(473, 3);
        Peak Find(MassSpectralRun run) => window.Identify(integrator.Integrate(run.Extract(ions)).Peaks).Candidates[0];

        var library = new SpectralLibrary([LibraryEntry.FromPeak("o-cresol", standard, Find(standard))]);

        Peak peak = Find(sample);
        double similarity = library.Search(sample.ApexSpectrum(peak))[0].Similarity;
        IonComparison comparison = sample.CompareIons(peak, 108, 107, 79);
        // </snippet>

        Assert.Equal(1, similarity, 9);
        Assert.Equal(0.9, comparison.Ions[1].Ratio.Value, 9);
        Assert.True(comparison.PeakTogether);
    }
}
