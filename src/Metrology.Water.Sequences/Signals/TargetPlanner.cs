using Metrology.Water.Chromatography;
using Metrology.Water.Methods.Semivolatiles;

namespace Metrology.Water.Sequences;

/// <summary>Works out from the standards what to look for in every file: times, direction, internal standards and isomers.</summary>
internal sealed class TargetPlanner(BatchContext context, Binding binding, Observation[] standards)
{
    /// <summary>The share of the tallest peak's height under which another one does not compete with it.</summary>
    public const double RivalShare = 0.1;

    // An internal standard is added in equal amounts, so its area keeps within this factor while the analytes' rise.
    private const double SteadyWithin = 3;

    private readonly ILookup<(Analyte, string), Observation> byTarget = standards.ToLookup(Target.KeyOf);

    /// <summary>A target for each calibrated analyte and column that a file is searched for, at the time that the table or the method gives.</summary>
    public Target[] Nominal(IEnumerable<Observation> raw)
    {
        var searched = new HashSet<(Analyte, string)>(raw.Select(Target.KeyOf));
        var targets = new List<Target>();
        foreach (var rows in searched.Count == 0 ? [] : byTarget.AsEnumerable())
        {
            var (analyte, column) = rows.Key;
            if ((MeanOf(rows, row => row.RetentionSeconds) ?? binding.RetentionOf(analyte)) is { } seconds)
            {
                targets.Add(new(analyte, column, seconds) { Isomers = rows.Select(each => each.Isomers).FirstOrDefault(isomers => isomers.Count > 0) ?? [] });
            }
            else if (searched.Contains(rows.Key))
            {
                context.Error(rows.First().Row, Columns.RetentionTime,
                    $"To find {analyte} in raw files, one of its standards must give its retention time.",
                    $"Чтобы найти вещество «{analyte}» в файлах, укажите его время удерживания хотя бы для одного градуировочного раствора.");
            }
        }

        return [.. targets.OrderBy(target => target.Seconds).ThenBy(target => target.Analyte.Name.English, StringComparer.Ordinal)];
    }

    /// <summary>The traces that a standard's file is needed for.</summary>
    public IEnumerable<IReadOnlyList<int>> SignalsOf(Target target) =>
        [binding.QuantitationIons(target.Analyte, context.Setup), .. InternalStandardsFor(target).Select(standard => standard.Ions)];

    /// <summary>An integrator for peaks that point the way the method says, or else the way the standards' peaks do.</summary>
    public Integrator IntegratorFor(StandardFile[] files, Target[] targets)
    {
        IntegrationSettings given = context.Setup.Integration;
        Integrator Pointing(Polarity polarity) => new(new() { Polarity = polarity, Separation = given.Separation, Events = given.Events });
        if (given.Polarity != Polarity.Both || binding.Polarity != Polarity.Both)
        {
            return Pointing(given.Polarity != Polarity.Both ? given.Polarity : binding.Polarity);
        }

        Integrator both = Pointing(Polarity.Both);
        double Votes(StandardFile file)
        {
            IReadOnlyList<Peak> peaks = both.Integrate(file.Injection.Chromatogram, null, context.CancellationToken).Peaks;
            return targets.Where(file.Holds).Sum(target => Largest(peaks, target.Seconds, 2 * Tolerance(target)) is { } peak ? Math.Sign(peak.Area) : 0);
        }

        double votes = files.Length > 0 ? files.Sum(Votes) : standards.Sum(standard => standard.IsNegative ? -1 : 1);
        return Pointing(votes < 0 ? Polarity.Negative : Polarity.Positive);
    }

