using CsCheck;
using Metrology.Water.Methods.Alcohols;
using Metrology.Water.Methods.Anions;
using Metrology.Water.Methods.Cresol;
using Metrology.Water.Methods.Tests.Alcohols;
using Metrology.Water.Methods.Tests.Anions;
using Metrology.Water.Methods.Tests.Cresol;
using UnitsNet;
using static Metrology.Water.Methods.Tests.Common.Bench;

namespace Metrology.Water.Methods.Tests.Common;

public class BadInputTests
{
    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    [InlineData(double.MaxValue)]
    [InlineData(-1)]
    [InlineData(-double.Epsilon)]
    public void A_number_that_no_instrument_gives_is_refused_by_name(double bad)
    {
        Refused("area", () => new CresolInjection(bad, 1));
        Refused("internalStandardArea", () => new CresolInjection(1, bad));
        Refused("area", () => new CresolStandard(Mg(1), bad, 1));
        Refused("internalStandardArea", () => new CresolStandard(Mg(1), 1, bad));
        Refused("SimilarityPercent", () => new CresolInjection(1, 1) { SimilarityPercent = bad });
        Refused("area", () => new AnionInjection(bad, Ul(10)));
        Refused("area", () => new AnionStandard(Mg(1), bad, Ul(10)));
        Refused("height", () => new AlcoholInjection(bad));
        Refused("height", () => new AlcoholStandard(Mg(1), bad));
        Refused("Attenuation", () => new AlcoholInjection(1) { Attenuation = bad });
        Refused("RetentionSeconds", () => new AlcoholInjection(1) { RetentionSeconds = bad });
        Refused("DilutionFactor", () => new AlcoholSample("x", [new(1)]) { DilutionFactor = bad });
        Refused("ethanol", () => AlcoholMethod.CheckResolution("x", (1, 1), (2, bad), 1));
        Refused("Ph", () => new AnalysisConditions { Ph = bad });
        Refused("HumidityPercent", () => new AnalysisConditions { HumidityPercent = bad });
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(1e30)]
    public void A_divisor_or_amount_must_be_above_zero_and_of_this_world(double bad)
    {
        Refused("internalStandardArea", () => new CresolInjection(1, bad));
        Refused("concentration", () => new CresolStandard(Mg(bad), 1, 1));
        Refused("Volume", () => new CresolStandard(Mg(1), 1, 1) { Volume = Ul(bad) });
        Refused("InternalStandardMass", () => new CresolStandard(Mg(1), 1, 1) { InternalStandardMass = Mass.FromGrams(bad) });
        Refused("internalStandardMass", () => new CresolAliquot(Mass.FromGrams(bad), [new(1, 1)]));
        Refused("Volume", () => new CresolAliquot(Mass.FromGrams(1), [new(1, 1)]) { Volume = Ul(bad) });
        Refused("injectionVolume", () => new AnionInjection(1, Ul(bad)));
        Refused("concentration", () => new AnionStandard(Mg(bad), 1, Ul(1)));
        Refused("concentration", () => new AlcoholStandard(Mg(bad), 1));
        Refused("DilutionFactor", () => new AlcoholSample("x", [new(1)]) { DilutionFactor = bad });
        Refused("known", () => AlcoholBench.Fr.CheckControlSample(AlcoholBench.At(5), Mg(bad)));
        Refused("SubRangeEdges", () => new AlcoholMethod { SubRangeEdges = [Mg(bad)] });
    }

    [Fact]
    public void Empty_input_is_refused_or_rejects_the_calibration()
    {
        Refused("injections", () => new CresolAliquot(Mass.FromMicrograms(10), []));
        Refused("aliquots", () => new CresolSample("x", []));
        Refused("injections", () => new AnionSample("x", []));
        Refused("injections", () => new AlcoholSample("x", [null]));
        Refused("name", () => new AlcoholSample(" ", [new(1)]));
        Refused("sample", () => CresolBench.Calibrated.Measure(null));
        Refused("attempts", () => AnionBench.Chloride.CheckStability("check"));
        MeasurementResult[] results =
        [
            CresolBench.Gost.Calibrate([]).Measure(CresolBench.Sample(20)),
            AnionBench.Fr.Calibrate(Anion.Nitrite, []).Measure(5, 5),
            AlcoholBench.Fr.Calibrate(Alcohol.Acetone, []).Measure(5, 5),
        ];
        Assert.All(results, result => Assert.Equal("calibration.too-few-levels", result.Reason(ResultStatus.CalibrationRejected).Code));
    }

    [Fact]
    public void A_method_refuses_the_analytes_and_results_of_another()
    {
        MeasurementResult ethanol = AlcoholBench.At(5), cresol = CresolBench.At(20);

        Assert.All(Method.BuiltIn, method => Refused("analyte", () => method.NormsAt(new Analyte(new("lead", "свинец")), Mg(1))));
        Refused("spiked", () => CresolBench.Gost.CheckSpike(ethanol, ethanol, Mg(5)));
        Refused("analyte", () => AlcoholBench.Fr.CheckSpike(cresol, cresol, Mg(5)));
        Refused("result", () => AnionMethod.JournalEntry((BelowRangeResult)CresolBench.At(0.5)));
    }

    [Fact]
    public void Any_responses_that_are_taken_give_an_outcome_and_a_zero_among_them_no_number()
    {
        for (uint seed = 0; seed < 600; seed++)
        {
            var dice = new PCG(3, seed);
            double Any() => Math.Pow(10, (int)dice.Next(35) - 17);
            double scale = Any(), other = Any(), size = Any();
            double[] responses = [.. Enumerable.Range(0, 4).Select(_ => dice.Next(8) switch { 0 => 0, 1 => Any(), _ => size })];
            double[] levels = [0.1, 0.1, 0.2, 0.2, 0.5, 0.5, 1, 1, 2, 2];

            MeasurementResult[] results =
            [
                new CresolMethod().Calibrate(levels.Select(level => new CresolStandard(Ug(level), level * scale, other))).Measure(new CresolSample(
                    "x", responses.Chunk(2).Select(pair => CresolBench.Aliquot(pair.Select(response => new CresolInjection(response, other)))))),
                new AnionMethod().Calibrate(Anion.Nitrite, levels.Select(level => new AnionStandard(Mg(level), level * scale, Ul(10))))
                    .Measure(new AnionSample("x", responses.Select(response => new AnionInjection(response, Ul(10))))),
                new AlcoholMethod().Calibrate(Alcohol.Ethanol, levels.Select(level => new AlcoholStandard(Mg(level), level * scale)))
                    .Measure(new AlcoholSample("x", responses.Select(response => new AlcoholInjection(response) { Attenuation = other }))),
            ];

            foreach (ReportedResult reported in results.OfType<ReportedResult>())
            {
                Assert.DoesNotContain(0, responses);
                Assert.InRange(reported.Value.MilligramsPerLiter, 0.000999, 1000.001);
            }

            Assert.All(results, result => Assert.DoesNotMatch("NaN|Infinity|∞", result.Transcript() + string.Join("\n", result.Trace)));
        }
    }

    private static void Refused(string name, Func<object> action) => Assert.Equal(name, Assert.ThrowsAny<ArgumentException>(action).ParamName);
}
