using CsCheck;
using Metrology.Water.Methods.Alcohols;
using Metrology.Water.Methods.Anions;
using Metrology.Water.Methods.Cresol;
using UnitsNet;

namespace Metrology.Water.Methods.Tests.Common;

/// <summary>
/// One batch, typed in other units and in another order, must read the same. The values lie on a coarse decimal grid
/// around the limits, so that many fall exactly on a limit or on a half.
/// </summary>
public class InvarianceTests
{
    private const int Batches = 400;

    public static TheoryData<string> Methods => ["cresol", "anions", "alcohols"];

    [Theory]
    [MemberData(nameof(Methods))]
    public void Units_and_order_change_no_verdict_and_no_text(string method)
    {
        var statuses = new HashSet<ResultStatus>();
        for (uint batch = 0; batch < Batches; batch++)
        {
            MeasurementResult plain = Run(method, batch, new Typist(null));
            MeasurementResult retyped = Run(method, batch, new Typist(new PCG(2, batch)));

            Assert.Equal(plain.Transcript(), retyped.Transcript());
            Bench.Near((plain as ReportedResult)?.Value.Value ?? 0, (retyped as ReportedResult)?.Value.Value ?? 0, 1e-12);
            statuses.Add(plain.Status);
        }

        Assert.Superset(new HashSet<ResultStatus> { ResultStatus.Reported, ResultStatus.BelowRange, ResultStatus.AboveRange }, statuses);
        Assert.True(statuses.Count > 3);
    }

    [Fact]
    public void Many_threads_sharing_a_calibration_give_the_results_of_one()
    {
        static string Measure(int i)
        {
            double value = 1 + (i * 0.37);
            MeasurementResult result = (i % 3) switch
            {
                0 => Cresol.CresolBench.At(value),
                1 => Anions.AnionBench.Measure(Anions.AnionBench.Chloride, value, value + 1),
                _ => Alcohols.AlcoholBench.Measure(Alcohols.AlcoholBench.Ethanol, value, value + 1, value + 2, value + 9),
            };
            return result.Transcript() + string.Join("\n", result.Trace);
        }

        string[] together = new string[600];
        Parallel.For(0, together.Length, new ParallelOptions { MaxDegreeOfParallelism = 8 }, i => together[i] = Measure(i));

        Assert.Equal(Enumerable.Range(0, together.Length).Select(Measure), together);
    }

    private static MeasurementResult Run(string method, uint batch, Typist typist) => method switch
    {
        "cresol" => RunCresol(new(1, batch), typist),
        "anions" => RunAnions(new(1, batch), typist),
        _ => RunAlcohols(new(1, batch), typist),
    };

    private static MeasurementResult RunCresol(PCG dice, Typist typist)
    {
        decimal[] levels = [1, 1, 2, 2, 5, 5, 20, 20, 100, 100];
        var standards = levels.Select(level => new CresolStandard(typist.Concentration(level / 1000), (double)(32_000 * level), 400_000)
        {
            Volume = typist.Volume(1000),
            InternalStandardMass = typist.Mass(0.01m),
        });
        CresolInjection[] Injections(decimal mean) =>
            typist.Order(Around(dice, mean, 0, 0, 4, 10, 11).Select(value => new CresolInjection((double)(16_000 * value), 400_000)));
        var aliquots = Around(dice, Pick(dice, 0.9m, 1, 5, 19, 20, 28.5m, 50, 100, 101), 0, 0, 10, 20, 21)
            .Select(mean => new CresolAliquot(typist.Mass(0.01m), Injections(mean)) { Volume = typist.Volume(500) });
        return new CresolMethod().Calibrate(typist.Order(standards)).Measure(new("x", typist.Order(aliquots)) { DilutionFactor = Dilution(dice) });
    }

