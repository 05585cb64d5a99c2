using static Metrology.Water.Methods.Semivolatiles.Document;

namespace Metrology.Water.Methods.Semivolatiles;

/// <summary>MUK 4.1.663-97, 9.4.2: retention time, three ions, and isomers. The standards are the reference.</summary>
internal sealed class IonIdentification
{
    private const double TolerancePercent = 20;

    private static readonly Clause Clause = At("9.4.2");

    private readonly Semivolatile compound;
    private readonly double[]? reference;

    public IonIdentification(Semivolatile compound, SemivolatileStandard[] standards, IsomerSeparation[] isomers, Worksheet sheet)
    {
        this.compound = compound;
        RetentionSeconds = Levels.MeanRetention(standards);
        IReadOnlyList<double>[] spectra = [.. standards.Select(standard => IntensitiesOf(standard, nameof(standards))).Where(ions => ions.Count > 0)];

        // Sums let the strong standards, whose weak ions stand clear of the noise, set the ratios.
        reference = spectra.Length == 0 ? null : [.. compound.Ions.Select((_, i) => Parallels.Mean(spectra.Select(ions => ions[i])) / Parallels.Mean(spectra.Select(ions => ions[0])))];
        if (isomers.FirstOrDefault(separation => !compound.Isomers.Contains(separation.Isomer)) is { } stranger)
        {
            throw new ArgumentException($"{stranger.Isomer} is not an isomer of {compound}.", nameof(isomers));
        }

        IsomerSeparation[] unresolved = [.. isomers.Where(separation => !separation.IsResolved)];
        Unresolved = [.. Semivolatile.All.Where(other => unresolved.Any(separation => separation.Isomer == other))];
        sheet.Add(unresolved.Select(separation => Clause.Warning("identification.isomer-pair", Format(
            $"The valley to {separation.Isomer} is {separation.ValleyPercent} % of both heights, not below 25 %. Results are for the two together.",
            $"Пики с изомером «{separation.Isomer}» перекрываются на {separation.ValleyPercent} % суммы высот, то есть не менее 25 %. Результат относится к изомерной паре."),
            separation.ValleyPercent, 25)));
    }

    public double? RetentionSeconds { get; }

    public IReadOnlyList<Semivolatile> Unresolved { get; }

    public WithheldResult? IfNotIdentified(Calculation calculation, IEnumerable<SemivolatileExtract> extracts)
    {
        SemivolatileExtract[] peaks = [.. extracts.Where(extract => extract.HasPeak).OrderBy(extract => extract.Ratio)];
        if (calculation.IfRetentionDiffers(peaks, RetentionSeconds, SemivolatileMethod.RetentionToleranceSeconds, Clause) is { } withheld)
        {
            return withheld;
        }

        if (peaks.Length > 0 && compound.Ions.Count < 3)
        {
            calculation.Sheet.Add(Clause.Warning("identification.two-ions", new(
                "Table 6 gives only two ions for this compound, so the test of three ions cannot be made.",
                "В таблице 6 для этого вещества только два иона, поэтому проверка по трём ионам невозможна.")));
        }

        Finding? reason = peaks.Any(peak => !peak.IonsPeakTogether)
            ? Clause.Error("identification.co-elution", new(
                "The characteristic ions do not peak together. Look for an interfering substance.",
                "Максимумы характеристических ионов не совпадают. Проверьте наличие мешающего вещества."))
            : peaks.Select(peak => CompareIons(IntensitiesOf(peak, "sample"), calculation.Sheet)).FirstOrDefault(finding => finding is not null);
        return reason is null ? null : calculation.Withhold(ResultStatus.NotIdentified, reason);
    }

    private IReadOnlyList<double> IntensitiesOf(SemivolatileInjection injection, string name) =>
        injection.IonIntensities.Count == 0 || injection.IonIntensities.Count == compound.Ions.Count
            ? injection.IonIntensities
            : throw new ArgumentException($"Give one intensity for each ion of {compound}: m/z {string.Join(", ", compound.Ions)}.", name);

    private Finding? CompareIons(IReadOnlyList<double> intensities, Worksheet sheet)
    {
        if (intensities.Count == 0)
        {
            return null;
        }

        if (reference is null)
        {
            sheet.Add(Clause.Warning("identification.no-reference", new(
                "The standards give no ion intensities, so the sample's could not be compared.",
                "Для градуировочных растворов не заданы интенсивности ионов, поэтому сравнить с ними пробу нельзя.")));
            return null;
        }

        sheet.Use(RelativeIntensity);
        for (int i = 1; i < reference.Length; i++)
        {
            double expected = 100 * reference[i], found = sheet.Step(
                Clause, Format($"Relative intensity of m/z {compound.Ions[i]}", $"Относительная интенсивность m/z {compound.Ions[i]}"), "r = 100·I / I1; |r − r0| ≤ 0.2·r0",
                V("r", 100 * intensities[i] / intensities[0], Percent), V("I", intensities[i]), V("I1", intensities[0]), V("r0", expected, Percent));
            if (!Exact.Within(found, expected, TolerancePercent / 100 * expected))
            {
                return Clause.Error("identification.ions", Format(
                    $"m/z {compound.Ions[i]} is {found} % of the primary ion, against {expected} % in the standards: more than a fifth apart. Look for an interfering substance.",
                    $"Интенсивность m/z {compound.Ions[i]} составляет {found} % от основного иона при {expected} % в градуировке: отличие более 20 %. Проверьте наличие мешающего вещества."),
                    found, expected * (found < expected ? 0.8 : 1.2));
            }
        }

        return null;
    }
}
