using System.Text;
using static Metrology.Water.Hardware.Tests.BigEndian;

namespace Metrology.Water.Hardware.Tests;

/// <summary>Builds ChemStation files from the format's description.</summary>
internal static class ChemStationSample
{
    public const string Report = """
        Signal 1: FID1 A, Front Signal

        Peak RetTime Type  Width     Area      Height     Area
          #   [min]        [min]   [pA*s]      [pA]         %
        ----|-------|----|-------|----------|----------|--------|
           1   0.600 BB S  0.0881 4.57137e4  7718.08594 97.91525
           2   0.900 VB    0.0928  955.59546  149.11475  2.08475
        Totals :                  4.66693e4  7867.20069
        """;

    public const string ResultXml = """
        <?xml version="1.0" encoding="utf-16"?>
        <ChemStationResult><Chromatograms><Signal><Description>TCD2 B, Back Signal</Description>
        <IntegrationResults><RetTime>0.5</RetTime><Area>685.5</Area><Height>260.25</Height><TimeStart>0.25</TimeStart><TimeEnd>0.75</TimeEnd></IntegrationResults>
        </Signal></Chromatograms></ChemStationResult>
        """;

    public const string ResultsCsv = """
        [INT TIC: run.D\data.ms]
        Header=,"Peak","R.T.","First","Max","Last","PK  TY","Height","Area","Pct Max","Pct Total"
        1=,  1,  0.600,  11, 21, 31,"  M ",9000, 137514,100.00, 100.00
        """;

    /// <summary>The known trace. It is stored at four times its size, with a scale of 0.25.</summary>
    public static byte[] Channel(int version)
    {
        int[] raw = [.. Known.Signal.Select(value => (int)(4 * value))];
        byte[] body = version switch
        {
            8 or 30 or 130 => [.. raw.Chunk(25).SelectMany(Block), 0, 0],
            179 => [.. raw.SelectMany(value => BitConverter.GetBytes((double)value))],
            181 => [.. raw.SelectMany(Escape), 0, 0],
            _ => [.. Escape(raw[0]), .. Enumerable.Range(1, raw.Length - 1).SelectMany(i => Short(raw[i] - raw[i - 1] - (i > 1 ? raw[i - 1] - raw[i - 2] : 0)))],
        };
        return Channel(version, body, raw.Length, scale: 0.25);
    }

    public static byte[] Channel(int version, byte[] body, int points, double scale = 1)
    {
        bool wide = version >= 130;
        double start = 1000 * Known.Start, end = start + (1000 * Known.Interval * (version == 81 ? points : points - 1));
        Func<string, byte[]> text = wide ? Wide : Narrow;
        byte[] header = new byte[wide ? 0x1800 : 0x400]
            .With(0, Narrow($"{version}"))
            .With(0xF8, Int(version))
            .With(0x11A, version is 8 or 30 or 130 ? [.. Int((int)start), .. Int((int)end)] : [.. Float(start), .. Float(end)])
            .With(wide ? 0x35A : 0x18, text("well 3"))
            .With(wide ? 0x957 : 0xB2, text("17-Jun-06, 15:40:38"))
            .With(wide ? 0x101A : 0x212, [.. Short(version == 8 ? 0 : 60000), .. Short(40000)])
            .With(wide ? 0x104C : 0x244, text("µV"))
            .With(wide ? 0x127C : 0x284, Double(scale));
        return [.. header, .. body];
    }

    public static byte[] Spectra() => Spectra([.. Known.Signal.Select((total, k) => (byte[])
    [
        .. Short(18), .. Int((int)(1000 * Known.Seconds[k])), .. Short(10), .. Short(1), .. Short(0), .. Short(2), .. Int(0),
        .. Short(2160), .. Short((int)total - 40), .. Short(1540), .. Short(0x4000 | 5), 0, 5, 0, 4, 0, 0, .. Int((int)total),
    ])]);

    public static byte[] Spectra(byte[][] records) =>
    [
        .. new byte[754].With(0, 1, 0x32).With(0x18, Narrow("      well 3")).With(0xF8, Int(2))
            .With(0x104, Int(((754 + records.Sum(record => record.Length)) / 2) + 1)).With(0x108, Int(378)).With(0x116, Int(records.Length)),
        .. records.SelectMany(record => record),
        .. new byte[12 * records.Length],
    ];

    private static byte[] Block(int[] values) => [0x10, (byte)values.Length, 0x80, 0, .. Int(values[0]), .. values.Zip(values.Skip(1)).SelectMany(pair => Short(pair.Second - pair.First))];

    private static byte[] Escape(int value) => [0x7F, 0xFF, 0, 0, .. Int(value)];

    private static byte[] Narrow(string text) => [(byte)text.Length, .. Encoding.Latin1.GetBytes(text)];

    private static byte[] Wide(string text) => [(byte)text.Length, .. Encoding.Unicode.GetBytes(text)];
}