    private static MeasurementResult RunAnions(PCG dice, Typist typist)
    {
        decimal[] levels = [0.2m, 0.5m, 1, 2, 5, 10, 25, 50, 100];
        var standards = levels.SelectMany(
            _ => new[] { 0.99m, 1, 1.01m },
            (level, off) => new AnionStandard(typist.Concentration(level), (double)((0.5m + (2 * level)) * off), typist.Volume(0.01m)));
        var injections = TwoOrFour(dice, Pick(dice, 0.2m, 0.5m, 2, 3, 5, 7, 8.25m, 10, 15, 25, 50, 60, 100), 0, 5.5m, 7.2m, 8, 10.8m, 14, 18, 19)
            .Select(value => new AnionInjection((double)(0.5m + (2 * value)), typist.Volume(0.01m)));
        return new AnionMethod().Calibrate(Pick(dice, Anion.All.ToArray()), typist.Order(standards))
            .Measure(new("x", typist.Order(injections)) { DilutionFactor = Dilution(dice) });
    }

    private static MeasurementResult RunAlcohols(PCG dice, Typist typist)
    {
        decimal[] levels = [0.05m, 20, 113, 1000];
        var standards = levels.SelectMany(level => Around(dice, 40 * level, 0, 20), (level, height) => new AlcoholStandard(typist.Concentration(level), (double)height));
        var injections = TwoOrFour(dice, Pick(dice, 0.01m, 0.05m, 0.285m, 0.5m, 1, 2.045m, 20, 100, 1000, 1001), 0, 20, 26, 35, 45, 60)
            .Select(value => new AlcoholInjection((double)(40 * value)));
        return new AlcoholMethod { SubRangeEdges = [typist.Concentration(20)] }.Calibrate(Pick(dice, Alcohol.All.ToArray()), typist.Order(standards))
            .Measure(new("x", typist.Order(injections)) { DilutionFactor = Dilution(dice) });
    }

    private static T Pick<T>(PCG dice, params T[] choices) => choices[dice.Next((uint)choices.Length)];

    private static double Dilution(PCG dice) => Pick(dice, 1, 1, 2, 10, 100);

    /// <summary>Two values with a given mean, which differ by one of the spreads in per cent.</summary>
    private static decimal[] Around(PCG dice, decimal mean, params decimal[] spreads)
    {
        decimal off = Pick(dice, spreads) / 200;
        return [mean * (1 - off), mean * (1 + off)];
    }

    private static decimal[] TwoOrFour(PCG dice, decimal mean, params decimal[] spreads) =>
        [.. Around(dice, mean, spreads), .. Enumerable.Repeat(mean, Pick(dice, 0, 2))];

    /// <summary>Types each quantity in a unit of its choice and shuffles rows; without dice it changes nothing.</summary>
    private sealed class Typist(PCG dice)
    {
        public MassConcentration Concentration(decimal milligramsPerLiter) => Choose(4) switch
        {
            0 => MassConcentration.FromMilligramsPerLiter((double)milligramsPerLiter),
            1 => MassConcentration.FromMicrogramsPerLiter((double)(milligramsPerLiter * 1000)),
            2 => MassConcentration.FromNanogramsPerMilliliter((double)(milligramsPerLiter * 1000)),
            _ => MassConcentration.FromKilogramsPerCubicMeter((double)(milligramsPerLiter / 1000)),
        };

        public Volume Volume(decimal milliliters) => Choose(4) switch
        {
            0 => UnitsNet.Volume.FromMilliliters((double)milliliters),
            1 => UnitsNet.Volume.FromLiters((double)(milliliters / 1000)),
            2 => UnitsNet.Volume.FromMicroliters((double)(milliliters * 1000)),
            _ => UnitsNet.Volume.FromCubicMeters((double)(milliliters / 1_000_000)),
        };

        public Mass Mass(decimal milligrams) => Choose(3) switch
        {
            0 => UnitsNet.Mass.FromMilligrams((double)milligrams),
            1 => UnitsNet.Mass.FromMicrograms((double)(milligrams * 1000)),
            _ => UnitsNet.Mass.FromGrams((double)(milligrams / 1000)),
        };

        public T[] Order<T>(IEnumerable<T> rows) => [.. rows.ToArray().OrderBy(_ => Choose(1000))];

        private uint Choose(uint count) => dice?.Next(count) ?? 0;
    }
}
