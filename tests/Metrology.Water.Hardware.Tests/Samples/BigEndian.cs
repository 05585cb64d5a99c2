using System.Text;

namespace Metrology.Water.Hardware.Tests;

/// <summary>Bytes of numbers and text, most significant first.</summary>
internal static class BigEndian
{
    public static byte[] Short(int value) => unchecked([(byte)(value >> 8), (byte)value]);

    public static byte[] Int(int value) => [.. Short(value >> 16), .. Short(value)];

    public static byte[] Float(double value) => [.. BitConverter.GetBytes((float)value).Reverse()];

    public static byte[] Double(double value) => [.. BitConverter.GetBytes(value).Reverse()];

    public static byte[] Utf8(this string text) => Encoding.UTF8.GetBytes(text);

    /// <summary>A copy with some bytes replaced.</summary>
    public static byte[] With(this byte[] bytes, int offset, params byte[] replacement) =>
        [.. bytes[..offset], .. replacement, .. bytes[(offset + replacement.Length)..]];
}
