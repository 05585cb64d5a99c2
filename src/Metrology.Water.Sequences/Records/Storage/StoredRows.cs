using System.Globalization;
using Metrology.Water.Internal;
using UnitsNet;
using UnitsNet.Units;

namespace Metrology.Water.Sequences.Records;

/// <summary>
/// A row as its filled cells, by their English headers. Unlike a CSV file, this keeps each row's number and each
/// quantity's own unit, so a replay starts from the same bits.
/// </summary>
internal static class StoredRows
{
    public const string NumberKey = "row";

    private const string DateFormat = "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF";

    private static readonly Cell[] Cells =
    [
        Whole(NumberKey, row => row.Number, (row, value) => row with { Number = value }),
        new(Columns.Type, row => StoredJson.Word(row.Type), (row, text) => row with { Type = StoredJson.ParseWord<RowType>(text) }),
        new(Columns.Sample, row => row.Sample, (row, text) => row with { Sample = text }),
        new(Columns.Analyte, row => row.Analyte, (row, text) => row with { Analyte = text }),
        new(Columns.File, row => row.File, (row, text) => row with { File = text }),
        new(Columns.Channel, row => row.Channel, (row, text) => row with { Channel = text }),
        Number(Columns.RetentionTime, row => row.RetentionSeconds, (row, value) => row with { RetentionSeconds = value }),
        Number(Columns.Response, row => row.Response, (row, value) => row with { Response = value }),
        Number(Columns.InternalStandardResponse, row => row.InternalStandardResponse, (row, value) => row with { InternalStandardResponse = value }),
        new(Columns.InternalStandard, row => row.InternalStandard, (row, text) => row with { InternalStandard = text }),
        Number(Columns.InternalStandardRetentionTime, row => row.InternalStandardRetentionSeconds, (row, value) => row with { InternalStandardRetentionSeconds = value }),
        Quantity<MassConcentrationUnit>(Columns.Concentration, row => row.Concentration, (row, value, unit) => row with { Concentration = new(value, unit) }),
        Quantity<MassUnit>(Columns.InternalStandardMass, row => row.InternalStandardMass, (row, value, unit) => row with { InternalStandardMass = new(value, unit) }),
        Quantity<MassConcentrationUnit>(
            Columns.InternalStandardConcentration, row => row.InternalStandardConcentration, (row, value, unit) => row with { InternalStandardConcentration = new(value, unit) }),
        Quantity<VolumeUnit>(Columns.Volume, row => row.Volume, (row, value, unit) => row with { Volume = new(value, unit) }),
        Quantity<VolumeUnit>(Columns.ExtractVolume, row => row.ExtractVolume, (row, value, unit) => row with { ExtractVolume = new(value, unit) }),
        Quantity<VolumeUnit>(Columns.InjectionVolume, row => row.InjectionVolume, (row, value, unit) => row with { InjectionVolume = new(value, unit) }),
        Number(Columns.Dilution, row => row.Dilution, (row, value) => row with { Dilution = value }),
        Whole(Columns.Aliquot, row => row.Aliquot, (row, value) => row with { Aliquot = value }),
        new(Columns.Column, row => row.Column, (row, text) => row with { Column = text }),
        new(Columns.Series, row => row.Series, (row, text) => row with { Series = text }),
        Whole(Columns.Attempt, row => row.Attempt, (row, value) => row with { Attempt = value }),
        new(Columns.SpikeOf, row => row.SpikeOf, (row, text) => row with { SpikeOf = text }),
        Quantity<VolumeUnit>(Columns.SpikeVolume, row => row.SpikeVolume, (row, value, unit) => row with { SpikeVolume = new(value, unit) }),
        Number(Columns.Attenuation, row => row.Attenuation, (row, value) => row with { Attenuation = value }),
        Number(Columns.SignalToNoise, row => row.SignalToNoise, (row, value) => row with { SignalToNoise = value }),
        Number(Columns.Similarity, row => row.SimilarityPercent, (row, value) => row with { SimilarityPercent = value }),
        Flag(Columns.ConfirmedByIons, row => row.ConfirmedByIons, (row, value) => row with { ConfirmedByIons = value }),
        Flag(Columns.Acidified, row => row.Acidified, (row, value) => row with { Acidified = value }),
        Flag(Columns.Filtered, row => row.Filtered, (row, value) => row with { Filtered = value }),
        Flag(Columns.PhAdjusted, row => row.PhAdjusted, (row, value) => row with { PhAdjusted = value }),
        Quantity<MassConcentrationUnit>(Columns.SuspendedSolids, row => row.SuspendedSolids, (row, value, unit) => row with { SuspendedSolids = new(value, unit) }),
        Quantity<MassConcentrationUnit>(Columns.Permitted, row => row.Permitted, (row, value, unit) => row with { Permitted = new(value, unit) }),
        Date(Columns.Prepared, row => row.Prepared, (row, value) => row with { Prepared = value }),
        Date(Columns.Sampled, row => row.Sampled, (row, value) => row with { Sampled = value }),
        Date(Columns.Extracted, row => row.Extracted, (row, value) => row with { Extracted = value }),
        Date(Columns.Analysed, row => row.Analysed, (row, value) => row with { Analysed = value }),
        Quantity<TemperatureUnit>(Columns.StorageTemperature, row => row.StorageTemperature, (row, value, unit) => row with { StorageTemperature = new(value, unit) }),
        Quantity<TemperatureUnit>(Columns.RoomTemperature, row => row.RoomTemperature, (row, value, unit) => row with { RoomTemperature = new(value, unit) }),
        Quantity<PressureUnit>(Columns.Pressure, row => row.Pressure, (row, value, unit) => row with { Pressure = new(value, unit) }),
        Number(Columns.Humidity, row => row.HumidityPercent, (row, value) => row with { HumidityPercent = value }),
        Number(Columns.MainsVoltage, row => row.MainsVolts, (row, value) => row with { MainsVolts = value }),
        Number(Columns.MainsFrequency, row => row.MainsHertz, (row, value) => row with { MainsHertz = value }),
        Number(Columns.Ph, row => row.Ph, (row, value) => row with { Ph = value }),
        new(Columns.Comment, row => row.Comment, (row, text) => row with { Comment = text }),
    ];

