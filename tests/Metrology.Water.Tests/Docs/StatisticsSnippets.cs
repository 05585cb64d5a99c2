using UnitsNet;
using static Metrology.Water.Tests.Figures;

namespace Metrology.Water.Tests;

public class StatisticsSnippets
{
    [Fact]
    public void Calibration()
    {
        // <snippet calibration-study>
        CalibrationPoint[] standards = [new(0, 4.0), new(10, 21.2), new(20, 44.6), new(30, 61.8), new(40, 78.0), new(50, 105.2)];
        CalibrationOutcome<CalibrationCurve> fit = CalibrationCurve.Fit(standards, CalibrationModel.Line);
        if (!fit.Succeeded)
        {
            throw new InvalidOperationException(fit.Explanation.English);
        }

        var study = CalibrationStudy.Of(fit.Value);
        bool isCurved = study.Mandel.Value is { IsSignificant: true };
        InversePrediction sample = fit.Value.Predict([90]).Value; // 43.9 ± 4.9
        // </snippet>

        Assert.False(isCurved);
        Printed("43.9", sample.X);
        Printed("4.9", sample.Interval.HalfWidth);
    }

    [Fact]
    public void Budget()
    {
        // <snippet uncertainty-budget>
        var mass = UncertainInput.Normal("mass, mg", 100.28, standardUncertainty: 0.05);
        var purity = UncertainInput.Rectangular("purity", 0.9999, halfWidth: 0.0001);
        var volume = UncertainInput.Triangular("flask, mL", 100, halfWidth: 0.1);

        var budget = UncertaintyBudget.Of(1000 * mass * purity / volume); // 1002.70 mg/L, u = 0.65
        string table = budget.ToString(Language.English);
        MonteCarloCheck check = budget.CrossCheck(new() { Trials = 100_000, Seed = 1 });
        // </snippet>

        Printed("1002.70", budget.Value);
        Printed("0.65", budget.StandardUncertainty);
        Assert.Contains("triangular", table);
        Assert.True(check.Agrees);
    }

    [Fact]
    public void ResultAndConformity()
    {
        var unit = ConcentrationUnit.MilligramsPerLiter;
        var result = new ReportedResult(new("well", new(new("nitrate", "нитрат")), unit), unit.Of(43), new("43 ± 4", "43 ± 4"), new())
        {
            Bounds = ErrorBounds.Symmetric(10),
            UncertaintyComponents = [new(new("calibration", "градуировка"), 0.02, 8)],
        };

        // <snippet result-budget>
        var pipette = new Glassware("5 mL pipette", Volume.FromMilliliters(5), tolerance: Volume.FromMilliliters(0.03));
        var flask = new Glassware("50 mL flask", Volume.FromMilliliters(50), tolerance: Volume.FromMilliliters(0.12))
        {
            TemperatureRange = TemperatureDelta.FromKelvins(4),
        };
        DilutionChain standard = DilutionChain
            .FromCertificate(MassConcentration.FromGramsPerLiter(1), MassConcentration.FromMilligramsPerLiter(10))
            .Dilute(pipette, flask);

        var own = ResultBudget.Of(result, [standard.MilligramsPerLiter]);
        // </snippet>

        // <snippet conformity>
        var permitted = MassConcentration.FromMilligramsPerLiter(45);
        ConformityAssessment simple = Conformity.Assess(result, permitted, DecisionRule.SimpleAcceptance); // 43 ± 10 % conforms
        ConformityAssessment guarded = Conformity.Assess(result, permitted, DecisionRule.GuardBands); // undecided
        // </snippet>

        Digits(12, 43 * Math.Sqrt(4e-4 + 25e-6 + 6e-6 + 0.96e-6 + 0.2352e-6), own.Budget.StandardUncertainty);
        Assert.Equal((ConformityOutcome.Conforms, ConformityOutcome.Undecided), (simple.Outcome, guarded.Outcome));
    }

    [Fact]
    public void Chart()
    {
        // <snippet control-chart>
        ControlRun[] runs =
        [
            new(19.8, 20.3) { Reference = 20, Label = "week 1" },
            new(20.4, 20.9) { Reference = 20, Label = "week 2" },
            new(23.0, 23.6) { Reference = 20, Label = "week 3" },
        ];
        var chart = ControlChart.Of(ChartKind.Trueness, runs, ChartNorm.Relative(percent: 5));
        string alarm = chart.Alarms[0].Finding.Message.English; // Run week 3: above the upper action limit. Find the cause.
        // </snippet>

        Assert.Equal("Run week 3: above the upper action limit. Find the cause.", alarm);
    }
}
