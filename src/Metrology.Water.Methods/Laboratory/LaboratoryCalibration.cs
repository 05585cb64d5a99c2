namespace Metrology.Water.Methods.Laboratory;

/// <summary>One analyte's calibration by a laboratory-defined method. Immutable and thread-safe.</summary>
public sealed class LaboratoryCalibration : MethodCalibration
{
    private readonly LaboratoryMethod method;
    private readonly LaboratoryAnalyte analyte;
    private readonly CalibrationCurve? curve;
    private readonly LaboratoryAxes axes;
    private readonly double[] levels;

    internal LaboratoryCalibration(
        LaboratoryMethod method, LaboratoryAnalyte analyte, CalibrationCurve? curve, LaboratoryAxes axes, LaboratoryStandard[] standards, Worksheet sheet)
        : base(method, analyte, curve is null ? [] : [axes.Graph(analyte, curve)], Recording(curve, method, sheet))
    {
        this.method = method;
        this.analyte = analyte;
        this.curve = curve;
        this.axes = axes;
        levels = [.. standards.Select(standard => Unit.ValueOf(standard.Concentration)).Where(level => level > 0)];
        RetentionSeconds = Levels.MeanRetention(standards) ?? analyte.RetentionSeconds;
    }

    /// <summary>The calibration function, with its statistics.</summary>
    /// <exception cref="InvalidOperationException">The calibration is rejected.</exception>
    public CalibrationCurve Curve => IfAccepted(curve)!;

    /// <summary>The mean retention time of the standards, or else the method's; null if neither is given.</summary>
    public double? RetentionSeconds { get; }

    private ConcentrationUnit Unit => method.Unit;

    private LaboratoryClauses Clauses => method.Clauses;

    private double LowerLimit => analyte.Range is { } range ? Unit.ValueOf(range.Lower) : levels.Min();

    private double UpperLimit => analyte.Range is { } range ? Unit.ValueOf(range.Upper) : levels.Max();

    /// <summary>Takes a sample from its responses to its result.</summary>
    /// <param name="sample">The sample.</param>
    public MeasurementResult Measure(LaboratorySample sample)
    {
        var calculation = new Calculation(this, sample);
        Clause identification = method.At(Clauses.Identification);
        if ((calculation.IfCalibrationRejected()
            ?? calculation.IfRetentionDiffers(sample.Injections, RetentionSeconds, analyte.ToleranceAt(RetentionSeconds ?? 0), identification)) is { } withheld)
        {
            return withheld;
        }

        LaboratoryInjection[] peaks = [.. sample.Injections.Where(injection => injection.HasPeak).OrderBy(axes.Y).ThenBy(axes.Divisor)];
        double[] values = [.. peaks.Select(peak => Read(peak, calculation.Sheet))];
        return calculation.IfPeakMissing(sample.Injections.Count, values, LowerLimit, identification) ?? Conclude(calculation, peaks, values);
    }

    /// <summary>
    /// Checks the calibration with a standard, which must read within <see cref="LaboratoryMethod.CheckLimitPercent"/>
    /// of its concentration. A failure withholds the results that it covers, unless one repeat passes.
    /// </summary>
    /// <param name="name">A name for the check.</param>
    /// <param name="standard">The standard, with a concentration above zero.</param>
    public ControlResult CheckStability(string name, LaboratoryStandard standard)
    {
        double known = Unit.ValueOf(Input.Positive(Guard.NotNull(standard).Concentration, nameof(standard)));
        if (Unjudged(ControlKind.CalibrationCheck, Guard.NotBlank(name)) is { } unjudged)
        {
            return unjudged;
        }

        var control = new Control(ControlKind.CalibrationCheck, name, analyte, method.At(Clauses.Calibration), ControlConsequence.RejectsCalibration);
        double found = Read(standard, control.Sheet), deviation = 100 * Math.Abs(Exact.Difference(found, known)) / known;
        LocalizedText fact = Format($"The standard of {known} {Unit} reads {deviation} % off.", $"Раствор {known} {Unit} измерен с отклонением {deviation} %.");
        return (method.CheckLimitPercent ?? 0.5 * analyte.Range?.BandAt(standard.Concentration).ErrorBoundPercent) is { } limit
            ? control.Judge(
                Exact.Within(found, known, limit / 100 * known), "control.calibration", Format($"{fact} {limit} % is allowed.", $"{fact} Норматив {limit} %."),
                new("Repeat once; if that fails too, calibrate again.", "Повторите контроль; при повторном превышении проведите градуировку заново."),
                deviation, limit)
            : control.Inconclusive("control.no-norm", Format($"{fact} The method has no norm for this.", $"{fact} Норматива в методике нет."), deviation);
    }

    /// <summary>Checks that pure water reads below the range. A failure marks results.</summary>
    /// <param name="blank">The blank; one injection is enough.</param>
    public ControlResult CheckBlank(LaboratorySample blank)
    {
        var control = new Control(ControlKind.Blank, Guard.NotNull(blank).Name, analyte, method.Whole);
        return Unjudged(ControlKind.Blank, blank.Name)
            ?? control.JudgeBlank([.. blank.Injections.OrderBy(axes.Y).Select(injection => Read(injection, control.Sheet))], LowerLimit, Unit);
    }

