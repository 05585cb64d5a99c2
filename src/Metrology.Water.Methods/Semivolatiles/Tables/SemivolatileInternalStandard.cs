namespace Metrology.Water.Methods.Semivolatiles;

/// <summary>An internal standard of MUK 4.1.663-97, table 4. Immutable.</summary>
public sealed class SemivolatileInternalStandard : Analyte
{
    private SemivolatileInternalStandard(string english, string russian, string cas, double? minutes, int[] ions, params string[] synonyms)
        : base(new(english, russian), cas, synonyms)
    {
        TypicalRetentionSeconds = 60 * minutes;
        Ions = Array.AsReadOnly(ions);
    }

    /// <summary>All twelve, in the order of table 4.</summary>
    public static IReadOnlyList<SemivolatileInternalStandard> All { get; } =
    [
        new("2-fluorophenol", "2-фторфенол", "367-12-4", 4.51, [112, 64]),
        new("phenol-d6", "фенол-d6", "13127-88-3", 5.46, [99, 42, 71]),
        new("1,4-dichlorobenzene-d4", "1,4-дихлорбензол-d4", "3855-82-1", 6.35, [152, 150, 115]),
        new("nitrobenzene-d5", "нитробензол-d5", "4165-60-0", 7.87, [82, 128, 54]),
        new("naphthalene-d8", "нафталин-d8", "1146-65-2", 9.75, [136, 68]),
        new("acenaphthene-d10", "аценафтен-d10", "15067-26-2", 15.05, [164, 162, 160]),
        new("2,4,6-tribromophenol", "2,4,6-трибромфенол", "118-79-6", 17.46, [330, 332, 141]),
        new("phenanthrene-d10", "фенантрен-d10", "1517-22-2", 19.55, [188, 94, 80]),
        new("chrysene-d12", "хризен-d12", "1719-03-5", 27.88, [240, 120, 236]),
        new("perylene-d12", "перилен-d12", "1520-96-3", 33.05, [264, 260, 265], "пирилен-d12"),
        new("2-fluorobiphenyl", "2-фторбифенил", "321-60-8", null, [172, 171]),
        new("p-terphenyl-d14", "п-терфенил-d14", "1718-51-0", null, [244, 122, 212], "terphenyl-d14", "терфенил-d14", "трифенил-d14"),
    ];

    /// <summary>The retention time of table 4, a guide only; null where none is printed.</summary>
    public double? TypicalRetentionSeconds { get; }

    /// <summary>The primary ion, whose area is measured, and then the secondary ions.</summary>
    public IReadOnlyList<int> Ions { get; }
}
