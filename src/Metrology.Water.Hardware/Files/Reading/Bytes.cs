using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace Metrology.Water.Hardware;

/// <summary>Numbers at an offset, big-endian unless the name says otherwise. The caller has checked the bounds.</summary>
internal static class Bytes
{
    public static short Int16At(this byte[] bytes, int offset) => BinaryPrimitives.ReadInt16BigEndian(bytes.AsSpan(offset));

    public static ushort UInt16At(this byte[] bytes, int offset) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(offset));

    public static int Int32At(this byte[] bytes, int offset) => BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(offset));

    public static uint UInt32At(this byte[] bytes, int offset) => BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan(offset));

    public static long Int64At(this byte[] bytes, int offset) => BinaryPrimitives.ReadInt64BigEndian(bytes.AsSpan(offset));

    public static float SingleAt(this byte[] bytes, int offset) => ToSingle(bytes.Int32At(offset));

    public static double DoubleAt(this byte[] bytes, int offset) => BitConverter.Int64BitsToDouble(bytes.Int64At(offset));

    public static double LittleEndianDoubleAt(this byte[] bytes, int offset) =>
        BitConverter.Int64BitsToDouble(BinaryPrimitives.ReadInt64LittleEndian(bytes.AsSpan(offset)));

    public static float ToSingle(int bits) => new Word { Bits = bits }.Value;

    public static int ToBits(float value) => new Word { Value = value }.Bits;

    public static string Latin1(ReadOnlySpan<byte> bytes)
    {
        char[] text = new char[bytes.Length];
        for (int i = 0; i < text.Length; i++)
        {
            text[i] = (char)bytes[i];
        }

        return new string(text);
    }

    // netstandard2.0 has no BitConverter.Int32BitsToSingle.
    [StructLayout(LayoutKind.Explicit)]
    private struct Word
    {
        [FieldOffset(0)]
        public int Bits;

        [FieldOffset(0)]
        public float Value;
    }
}
