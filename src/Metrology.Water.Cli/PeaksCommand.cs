using System.CommandLine;
using System.Text.Json;
using Metrology.Water.Chromatography;
using Metrology.Water.Hardware;
using Metrology.Water.Reporting;

namespace Metrology.Water.Cli;

/// <summary><c>peaks</c>: the integrated peaks of instrument files.</summary>
internal static class PeaksCommand
{
    private static readonly (PeakWarnings Warning, string Code, LocalizedText Text)[] Warnings =
    [
        (PeakWarnings.Saturated, "saturated", new("flat top", "плоская вершина")),
        (PeakWarnings.TooFewPoints, "too-few-points", new("too few points", "мало точек")),
        (PeakWarnings.Shoulder, "shoulder", new("shoulder", "плечо")),
        (PeakWarnings.Truncated, "truncated", new("cut off", "обрезан")),
        (PeakWarnings.SpikeRemoved, "spike-removed", new("spike removed", "удалён выброс")),
        (PeakWarnings.Gap, "gap", new("readings missing", "пропуск точек")),
        (PeakWarnings.FitFailed, "fit-failed", new("fit failed", "аппроксимация не удалась")),
    ];

    public static Command Create(Terminal terminal)
    {
        var options = new PeaksOptions();
        OutputFile plot = PlotFile.NewOption();
        var command = new Command("peaks", "Integrate the peaks of instrument files.") { plot.Option };
        options.AddTo(command);
        command.SetAction((parsed, cancellationToken) =>
        {
            var integrator = new Integrator(options.Settings(parsed));
            var plots = new PlotFile(plot.Read(parsed), terminal);
            int failures = 0;
            IEnumerable<Integrated> channels =
                from file in InspectCommand.ReadEach(terminal, parsed.GetRequiredValue(options.Paths), () => failures++, cancellationToken)
                from channel in options.Channels(parsed, file)
                select Plotted(Integrate(integrator, file, channel, options.Ions(parsed), cancellationToken), plots);
            if (terminal.WantsJson)
            {
                WriteJson(terminal, channels);
            }
            else
            {
                foreach (Integrated channel in channels)
                {
                    Print(terminal, channel);
                }
            }

            plots.Write();
            return Task.FromResult(failures == 0 ? ExitCode.Stands : ExitCode.UnusableInput);
        });
        return command;
    }

    /// <summary>Prints the peaks of every channel, found with no settings. Its JSON takes one line.</summary>
    public static void Show(Terminal terminal, InstrumentFile file, CancellationToken cancellationToken)
    {
        List<Integrated> channels = [.. file.Channels.Select(channel => Integrate(new(), file, channel, null, cancellationToken))];
        if (terminal.WantsJson)
        {
            WriteJson(terminal, channels, indented: false);
        }
        else
        {
            channels.ForEach(channel => Print(terminal, channel));
        }
    }

    private static Integrated Integrate(Integrator integrator, InstrumentFile file, InstrumentChannel channel, IonSelection? ions, CancellationToken cancellationToken)
    {
        Chromatogram trace = ions is null ? channel.Chromatogram : channel.Spectra!.Extract(ions);
        try
        {
            return new(file, channel, ions, integrator.Integrate(trace, cancellationToken: cancellationToken));
        }
        catch (ArgumentOutOfRangeException fault) when (fault.ParamName == "trace")
        {
            throw new UsageException(LocalizedText.Format(
                $"{file.Path}: channel {channel.Name} has readings beyond ±1e100.", $"{file.Path}: в канале {channel.Name} есть отсчёты за пределами ±1e100."));
        }
    }

    private static Integrated Plotted(Integrated integrated, PlotFile plots)
    {
        var (file, channel, ions, result) = integrated;
        string name = Path.GetFileName(Path.TrimEndingDirectorySeparator(file.Path));
        plots.Add(() => Plot.Of(result, new() { Title = LocalizedText.Format($"{name}, {ions?.ToString() ?? channel.Name}") }));
        return integrated;
    }

