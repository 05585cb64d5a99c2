using System.Text;

namespace Metrology.Water.Hardware;

/// <summary>Cuts a stream into lines. It outlives a run, so that the next one does not start in the middle of a number.</summary>
internal sealed class LineBuffer(Stream stream)
{
    public const int MaxLineLength = 1024;

    private readonly byte[] bytes = new byte[4096];
    private readonly StringBuilder line = new();
    private Task<int>? read;
    private int position, filled;

    /// <summary>The next line that has arrived whole and is not empty. One that is too long comes as a garbled one.</summary>
    public string? TakeLine()
    {
        while (position < filled)
        {
            char letter = (char)bytes[position++];
            if (letter is not ('\r' or '\n'))
            {
                line.Append(letter, line.Length <= MaxLineLength ? 1 : 0);
                continue;
            }

            string text = line.Length > MaxLineLength ? "\uFFFD" : line.ToString().Trim();
            line.Clear();
            if (text.Length > 0)
            {
                return text;
            }
        }

        return null;
    }

    /// <summary>Waits for more bytes, and returns false at the end of the stream.</summary>
    public async Task<bool> FillAsync(CancellationToken cancellationToken)
    {
        // Serial ports and terminals ignore a token, so the read is not cancelled but left for the next run to collect.
        cancellationToken.ThrowIfCancellationRequested();
        read ??= stream.ReadAsync(bytes, 0, bytes.Length, CancellationToken.None);
        if (!await read.EndsWithin(Timeout.InfiniteTimeSpan, TimeProvider.System, cancellationToken).ConfigureAwait(false))
        {
            throw new OperationCanceledException(cancellationToken);
        }

        Task<int> finished = read;
        read = null;
        (position, filled) = (0, await finished.ConfigureAwait(false));
        return filled > 0;
    }
}
