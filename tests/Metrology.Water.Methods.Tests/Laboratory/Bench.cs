using Metrology.Water.Methods.Laboratory;
using UnitsNet;

namespace Metrology.Water.Methods.Tests.Laboratory;

/// <summary>A method in mg/L whose standards of 2 to 80 mg/L lie on y = 100·x + 50.</summary>
internal static class Bench
{
    /// <summary>From 1 to 10 mg/L, δ = 20, r = 10 and σr = 4 %; up to 100 mg/L, δ = 12 and r = 5.6 %.</summary>
    public static readonly LaboratoryAnalyte Ranged = new(new("caffeine", "кофеин"), "58-08-2", "theine")
    {
        RetentionSeconds = 200,
        Range = new(new AccuracyBand(Mg(1), Mg(10), 20) { RepeatabilityLimitPercent = 10, RepeatabilitySdPercent = 4 }, new(Mg(10), Mg(100), 12) { RepeatabilityLimitPercent = 5.6 }),
    };

    public static readonly LaboratoryAnalyte Bare = new("theobromine") { RetentionSeconds = 100, WindowSeconds = 5 };

    public static MassConcentration Mg(double milligramsPerLiter) => MassConcentration.FromMilligramsPerLiter(milligramsPerLiter);

    public static LaboratoryMethod Method(
        int parallels = 2, Disagreement disagreement = default, CalibrationModel model = default, CalibrationWeighting weighting = default,
        bool isInternal = false, int leastLevels = 3, double? checkLimit = null, int? days = null) =>
        new("own", new("SOP 7", "СОП 7"), ConcentrationUnit.MilligramsPerLiter, [Ranged, Bare])
        {
            ParallelCount = parallels,
            OnDisagreement = disagreement,
            Model = model,
            Weighting = weighting,
            InternalStandard = isInternal ? new("paraxanthine") : null,
            LeastLevels = leastLevels,
            CheckLimitPercent = checkLimit,
            CalibrationDays = days,
            Clauses = new() { Calibration = "1", Identification = "2", Calculation = "3", Range = "4", Parallels = "5", Result = "6" },
        };

    public static LaboratoryStandard Standard(double level, double? reads = null) => new(Mg(level), (100 * (reads ?? level)) + 50);

    public static LaboratoryStandard[] Series() => [Standard(2), Standard(20), Standard(80)];

    public static LaboratoryCalibration Calibrate(LaboratoryMethod method = null, LaboratoryAnalyte analyte = null) =>
        (method ?? Method()).Calibrate(analyte ?? Ranged, Series());

    public static LaboratorySample Responses(params double[] responses) => new("tea", responses.Select(response => new LaboratoryInjection(response)));

    public static LaboratorySample Reading(params double[] values) => Responses([.. values.Select(value => value == 0 ? 0 : (100 * value) + 50)]);

    /// <summary>Values with this mean, whose highest and lowest differ by this share of it.</summary>
    public static LaboratorySample Spread(int count, double mean, double percent) =>
        Reading([mean * (1 + (percent / 200)), .. Enumerable.Repeat(mean, count - 2), mean * (1 - (percent / 200))]);
}