    private static void Print(Terminal terminal, Integrated integrated)
    {
        var (file, channel, ions, result) = integrated;
        string unit = result.Trace.Unit, name = ions is null ? channel.Name : $"{channel.Name}, {ions}";
        terminal.Line(LocalizedText.Format(
            $"{file.Path}, {name}: peaks {result.Peaks.Count}, noise {result.Noise:G3} {unit}",
            $"{file.Path}, {name}: пиков {result.Peaks.Count}, шум {result.Noise:G3} {unit}"));
        if (!result.Trace.IsComplete)
        {
            terminal.Line(terminal.Say("The run is incomplete and must not be quantified.", "Запись неполная и непригодна для количественного анализа."));
        }

        if (result.Peaks.Count > 0)
        {
            terminal.Table(
                terminal.Say(
                    "time, s|from, s|to, s|height|area|code|width, s|tailing|plates|resolution|S/N|remarks",
                    "время, с|от, с|до, с|высота|площадь|код|ширина, с|асимметрия|тарелок|разрешение|С/Ш|примечания").Split('|'),
                result.Peaks.Select((peak, i) => Row(terminal, peak, Resolution(result, i))));
        }

        terminal.Line();
    }

    private static double? Resolution(IntegrationResult result, int index) => index > 0 ? result.Peaks[index].ResolutionFrom(result.Peaks[index - 1]) : null;

    private static string[] Row(Terminal terminal, Peak peak, double? resolution) =>
    [
        .. terminal.Show($"{peak.RetentionSeconds:F2}|{peak.StartSeconds:F2}|{peak.EndSeconds:F2}|{peak.Height}|{peak.Area}|{peak.BaselineCode}").Split('|'),
        .. terminal.Show($"{peak.HalfHeightWidthSeconds:F2}|{peak.Tailing:F2}|{peak.Plates:F0}|{resolution:F2}|{peak.SignalToNoise:F1}").Split('|'),
        string.Join("; ", Warnings.Where(entry => peak.Warnings.HasFlag(entry.Warning)).Select(entry => terminal.Say(entry.Text))),
    ];

    private static void WriteJson(Terminal terminal, IEnumerable<Integrated> channels, bool indented = true) => terminal.Json(json =>
    {
        json.WriteStartArray();
        foreach (var (file, channel, ions, result) in channels)
        {
            json.WriteStartObject();
            InspectCommand.WriteChannel(json, file, channel);
            json.WriteString("selection", ions?.ToString());
            json.WriteNumber("noise", result.Noise);
            json.WriteNumber("spikes", result.SpikeSeconds.Count);
            json.WriteStartArray("peaks");
            for (int i = 0; i < result.Peaks.Count; i++)
            {
                WritePeak(json, result.Peaks[i], Resolution(result, i));
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }, indented);

    private static void WritePeak(Utf8JsonWriter json, Peak peak, double? resolution)
    {
        json.WriteStartObject();
        json.WriteNumber("retentionSeconds", peak.RetentionSeconds);
        json.WriteNumber("startSeconds", peak.StartSeconds);
        json.WriteNumber("endSeconds", peak.EndSeconds);
        json.WriteNumber("height", peak.Height);
        json.WriteNumber("area", peak.Area);
        json.WriteNumber("baselineStart", peak.BaselineStart);
        json.WriteNumber("baselineEnd", peak.BaselineEnd);
        json.WriteString("baselineCode", peak.BaselineCode);
        json.WriteNumber("signalToNoise", peak.SignalToNoise);
        InspectCommand.WriteOptional(json, "halfHeightWidthSeconds", peak.HalfHeightWidthSeconds);
        InspectCommand.WriteOptional(json, "tangentWidthSeconds", peak.TangentWidthSeconds);
        InspectCommand.WriteOptional(json, "tailing", peak.Tailing);
        InspectCommand.WriteOptional(json, "asymmetry", peak.Asymmetry);
        InspectCommand.WriteOptional(json, "plates", peak.Plates);
        InspectCommand.WriteOptional(json, "resolution", resolution);
        json.WriteStartArray("warnings");
        foreach (var (_, code, _) in Warnings.Where(entry => peak.Warnings.HasFlag(entry.Warning)))
        {
            json.WriteStringValue(code);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private sealed record Integrated(InstrumentFile File, InstrumentChannel Channel, IonSelection? Ions, IntegrationResult Result);
}
