using Metrology.Water.Internal;

namespace Metrology.Water.Hardware;

internal static class Streams
{
    public static Stream Readable(Stream stream) =>
        Guard.NotNull(stream).CanRead ? stream : throw new ArgumentException("The stream must be readable.", nameof(stream));

    /// <summary>The rest of a stream as one that starts at 0, seeks, and is within the limit of size.</summary>
    public static Stream Rewindable(ReadContext context, Stream stream)
    {
        if (stream.CanSeek)
        {
            context.LimitBytes(stream.Length - stream.Position);
            if (stream.Position == 0)
            {
                return stream;
            }
        }

        var copy = new MemoryStream();
        byte[] buffer = new byte[81920];
        for (int count; (count = stream.Read(buffer, 0, buffer.Length)) > 0;)
        {
            context.Advance(0);
            context.LimitBytes(copy.Length + count);
            copy.Write(buffer, 0, count);
        }

        copy.Position = 0;
        return copy;
    }

    /// <summary>Up to <paramref name="count"/> bytes from a position. The stream is left at its start.</summary>
    public static byte[] Peek(Stream stream, long position, int count)
    {
        stream.Position = position;
        byte[] bytes = new byte[Math.Min(count, stream.Length - position)];
        int filled = Fill(stream, bytes);
        stream.Position = 0;
        return filled == bytes.Length ? bytes : bytes.AsSpan(0, filled).ToArray();
    }

    public static byte[] All(Stream stream) =>
        stream is MemoryStream memory && memory.TryGetBuffer(out ArraySegment<byte> buffer) && buffer.Count == buffer.Array!.Length
            ? buffer.Array
            : Peek(stream, 0, int.MaxValue);

    /// <summary>Reads until the buffer is full or the stream ends, and returns the count.</summary>
    public static int Fill(Stream stream, byte[] buffer)
    {
        int filled = 0;
        for (int count; filled < buffer.Length && (count = stream.Read(buffer, filled, buffer.Length - filled)) > 0;)
        {
            filled += count;
        }

        return filled;
    }
}
