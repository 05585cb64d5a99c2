namespace Metrology.Water.Methods.Semivolatiles;

// MUK 4.1.663-97: the acid fraction.
// Table 6: retention in minutes, then the ions, primary first. Tables 1 to 3: x = a·C + b, then for each band
// from, to, S = s + t/x as s and t, δн and δв. Table 9: level, limit of the SD, lowest and highest mean.
public sealed partial class Semivolatile
{
    /// <summary>Phenol.</summary>
    public static Semivolatile Phenol { get; } = new(
        new("phenol", "фенол"), "108-95-2", Fraction.Acid, 5.77, [94, 65, 66])
    {
        Recovery = new(0.43, 1.26),
        Range = new([new(5, 10, 0.26, 0.73, -134, 21), new(10, 50, 0.26, 0.73, -161, -24)]),
        ControlNorms = [new(5, 59, 1.8, 5.0)],
    };

    /// <summary>2-chlorophenol.</summary>
    public static Semivolatile Chlorophenol2 { get; } = new(
        new("2-chlorophenol", "2-хлорфенол"), "95-57-8", Fraction.Acid, 5.97, [128, 64, 130], "o-chlorophenol", "о-хлорфенол")
    {
        Recovery = new(0.78, 0.29),
        Range = new([new(10, 20, 0.18, 1.46, -74, 27), new(20, 50, 0.18, 1.46, -64, 13), new(50, 1000, 0.18, 1.46, -58, 4)]),
        ControlNorms = [new(10, 45, 5.2, 11), new(100, 25, 62.7, 93.3)],
    };

    /// <summary>2-nitrophenol.</summary>
    public static Semivolatile Nitrophenol2 { get; } = new(
        new("2-nitrophenol", "2-нитрофенол"), "88-75-5", Fraction.Acid, 8.75, [139, 109, 65], "o-nitrophenol", "о-нитрофенол")
    {
        Recovery = new(1.07, -1.15),
        Range = new([new(10, 25, 0.16, 1.94, -56, 47), new(25, 50, 0.16, 1.94, -31, 35), new(50, 1000, 0.16, 1.94, -23, 32)]),
        ControlNorms = [new(10, 45, 6.1, 13.0), new(100, 22, 8.7, 124)],
    };

    /// <summary>2,4-dimethylphenol.</summary>
    public static Semivolatile Dimethylphenol24 { get; } = new(
        new("2,4-dimethylphenol", "2,4-диметилфенол"), "105-67-9", Fraction.Acid, 9.03, [122, 107, 121], "2,4-xylenol", "2,4-ксиленол")
    {
        Recovery = new(0.71, 4.41),
        Range = new(
        [
            new(5, 10, 0.16, 0.21, -25, 86), new(10, 25, 0.16, 0.21, -43, 50), new(25, 50, 0.16, 0.21, -52, 18),
            new(50, 100, 0.16, 0.21, -58, 1), new(100, 1000, 0.17, 0, -58, -7),
        ]),
        ControlNorms = [new(5, 39, 5.4, 10.4), new(100, 22, 62.3, 88.7)],
    };

    /// <summary>2,4-dichlorophenol.</summary>
    public static Semivolatile Dichlorophenol24 { get; } = new(
        new("2,4-dichlorophenol", "2,4-дихлорфенол"), "120-83-2", Fraction.Acid, 9.48, [162, 164, 98])
    {
        Recovery = new(0.87, 0.13),
        Range = new([new(5, 10, 0.15, 1.25, -73, 49), new(10, 50, 0.15, 1.25, -55, 29), new(50, 1000, 0.15, 1.25, -40, 10)]),
        ControlNorms = [new(5, 54, 2.6, 6.4), new(100, 20.5, 86.9, 102.0)],
    };

    /// <summary>2,6-dichlorophenol.</summary>
    public static Semivolatile Dichlorophenol26 { get; } = new(
        new("2,6-dichlorophenol", "2,6-дихлорфенол"), "87-65-0", Fraction.Acid, 10.05, [162, 164, 98]);

