using static Metrology.Water.Methods.Anions.Document;

namespace Metrology.Water.Methods.Anions;

/// <summary>One anion's calibration by FR.1.31.2008.04416. Immutable and thread-safe.</summary>
public sealed class AnionCalibration : MethodCalibration
{
    private const double LowSeriesLimit = 3;
    private const double RichInBicarbonate = 100;

    private readonly Anion anion;
    private readonly ParallelsProcedure procedure;

    internal AnionCalibration(AnionMethod method, Anion anion, AnionLine[] lines, double? retentionSeconds, Worksheet sheet)
        : base(method, anion, lines.Select(line => line.Graph), sheet)
    {
        this.anion = anion;
        Lines = IsAccepted ? Array.AsReadOnly(lines) : [];
        RetentionSeconds = retentionSeconds;
        procedure = new(anion.Range, At("1"), At("9.3"), At("9.4"), Disagreement.RepeatThenReject) { AboveRangeClause = At("8.3.3") };
    }

    /// <summary>The line of each series, the main one first; none if the calibration is rejected.</summary>
    public IReadOnlyList<AnionLine> Lines { get; }

    /// <summary>The mean retention time of the standards, or null if they give none.</summary>
    public double? RetentionSeconds { get; }

    private double LowerLimit => anion.Range.Lower.MilligramsPerLiter;

    /// <summary>The concentration that one injection suggests, to choose the volume by (8.3.2). It is not a result.</summary>
    /// <param name="injection">The first injection, of 10 mm³.</param>
    /// <exception cref="InvalidOperationException">The calibration is rejected.</exception>
    public MassConcentration Estimate(AnionInjection injection)
    {
        double area = IfAccepted(Guard.NotNull(injection)).ReducedArea;
        return Document.Unit.Of(injection.HasPeak ? Math.Max(0, LineFor(line => line.ConcentrationAt(area)).ConcentrationAt(area)) : 0);
    }

    /// <summary>Takes a sample from its areas to its result (8.3 and 9).</summary>
    /// <param name="sample">The sample.</param>
    public MeasurementResult Measure(AnionSample sample)
    {
        var calculation = new Calculation(this, sample);
        double tolerance = AnionMethod.RetentionTolerancePercent / 100 * RetentionSeconds ?? 0;
        if ((calculation.IfCalibrationRejected()
            ?? ApplyBicarbonateRule(calculation, sample)
            ?? calculation.IfRetentionDiffers(sample.Injections, RetentionSeconds, tolerance, At("8.3.1"))) is { } withheld)
        {
            return withheld;
        }

        AnionInjection[] peaks = [.. sample.Injections.Where(peak => peak.HasPeak).OrderBy(peak => peak.ReducedArea).ThenBy(peak => peak.Response)];
        AnionLine line = peaks.Length == 0 ? Lines[0] : LineFor(candidate => candidate.ConcentrationAt(Parallels.Mean(peaks.Select(peak => peak.ReducedArea))));
        double[] values = [.. peaks.Select(peak => Concentration(peak, line, calculation.Sheet))];
        calculation.Sheet.Use(ReadingsFor(values));
        MeasurementResult result = calculation.IfPeakMissing(sample.Injections.Count, values, LowerLimit, At("8.3.1"))
            ?? procedure.Conclude(calculation, values, accepted => Report(calculation, accepted, values, peaks, line));
        return ((result as BelowRangeResult)?.Limit ?? (result as NotDetectedResult)?.Limit) is { } limit
            ? result.With(At("9.5").Note("range.journal-entry", AnionMethod.JournalEntry(anion, limit)))
            : result;
    }

    /// <summary>
    /// Checks the stability of the calibration (7.6.6). A failure withholds the results that the check covers.
    /// </summary>
    /// <param name="name">A name for the check.</param>
    /// <param name="attempts">
    /// First, fresh standards from the start, middle and end of the range. Then whatever the repeat rule called for:
    /// the one standard that failed, and after that a second check with other standards.
    /// </param>
    public ControlResult CheckStability(string name, params IEnumerable<AnionStandard>[] attempts)
    {
        AnionStandard[][] rounds = [.. Guard.NotEmpty(attempts).Select(attempt => Guard.NotEmpty(attempt, nameof(attempts)))];
        return Unjudged(ControlKind.CalibrationCheck, Guard.NotBlank(name))
            ?? new StabilityCheck(name, anion, concentration => LineFor(_ => concentration)).Judge(rounds);
    }

    /// <summary>Checks that pure water reads below the range. The standard prescribes no blank, so a failure only marks results.</summary>
    /// <param name="blank">The blank; one injection is enough.</param>
    public ControlResult CheckBlank(AnionSample blank) => Unjudged(ControlKind.Blank, Guard.NotNull(blank).Name)
        ?? new Control(ControlKind.Blank, blank.Name, anion, Method.Whole)
            .JudgeBlank(blank.Injections.Select(injection => Estimate(injection).MilligramsPerLiter), LowerLimit, Document.Unit);

