using Metrology.Water.Internal;
using Metrology.Water.Sequences.Records;

namespace Metrology.Water.Sequences;

/// <summary>
/// A batch's inputs, the hashes of its raw files and its unrounded outcome, as versioned JSON from which the batch can be
/// computed again. The same batch gives the same bytes, apart from the time and the operator. Immutable and thread-safe.
/// </summary>
/// <remarks>Its hashes show accidents and careless edits. They are no signature: whoever edits a record can compute them too.</remarks>
public sealed class BatchRecord
{
    private readonly RecordData data;
    private readonly string source;

    // Where the raw files may be, as full paths, likeliest first.
    private readonly string[] folders;

    private BatchRecord(RecordData data, string source, params string[] folders)
    {
        this.data = data;
        this.source = source;
        this.folders = folders;
        Files = [.. Guard.Copy(StoredJson.Part(data.Files, StoredJson.Types.FileDataArray)).Select(file => new RawFileHash(file.File, file.Sha256))];
    }

    /// <summary>When the record was made, as its maker said.</summary>
    public DateTimeOffset Time => data.Time;

    /// <summary>Who made it, as its maker said; null if nobody was named.</summary>
    public string? Operator => data.Operator;

    /// <summary>The version of the SDK that computed the batch.</summary>
    public string SdkVersion => data.Sdk;

    /// <summary>The raw files as they were when the batch read them.</summary>
    public IReadOnlyList<RawFileHash> Files { get; }

    /// <summary>Records a batch.</summary>
    /// <param name="batch">The batch.</param>
    /// <param name="time">The time to put on the record. No clock is read.</param>
    /// <param name="operatorName">Who ran the batch, or null.</param>
    public static BatchRecord Of(BatchResult batch, DateTimeOffset time, string? operatorName = null) =>
        new(RecordParts.Of(Guard.NotNull(batch), time, operatorName is null ? null : Guard.NotBlank(operatorName)), "record", batch.Table.Folder);

    /// <summary>Reads a record of at most 128 MiB. An edited one is read, and <see cref="Verify"/> names the edit.</summary>
    /// <param name="path">The file.</param>
    /// <exception cref="InputException">It cannot be read, is no record, is past a limit or is of a newer version.</exception>
    public static BatchRecord Read(string path)
    {
        RecordData data = Parse(StoredJson.ReadBytes(Guard.NotBlank(path)), path);
        string beside = FolderOf(path);
        return StoredJson.Checked(path, () => new BatchRecord(data, path, Path.GetFullPath(Path.Combine(beside, data.Folder ?? ".")), beside));
    }

    /// <summary>Reads the text of a record. Its raw files are sought from the current folder, unless <see cref="Verify"/> is given another.</summary>
    /// <param name="json">The text.</param>
    /// <param name="source">What messages call it.</param>
    /// <exception cref="InputException">It is no record, is past a limit or is of a newer version.</exception>
    public static BatchRecord Parse(string json, string source = "record")
    {
        RecordData data = Parse(StoredJson.BytesOf(Guard.NotNull(json), Guard.NotBlank(source)), source);
        return StoredJson.Checked(source, () => new BatchRecord(data, source, Path.GetFullPath(".")));
    }

    /// <summary>The record as text, for a database. It does not say where the raw files are.</summary>
    public string ToJson() => StoredJson.Text(data with { Folder = null }, StoredJson.Types.RecordData);

    /// <summary>Writes the record, with the way from its folder to the raw files. An older file is replaced whole or not at all.</summary>
    /// <param name="path">The file.</param>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="InputException">The record would be past the limits for reading it.</exception>
    public void Write(string path)
    {
        string? folder = Files.Count == 0 ? null : Relative(FolderOf(Guard.NotBlank(path)), folders[0]);
        StoredJson.Write(Guard.NotBlank(path), StoredJson.Text(data with { Folder = folder }, StoredJson.Types.RecordData));
    }

    /// <summary>Computes the batch again from the record and its raw files, and names each difference.</summary>
    /// <param name="folder">
    /// The folder that the rows' files are relative to. Null takes the one that the record names or, if no raw file is there, the record's own.
    /// </param>
    /// <param name="progress">Takes the share that is done, from 0 to 1, possibly on other threads.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public RecordVerification Verify(string? folder = null, IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        new Replay(data, source, Files, cancellationToken).Run(folder is null ? folders : [Path.GetFullPath(Guard.NotBlank(folder))], progress);

    private static RecordData Parse(byte[] bytes, string source) => StoredJson.Parse(bytes, source, RecordParts.Format, RecordParts.Version, StoredJson.Types.RecordData);

    private static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) ?? path;

    /// <summary>The way from one full path to another, with forward slashes; the full path where they are on different drives.</summary>
    private static string Relative(string from, string to)
    {
        StringComparison comparison = Path.DirectorySeparatorChar == '\\' ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        if (!string.Equals(Path.GetPathRoot(from), Path.GetPathRoot(to), comparison))
        {
            return to;
        }

        char[] separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];
        string[] start = from.Split(separators, StringSplitOptions.RemoveEmptyEntries), end = to.Split(separators, StringSplitOptions.RemoveEmptyEntries);
        int shared = start.Zip(end, (a, b) => string.Equals(a, b, comparison)).TakeWhile(same => same).Count();
        return string.Join("/", start.Skip(shared).Select(_ => "..").Concat(end.Skip(shared)).DefaultIfEmpty("."));
    }
}
