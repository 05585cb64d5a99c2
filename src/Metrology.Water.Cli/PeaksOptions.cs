using System.CommandLine;
using System.Globalization;
using Metrology.Water.Chromatography;
using Metrology.Water.Hardware;

namespace Metrology.Water.Cli;

/// <summary>The arguments of <c>peaks</c>: which traces to integrate, and how.</summary>
internal sealed class PeaksOptions
{
    private static readonly Dictionary<string, Polarity> Polarities = new()
    {
        ["both"] = Polarity.Both,
        ["positive"] = Polarity.Positive,
        ["negative"] = Polarity.Negative,
    };

    private static readonly Dictionary<string, Separation> Separations = new()
    {
        ["automatic"] = Separation.Automatic,
        ["drop-line"] = Separation.DropLine,
        ["valley-to-valley"] = Separation.ValleyToValley,
        ["tangent-skim"] = Separation.TangentSkim,
        ["exponential-skim"] = Separation.ExponentialSkim,
        ["fit"] = Separation.Fit,
    };

    private static readonly Dictionary<string, TimedEventKind> EventKinds = new(StringComparer.OrdinalIgnoreCase)
    {
        ["inhibit"] = TimedEventKind.Inhibit,
        ["threshold"] = TimedEventKind.Threshold,
        ["width"] = TimedEventKind.Width,
        ["forced-baseline"] = TimedEventKind.ForcedBaseline,
        ["drop-line"] = TimedEventKind.DropLine,
        ["valley-to-valley"] = TimedEventKind.ValleyToValley,
        ["tangent-skim"] = TimedEventKind.TangentSkim,
        ["exponential-skim"] = TimedEventKind.ExponentialSkim,
        ["fit"] = TimedEventKind.Fit,
    };

    private static readonly string EventNames = string.Join(", ", EventKinds.Keys);

    private readonly Option<string> channel = new("--channel") { Description = "One channel, by name or number from 1. Default: all." };
    private readonly Option<string> ions = new("--ions") { Description = "Integrate an ion chromatogram, such as 136 or 107+108." };
    private readonly Option<string> polarity = new("--polarity") { Description = "The direction of the peaks.", DefaultValueFactory = _ => "both" };
    private readonly Option<string> separation = new("--separation") { Description = "How fused peaks are divided.", DefaultValueFactory = _ => "automatic" };
    private readonly Option<string[]> events = new("--event") { HelpName = "KIND:FROM:TO[:VALUE]", Description = $"A timed event, in seconds. Kinds: {EventNames}." };

    public Argument<string[]> Paths { get; } = new("FILE") { Description = "Instrument files, or ChemStation .D folders.", Arity = ArgumentArity.OneOrMore };

    public void AddTo(Command command)
    {
        command.Add(Paths);
        command.Add(channel);
        command.Add(ions);
        command.Add(polarity.AcceptOnlyFromAmong([.. Polarities.Keys]));
        command.Add(separation.AcceptOnlyFromAmong([.. Separations.Keys]));
        command.Add(events);
    }

    public IntegrationSettings Settings(ParseResult parsed) => new()
    {
        Polarity = Polarities[parsed.GetRequiredValue(polarity)],
        Separation = Separations[parsed.GetRequiredValue(separation)],
        Events = [.. (parsed.GetValue(events) ?? []).Select(Event)],
    };

    public IonSelection? Ions(ParseResult parsed)
    {
        string? text = parsed.GetValue(ions);
        try
        {
            return text is null ? null : new(text.Split('+').Select(mass => int.Parse(mass, CultureInfo.InvariantCulture)));
        }
        catch (Exception fault) when (fault is FormatException or OverflowException or ArgumentException)
        {
            throw new UsageException(LocalizedText.Format(
                $"--ions '{text}': give different whole masses from 1 to 100000, joined by +.", $"--ions «{text}»: укажите разные целые массы от 1 до 100000 через +."));
        }
    }

    public IEnumerable<InstrumentChannel> Channels(ParseResult parsed, InstrumentFile file)
    {
        string names = string.Join(", ", file.Channels.Select(each => each.Name));
        IReadOnlyList<InstrumentChannel> chosen = parsed.GetValue(channel) is not { } name ? file.Channels :
        [
            file.FindChannel(name) ?? throw new UsageException(LocalizedText.Format(
                $"{file.Path}: there is no channel '{name}', only {names}.", $"{file.Path}: нет канала «{name}», есть только {names}.")),
        ];
        InstrumentChannel[] usable = [.. chosen.Where(each => parsed.GetValue(ions) is null || each.Spectra is not null)];
        return usable.Length > 0 ? usable : throw new UsageException(LocalizedText.Format(
            $"{file.Path}: --ions needs a channel with mass spectra.", $"{file.Path}: для --ions нужен канал с масс-спектрами."));
    }

    private static TimedEvent Event(string text)
    {
        try
        {
            string[] parts = text.Split(':');
            double[] numbers = [.. parts.Skip(1).Select(part => double.Parse(part, NumberStyles.Float, CultureInfo.InvariantCulture))];
            return numbers.Length is 2 or 3 && EventKinds.TryGetValue(parts[0], out TimedEventKind kind)
                ? new(kind, numbers[0], numbers[1], numbers.Length == 3 ? numbers[2] : null)
                : throw new FormatException();
        }
        catch (Exception fault) when (fault is FormatException or ArgumentException)
        {
            throw new UsageException(LocalizedText.Format(
                $"--event '{text}': write KIND:FROM:TO with rising times and decimal points, and add :VALUE above 0 to threshold and width only. Kinds: {EventNames}.",
                $"--event «{text}»: запишите ВИД:ОТ:ДО с возрастающим временем и десятичной точкой; :ЗНАЧЕНИЕ больше 0 нужно только для threshold и width. Виды: {EventNames}."));
        }
    }
}
