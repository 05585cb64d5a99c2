using System.Diagnostics.CodeAnalysis;

namespace Metrology.Water.Hardware;

/// <summary>A file that arrived in a watched folder: its content, or why it cannot be read. Immutable and thread-safe.</summary>
public sealed class WatchedFile
{
    internal WatchedFile(string path, InstrumentFile? content, InstrumentFileException? error, bool isRevision = false) =>
        (Path, Content, Error, IsRevision) = (path, content, error, isRevision);

    /// <summary>The file or run folder; or the watched folder itself, if that can no longer be listed.</summary>
    public string Path { get; }

    /// <summary>Whether it was read.</summary>
    [MemberNotNullWhen(true, nameof(Content))]
    [MemberNotNullWhen(false, nameof(Error))]
    public bool IsRead => Content is not null;

    /// <summary>What it holds, if it was read.</summary>
    public InstrumentFile? Content { get; }

    /// <summary>Why it was not read. It is tried again if it changes.</summary>
    public InstrumentFileException? Error { get; }

    /// <summary>Whether other traces were taken under this name before, so that what was made of them may no longer hold.</summary>
    public bool IsRevision { get; }
}
