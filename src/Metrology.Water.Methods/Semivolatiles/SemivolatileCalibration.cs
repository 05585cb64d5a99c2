using static Metrology.Water.Methods.Semivolatiles.Document;

namespace Metrology.Water.Methods.Semivolatiles;

/// <summary>One compound's calibration by MUK 4.1.663-97. Immutable and thread-safe.</summary>
public sealed class SemivolatileCalibration : MethodCalibration
{
    private static readonly ConcentrationUnit Unit = Document.Unit;

    private readonly SemivolatileMethod method;
    private readonly Semivolatile compound;
    private readonly CorrectionFactor? factor;
    private readonly IonIdentification identification;

    internal SemivolatileCalibration(SemivolatileMethod method, Semivolatile compound, CorrectionFactor? factor, IonIdentification identification, Worksheet sheet)
        : base(method, compound, factor is null ? [] : [factor.Graph(compound)], sheet)
    {
        this.method = method;
        this.compound = compound;
        this.factor = factor;
        this.identification = identification;
    }

    /// <summary>The mean F of formula (2), or null where F scatters too much for one mean and its curve is used.</summary>
    /// <exception cref="InvalidOperationException">The calibration is rejected.</exception>
    public double? MeanFactor => Factor.Mean?.Factor;

    /// <summary>The mean retention time of the standards, or null if they give none.</summary>
    public double? RetentionSeconds => identification.RetentionSeconds;

    private CorrectionFactor Factor => IfAccepted(factor)!;

    /// <summary>Takes a sample from its areas to its result (9.4.2, 10 and 11).</summary>
    /// <param name="sample">The sample.</param>
    public MeasurementResult Measure(SemivolatileSample sample)
    {
        var calculation = new Calculation(this, sample);
        if ((calculation.IfCalibrationRejected() ?? identification.IfNotIdentified(calculation, sample.Extracts)) is { } withheld)
        {
            return withheld;
        }

        SemivolatileExtract[] peaks = Peaks(sample);
        double[] values = [.. peaks.Select(peak => Concentration(peak, calculation.Sheet))];
        if (calculation.IfPeakMissing(sample.Extracts.Count, [.. values.Select(TrueValue)], compound.Range?.Lower.Value, At("9.4.2")) is { } incomplete)
        {
            return incomplete;
        }

        if (values.Length != 2)
        {
            return values.Length < 2 ? calculation.TooFew(values.Length, 2, At("8.8.2")) : calculation.Withhold(ResultStatus.Rejected, At("10.3").Error(
                "parallels.too-many", Format(
                    $"The standard has a limit for two determinations, not for {values.Length}. Give each pair a name of its own.",
                    $"Норматив установлен для двух определений, а не для {values.Length}. Дайте каждой паре своё имя."), values.Length, 2));
        }

        double mean = calculation.Mean(values, At("10.2"));
        return (IfOutside(calculation, peaks, mean) ?? IfApart(calculation, values, mean)) ?? Report(calculation, peaks, values, mean);
    }

    /// <summary>
    /// The daily check of F (12.3). A failure withholds the results that it covers, unless its one repeat with a fresh
    /// solution passes: see <see cref="ControlResult.RepeatedAs"/>.
    /// </summary>
    /// <param name="name">A name for the check.</param>
    /// <param name="standard">An injection of one of the calibration solutions.</param>
    public ControlResult CheckFactor(string name, SemivolatileStandard standard)
    {
        Guard.NotNull(standard);
        if (Unjudged(ControlKind.CalibrationCheck, Guard.NotBlank(name)) is { } unjudged)
        {
            return unjudged;
        }

        var control = new Control(ControlKind.CalibrationCheck, name, compound, At("12.3"), ControlConsequence.RejectsCalibration);
        double today = CorrectionFactor.Of(standard, control.Sheet), established = Factor.ValueAt(standard.Ratio), sd = Factor.Nearest(standard.Ratio).SdPercent;
        double limit = control.Sheet.Step(
            At("12.3"), new("Norm of the control", "Норматив контроля"), "|Fr − F| ≤ K = 2·SF·F / 100", V("K", 2 * sd * established / 100), V("Fr", today), V("F", established), V("SF", sd, Percent));
        double difference = Math.Abs(Exact.Difference(today, established));
        return control.Judge(
            Exact.Within(today, established, limit), "control.calibration",
            Format($"F is {today} against {established}: a difference of {difference}, where {limit} is allowed.", $"F равен {today} против {established}: отклонение {difference} при нормативе {limit}."),
            new("Repeat once with a fresh solution; if that fails too, calibrate again.", "Повторите один раз со свежим раствором; при повторной неудаче переградуируйте систему."), difference, limit);
    }

