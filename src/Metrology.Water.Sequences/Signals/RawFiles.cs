using System.Collections.Concurrent;
using System.Globalization;
using System.Security.Cryptography;
using Metrology.Water.Hardware;

namespace Metrology.Water.Sequences;

/// <summary>Opens the raw files that rows name, and keeps the hash of each. Thread-safe.</summary>
internal sealed class RawFiles(BatchContext context, Binding binding)
{
    private readonly ConcurrentDictionary<string, string> hashes = new(StringComparer.Ordinal);

    public IEnumerable<RawFileHash> Hashes => hashes.OrderBy(pair => pair.Key, StringComparer.Ordinal).Select(pair => new RawFileHash(pair.Key, pair.Value));

    /// <summary>Looks for every file before any is read, so that all missing ones are listed at once.</summary>
    public void Locate(IEnumerable<SequenceRow> rows)
    {
        foreach (SequenceRow row in rows)
        {
            try
            {
                context.Table.ResolveFile(row);
            }
            catch (InputException exception)
            {
                context.Error(row, Columns.File, exception.Problems[0].Message);
            }
        }
    }

    /// <summary>The channel that a row names, or null after an error has been recorded.</summary>
    public RawInjection? Open(SequenceRow row)
    {
        try
        {
            string path = context.Table.ResolveFile(row);
            var file = InstrumentFile.Read(path, new() { TextTimeUnit = context.Setup.TextTimeUnit }, context.CancellationToken);
            foreach (string source in file.SourceFiles)
            {
                hashes.GetOrAdd(row.File + Inside(path, source), _ => Sha256(source));
            }

            foreach (InstrumentFileNote note in file.Notes)
            {
                context.Warn(row, Columns.File, new(note.Message, note.RussianMessage));
            }

            return Channel(row, file) is { } channel ? new(context, row, file, channel) : null;
        }
        catch (InstrumentFileException exception)
        {
            context.Error(row, Columns.File, new(exception.Message, exception.RussianMessage));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            context.Error(row, Columns.File, new(exception.Message, exception.Message));
        }

        return null;
    }

    private static string Inside(string folder, string source) =>
        source.Length > folder.Length && source.StartsWith(folder, StringComparison.Ordinal) ? "/" + source.Substring(folder.Length).Replace('\\', '/').TrimStart('/') : "";

    private static string Sha256(string path)
    {
        using var algorithm = SHA256.Create();
        using FileStream stream = File.OpenRead(path);
        return string.Concat(algorithm.ComputeHash(stream).Select(part => part.ToString("x2", CultureInfo.InvariantCulture)));
    }

    private InstrumentChannel? Channel(SequenceRow row, InstrumentFile file)
    {
        InstrumentChannel? channel = row.Channel is null ? file.Channels[0] : file.FindChannel(row.Channel);
        if (channel is null)
        {
            string names = string.Join(", ", file.Channels.Select(each => each.Name));
            context.Error(row, Columns.Channel, $"'{row.File}' has no channel '{row.Channel}'. It has: {names}.", $"В файле «{row.File}» нет канала «{row.Channel}». Есть: {names}.");
        }
        else if (binding.NeedsSpectra && channel.Spectra is null)
        {
            context.Error(row, Columns.File,
                $"'{row.File}' has no mass spectra, which {context.Method.Designation} needs.", $"В файле «{row.File}» нет масс-спектров, нужных для {context.Method.Designation}.");
            return null;
        }

        return channel;
    }
}
