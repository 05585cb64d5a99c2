namespace Metrology.Water.Methods.Alcohols;

/// <summary>FR.1.31.2014.19101 as a document: its clauses, and how it is read.</summary>
internal static class Document
{
    public static readonly LocalizedText Designation = new("FR.1.31.2014.19101", "ФР.1.31.2014.19101");

    public static readonly ConcentrationUnit Unit = ConcentrationUnit.MilligramsPerCubicDecimeter;

    public static readonly Reading Certificate = new("alcohols.certificate", At("2"), new(
        "The page with table 1 is missing from the text used. Its figures come from the annex of the method's certificate.",
        "В использованном тексте нет страницы с таблицей 1. Её значения взяты из приложения к свидетельству об аттестации."));

    public static readonly Reading Pressure = new("alcohols.pressure", At("5"), new(
        "The pressure is printed as 97.3 ± 104.6 kPa. Read as from 97.3 to 104.6, since the millimetres beside it are a range.",
        "Давление напечатано как 97,3 ± 104,6 кПа. Принято от 97,3 до 104,6: рядом в мм рт. ст. указан интервал."));

    public static readonly Reading LossFactor = new("alcohols.loss-factor", At("9.2.1.1"), new(
        "The loss factor of 1.2 stands in neither formula. It multiplies the bulk density, and so the mass to prepare.",
        "Коэффициент потерь 1,2 не входит ни в одну из формул. На него умножается насыпная плотность, а значит, и масса сорбента."));

    public static readonly Reading Share = new("alcohols.share", At("9.3.1.2.3"), new(
        "Formula (4) takes the share in per cent. Read as a fraction, 1/7: only that gives table 2.",
        "В формуле (4) доля дана в процентах. Принята в долях единицы, 1/7: только так получается таблица 2."));

    public static readonly Reading MixtureOrder = new("alcohols.mixture-order", At("9.3.1.3.3"), new(
        "The text lists the dilutions of mixtures 1 to 7 from 2 to 200, and table 2 from 200 to 2. The table's order is taken: its concentrations rise.",
        "В тексте кратности разбавления для смесей № 1–7 идут от 2 до 200, а в таблице 2 — от 200 до 2. Принят порядок таблицы: концентрации в ней растут."));

    public static readonly Reading OneFactor = new("alcohols.one-factor", At("9.3.3"), new(
        "Heights are in mm in (8) and in cm in (9); one unit is used throughout. "
        + "K comes from each mixture's mean height, and heights further apart than r reject the calibration.",
        "Высоты в (8) даны в мм, а в (9) — в см; используется одна единица. "
        + "K находится по средним высотам смесей; при расхождении высот более r градуировку не принимают."));

    public static readonly Reading RoundFirst = new("alcohols.round-first", At("11.3"), new(
        "Each parallel result is rounded first, and acceptance and the mean use the rounded values. "
        + "The bound takes the result's step; where it would round to zero, both keep one more decimal.",
        "Результаты параллельных определений округляются до проверки приемлемости и усреднения. "
        + "Погрешность округляется до разряда результата; если она обращается в нуль, оставляют ещё один знак."));

    public static readonly Reading IsoamylNorms = new("alcohols.isoamyl", At("11.4"), new(
        "Table 4 has no isoamyl alcohol. Its limits are those of the certificate, which table 6 bears out.",
        "В таблице 4 нет изоамилового спирта. Его пределы взяты из свидетельства, с которым согласуется таблица 6."));

    public static readonly Reading CriticalRange = new("alcohols.critical-range", At("11.4"), new(
        "Formula (13) lacks the mean. The critical range is relative, with the 45 % and 26 % of table 6; beyond it the median is reported.",
        "В формуле (13) пропущено среднее. Критический диапазон относительный: 45 % и 26 % по таблице 6; при его превышении берётся медиана."));

    public static readonly Reading Resolution = new("alcohols.resolution", At("14"), new(
        "The text passes R ≤ 0.8. This reverses it: R ≥ 0.8 passes, with the absolute difference of the times, since a larger R is a better separation.",
        "В тексте удовлетворительно R ≤ 0,8. Здесь наоборот: R ≥ 0,8, по модулю разности времён, так как большее R означает лучшее разделение."));

    public static readonly IReadOnlyList<Reading> Readings =
        [Certificate, Pressure, LossFactor, Share, MixtureOrder, OneFactor, RoundFirst, IsoamylNorms, CriticalRange, Resolution];

    public static Clause At(string number) => new(Designation, number);
}