    /// <summary>
    /// The blank (12.1.2). The standard sets no figure, so it fails where it would be reported as a result, and then
    /// withholds the values that it covers. A smaller peak is noted on the control.
    /// </summary>
    /// <param name="blank">The blank; one extract is enough.</param>
    public ControlResult CheckBlank(SemivolatileSample blank)
    {
        if (Unjudged(ControlKind.Blank, Guard.NotNull(blank).Name) is { } unjudged)
        {
            return unjudged;
        }

        var control = new Control(ControlKind.Blank, blank.Name, compound, At("12.1.2"), ControlConsequence.WithholdsValues);
        double[] found = [.. Peaks(blank).Select(peak => Concentration(peak, control.Sheet))];
        double limit = compound is { Range: { } range, Recovery: { } recovery } ? recovery.Result(range.Lower.Value) : Factor.Lowest.Level;
        if (found.Length > 0 && !Exact.AtLeast(found.Max(), limit))
        {
            control.Sheet.Add(At("12.1.2").Warning("control.blank-trace", new(
                "The blank has a peak below the range. Look for its source.", "В холостой пробе есть пик ниже диапазона. Поищите его источник."), found.Max(), limit));
        }

        return control.JudgeBlank(found, limit, Unit);
    }

    /// <summary>The control with solution A, B or C: the mean and the scatter of four extracts against table 9 (12.2). A failure marks results.</summary>
    /// <param name="solution">Four extracts of the solution.</param>
    /// <param name="level">Its concentration: 100, 10 or 5 µg/L.</param>
    public ControlResult CheckControlSolution(SemivolatileSample solution, MassConcentration level)
    {
        double known = Unit.ValueOf(Input.Positive(level, nameof(level)));
        return Unjudged(ControlKind.ControlSample, Guard.NotNull(solution).Name) ?? ControlSolution.Judge(solution.Name, compound, known, sheet =>
            [.. solution.Extracts.OrderBy(extract => extract.Ratio).Select(extract => solution.DilutionFactor * Concentration(extract, sheet))]);
    }

    private static SemivolatileExtract[] Peaks(SemivolatileSample sample) =>
        [.. sample.Extracts.Where(extract => extract.HasPeak).OrderBy(extract => extract.Ratio).ThenBy(extract => extract.Volume.Liters)];

    private double TrueValue(double result) => compound.Recovery?.TrueValue(result) ?? result;

    private double Concentration(SemivolatileExtract extract, Worksheet sheet)
    {
        double f = Factor.Mean?.Factor ?? sheet.Step(At("8.7.2"), new("F from the curve", "F по градуировочной кривой"), "F = f(Q / Qis)", V("F", Factor.ValueAt(extract.Ratio)), V("Q / Qis", extract.Ratio));
        double added = extract.InternalStandardMass.Micrograms, liters = extract.Volume.Liters;
        return sheet.Step(
            At("10.1"), new("Concentration", "Концентрация"), "(5) X = Q·Iis / (Qis·F·V)", V("X", extract.Ratio * added / (f * liters), Unit),
            V("Q", extract.Response), V("Iis", added, Micrograms), V("Qis", extract.InternalStandardArea), V("F", f), V("V", liters, Liters));
    }

    /// <summary>What an extract would read if its peak were at a given point of the curve.</summary>
    private double ResultAt(double ratio, SemivolatileExtract extract) =>
        ratio * extract.InternalStandardMass.Micrograms / (Factor.ValueAt(ratio) * extract.Volume.Liters);

    private MeasurementResult? IfOutside(Calculation calculation, SemivolatileExtract[] peaks, double mean)
    {
        calculation.Sheet.Use(Uncorrected);
        if (Factor.Mean is null && peaks.Any(peak => !Exact.Between(peak.Ratio, Factor.Lowest.Ratio, Factor.Highest.Ratio)))
        {
            return BeyondCurve(calculation, peaks, mean);
        }

        if (compound is not { Range: { } range, Recovery: { } recovery })
        {
            return null;
        }

        double trueValue = calculation.Sheet.Step(
            At("11"), new("True concentration, which sets the band", "Концентрация, определяющая диапазон"), "C = (X̄ − b) / a", V("C", recovery.TrueValue(mean), Unit),
            V("X̄", mean, Unit), V("a", recovery.Slope), V("b", recovery.Intercept, Unit));
        return range.IsAbove(Unit.Of(trueValue))
            ? calculation.AboveRange(trueValue, range.Upper.Value, At("2"), new(
                "The standard gives no bound there. Dilute it and measure again.", "Границ погрешности там нет. Разбавьте его и повторите измерение."))
            : calculation.IfOutside(trueValue, range.Lower.Value, range.Upper.Value, At("2"));
    }

