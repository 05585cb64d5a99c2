namespace Metrology.Water.Sequences;

/// <summary>The English headers of the sequence table, without units.</summary>
internal static class Columns
{
    public const string Type = "type";
    public const string Sample = "sample";
    public const string Analyte = "analyte";
    public const string File = "file";
    public const string Channel = "channel";
    public const string RetentionTime = "retention time";
    public const string Response = "response";
    public const string InternalStandardResponse = "is response";
    public const string InternalStandard = "internal standard";
    public const string InternalStandardRetentionTime = "is retention time";
    public const string Concentration = "concentration";
    public const string InternalStandardMass = "is mass";
    public const string InternalStandardConcentration = "is concentration";
    public const string Volume = "volume";
    public const string ExtractVolume = "extract volume";
    public const string InjectionVolume = "injection volume";
    public const string Dilution = "dilution";
    public const string Aliquot = "aliquot";
    public const string Column = "column";
    public const string Series = "series";
    public const string Attempt = "attempt";
    public const string SpikeOf = "spike of";
    public const string SpikeVolume = "spike volume";
    public const string Attenuation = "attenuation";
    public const string SignalToNoise = "signal to noise";
    public const string Similarity = "similarity";
    public const string ConfirmedByIons = "confirmed by ions";
    public const string Acidified = "acidified";
    public const string Filtered = "filtered";
    public const string PhAdjusted = "ph adjusted";
    public const string SuspendedSolids = "suspended solids";
    public const string Permitted = "permitted";
    public const string Prepared = "prepared";
    public const string Sampled = "sampled";
    public const string Extracted = "extracted";
    public const string Analysed = "analysed";
    public const string StorageTemperature = "storage temperature";
    public const string RoomTemperature = "room temperature";
    public const string Pressure = "pressure";
    public const string Humidity = "humidity";
    public const string MainsVoltage = "mains voltage";
    public const string MainsFrequency = "mains frequency";
    public const string Ph = "ph";
    public const string Comment = "comment";
}
