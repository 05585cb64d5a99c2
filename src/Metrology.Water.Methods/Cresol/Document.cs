namespace Metrology.Water.Methods.Cresol;

/// <summary>GOST 32581-2013 as a document: its clauses, and how it is read.</summary>
internal static class Document
{
    public static readonly LocalizedText Designation = new("GOST 32581-2013", "ГОСТ 32581-2013");

    public static readonly ConcentrationUnit Unit = ConcentrationUnit.MilligramsPerLiter;

    public static readonly Reading Ions = new("cresol.ions", At("9.4.1"), new(
        "Ions 107 and 188 are printed. Read as 107 and 108, as in 11.2: 108 is the molecular ion.",
        "Напечатаны ионы 107 и 188. Приняты 107 и 108, как в 11.2: 108 — молекулярный ион."));

    public static readonly Reading Brackets = new("cresol.brackets", At("9.4.1"), new(
        "Formulas (1), (5) and (5б) have no brackets. Everything after the division sign is the denominator.",
        "В формулах (1), (5) и (5б) нет скобок. Всё, что стоит после знака деления, — знаменатель."));

    public static readonly Reading WholeMass = new("cresol.whole-mass", At("9.4.1"), new(
        "M is printed as the mass in 1 mL. Read as the mass in the whole volume that is extracted, as the internal standard's is.",
        "M указана как масса в 1 мл. Принята масса во всём экстрагируемом объёме, как и для внутреннего стандарта."));

    public static readonly Reading Similarity = new("cresol.similarity", At("11.1"), new(
        "The index of similarity is not named. It is the plain cosine against the laboratory's own calibration spectra; weighted indices also pass benzyl alcohol.",
        "Показатель сходства не назван. Принят косинус без весов относительно градуировочных спектров лаборатории: взвешенные показатели пропускают и бензиловый спирт."));

    public static readonly Reading AliquotMean = new("cresol.aliquot-mean", At("11.2"), new(
        "Formula (7) divides by C, which is not known yet. It is divided by that aliquot's mean.",
        "В формуле (7) делитель C ещё не известен. Делителем принято среднее по этой аликвоте."));

    public static readonly Reading Verdicts = new("cresol.verdicts", At("11.2"), new(
        "A measured mean above 0.10 mg/L is above range and asks for dilution. Failing d or D rejects the result.",
        "Измеренное среднее выше 0,10 мг/л выходит за диапазон и требует разбавления. При превышении d или D результат отклоняется."));

    public static readonly IReadOnlyList<Reading> Readings = [Ions, Brackets, WholeMass, Similarity, AliquotMean, Verdicts];

    public static Clause At(string number) => new(Designation, number);
}
