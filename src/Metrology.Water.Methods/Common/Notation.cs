namespace Metrology.Water.Methods;

/// <summary>Short ways to write steps and findings, so that a method's file reads like its standard.</summary>
internal static class Notation
{
    public static readonly LocalizedText Percent = new("%", "%");
    public static readonly LocalizedText Seconds = new("s", "с");
    public static readonly LocalizedText Liters = new("L", "л");
    public static readonly LocalizedText Milliliters = new("mL", "мл");
    public static readonly LocalizedText Microliters = new("µL", "мкл");
    public static readonly LocalizedText Grams = new("g", "г");
    public static readonly LocalizedText Milligrams = new("mg", "мг");
    public static readonly LocalizedText Micrograms = new("µg", "мкг");

    public static TraceValue V(string symbol, double value, LocalizedText? unit = null) => new(symbol, value, unit);

    public static TraceValue V(string symbol, double value, ConcentrationUnit unit) => new(symbol, value, unit.Symbol);

    /// <summary>Values numbered from one: X1, X2 and so on.</summary>
    public static IEnumerable<TraceValue> Numbered(string symbol, IEnumerable<double> values, LocalizedText? unit = null) =>
        values.Select((value, i) => new TraceValue(FormattableString.Invariant($"{symbol}{i + 1}"), value, unit));

    public static Finding Note(this Clause clause, string code, LocalizedText message, double? measured = null, double? limit = null) =>
        new(code, Severity.Note, clause, message) { Measured = measured, Limit = limit };

    public static Finding Warning(this Clause clause, string code, LocalizedText message, double? measured = null, double? limit = null) =>
        new(code, Severity.Warning, clause, message) { Measured = measured, Limit = limit };

    public static Finding Error(this Clause clause, string code, LocalizedText message, double? measured = null, double? limit = null) =>
        new(code, Severity.Error, clause, message) { Measured = measured, Limit = limit };
}
