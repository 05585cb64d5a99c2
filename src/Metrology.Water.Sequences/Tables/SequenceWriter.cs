using System.Globalization;
using System.Text;
using Metrology.Water.Internal;
using UnitsNet;
using UnitsNet.Units;

namespace Metrology.Water.Sequences;

/// <summary>Writes the columns that any row fills. A quantity keeps its unit where the whole column shares it.</summary>
internal sealed class SequenceWriter(IReadOnlyList<SequenceRow> rows)
{
    private static readonly (MassConcentrationUnit, string)[] ConcentrationUnits =
    [
        (MassConcentrationUnit.MilligramPerLiter, "mg/L"), (MassConcentrationUnit.MicrogramPerLiter, "µg/L"),
        (MassConcentrationUnit.NanogramPerLiter, "ng/L"), (MassConcentrationUnit.GramPerLiter, "g/L"),
    ];

    private static readonly (MassUnit, string)[] MassUnits = [(MassUnit.Microgram, "µg"), (MassUnit.Milligram, "mg"), (MassUnit.Gram, "g")];
    private static readonly (VolumeUnit, string)[] VolumeUnits = [(VolumeUnit.Milliliter, "mL"), (VolumeUnit.Microliter, "µL"), (VolumeUnit.Liter, "L")];

    private static readonly (TemperatureUnit, string)[] TemperatureUnits =
        [(TemperatureUnit.DegreeCelsius, "°C"), (TemperatureUnit.Kelvin, "K"), (TemperatureUnit.DegreeFahrenheit, "°F")];

    private static readonly (PressureUnit, string)[] PressureUnits =
    [
        (PressureUnit.Kilopascal, "kPa"), (PressureUnit.MillimeterOfMercury, "mmHg"), (PressureUnit.Hectopascal, "hPa"),
        (PressureUnit.Pascal, "Pa"), (PressureUnit.Bar, "bar"), (PressureUnit.Atmosphere, "atm"),
    ];

    private readonly List<(string Header, string?[] Cells)> columns = [];

    public string ToCsv()
    {
        AddInjection();
        AddQualityControl();
        AddConditions();
        var csv = new StringBuilder(CsvText.Line(columns.Select(column => column.Header), ','));
        for (int i = 0; i < rows.Count; i++)
        {
            csv.Append(CsvText.Line(columns.Select(column => column.Cells[i] ?? ""), ','));
        }

        return csv.ToString();
    }

    private void AddInjection()
    {
        Text(Columns.Type, row => RowTypes.NameOf(row.Type).English);
        Text(Columns.Sample, row => row.Sample);
        Text(Columns.Analyte, row => row.Analyte);
        Text(Columns.File, row => row.File);
        Text(Columns.Channel, row => row.Channel);
        Number(Columns.RetentionTime + " [s]", row => row.RetentionSeconds);
        Number(Columns.Response, row => row.Response);
        Number(Columns.InternalStandardResponse, row => row.InternalStandardResponse);
        Text(Columns.InternalStandard, row => row.InternalStandard);
        Number(Columns.InternalStandardRetentionTime + " [s]", row => row.InternalStandardRetentionSeconds);
        Quantity(Columns.Concentration, row => row.Concentration, ConcentrationUnits);
        Quantity(Columns.InternalStandardMass, row => row.InternalStandardMass, MassUnits);
        Quantity(Columns.InternalStandardConcentration, row => row.InternalStandardConcentration, ConcentrationUnits);
        Quantity(Columns.Volume, row => row.Volume, VolumeUnits);
        Quantity(Columns.ExtractVolume, row => row.ExtractVolume, VolumeUnits);
        Quantity(Columns.InjectionVolume, row => row.InjectionVolume, VolumeUnits);
        Number(Columns.Dilution, row => row.Dilution);
        Number(Columns.Aliquot, row => row.Aliquot);
        Text(Columns.Column, row => row.Column);
        Text(Columns.Series, row => row.Series);
    }

    private void AddQualityControl()
    {
        Number(Columns.Attempt, row => row.Attempt);
        Text(Columns.SpikeOf, row => row.SpikeOf);
        Quantity(Columns.SpikeVolume, row => row.SpikeVolume, VolumeUnits);
        Number(Columns.Attenuation, row => row.Attenuation);
        Number(Columns.SignalToNoise, row => row.SignalToNoise);
        Number(Columns.Similarity + " [%]", row => row.SimilarityPercent);
        Flag(Columns.ConfirmedByIons, row => row.ConfirmedByIons);
        Flag(Columns.Acidified, row => row.Acidified);
        Flag(Columns.Filtered, row => row.Filtered);
        Flag(Columns.PhAdjusted, row => row.PhAdjusted);
        Quantity(Columns.SuspendedSolids, row => row.SuspendedSolids, ConcentrationUnits);
        Quantity(Columns.Permitted, row => row.Permitted, ConcentrationUnits);
    }

    private void AddConditions()
    {
        Date(Columns.Prepared, row => row.Prepared);
        Date(Columns.Sampled, row => row.Sampled);
        Date(Columns.Extracted, row => row.Extracted);
        Date(Columns.Analysed, row => row.Analysed);
        Quantity(Columns.StorageTemperature, row => row.StorageTemperature, TemperatureUnits);
        Quantity(Columns.RoomTemperature, row => row.RoomTemperature, TemperatureUnits);
        Quantity(Columns.Pressure, row => row.Pressure, PressureUnits);
        Number(Columns.Humidity + " [%]", row => row.HumidityPercent);
        Number(Columns.MainsVoltage + " [V]", row => row.MainsVolts);
        Number(Columns.MainsFrequency + " [Hz]", row => row.MainsHertz);
        Number(Columns.Ph, row => row.Ph);
        Text(Columns.Comment, row => row.Comment);
    }

    private void Text(string header, Func<SequenceRow, string?> cell) => Add(header, row => cell(row) is { } text ? CsvText.Protect(text) : null);

    private void Number(string header, Func<SequenceRow, double?> cell) => Add(header, row => cell(row) is { } number ? CsvText.Digits(number) : null);

    private void Flag(string header, Func<SequenceRow, bool?> cell) => Add(header, row => cell(row) switch { true => "yes", false => "no", null => null });

    private void Date(string header, Func<SequenceRow, DateTime?> cell) => Add(header, row =>
        cell(row) is { } date ? date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture) : null);

    private void Quantity<TUnit>(string header, Func<SequenceRow, IQuantity<TUnit>?> cell, (TUnit Unit, string Symbol)[] units)
        where TUnit : struct, Enum
    {
        IQuantity<TUnit>? first = rows.Select(cell).FirstOrDefault(quantity => quantity is not null);
        (TUnit unit, string symbol) = units[Math.Max(0, Array.FindIndex(units, candidate => candidate.Unit.Equals(first?.Unit)))];
        Number($"{header} [{symbol}]", row => cell(row)?.As(unit));
    }

    private void Add(string header, Func<SequenceRow, string?> cell)
    {
        if (rows.Any(row => cell(row) is not null))
        {
            columns.Add((header, [.. rows.Select(cell)]));
        }
    }
}
