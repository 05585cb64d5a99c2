namespace Metrology.Water.Methods.Laboratory;

/// <summary>What is taken as the size of a peak.</summary>
public enum PeakMeasure
{
    /// <summary>Its area.</summary>
    Area,

    /// <summary>Its height.</summary>
    Height,
}

/// <summary>
/// A method that a laboratory defines itself, in the shape that most chromatographic standards have: a calibration
/// curve, ranges with δ, r and σr, and parallels after ISO 5725-6. Immutable and thread-safe.
/// </summary>
public sealed class LaboratoryMethod : Method
{
    /// <summary>Creates a method.</summary>
    /// <param name="id">A stable name for programs.</param>
    /// <param name="designation">The designation of its document, which findings and traces cite.</param>
    /// <param name="unit">The unit of its results.</param>
    /// <param name="analytes">At least one analyte; no two may share a name.</param>
    public LaboratoryMethod(string id, LocalizedText designation, ConcentrationUnit unit, IEnumerable<LaboratoryAnalyte> analytes)
        : base(Guard.NotBlank(id), Guard.NotNull(designation), Guard.NotNull(unit))
    {
        LaboratoryAnalyte[] all = Guard.NotEmpty(analytes);
        var names = new Dictionary<string, int>(StringComparer.Ordinal);
        for (int i = 0; i < all.Length; i++)
        {
            foreach (string name in all[i].Synonyms.Concat([all[i].Name.English, all[i].Name.Russian, all[i].CasNumber ?? all[i].Name.English]))
            {
                if (names.TryGetValue(NameKey.Of(name), out int owner) && owner != i)
                {
                    throw new ArgumentException($"Two analytes are both named '{name}'.", nameof(analytes));
                }

                names[NameKey.Of(name)] = i;
            }
        }

        Analytes = Array.AsReadOnly(all);
    }

    /// <inheritdoc/>
    public override IReadOnlyList<Analyte> Analytes { get; }

    /// <summary>What the method measures, and how; its <see cref="Title"/>.</summary>
    public LocalizedText? Description { get; init; }

    /// <inheritdoc/>
    public override LocalizedText Title => Description ?? new("Laboratory-defined method", "Методика лаборатории");

    /// <summary>Area, the default, or height.</summary>
    public PeakMeasure PeakMeasure { get; init => field = Guard.Defined(value, nameof(PeakMeasure)); }

    /// <summary>Whether the peaks in raw traces point down, as with indirect detection.</summary>
    public bool HasNegativePeaks { get; init; }

    /// <summary>The internal standard, or null, the default, for external calibration.</summary>
    public LaboratoryAnalyte? InternalStandard { get; init; }

    /// <summary>The calibration function; a line unless set.</summary>
    public CalibrationModel Model { get; init => field = Guard.Defined(value, nameof(Model)); }

    /// <summary>None, the default, 1/x or 1/x².</summary>
    public CalibrationWeighting Weighting
    {
        get;
        init => field = Guard.Defined(value, nameof(Weighting)) != CalibrationWeighting.Given
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Weighting), "A method's weights must follow from the concentration: None, InverseX or InverseXSquared.");
    }

    /// <summary>The fewest levels that make a calibration, from 1 to 100; three unless set.</summary>
    public int LeastLevels { get; init => field = Guard.InRange(value, 1, 100, nameof(LeastLevels)); } = 3;

    /// <summary>The determinations that make a result, from 1 to 20; two unless set. More are judged by CR(n).</summary>
    public int ParallelCount { get; init => field = Guard.InRange(value, 1, 20, nameof(ParallelCount)); } = 2;

    /// <summary>What follows when they disagree; as many again and then rejection unless set.</summary>
    public Disagreement OnDisagreement { get; init => field = Guard.Defined(value, nameof(OnDisagreement)); }

    /// <summary>How far a check standard may read from its concentration, from 0.1 to 100 %. Null allows half of δ.</summary>
    public double? CheckLimitPercent { get; init => field = Input.Between(value, 0.1, 100, nameof(CheckLimitPercent)); }

    /// <summary>For how many days a saved calibration may be used without a check, from 0 to 3650; null sets no limit.</summary>
    public int? CalibrationDays { get; init => field = value is { } days ? Guard.InRange(days, 0, 3650, nameof(CalibrationDays)) : null; }

    /// <summary>The clauses that findings and traces cite.</summary>
    public LaboratoryClauses Clauses { get; init => field = Guard.NotNull(value, nameof(Clauses)); } = new();

    /// <summary>Fits the calibration function to every injection of the standards.</summary>
    /// <param name="analyte">One of <see cref="Analytes"/>.</param>
    /// <param name="standards">The injections, in any order.</param>
    public LaboratoryCalibration Calibrate(LaboratoryAnalyte analyte, IEnumerable<LaboratoryStandard> standards)
    {
        if (!Analytes.Contains(Guard.NotNull(analyte)))
        {
            throw new ArgumentException($"{Designation} does not measure {analyte}.", nameof(analyte));
        }

        LaboratoryStandard[] all = Guard.Copy(standards);
        var axes = new LaboratoryAxes(this, all.Any(standard => standard.InternalStandardConcentration is not null));
        var sheet = new Worksheet();
        Clause clause = At(Clauses.Calibration);
        var levels = Levels.Of(all, standard => Unit.ValueOf(standard.Concentration));

        // Each point takes its level's concentration, so that one level given in two units stays one level.
        IEnumerable<CalibrationPoint> points = levels.SelectMany(
            level => level.Injections, (level, standard) => new CalibrationPoint(level.Concentration / axes.Divisor(standard), axes.Y(standard)));
        CalibrationCurve? curve = levels.AreEnough(LeastLevels, leastInjections: 1, Unit, clause, sheet) ? Levels.Fit(points, clause, sheet, Model, Weighting) : null;
        if (curve is not null && analyte.Range is { } range)
        {
            // A response that a parabola never reaches has no reading to hold against the level.
            double Read(LaboratoryStandard standard) =>
                curve.TryInvert(axes.Y(standard), out double x) ? x * axes.Divisor(standard) : Unit.ValueOf(standard.Concentration);
            levels.WarnIfMisread(level => Parallels.Mean(level.Injections.Select(Read)), range, Unit, clause, sheet);
        }

        return new(this, analyte, curve, axes, all, sheet);
    }

    /// <inheritdoc/>
    public override AccuracyBand? NormsAt(Analyte analyte, MassConcentration concentration) =>
        Own<LaboratoryAnalyte>(analyte).Range is { } range && range.Contains(concentration) ? range.BandAt(concentration) : null;

    /// <inheritdoc/>
    public override Finding? CheckCalibrationAge(DateTime calibrated, DateTime used, bool isChecked)
    {
        int days = (used.Date - calibrated.Date).Days;
        return isChecked || CalibrationDays is not { } limit || days <= limit ? null : At(Clauses.Calibration).Warning("calibration.age", Format(
            $"The calibration of {calibrated.Date} is over {limit} days old, and it was not checked with these samples.",
            $"Со дня градуировки ({calibrated.Date}) прошло более {limit} сут, а её стабильность с этими пробами не проверялась."), days, limit);
    }

    internal Clause At(string number) => new(Designation, number);
}