    /// <summary>Corrects each target's time by the standards' files, and adds its internal standard and isomers.</summary>
    public Target[] Complete(Target[] nominal, StandardFile[] files)
    {
        Target[] located = [.. nominal.Select(target => target with { Seconds = Locate(target, nominal, files) })];
        return [.. located.Select(target => target with
        {
            InternalStandard = binding.HasInternalStandard ? FindInternalStandard(target, [.. files.Where(file => file.Holds(target))]) : null,
            Isomers = target.Isomers.Count > 0 ? target.Isomers : [.. Separations(target, located, files)],
        })];
    }

    /// <summary>The targets as the standards showed them.</summary>
    public static Target[] Refine(Target[] targets, Observation[] measured)
    {
        ILookup<(Analyte, string), Observation> found = measured.Where(each => each is { Defect: null, Response: > 0 }).ToLookup(Target.KeyOf);
        return [.. targets.Select(target => target with
        {
            Seconds = MeanOf(found[target.Key], row => row.RetentionSeconds) ?? target.Seconds,
            InternalStandard = target.InternalStandard is { } standard
                ? standard with { Seconds = MeanOf(found[target.Key], row => row.InternalStandardRetentionSeconds) ?? standard.Seconds }
                : null,
            Reference = Reference.Of(found[target.Key]),
        })];
    }

    public static Peak? Largest(IEnumerable<Peak> peaks, double seconds, double tolerance) =>
        peaks.Where(peak => Math.Abs(peak.RetentionSeconds - seconds) <= tolerance).OrderByDescending(peak => Math.Abs(peak.Area)).FirstOrDefault();

    private static double? MeanOf(IEnumerable<Observation> observations, Func<SequenceRow, double?> cell) =>
        observations.Select(each => cell(each.Row)).OfType<double>().ToArray() is { Length: > 0 } values ? Parallels.Mean(values) : null;

    private double Tolerance(Target target) => binding.ToleranceOf(target.Analyte, target.Seconds, context.Setup);

    /// <summary>A time in a table is only roughly right. In each standard, the nearest of the main peaks is taken, and the median of all decides.</summary>
    private double Locate(Target target, Target[] targets, StandardFile[] files)
    {
        IReadOnlyList<int> ions = binding.QuantitationIons(target.Analyte, context.Setup);
        double reach = (binding.JudgesRetention ? 2 : 1) * Tolerance(target);
        double? TimeIn(RawInjection file)
        {
            Target[] sharing = [.. targets.Where(other => other.Column == target.Column && file.KeyOf(binding.QuantitationIons(other.Analyte, context.Setup)) == file.KeyOf(ions))];
            double Distance(Peak peak, Target to) => Math.Abs(peak.RetentionSeconds - to.Seconds);
            Peak[] near = [.. file[ions].Peaks.Where(peak => Distance(peak, target) <= reach && sharing.All(other => Distance(peak, other) >= Distance(peak, target)))];
            return near.Where(peak => Math.Abs(peak.Height) >= RivalShare * near.Max(other => Math.Abs(other.Height))).OrderBy(peak => Distance(peak, target)).FirstOrDefault()?.RetentionSeconds;
        }

        double[] times = [.. files.Where(file => file.Holds(target)).Select(file => TimeIn(file.Injection)).OfType<double>().OrderBy(time => time)];
        return times.Length > 0 && times[times.Length / 2] > 0 ? times[times.Length / 2] : target.Seconds;
    }

    private IEnumerable<AddedStandard> InternalStandardsFor(Target target) => !binding.HasInternalStandard ? [] : binding.InternalStandardsFor(
        target.Analyte, byTarget[target.Key].Select(each => each.Row.InternalStandard).OfType<string>().OrderBy(name => name, StringComparer.Ordinal).FirstOrDefault(), context.Setup);