    private static readonly Dictionary<string, Cell> ByKey = Cells.ToDictionary(cell => cell.Key, StringComparer.Ordinal);

    public static Dictionary<string, string> Write(SequenceRow row) =>
        Cells.Select(cell => (cell.Key, Text: cell.Write(row))).Where(cell => cell.Text is not null).ToDictionary(cell => cell.Key, cell => cell.Text!, StringComparer.Ordinal);

    /// <exception cref="FormatException">A cell is missing, unknown or unreadable.</exception>
    /// <exception cref="ArgumentException">A value is out of its range.</exception>
    public static SequenceRow Read(IEnumerable<KeyValuePair<string, string>> cells)
    {
        KeyValuePair<string, string>[] all = [.. Guard.NotNull(cells)];
        return all.Count(cell => cell.Key is Columns.Type or Columns.Sample) < 2
            ? throw new FormatException("A row needs its type and its sample.")
            : all.Aggregate(new SequenceRow(RowType.Sample, Columns.Sample), (row, cell) => ByKey.TryGetValue(cell.Key, out Cell? known)
                ? known.Read(row, Guard.NotNull(cell.Value, cell.Key))
                : throw new FormatException($"A row has no cell '{Tables.ProblemLog.Excerpt(cell.Key)}'."));
    }

    private static double ParseNumber(string text) => Guard.Finite(double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture), nameof(text));

    private static Cell Number(string key, Func<SequenceRow, double?> get, Func<SequenceRow, double, SequenceRow> set) =>
        new(key, row => get(row) is { } number ? CsvText.Digits(number) : null, (row, text) => set(row, ParseNumber(text)));

    private static Cell Whole(string key, Func<SequenceRow, int?> get, Func<SequenceRow, int, SequenceRow> set) =>
        new(key, row => get(row)?.ToString(CultureInfo.InvariantCulture), (row, text) => set(row, int.Parse(text, CultureInfo.InvariantCulture)));

    private static Cell Flag(string key, Func<SequenceRow, bool?> get, Func<SequenceRow, bool, SequenceRow> set) =>
        new(key, row => get(row) switch { true => "true", false => "false", null => null }, (row, text) => set(row, bool.Parse(text)));

    private static Cell Date(string key, Func<SequenceRow, DateTime?> get, Func<SequenceRow, DateTime, SequenceRow> set) => new(
        key, row => get(row)?.ToString(DateFormat, CultureInfo.InvariantCulture), (row, text) => set(row, DateTime.ParseExact(text, DateFormat, CultureInfo.InvariantCulture)));

    private static Cell Quantity<TUnit>(string key, Func<SequenceRow, IQuantity<TUnit>?> get, Func<SequenceRow, double, TUnit, SequenceRow> set)
        where TUnit : struct, Enum => new(
        key,
        row => get(row) is { } quantity ? $"{CsvText.Digits((double)quantity.Value)} {StoredJson.Word(quantity.Unit)}" : null,
        (row, text) => text.Split(' ') is [var value, var unit]
            ? set(row, ParseNumber(value), StoredJson.ParseWord<TUnit>(unit))
            : throw new FormatException($"The cell '{key}' needs a number and a unit."));

    private sealed record Cell(string Key, Func<SequenceRow, string?> Write, Func<SequenceRow, string, SequenceRow> Read);
}