    private static Worksheet Recording(CalibrationCurve? curve, LaboratoryMethod method, Worksheet sheet)
    {
        if (curve is not null)
        {
            TraceValue[] coefficients = CoefficientsOf(curve);
            for (int i = 0; i < coefficients.Length; i++)
            {
                sheet.Step(
                    method.At(method.Clauses.Calibration), new("Coefficient, by least squares", "Коэффициент по МНК"), FormulaOf(curve), coefficients[i],
                    curve.HasScatter ? [V("n", curve.Points.Count), V("s" + coefficients[i].Symbol, curve.StandardErrors[i])] : [V("n", curve.Points.Count)]);
            }
        }

        return sheet;
    }

    private static string FormulaOf(CalibrationCurve curve) => curve.Model switch
    {
        CalibrationModel.Origin => "y = b·x",
        CalibrationModel.Line => "y = a + b·x",
        _ => "y = a + b·x + c·x²",
    };

    private static TraceValue[] CoefficientsOf(CalibrationCurve curve) =>
        [.. curve.Coefficients.Select((coefficient, i) => V("abc".Substring(curve.Model == CalibrationModel.Origin ? 1 : i, 1), coefficient))];

    private bool IsAboveCurve(LaboratoryInjection injection) => !Curve.TryInvert(axes.Y(injection), out _) && axes.Y(injection) > Curve.ResponseAt(Curve.MaxX);

    /// <summary>What an injection reads. Above the top of a parabola, all that is known is that it is past the turning point.</summary>
    private double Read(LaboratoryInjection injection, Worksheet sheet) =>
        !injection.HasPeak ? 0
        : IsAboveCurve(injection) ? -Curve.Coefficients[1] / (2 * Curve.Coefficients[2]) * axes.Divisor(injection)
        : Concentration(injection, sheet);

    private double Concentration(LaboratoryInjection injection, Worksheet sheet)
    {
        Clause clause = method.At(Clauses.Calculation);
        double y = !axes.IsRelative ? injection.Response : sheet.Step(
            clause, new("Ratio of responses", "Отношение откликов"), "y = S / Sis",
            V("y", axes.Y(injection)), V("S", injection.Response), V("Sis", injection.InternalStandardResponse.GetValueOrDefault()));

        // A response under the bottom of a parabola is below any range.
        double x = Curve.TryInvert(y, out double root) ? root : 0, divisor = axes.Divisor(injection);
        LocalizedText title = new("Concentration", "Массовая концентрация");
        TraceValue[] inputs = [V("y", y), .. CoefficientsOf(Curve)];
        return axes.IsRatioOfConcentrations
            ? sheet.Step(clause, title, FormulaOf(Curve) + "; X = x·Cis", V("X", x * divisor, Unit), [.. inputs, V("Cis", divisor, Unit)])
            : sheet.Step(clause, title, FormulaOf(Curve) + "; X = x", V("X", x, Unit), inputs);
    }

    private MeasurementResult Conclude(Calculation calculation, LaboratoryInjection[] peaks, double[] values)
    {
        Clause parallels = method.At(Clauses.Parallels), range = method.At(Clauses.Range);
        if (values.Length < method.ParallelCount)
        {
            return calculation.TooFew(values.Length, method.ParallelCount, parallels);
        }

        if (peaks.Any(IsAboveCurve))
        {
            return calculation.Withhold(ResultStatus.AboveRange, method.At(Clauses.Calibration).Error("range.above", new(
                "The response is higher than the calibration curve ever reaches. Dilute the sample and measure again.",
                "Отклик выше максимума градуировочной кривой. Разбавьте пробу и повторите измерение.")));
        }

        if (analyte.Range is { } bands)
        {
            return new ParallelsProcedure(bands, range, parallels, parallels, method.OnDisagreement) { Needed = method.ParallelCount, TakesAnyCount = true }
                .Conclude(calculation, values, accepted => Report(calculation, accepted.Value, accepted.Estimator, accepted.Band, peaks, values));
        }

        double mean = values.Length == 1 ? values[0] : calculation.Mean(values, parallels);
        return calculation.IfOutside(mean, LowerLimit, UpperLimit, range)
            ?? Report(calculation, mean, values.Length == 1 ? Estimator.OneDetermination : Estimator.Mean, null, peaks, values);
    }

    private ReportedResult Report(Calculation calculation, double measured, Estimator estimator, AccuracyBand? band, LaboratoryInjection[] peaks, double[] values)
    {
        double divisor = axes.Divisor(peaks[0]);
        calculation.WarnIfOutsideStandards(measured, Curve.MinX * divisor, Curve.MaxX * divisor, method.At(Clauses.Calibration));
        double value = calculation.Undiluted(measured, method.At(Clauses.Calculation));
        if (band is null)
        {
            calculation.Sheet.Add(method.At(Clauses.Range).Warning("result.no-bound", new(
                "The method gives no norms for this analyte: the result has no bound, and its parallels were not compared.",
                "Для этого вещества в методике нет норм: погрешность не указана, параллельные определения не сравнивались.")));
        }

        LocalizedText text = band is null
            ? Format($"{Rounding.ToSignificant(value, 3)} {Unit}")
            : ResultText.PlusMinus(value, calculation.Bound(value, band.ErrorBoundPercent, method.At(Clauses.Result)), Unit).WithConfidence();
        return calculation.Report(
            value, estimator == Estimator.Median ? text.AsMedian() : text, band is null ? null : ErrorBounds.Symmetric(band.ErrorBoundPercent), values, estimator,
            [Scatter.OfCurve(Curve, measured / divisor), Scatter.OfParallels(values, band?.RepeatabilitySdPercent)]);
    }
}
