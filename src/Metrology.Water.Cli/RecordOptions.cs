using System.CommandLine;
using System.Globalization;
using Metrology.Water.Sequences;

namespace Metrology.Water.Cli;

/// <summary>The options of <c>run</c> that write its record, and save or reuse its calibration.</summary>
internal sealed class RecordOptions(Terminal terminal)
{
    private static readonly string[] TimeFormats = ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd HH:mm", "yyyy-MM-dd", "dd.MM.yyyy HH:mm", "dd.MM.yyyy"];

    private readonly Option<string> record = new("--record") { Description = "Write a record that 'verify' can replay.", HelpName = "FILE" };
    private readonly Option<string> save = new("--save-calibration") { Description = "Save the calibration for later batches.", HelpName = "FILE" };
    private readonly Option<string> saved = new("--calibration") { Description = "Use a saved calibration for the analytes that have no standards in the table.", HelpName = "FILE" };
    private readonly Option<string> operatorName = new("--operator") { Description = "Who ran the batch, for the record.", HelpName = "NAME" };
    private readonly Option<string> time = new("--time") { Description = "The time of the record, and of rows without a date for a saved calibration's age; now by default.", HelpName = "TIME" };

    private DateTimeOffset now;

    public static string NotBlank(string value, string name) =>
        value.Trim().Length > 0 ? value : throw new UsageException(LocalizedText.Format($"{name} must not be empty.", $"Значение {name} не может быть пустым."));

    public void AddTo(Command command) => Array.ForEach([record, save, saved, operatorName, time], command.Add);

    /// <summary>Before the batch: settles its time, and adds a saved calibration to its setup.</summary>
    public BatchSetup Prepare(ParseResult parsed, BatchSetup setup)
    {
        now = Value(parsed, time) is not { } text ? WholeSeconds(DateTimeOffset.Now)
            : DateTimeOffset.TryParseExact(text, TimeFormats, CultureInfo.InvariantCulture, DateTimeStyles.AssumeLocal, out DateTimeOffset given) ? given
            : throw new UsageException(LocalizedText.Format(
                $"--time takes a time such as 2026-12-21T14:30+03:00, not '{text}'.", $"--time принимает время вида 2026-12-21T14:30+03:00, а не «{text}»."));
        return Value(parsed, saved) is { } path ? SavedCalibration.Read(path).ApplyTo(setup, now.DateTime) : setup;
    }

    /// <summary>After the batch: writes what was asked for.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="batch">The batch.</param>
    /// <param name="inputs">The other files that the command read, which must not be overwritten.</param>
    public void Write(ParseResult parsed, BatchResult batch, params string?[] inputs)
    {
        (string? recordPath, string? savePath) = (Value(parsed, record), Value(parsed, save));
        string?[] read = [.. inputs, batch.Table.Source, .. batch.Table.Rows.Where(row => row.File is not null && (recordPath ?? savePath) is not null).Select(batch.Table.ResolveFile)];
        RefuseToOverwrite(savePath, read);
        RefuseToOverwrite(recordPath, [.. read, savePath, Value(parsed, saved)]);
        SavedCalibration? calibration = savePath is null ? null : SavedCalibration.Of(batch, now.DateTime);
        if (recordPath is not null)
        {
            BatchRecord.Of(batch, now, Value(parsed, operatorName)).Write(recordPath);
        }

        calibration?.Write(savePath!);
        if (calibration is { Withdrawn.Count: > 0 })
        {
            string names = string.Join(", ", calibration.Withdrawn.Select(terminal.Say));
            terminal.Error(LocalizedText.Format(
                $"warning: {savePath}: saved as failed, so later batches will withhold: {names}.",
                $"предупреждение: {savePath}: градуировка сохранена как непригодная, и в следующих партиях не будут выданы результаты для: {names}."));
        }
    }

    private static string? Value(ParseResult parsed, Option<string> option) => parsed.GetValue(option) is { } value ? NotBlank(value, option.Name) : null;

    private static DateTimeOffset WholeSeconds(DateTimeOffset time) => time.AddTicks(-(time.Ticks % TimeSpan.TicksPerSecond));

    private static void RefuseToOverwrite(string? output, IEnumerable<string?> others)
    {
        // The slash makes a file inside a run folder count too.
        StringComparison comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        static string Full(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)) + Path.DirectorySeparatorChar;
        if (output is not null && others.Any(other => other is not null && Full(output).StartsWith(Full(other), comparison)))
        {
            throw new UsageException(LocalizedText.Format(
                $"'{output}' is another file of this batch, and would be overwritten.", $"«{output}» — другой файл этой партии, и он был бы перезаписан."));
        }
    }
}
