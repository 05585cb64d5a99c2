using static Metrology.Water.Methods.Pesticides.Pesticide;

namespace Metrology.Water.Methods.Pesticides;

/// <summary>The informative annexes A and D of STB ISO 10695-2007. Annex C is <see cref="Pesticide.Ions"/>.</summary>
public static class PesticideAnnexes
{
    private static readonly Pesticide Fenpropimorph = new(new("fenpropimorph", "фенпропиморф"), null, false);
    private static readonly Pesticide Dimethoate = new(new("dimethoate", "диметоат"), "60-51-5", true);
    private static readonly Pesticide Metolachlor = new(new("metolachlor", "метолахлор"), "51218-45-2", false);
    private static readonly Pesticide Isochloridazon = new(new("isochloridazon", "изохлоридазон"), null, false);

    /// <summary>The four compounds that the annexes name and table 1 does not.</summary>
    public static IReadOnlyList<Pesticide> OtherCompounds { get; } = [Fenpropimorph, Dimethoate, Metolachlor, Isochloridazon];

    /// <summary>Tables A.1 (waste water) and A.2 (drinking, ground and surface water).</summary>
    public static IReadOnlyList<TypicalDetectionLimit> DetectionLimits { get; } =
    [
        new(Atrazine, 0.5, 91), new(Fenpropimorph, 1.0, 94), new(Dimethoate, 0.1, 83), new(Vinclozolin, 1.0, 89),
        new(Metolachlor, 0.5, 83), new(Isochloridazon, 0.5, 100), new(Metazachlor, 0.5, 98), new(Simazine, 0.5, 90),
        new(Simazine, 0.012), new(Atrazine, 0.015), new(Dimethoate, 0.024), new(Metolachlor, 0.060),
        new(Metazachlor, 0.060), new(Isochloridazon, 0.060), new(Fenpropimorph, 0.059), new(Vinclozolin, 0.061),
    ];

    /// <summary>Table D.1: the interlaboratory trial of solid-phase extraction in Germany in 1993.</summary>
    public static IReadOnlyList<InterlaboratoryTrial> Trials { get; } =
    [
        new(Simazine, true, 12, 46, 16.4, 0.05, 0.058, 7.7, 0.0044, 27.3, 0.0157),
        new(Atrazine, true, 13, 51, 0.0, 0.12, 0.133, 7.9, 0.0104, 35.6, 0.0472),
        new(Terbuthylazine, true, 12, 44, 0.0, 0.06, 0.064, 7.2, 0.0046, 35.0, 0.0223),
        new(Metolachlor, true, 14, 55, 6.8, 0.15, 0.135, 8.2, 0.0110, 30.1, 0.0406),
        new(Pendimethalin, true, 14, 55, 0.0, 0.11, 0.091, 11.5, 0.0105, 43.1, 0.0392),
        new(Trifluralin, false, 14, 53, 8.6, 0.26, 0.296, 8.9, 0.0264, 46.3, 0.1368),
        new(Metolachlor, false, 14, 55, 8.3, 0.25, 0.242, 9.4, 0.0229, 20.6, null),
        new(Metazachlor, false, 14, 56, 0.0, 0.05, 0.054, 12.6, 0.0068, 29.2, 0.0158),
        new(Pendimethalin, false, 14, 55, 1.8, 0.11, 0.097, 9.9, 0.0097, 31.4, 0.0306),
    ];
}

/// <summary>A row of annex A. Immutable.</summary>
public sealed class TypicalDetectionLimit
{
    internal TypicalDetectionLimit(Pesticide pesticide, double limit, double? recoveryPercent = null)
    {
        Pesticide = pesticide;
        Limit = Document.Unit.Of(limit);
        RecoveryPercent = recoveryPercent;
    }

    /// <summary>The compound.</summary>
    public Pesticide Pesticide { get; }

    /// <summary>The extraction that the row is for.</summary>
    public Extraction Extraction => RecoveryPercent is null ? Extraction.SolidPhase : Extraction.LiquidLiquid;

    /// <summary>The detection limit.</summary>
    public MassConcentration Limit { get; }

    /// <summary>The recovery, which only the table for liquid–liquid extraction gives.</summary>
    public double? RecoveryPercent { get; }
}

/// <summary>A row of annex D. Immutable.</summary>
public sealed class InterlaboratoryTrial
{
    internal InterlaboratoryTrial(
        Pesticide pesticide, bool isDrinkingWater, int laboratories, int analyses, double outliersPercent, double reference, double mean,
        double repeatabilityPercent, double repeatabilitySd, double reproducibilityPercent, double? reproducibilitySd)
    {
        Pesticide = pesticide;
        IsDrinkingWater = isDrinkingWater;
        Laboratories = laboratories;
        Analyses = analyses;
        OutliersPercent = outliersPercent;
        Reference = Document.Unit.Of(reference);
        Mean = Document.Unit.Of(mean);
        RepeatabilityPercent = repeatabilityPercent;
        RepeatabilitySd = Document.Unit.Of(repeatabilitySd);
        ReproducibilityPercent = reproducibilityPercent;
        ReproducibilitySd = reproducibilitySd is { } printed ? Document.Unit.Of(printed) : null;
    }

    /// <summary>The compound.</summary>
    public Pesticide Pesticide { get; }

    /// <summary>Whether the sample was drinking water, or else raw water.</summary>
    public bool IsDrinkingWater { get; }

    /// <summary>The number of laboratories.</summary>
    public int Laboratories { get; }

    /// <summary>The number of analyses.</summary>
    public int Analyses { get; }

    /// <summary>The share of outliers.</summary>
    public double OutliersPercent { get; }

    /// <summary>The reference concentration.</summary>
    public MassConcentration Reference { get; }

    /// <summary>The mean found.</summary>
    public MassConcentration Mean { get; }

    /// <summary>The coefficient of variation of repeatability.</summary>
    public double RepeatabilityPercent { get; }

    /// <summary>σr.</summary>
    public MassConcentration RepeatabilitySd { get; }

    /// <summary>The coefficient of variation of reproducibility.</summary>
    public double ReproducibilityPercent { get; }

    /// <summary>σR, or null where its cell is empty.</summary>
    public MassConcentration? ReproducibilitySd { get; }
}