    private static double Concentration(AnionInjection injection, AnionLine line, Worksheet sheet)
    {
        double reduced = sheet.Step(
            At("7.6.4"), new("Reduced area", "Приведённая площадь"), "(1) Sr = S / V", V("Sr", injection.ReducedArea),
            V("S", injection.Response), V("V", injection.InjectionVolume.Microliters, Microliters));
        return sheet.Step(
            At("9.2"), new("Concentration", "Массовая концентрация"), "(4) X = (Sr − A) / B", V("X", line.ConcentrationAt(reduced), Document.Unit),
            V("Sr", reduced), V("A", line.Intercept), V("B", line.Slope));
    }

    private AnionLine LineFor(Func<AnionLine, double> concentration) =>
        Lines is [_, var low] && Exact.AtMost(concentration(low), Math.Max(LowSeriesLimit, low.Curve.MaxX)) ? low : Lines[0];

    private IEnumerable<Reading> ReadingsFor(double[] values) => new[]
    {
        anion == Anion.Sulfate ? SulfateBands : null,
        Lines.Count > 1 ? LowSeriesUse : null,
        values.Length > 0 && anion.Range.IsAbove(Document.Unit.Of(Parallels.Mean(values))) ? OwnUpperLimit : null,
        values.Length >= 4 ? NoMedian : null,
    }.OfType<Reading>();

    private WithheldResult? ApplyBicarbonateRule(Calculation calculation, AnionSample sample)
    {
        if (sample.IsAcidified && anion.IsMeasuredBeforeAcidifying)
        {
            return calculation.Withhold(ResultStatus.Rejected, At("8.3.3").Error("anions.acidified", new(
                "Sulfuric acid removes bicarbonate and adds sulfate. Measure both before the sample is acidified.",
                "Серная кислота удаляет гидрокарбонат и вносит сульфат. Определяйте их до подкисления пробы.")));
        }

        if (!sample.IsAcidified && !anion.IsMeasuredBeforeAcidifying
            && sample.Bicarbonate?.MilligramsPerLiter is { } bicarbonate && !Exact.AtMost(bicarbonate, RichInBicarbonate))
        {
            calculation.Sheet.Add(At("8.3.3").Warning("anions.bicarbonate", Format(
                $"Bicarbonate exceeds {RichInBicarbonate} mg/dm³. This anion should be measured after the water is brought to pH 3 and purged with helium.",
                $"Концентрация гидрокарбонат-ионов выше {RichInBicarbonate} мг/дм³. Этот анион определяют после подкисления воды до pH 3 и насыщения гелием."),
                bicarbonate, RichInBicarbonate));
        }

        return null;
    }

    private ReportedResult Report(Calculation calculation, Accepted accepted, double[] values, AnionInjection[] peaks, AnionLine line)
    {
        calculation.WarnIfOutsideStandards(accepted.Value, line.Curve.MinX, line.Curve.MaxX, At(anion.HasLowSeries ? "7.6.5" : "7.6.4"));
        if (line.Series == AnionSeries.Low)
        {
            calculation.Sheet.Add(At("7.6.5").Note("anions.low-series", new(
                "The line of the low series is used.", "Использована градуировка по серии низких концентраций.")));
        }

        if (AnionMethod.InjectionVolumeFor(Document.Unit.Of(accepted.Value))?.Microliters is { } wanted)
        {
            // Cut to six digits, so that one volume given in two units is one finding.
            var volumes = peaks.Select(peak => (double)Rounding.ToSignificant(peak.InjectionVolume.Microliters, 6)).OrderBy(used => used);
            calculation.Sheet.Add(volumes.Where(used => Exact.Compare(used, wanted) != 0).Select(used => At("8.3.2").Warning(
                "anions.injection-volume",
                Format(
                    $"{used} mm³ was injected; table 4 gives {wanted} mm³ for this concentration.",
                    $"Введено {used} мм³; по таблице 4 для этой концентрации нужно {wanted} мм³."),
                used, wanted)));
        }

        double value = calculation.Undiluted(accepted.Value, At("8.3.3"));
        double bound = calculation.Bound(value, accepted.Band.ErrorBoundPercent, At("9.5"));
        return calculation.Report(
            value, ResultText.PlusMinus(value, bound, Document.Unit).WithConfidence(), ErrorBounds.Symmetric(accepted.Band.ErrorBoundPercent), values, accepted.Estimator,
            [Scatter.OfCurve(line.Injections, accepted.Value), Scatter.OfParallels(values, accepted.Band.RepeatabilitySdPercent)]);
    }
}
