using UnitsNet;
using static Metrology.Water.Tests.Figures;
using static Metrology.Water.UncertainInput;

namespace Metrology.Water.Tests;

public class UncertaintyTests
{
    private static readonly MonteCarloOptions Quick = new() { Trials = 100_000 };

    // Eurachem/CITAC Guide CG4, 3rd edition, example A1, as the GUM Tree Calculator prints it.
    [Fact]
    public void Eurachem_A1_as_a_dilution_chain()
    {
        var flask = new Glassware("flask", Ml(100), Ml(0.1)) { FillingSd = Ml(0.02), TemperatureRange = TemperatureDelta.FromKelvins(4) };
        var stock = DilutionChain.Dissolve(Mass.FromMilligrams(100.28), new(Mass.FromMilligrams(0.05)), flask, Rectangular("purity", 0.9999, 0.0001));
        var budget = UncertaintyBudget.Of(stock.MilligramsPerLiter);

        Printed("1002.7", stock.Concentration.MilligramsPerLiter);
        Printed("0.835199", budget.StandardUncertainty);
        Assert.Equal(["mass, mg", "flask: temperature, mL", "flask: calibration, mL", "flask: filling, mL", "purity"], budget.Lines.Select(line => line.Input.Name.English));
        Assert.All(budget.Lines.Zip(["0.49995", "0.486284", "0.40935", "0.20054", "0.0578967"]), pair => Printed(pair.Second, pair.First.Contribution));
        Assert.Null(budget.EffectiveDegreesOfFreedom);
        Digits(9, 1.959963985, budget.CoverageFactor);
        Assert.True(budget.CrossCheck(Quick).Agrees);
        Assert.Matches("масса, мг +100,28 +0,05 +нормальное +∞ +9,999 +0,49995 +35,8\n", budget.ToString(Language.Russian));
    }

    [Fact]
    public void One_pipette_used_twice_repeats_its_error_and_a_shared_stock_cancels()
    {
        var stock = DilutionChain.FromCertificate(MassConcentration.FromGramsPerLiter(1), MassConcentration.FromMilligramsPerLiter(10));
        Glassware Pipette() => new("pipette", Ml(10), Ml(0.06));
        Glassware pipette = Pipette(), flask = new("flask", Ml(100), Ml(0));
        double Relative(UncertainValue value) => UncertaintyBudget.Of(value).StandardUncertainty / value.Value;
        var twice = stock.Dilute(pipette, flask).Dilute(pipette, flask);

        Digits(12, 10, twice.Concentration.MilligramsPerLiter);
        Digits(12, Math.Sqrt(25e-6 + (4 * 6e-6)), Relative(twice.MilligramsPerLiter));
        Digits(12, Math.Sqrt(25e-6 + (2 * 6e-6)), Relative(stock.Dilute(Pipette(), flask).Dilute(Pipette(), flask).MilligramsPerLiter));
        Digits(12, Math.Sqrt(4 * 6e-6), Relative(twice.MilligramsPerLiter / stock.MilligramsPerLiter));
        Assert.Throws<ArgumentOutOfRangeException>("flask", () => stock.Dilute(flask, pipette));
    }

    [Fact]
    public void A_balance_counts_the_tare_and_the_gross_mass() =>
        Digits(12, Math.Sqrt(2 * (0.0075 + 0.01)), Balance.FromSpecification(Mass.FromMilligrams(0.15), Mass.FromMicrograms(100)).StandardUncertainty.Milligrams);

    [Fact]
    public void Sensitivity_coefficients_are_the_derivatives()
    {
        UncertainInput a = Normal("a", 4, 1e-3), b = Normal("b", 2, 1e-3), c = Normal("c", 3, 1e-3);
        var lines = UncertaintyBudget.Of((a.Pow(0.5) * b.Exp() / c) - c.Log() + -a).Lines.ToDictionary(line => line.Input, line => line.Sensitivity);

        Digits(14, (Math.Exp(2) / 12) - 1, lines[a]);
        Digits(14, 2 * Math.Exp(2) / 3, lines[b]);
        Digits(14, (-2 * Math.Exp(2) / 9) - (1.0 / 3), lines[c]);
    }

    // JCGM 100:2008, G.4.1: relative uncertainties of 0.25, 0.57 and 0.82 % from 10, 5 and 15 observations.
    [Fact]
    public void Effective_degrees_of_freedom_follow_Welch_and_Satterthwaite()
    {
        var budget = UncertaintyBudget.Of(Normal("x1", 1, 0.0025, 9) * Normal("x2", 1, 0.0057, 4) * Normal("x3", 1, 0.0082, 14));

        Printed("0.0103", budget.StandardUncertainty);
        Printed("19.0", budget.EffectiveDegreesOfFreedom.Value);
        Printed("0.022", budget.ExpandedUncertainty);
        Assert.Equal(2, UncertaintyBudget.Of(Normal("x", 1, 1, 2), new() { CoverageFactor = 2 }).ExpandedUncertainty);
    }