    /// <summary>4-chloro-3-methylphenol.</summary>
    public static Semivolatile Chloro4Methylphenol3 { get; } = new(
        new("4-chloro-3-methylphenol", "4-хлор-3-метилфенол"), "59-50-7", Fraction.Acid, 11.68, [107, 144, 142], "p-chloro-m-cresol")
    {
        Recovery = new(0.84, 0.35),
        Range = new([new(5, 10, 0.23, 0.75, -66, 46), new(10, 50, 0.23, 0.75, -59, 31), new(50, 1000, 0.24, 0, -53, 17)]),
        ControlNorms = [new(5, 49, 2.8, 6.3), new(100, 30, 64.1, 105)],
    };

    /// <summary>2,4,6-trichlorophenol.</summary>
    public static Semivolatile Trichlorophenol246 { get; } = new(
        new("2,4,6-trichlorophenol", "2,4,6-трихлорфенол"), "88-06-2", Fraction.Acid, 12.85, [196, 198, 200])
    {
        Recovery = new(0.91, -0.18),
        Range = new([new(10, 20, 0.16, 0.22, -70, 45), new(20, 50, 0.16, 0.22, -51, 29), new(50, 1000, 0.16, 0.22, -40, 19)]),
        ControlNorms = [new(10, 51, 5.2, 12.4), new(100, 25, 70.3, 110.6)],
    };

    /// <summary>2,4,5-trichlorophenol.</summary>
    public static Semivolatile Trichlorophenol245 { get; } = new(
        new("2,4,5-trichlorophenol", "2,4,5-трихлорфенол"), "95-95-4", Fraction.Acid, 13.00, [196, 198, 200]);

    /// <summary>2,4-dinitrophenol.</summary>
    public static Semivolatile Dinitrophenol24 { get; } = new(
        new("2,4-dinitrophenol", "2,4-динитрофенол"), "51-28-5", Fraction.Acid, 15.35, [184, 63, 154])
    {
        Recovery = new(0.81, -18.04),
        Range = new([new(100, 200, 0.38, 2.36, -117, 17), new(200, 1000, 0.41, 0, -95, 28)]),
        ControlNorms = [new(100, 52.6, 36.7, 89.3)],
    };

    /// <summary>4-nitrophenol.</summary>
    public static Semivolatile Nitrophenol4 { get; } = new(
        new("4-nitrophenol", "4-нитрофенол"), "100-02-7", Fraction.Acid, null, [139, 109, 65], "p-nitrophenol", "п-нитрофенол")
    {
        Recovery = new(0.61, -1.22),
        Range = new([new(50, 100, 0.38, 2.57, -137, -5), new(100, 1000, 0.38, 2.57, -127, -7)]),
        ControlNorms = [new(100, 53.3, 34.3, 84.7)],
    };

    /// <summary>4,6-dinitro-2-methylphenol.</summary>
    public static Semivolatile Dinitro46Methylphenol2 { get; } = new(
        new("4,6-dinitro-2-methylphenol", "4,6-динитро-2-метилфенол"), "534-52-1", Fraction.Acid, 17.05, [198, 51, 105],
        "2-methyl-4,6-dinitrophenol", "4,6-dinitro-o-cresol")
    {
        Recovery = new(1.04, -28.04),
        Range = new([new(120, 200, 0.05, 42.29, -94, 45), new(200, 500, 0.05, 42.29, -51, 29), new(500, 1000, 0.05, 42.29, -21, 14)]),
        ControlNorms = [new(120, 61, 50.0, 143.9)],
    };

    /// <summary>Pentachlorophenol.</summary>
    public static Semivolatile Pentachlorophenol { get; } = new(
        new("pentachlorophenol", "пентахлорфенол"), "87-86-5", Fraction.Acid, 19.25, [266, 264, 268])
    {
        Recovery = new(0.93, 1.99),
        Range = new([new(20, 50, 0.23, 3.03, -52, 58), new(50, 100, 0.23, 3.03, -46, 40), new(100, 1000, 0.26, 0, -42, 32)]),
        ControlNorms = [new(10, 62, 5.7, 16.8), new(100, 32.5, 72.7, 117)],
    };
}
