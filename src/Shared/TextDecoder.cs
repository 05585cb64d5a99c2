using System.Text;

namespace Metrology.Water.Internal;

/// <summary>Turns the bytes of a text file into text, whichever way it was saved. Never throws on bad bytes.</summary>
internal static class TextDecoder
{
    private const int SampleBytes = 4096;

    // Windows-1251 from 0x80 to 0xBF; the rest is А to я in order. The table spares the application a process-wide encoding provider.
    private const string Windows1251Symbols =
        "\u0402\u0403\u201A\u0453\u201E\u2026\u2020\u2021\u20AC\u2030\u0409\u2039\u040A\u040C\u040B\u040F" +
        "\u0452\u2018\u2019\u201C\u201D\u2022\u2013\u2014\uFFFD\u2122\u0459\u203A\u045A\u045C\u045B\u045F" +
        "\u00A0\u040E\u045E\u0408\u00A4\u0490\u00A6\u00A7\u0401\u00A9\u0404\u00AB\u00AC\u00AD\u00AE\u0407" +
        "\u00B0\u00B1\u0406\u0456\u0491\u00B5\u00B6\u00B7\u0451\u2116\u0454\u00BB\u0458\u0405\u0455\u0457";

    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    public static string Decode(byte[] bytes) => Decode(bytes, bytes.Length);

    /// <summary>
    /// Decodes the first <paramref name="count"/> bytes by their byte order mark, which is dropped. Without one they are
    /// UTF-16 if they look like it, else UTF-8 if they are mostly valid as such, else Windows-1251.
    /// </summary>
    public static string Decode(byte[] bytes, int count)
    {
        if (Announced(bytes.AsSpan(0, count)) is var (encoding, markLength))
        {
            return encoding.GetString(bytes, markLength, count - markLength);
        }

        if (UnmarkedUtf16(bytes.AsSpan(0, Math.Min(count, SampleBytes))) is { } utf16)
        {
            return utf16.GetString(bytes, 0, count);
        }

        try
        {
            return StrictUtf8.GetString(bytes, 0, count);
        }
        catch (DecoderFallbackException)
        {
            // Windows-1251 hardly ever forms a UTF-8 sequence, so one stray byte need not garble every other letter.
            string text = Encoding.UTF8.GetString(bytes, 0, count);
            return text.Count(c => c is > '\u007F' and not '\uFFFD') >= text.Count(c => c == '\uFFFD') ? text : Windows1251(bytes.AsSpan(0, count));
        }
    }

    public static string Windows1251(ReadOnlySpan<byte> bytes)
    {
        char[] text = new char[bytes.Length];
        for (int i = 0; i < text.Length; i++)
        {
            text[i] = bytes[i] switch
            {
                < 0x80 and var ascii => (char)ascii,
                < 0xC0 and var symbol => Windows1251Symbols[symbol - 0x80],
                var letter => (char)('А' + letter - 0xC0),
            };
        }

        return new string(text);
    }

    private static (Encoding Encoding, int MarkLength)? Announced(ReadOnlySpan<byte> bytes) => bytes.Length switch
    {
        >= 3 when (bytes[0], bytes[1], bytes[2]) is (0xEF, 0xBB, 0xBF) => (Encoding.UTF8, 3),
        >= 4 when (bytes[0], bytes[1], bytes[2], bytes[3]) is (0xFF, 0xFE, 0, 0) => (Encoding.UTF32, 4),
        >= 4 when (bytes[0], bytes[1], bytes[2], bytes[3]) is (0, 0, 0xFE, 0xFF) => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
        >= 2 when (bytes[0], bytes[1]) is (0xFF, 0xFE) => (Encoding.Unicode, 2),
        >= 2 when (bytes[0], bytes[1]) is (0xFE, 0xFF) => (Encoding.BigEndianUnicode, 2),
        _ => null,
    };

    // In UTF-16 the high byte of a Latin character is 0 and that of a Cyrillic one is 4. Other encodings of text have neither.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> sample)
    {
        int littleEndian = 0, bigEndian = 0;
        for (int i = 0; i + 1 < sample.Length; i += 2)
        {
            littleEndian += sample[i + 1] is 0 or 4 && sample[i] != 0 ? 1 : 0;
            bigEndian += sample[i] is 0 or 4 && sample[i + 1] != 0 ? 1 : 0;
        }

        int half = sample.Length / 4;
        return littleEndian > half ? Encoding.Unicode : bigEndian > half ? Encoding.BigEndianUnicode : null;
    }
}