    /// <summary>The curve is never extended. Below it, all that is known is that a peak is smaller than the weakest standard's.</summary>
    private MeasurementResult BeyondCurve(Calculation calculation, SemivolatileExtract[] peaks, double mean)
    {
        if (!Exact.AtMost(peaks.Max(peak => peak.Ratio), Factor.Highest.Ratio))
        {
            return calculation.AboveRange(mean, peaks.Min(peak => ResultAt(Factor.Highest.Ratio, peak)), At("8.7.2"), new(
                "The curve of F ends there. Dilute the extract and measure again.", "Там кончается градуировочная кривая. Разбавьте экстракт и повторите анализ."));
        }

        double atMost = TrueValue(Parallels.Mean(peaks.Select(peak => ResultAt(Math.Max(peak.Ratio, Factor.Lowest.Ratio), peak))));
        if (compound.Range?.Lower.Value is { } lower && Exact.AtMost(atMost, lower))
        {
            return calculation.BelowRange(TrueValue(mean), lower, At("2"));
        }

        return peaks.All(peak => Exact.AtMost(peak.Ratio, Factor.Lowest.Ratio))
            ? calculation.BelowRange(TrueValue(mean), ResultText.RoundLimitUp(atMost), At("8.7.2"))
            : calculation.Withhold(ResultStatus.Rejected, At("8.7.2").Error("range.beyond-curve", new(
                "One determination lies below the curve of F. Calibrate with a weaker standard as well.",
                "Одно из определений лежит ниже градуировочной кривой. Добавьте в градуировку более слабый раствор.")));
    }

    private SemivolatileBand? BandAt(double mean) => compound.Range?.BandAt(Unit.Of(TrueValue(mean)));

    private WithheldResult? IfApart(Calculation calculation, double[] values, double mean)
    {
        Worksheet sheet = calculation.Sheet;
        sheet.Add(Cautions.ForResult(compound, TrueValue(mean)));
        if (BandAt(mean) is not { } band || band.RelativeSd(mean) <= 0)
        {
            sheet.Add(At("10.3").Warning("parallels.no-limit", new(
                "The standard gives no usable limit of repeatability here, so the determinations were not compared.",
                "Методика не даёт здесь пригодного норматива повторяемости, поэтому определения не сравнивались.")));
            return null;
        }

        sheet.Use(compound == Semivolatile.Aldrin || compound == Semivolatile.BetaHexachlorocyclohexane ? [Difference, SdNotation] : [Difference]);
        double sd = sheet.Step(
            At("10.3"), Format($"Relative SD in the band {band.From.Value} to {band.To.Value} µg/L", $"Относительное СКО в диапазоне от {band.From.Value} до {band.To.Value} мкг/л"),
            "S = s + t / X̄", V("S", band.RelativeSd(mean)), V("s", band.SdConstant), V("t", band.SdNumerator, Unit), V("X̄", mean, Unit));
        double difference = Math.Abs(Exact.Difference(values[0], values[1])), limit = sheet.Step(
            At("10.3"), new("Permitted difference", "Допустимое расхождение"), "(7)–(9) d ≤ D = 2.77·S·X̄", V("D", 2.77 * sd * mean, Unit), V("d", difference, Unit), V("S", sd), V("X̄", mean, Unit));
        return Exact.Within(values[0], values[1], limit) ? null : calculation.Withhold(ResultStatus.Rejected, At("10.3").Error("parallels.rejected", Format(
            $"The determinations differ by {difference} µg/L; the limit is {limit} µg/L. Find the cause and repeat the measurement.",
            $"Расхождение определений {difference} мкг/л при нормативе {limit} мкг/л. Выясните причину и повторите измерение."), difference, limit));
    }

    private ReportedResult Report(Calculation calculation, SemivolatileExtract[] peaks, double[] values, double mean)
    {
        if (Factor.Mean is not null)
        {
            calculation.WarnIfOutsideStandards(
                mean, Parallels.Mean(peaks.Select(peak => ResultAt(Factor.Lowest.Amount * Factor.Mean.Factor, peak))),
                Parallels.Mean(peaks.Select(peak => ResultAt(Factor.Highest.Amount * Factor.Mean.Factor, peak))), At("8.7.1"));
        }

        SemivolatileBand? band = BandAt(mean);
        double value = calculation.Undiluted(mean, At("9.3.3"));
        LocalizedText text = SemivolatileText.Of(calculation, value, band?.Bounds, method.BoundsForm, identification.Unresolved);
        return calculation.Report(
            value, text, band?.Bounds, values, Estimator.Mean,
            [Scatter.OfFactors(Factor.Nearest(peaks[0].Ratio).Factors), Scatter.OfParallels(values, 100 * band?.RelativeSd(mean) is > 0 and var sd ? sd : null)]);
    }
}