    private AddedStandard? FindInternalStandard(Target target, StandardFile[] files)
    {
        AddedStandard[] candidates = [.. InternalStandardsFor(target)];
        SequenceRow row = byTarget[target.Key].First().Row;
        double? given = MeanOf(byTarget[target.Key], each => each.InternalStandardRetentionSeconds);
        bool hasSpectra = files.Length > 0 ? files.All(file => file.Injection.Spectra is not null) : binding.NeedsSpectra;
        if (binding.NeedsSpectra && candidates is [{ Ions.Count: 0 } unknown])
        {
            context.Error(row, Columns.InternalStandard,
                $"The ion of '{unknown.Name}' is not known. Give it with the setting 'ions.{unknown.Name.English}'.", $"Ион вещества «{unknown.Name}» неизвестен. Задайте его настройкой «ions.{unknown.Name.English}».");
            return null;
        }

        if (candidates is [var only] && (given ?? only.Seconds) is { } seconds)
        {
            return only with { Seconds = seconds };
        }

        foreach (AddedStandard candidate in hasSpectra && files.Length > 0 ? candidates.Where(candidate => candidate.Ions.Count > 0) : [])
        {
            if (SteadyPeak(candidate, files, given, Tolerance(target)) is { } found)
            {
                return candidate with { Seconds = found };
            }
        }

        context.Error(row, Columns.InternalStandardRetentionTime,
            $"The internal standard for {target.Analyte} cannot be found by itself. Give its retention time, and its name if the method has several.",
            $"Внутренний стандарт для вещества «{target.Analyte}» не найден. Укажите его время удерживания и, если их несколько, название.");
        return null;
    }

    /// <summary>The time of the largest clear peak that is about the same in nearly all standards.</summary>
    private static double? SteadyPeak(AddedStandard candidate, StandardFile[] files, double? near, double tolerance)
    {
        IReadOnlyList<Peak>[] traces = [.. files.OrderBy(file => file.Injection.Name, StringComparer.Ordinal).Select(file => file.Injection[candidate.Ions].Peaks)];
        bool IsSteady(Peak peak) => traces.Count(peaks =>
            Largest(peaks, peak.RetentionSeconds, Math.Min(tolerance, 5)) is { } same && Exact.Between(same.Area / peak.Area, 1 / SteadyWithin, SteadyWithin)) >= 0.8 * traces.Length;
        return traces.SelectMany(peaks => peaks)
            .Where(peak => peak.SignalToNoise >= 20 && (near is null || Math.Abs(peak.RetentionSeconds - near.Value) <= tolerance))
            .OrderByDescending(peak => peak.Area).FirstOrDefault(IsSteady)?.RetentionSeconds;
    }

    /// <summary>The median valley between a target and each isomer near it, over the standards that hold both (MUK 4.1.663, 9.4.2).</summary>
    private IEnumerable<IsomerSeparation> Separations(Target target, Target[] targets, StandardFile[] files)
    {
        IReadOnlyList<int> ions = binding.QuantitationIons(target.Analyte, context.Setup);
        foreach (Target isomer in targets.Where(other => other.Column == target.Column && binding.IsomersOf(target.Analyte).Contains(other.Analyte)))
        {
            double apart = Math.Abs(isomer.Seconds - target.Seconds);
            double[] valleys = apart >= Tolerance(target) ? [] : [.. files.Where(file => file.Holds(target) && file.Holds(isomer)).Select(file => Valley(file.Injection[ions], target, isomer))];
            if (valleys.Length > 0)
            {
                yield return new((Semivolatile)isomer.Analyte, apart, Parallels.Median(valleys));
            }
        }
    }

    private double Valley(IntegrationResult trace, Target one, Target other)
    {
        double middle = (one.Seconds + other.Seconds) / 2, reach = Math.Abs(one.Seconds - middle) + Math.Min(Tolerance(one), 5);
        Peak[] pair = [.. trace.Peaks.Where(peak => Math.Abs(peak.RetentionSeconds - middle) <= reach).OrderByDescending(peak => peak.Area).Take(2)];
        return pair is [var larger, var smaller] && smaller.Area > 0.05 * larger.Area ? Math.Min(100, Math.Max(0, 100 * trace.ValleyRatio(larger, smaller))) : 100;
    }
}
