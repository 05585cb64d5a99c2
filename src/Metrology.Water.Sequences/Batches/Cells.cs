namespace Metrology.Water.Sequences;

/// <summary>The cells that methods need or leave out, by the name of their column.</summary>
internal static class Cells
{
    private static readonly Dictionary<string, Func<SequenceRow, object?>> Values = new(StringComparer.Ordinal)
    {
        [Columns.Concentration] = row => row.Concentration,
        [Columns.InternalStandardResponse] = row => row.InternalStandardResponse,
        [Columns.InternalStandardMass] = row => row.InternalStandardMass,
        [Columns.InternalStandardConcentration] = row => row.InternalStandardConcentration,
        [Columns.Volume] = row => row.Volume,
        [Columns.ExtractVolume] = row => row.ExtractVolume,
        [Columns.InjectionVolume] = row => row.InjectionVolume,
        [Columns.SpikeVolume] = row => row.SpikeVolume,
        [Columns.Attenuation] = row => row.Attenuation,
        [Columns.Column] = row => row.Column,
        [Columns.SignalToNoise] = row => row.SignalToNoise,
        [Columns.Similarity] = row => row.SimilarityPercent,
        [Columns.ConfirmedByIons] = row => row.ConfirmedByIons,
        [Columns.Acidified] = row => row.Acidified,
    };

    public static IEnumerable<string> ThatMayChangeAResult => Values.Keys.Where(column => column != Columns.Concentration);

    public static bool Has(SequenceRow row, string column) => Values[column](row) is not null;
}