    [Theory]
    [InlineData(1, 7)]
    [InlineData(0, 5)]
    [InlineData(-1, 1)]
    [InlineData(0.5, 6.082762530298219)]
    public void Correlation_enters_the_budget_and_the_trials(double r, double expected)
    {
        UncertainInput a = Normal("a", 10, 3), b = Normal("b", 10, 4);
        var budget = UncertaintyBudget.Of(a + b, new() { Correlations = [new(a, b, r)] });

        Digits(12, expected, budget.StandardUncertainty);
        Digits(12, 100, budget.Lines.Sum(line => line.SharePercent));
        Digits(2, expected, budget.CrossCheck(Quick).StandardDeviation);
    }

    [Fact]
    public void Mistakes_in_a_model_are_refused()
    {
        UncertainInput a = Normal("a", 0, 1), b = Normal("b", 1, 1), c = Normal("c", 1, 1);

        Assert.Contains("'a', 'b', 'c'", Assert.Throws<ArgumentException>(
            () => UncertaintyBudget.Of(a + b + c, new() { Correlations = [new(a, b, 0.9), new(b, c, 0.9), new(a, c, -0.9)] })).Message);
        Assert.Throws<ArgumentException>(() => UncertaintyBudget.Of(a + b, new() { Correlations = [new(a, b, 0.5), new(b, a, 0.4)] }));
        Assert.Throws<ArgumentException>(() => b / a);
        Assert.Throws<ArgumentException>("model", () => UncertaintyBudget.Of(a.Pow(0.5)));
        Assert.Throws<ArgumentOutOfRangeException>("halfWidth", () => Rectangular("d", 1, -1));
    }

    [Fact]
    public void Trials_follow_each_distribution()
    {
        double Upper(UncertainValue input) => UncertaintyBudget.Of(input).CrossCheck(Quick).Interval.Upper;
        UncertainInput a = Rectangular("a", 0, 1), b = Rectangular("b", 0, 1);

        Assert.Equal(0.95, Upper(a), 0.005);
        Assert.Equal(1 - Math.Sqrt(0.05), Upper(Triangular("x", 0, 1)), 0.01);
        Assert.Equal(1.96, Upper(Normal("x", 0, 1)), 0.03);
        Assert.Equal(2.776, Upper(Normal("x", 0, 1, 4)), 0.06);
        Assert.Equal(12.71, Upper(Normal("x", 0, 1, 1)), 0.8);
        Assert.Equal(1.9, UncertaintyBudget.Of(a + b, new() { Correlations = [new(a, b, 1)] }).CrossCheck(Quick).Interval.Upper, 0.01);
    }

    [Fact]
    public void Monte_Carlo_catches_what_the_first_order_misses()
    {
        var square = UncertaintyBudget.Of(Normal("x", 0, 1).Pow(2));
        var check = square.CrossCheck(Quick);

        Assert.Equal(["budget.zero-sensitivity"], square.Codes());
        Assert.Equal("monte-carlo.disagrees", check.Conclusion.Code);
        Assert.Equal(5.024, check.Interval.Upper, 0.1); // chi-square with one degree of freedom
        Assert.Equal("monte-carlo.undefined", UncertaintyBudget.Of(Normal("x", 1, 1).Log()).CrossCheck(Quick).Conclusion.Code);
    }

    [Fact]
    public void A_seed_fixes_the_trials_and_a_token_stops_them()
    {
        var budget = UncertaintyBudget.Of(Rectangular("x", 0.5, 0.5));
        double Mean(int seed) => budget.CrossCheck(new() { Trials = 1000, Seed = seed }).Mean;

        Assert.Equal(Mean(7), Mean(7));
        Assert.NotEqual(Mean(7), Mean(8));
        Assert.Throws<OperationCanceledException>(() => budget.CrossCheck(cancellationToken: new(canceled: true)));
    }

    [Fact]
    public void A_long_formula_needs_no_deep_stack()
    {
        var x = Normal("x", 1, 1);

        Assert.Equal(50_001, UncertaintyBudget.Of(Enumerable.Range(0, 50_000).Aggregate((UncertainValue)x, (sum, _) => sum + x)).StandardUncertainty);
    }

    [Theory]
    [InlineData(10.0, "budget.within-bound")]
    [InlineData(9.999, "budget.above-bound")]
    [InlineData(null, "budget.no-assigned-bound")]
    public void A_results_budget_stands_beside_its_assigned_bound(double? delta, string code)
    {
        var measurand = new Measurand("well", new(new("nitrate", "нитрат")), ConcentrationUnit.MicrogramsPerLiter);
        var result = new ReportedResult(measurand, MassConcentration.FromMilligramsPerLiter(0.02), new("20 ± 2", "20 ± 2"), new())
        {
            Bounds = delta is { } percent ? ErrorBounds.Symmetric(percent) : null,
            UncertaintyComponents = [new(new("calibration", "градуировка"), 0.03, 8)],
        };

        var own = ResultBudget.Of(result, [1 / Normal("volume", 50, 2)], new() { CoverageFactor = 2 });

        Digits(12, 20, own.Budget.Value);
        Digits(12, 10, own.ExpandedPercent);
        Assert.Equal(code, own.Conclusion.Code);
        Assert.StartsWith("20 ± 2\n", own.ToString());
        Assert.Equal("budget.empty", ResultBudget.Of(new(measurand, result.Value, result.Text, new())).Conclusion.Code);
    }

    private static Volume Ml(double value) => Volume.FromMilliliters(value);
}
