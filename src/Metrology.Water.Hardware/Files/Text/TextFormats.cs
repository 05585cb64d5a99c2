namespace Metrology.Water.Hardware;

/// <summary>Chooses among the readers of text.</summary>
internal static class TextFormats
{
    public static InstrumentFile Read(ReadContext context, TextLines lines) =>
        ShimadzuReader.Recognises(lines) ? ShimadzuReader.Read(context, lines)
        : ChromeleonReader.Recognises(lines) ? ChromeleonReader.Read(context, lines)
        : WatersReader.Recognises(lines) ? WatersReader.Read(context, lines)
        : new(context, InstrumentFileFormat.ColumnText, ColumnTextReader.Read(context, lines, 0, knownUnitSeconds: null), new SampleDetails());
}
