namespace Metrology.Water.Internal;

/// <summary>The documents that the statistical procedures follow.</summary>
internal static class Sources
{
    public static Clause Calibration { get; } = new(new("ISO 8466-1", "ИСО 8466-1"));

    public static Clause LackOfFit { get; } = new(new("ISO 11095", "ИСО 11095"));

    public static Clause Iso11843 { get; } = new(new("ISO 11843-2", "ИСО 11843-2"));

    public static Clause Din32645 { get; } = Named("DIN 32645");

    public static Clause StandardAddition { get; } = Named("DIN 32633");

    public static Clause Gum { get; } = Named("JCGM 100:2008");

    public static Clause MonteCarlo { get; } = Named("JCGM 101:2008");

    public static Clause Conformity { get; } = Named("JCGM 106:2012");

    public static Clause Charts { get; } = new(new("ISO 5725-6", "ГОСТ Р ИСО 5725-6"), "6.2");

    public static Clause RunRules { get; } = new(new("ISO 7870-2", "ИСО 7870-2"));

    public static Clause Cusum { get; } = new(new("ISO 7870-4", "ИСО 7870-4"));

    public static Clause Rmg76 { get; } = new(new("RMG 76-2014", "РМГ 76-2014"), "6.3.4");

    private static Clause Named(string designation) => new(new(designation, designation));
}
