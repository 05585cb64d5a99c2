using Metrology.Water.Chromatography;
using Metrology.Water.Internal;
using Metrology.Water.Methods.Semivolatiles;

namespace Metrology.Water.Sequences;

/// <summary>What to look for in a raw file: one analyte on one chromatographic column.</summary>
/// <param name="Analyte">The analyte.</param>
/// <param name="Column">The key of the column's name; empty where the method has one column.</param>
/// <param name="Seconds">Where it is expected: first as the table says, then as the standards showed.</param>
internal sealed record Target(Analyte Analyte, string Column, double Seconds)
{
    public AddedStandard? InternalStandard { get; init; }

    /// <summary>How its peak is separated from each isomer that elutes near it.</summary>
    public IReadOnlyList<IsomerSeparation> Isomers { get; init; } = [];

    /// <summary>What the standards' peaks look like; null while they are being read.</summary>
    public Reference? Reference { get; init; }

    public (Analyte, string) Key => (Analyte, Column);

    /// <summary>The distance to its furthest unresolved isomer, or null if it has none.</summary>
    public double? PairWidthSeconds => Isomers.Where(separation => !separation.IsResolved).Max(separation => (double?)separation.SecondsApart);

    public static (Analyte, string) KeyOf(Observation observation) => (observation.Analyte, NameKey.Of(observation.Row.Column ?? ""));

    public bool IsPairedWith(Analyte other) => Isomers.Any(separation => !separation.IsResolved && separation.Isomer == other);
}

/// <summary>An analyte's peak as the standards show it.</summary>
/// <param name="Spectra">The spectra of the three strongest standards (GOST 32581, 9.4.2).</param>
/// <param name="Ions">The mean area of each characteristic ion.</param>
/// <param name="WeakestResponse">The least response of a standard.</param>
internal sealed record Reference(IReadOnlyList<MassSpectrum> Spectra, IReadOnlyList<double> Ions, double WeakestResponse)
{
    public static Reference Of(IEnumerable<Observation> standards)
    {
        Observation[] found = [.. standards.Where(standard => standard is { Defect: null, Response: > 0 }).OrderByDescending(standard => standard.Response)];
        IReadOnlyList<double>[] ions = [.. found.Select(standard => standard.Ions).Where(areas => areas.Count > 0)];
        return new(
            [.. found.Select(standard => standard.Spectrum).OfType<MassSpectrum>().Take(3)],
            ions.Length == 0 ? [] : [.. Enumerable.Range(0, ions.Min(areas => areas.Count)).Select(i => Parallels.Mean(ions.Select(areas => areas[i])))],
            found.Length == 0 ? 0 : found[found.Length - 1].Response);
    }
}

/// <summary>An internal standard, and how to find it.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Ions">The ions that its area is taken from, where a file has mass spectra.</param>
internal sealed record AddedStandard(LocalizedText Name, IReadOnlyList<int> Ions)
{
    public double? Seconds { get; init; }

    public double? ToleranceSeconds { get; init; }

    /// <summary>Its ions are those of the settings, or else of MUK 4.1.663, table 4, if it stands there.</summary>
    public static AddedStandard Named(string? name, BatchSetup setup)
    {
        SemivolatileInternalStandard? known = name is null ? null : SemivolatileInternalStandard.All.FirstOrDefault(standard => standard.IsNamed(name));
        Analyte substance = known ?? new Analyte(name is null || NameKey.Of(name).Length == 0 ? new("internal standard", "внутренний стандарт") : new(name, name));
        return new(substance.Name, setup.IonsOf(substance) ?? (known is null ? [] : [known.Ions[0]]));
    }
}
