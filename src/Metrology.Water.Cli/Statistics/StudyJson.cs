using System.Text.Json;
using Metrology.Water.Sequences;

namespace Metrology.Water.Cli;

/// <summary>Writes calibration studies for programs. What the data do not give is null, with a problem beside it.</summary>
internal static class StudyJson
{
    public static void Write(Utf8JsonWriter json, CalibrationTable table, IEnumerable<StudiedSet> studies, Language language)
    {
        json.WriteStartObject();
        json.WriteObjects("calibrations", studies, studied =>
        {
            json.WriteString("analyte", studied.Set.Analyte);
            json.WriteString("column", studied.Set.Column);
            json.WriteString("unit", table.ConcentrationUnitText);
            json.WriteString("model", CalibrateCommand.Models.WordFor(studied.Request.Model));
            json.WriteString("weights", CalibrateCommand.Weightings.WordFor(studied.Request.Weighting));
            json.WriteNumber("confidence", studied.Request.Confidence);
            Problem(json, studied.Fit.Problem, studied.Fit.Explanation, language);
            CalibrationCurve? curve = studied.Fit.Value, scattered = curve is { HasScatter: true } ? curve : null;
            json.Numbers("coefficients", curve?.Coefficients);
            json.Numbers("standardErrors", scattered?.StandardErrors);
            json.Number("residualSd", scattered?.ResidualSd);
            if (studied.Study is { } study)
            {
                Fit(json, study, studied.Request.Confidence);
                Figures(json, studied, language);
            }
        });
        json.WriteEndObject();
    }

    private static void Fit(Utf8JsonWriter json, CalibrationStudy study, double confidence)
    {
        CalibrationCurve curve = study.Curve;
        json.WriteNumber("degreesOfFreedom", curve.DegreesOfFreedom);
        json.Number("rSquared", curve.RSquared);
        json.WriteStartArray("covariance");
        for (int row = 0; curve.HasScatter && row < curve.Coefficients.Count; row++)
        {
            json.Numbers(null, curve.Coefficients.Select((_, column) => curve.Covariance(row, column)));
        }

        json.WriteEndArray();
        json.WriteObjects("levels", study.Levels, level =>
        {
            json.WriteNumber("concentration", level.X);
            json.WriteNumber("count", level.Count);
            json.WriteNumber("meanResponse", level.MeanResponse);
            json.Number("responseSd", level.ResponseSd);
            json.Number("backCalculated", level.BackCalculated);
            json.Number("biasPercent", level.BiasPercent);
            json.Numbers("confidenceBand", curve.HasScatter ? Ends(curve.ConfidenceBand(level.X, confidence)) : null);
            json.Numbers("predictionBand", curve.HasScatter ? Ends(curve.PredictionBand(level.X, confidence)) : null);
        });
        json.WriteObjects("points", study.Residuals, residual =>
        {
            json.WriteNumber("concentration", residual.Point.X);
            json.WriteNumber("response", residual.Point.Y);
            json.WriteNumber("weight", residual.Point.Weight);
            json.WriteNumber("residual", residual.Residual);
            json.Number("standardized", residual.Standardized);
            json.WriteNumber("leverage", residual.Leverage);
            json.WriteBoolean("outlier", residual.IsOutlier);
        });
    }

    private static void Figures(Utf8JsonWriter json, StudiedSet studied, Language language)
    {
        json.WriteStartObject("tests");
        foreach ((string id, _, CalibrationOutcome<FTest> outcome) in studied.Tests)
        {
            Outcome(json, id, outcome, language, test =>
            {
                json.WriteNumber("f", test.Statistic);
                json.Numbers("degreesOfFreedom", [test.NumeratorDegreesOfFreedom, test.DenominatorDegreesOfFreedom]);
                json.WriteNumber("critical", test.CriticalValue);
                json.WriteNumber("p", test.PValue);
                json.WriteBoolean("significant", test.IsSignificant);
            });
        }

        json.WriteEndObject();
        Outcome(json, "limits", studied.Limits, language, limits => Limits(json, limits, language));
        Outcome(json, "limitsFromBlanks", studied.LimitsFromBlanks, language, limits => Limits(json, limits, language));
        Outcome(json, "standardAddition", studied.Addition, language, reading => Reading(json, reading, language));
        json.WriteObjects("samples", studied.Samples, sample =>
        {
            json.WriteString("sample", sample.Name);
            Problem(json, sample.Reading.Problem, sample.Reading.Explanation, language);
            if (sample.Reading.Value is { } reading)
            {
                Reading(json, reading, language);
            }
        });
        json.Findings(studied.Findings, language);
    }

    private static void Limits(Utf8JsonWriter json, DetectionLimits limits, Language language)
    {
        json.WriteNumber("criticalResponse", limits.CriticalResponse);
        json.WriteNumber("decision", limits.DecisionLimit);
        json.WriteNumber("detection", limits.DetectionLimit);
        json.Number("quantification", limits.QuantificationLimit);
        json.Findings(limits.Findings, language);
    }

    private static void Reading(Utf8JsonWriter json, InversePrediction reading, Language language)
    {
        json.WriteNumber("concentration", reading.X);
        json.WriteNumber("standardUncertainty", reading.StandardUncertainty);
        json.Numbers("interval", Ends(reading.Interval));
        json.Findings(reading.Findings, language);
    }

    private static void Outcome<T>(Utf8JsonWriter json, string name, CalibrationOutcome<T>? outcome, Language language, Action<T> write)
        where T : class
    {
        if (outcome is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartObject(name);
        Problem(json, outcome.Problem, outcome.Explanation, language);
        if (outcome.Succeeded)
        {
            write(outcome.Value);
        }

        json.WriteEndObject();
    }

    private static void Problem(Utf8JsonWriter json, CalibrationProblem problem, LocalizedText? explanation, Language language)
    {
        json.WriteString("problem", problem == CalibrationProblem.None ? null : StatisticsOutput.Id(problem));
        json.WriteString("explanation", explanation?.ToString(language));
    }

    private static double[] Ends(Interval interval) => [interval.Lower, interval.Upper];
}
