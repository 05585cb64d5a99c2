using Metrology.Water.Internal;
using Metrology.Water.Reporting.Html;
using Metrology.Water.Sequences;

namespace Metrology.Water.Reporting;

/// <summary>
/// A batch as one HTML page that prints on A4: results, what was withheld, controls and signatures, then the evidence.
/// The page has no script and loads nothing. The same batch and options give the same text. Thread-safe.
/// </summary>
public static class TestReport
{
    /// <summary>The report as the text of a page.</summary>
    /// <param name="batch">The results.</param>
    /// <param name="options">The language, the laboratory and the report's own details.</param>
    /// <param name="cancellationToken">Stops the work between two parts of the report.</param>
    public static string ToHtml(BatchResult batch, ReportOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= new();
        var page = new Page(options.Language);
        var frame = new Frame(page, Guard.NotNull(batch), options);
        var results = new ResultSection(page, batch);
        var samples = new SampleSection(page, batch, options);
        var plots = new PlotAnnexes(page, batch);
        var traces = new TraceAnnexes(page, batch);
        Action[] body = [frame.Open, results.WriteResults, results.WriteWithheld, results.WriteControls, samples.WriteSamples, samples.WriteProcedure, frame.Sign];
        Action[] annexes = [plots.WriteCalibrations, plots.WriteChromatograms, traces.WriteCalculations, traces.WriteReadings, traces.WriteInput];
        foreach (Action write in body.Concat(options.HasAnnexes ? annexes : []).Append(frame.Close))
        {
            cancellationToken.ThrowIfCancellationRequested();
            write();
        }

        return page.ToString();
    }

    /// <summary>Writes the report as UTF-8. An older file is replaced whole or not at all.</summary>
    /// <param name="batch">The results.</param>
    /// <param name="path">The file.</param>
    /// <param name="options">The language, the laboratory and the report's own details.</param>
    /// <param name="cancellationToken">Stops the work between two parts of the report.</param>
    public static void Write(BatchResult batch, string path, ReportOptions? options = null, CancellationToken cancellationToken = default) =>
        AtomicFile.WriteText(Guard.NotBlank(path), ToHtml(batch, options, cancellationToken));
}
