using Metrology.Water.Chromatography;
using Metrology.Water.Methods.Alcohols;
using Metrology.Water.Methods.Pesticides;
using static Metrology.Water.Sequences.Tests.Batches.ExactBatches;

namespace Metrology.Water.Sequences.Tests.Setup;

public class BatchSetupTests
{
    private static readonly string SamplePath = Repository.File("tests/Metrology.Water.Sequences.Tests/Samples/settings-v1.json");

    [Fact]
    public void Version_1_of_the_settings_file_opens_whole()
    {
        BatchSetup setup = BatchSetup.For("iso-10695").WithFile(SamplePath);

        Assert.Equal((Evaluation.Internal, 0.5, Separation.DropLine), (((PesticideMethod)setup.Method).Evaluation, setup.RetentionWindowPercent, setup.Integration.Separation));
        Assert.Equal([263, 109, 125], setup.Ions["parathion-methyl"]);
        Assert.Equal(new TimedEvent(TimedEventKind.Threshold, 90, 600, 0.5), setup.Integration.Events[1]);
        Assert.Equal(("analyst 1", 1.75), (setup.Edits[0].Edit.Author, setup.Edits[0].Edit.BaselineEnd));
        Assert.Equal(File.ReadAllText(SamplePath), setup.ToJson());
    }

    [Theory]
    [InlineData("gost-32581", "other-internal-standard=yes|guard-band-factor=1.5|decision-bounds=-20;30|time-unit=min|polarity=negative")]
    [InlineData("muk-4.1.663", "bounds=absolute|certified-stock=yes")]
    [InlineData("fr-2014-19101", "delta-up-to-20=30|delta-above-20=17.5|median=no|sub-ranges=0.5;20|retention-window=2")]
    [InlineData("iso-10695", "calibration=extracted|extraction=solid-phase|delta=25|detection-limit=0.01|procedure=methanol|other-compounds=metolachlor;x|subtract-blanks=yes|response=height")]
    public void Each_setting_survives_the_ones_that_follow_it(string method, string settings)
    {
        string[][] pairs = [.. settings.Split('|').Select(setting => setting.Split('='))];

        BatchSetup setup = pairs.Aggregate(BatchSetup.For(method), (current, pair) => current.With(pair[0], pair[1]));

        Assert.Equal(pairs.Select(pair => KeyValuePair.Create(pair[0], pair[1])).OrderBy(pair => pair.Key, StringComparer.Ordinal), setup.Values);
        Assert.Empty(pairs.Aggregate(setup, (current, pair) => current.With(pair[0], "")).Values);
    }

    [Fact]
    public void Settings_by_key_and_by_property_are_the_same() => Assert.Equal(
        BatchSetup.For("fr-2014-19101").With("delta-up-to-20", "17,5").With("median", "NO").ToJson(),
        new BatchSetup(new AlcoholMethod { OwnErrorBoundUpTo20Percent = 17.5, ReportsMedian = false }).ToJson());

    [Theory]
    [InlineData("iso-10695", "calibration", "externel", "external, extracted, internal")]
    [InlineData("gost-32581", "calibration", "external", "has no setting 'calibration'")]
    [InlineData("fr-2014-19101", "delta-above-20", "20.1", "from 0.1 to 20")]
    [InlineData("fr-2014-19101", "sub-ranges", "NaN", "a number")]
    [InlineData("iso-10695", "ions.x", "12.5", "whole m/z")]
    public void A_setting_that_does_not_fit_is_refused_with_what_would(string method, string key, string value, string expected) =>
        Assert.Contains(expected, Refusal(() => BatchSetup.For(method).With(key, value)).Message.English);

    [Fact]
    public void A_guard_band_is_refused_with_simple_acceptance() =>
        Assert.Contains("guard-band-factor", Refusal(() => BatchSetup.For("ГОСТ 32581-2013").With("decision", "simple").With("guard-band-factor", "2")).Message.English);

    /// <summary>For a long run, set FUZZ_ROUNDS.</summary>
    [Theory]
    [InlineData("method-v1.json")]
    [InlineData("settings-v1.json")]
    public void A_mutated_file_is_read_or_refused(string sample)
    {
        string text = File.ReadAllText(Path.Combine(Path.GetDirectoryName(SamplePath), sample));
        string[] tokens = System.Text.RegularExpressions.Regex.Split(text, "(\"[^\"]*\"|[0-9.]+)");
        string[] odd = ["null", "[]", "{}", "true", "-1", "0", "1e308", "1e999", "1e-320", "\"\"", "\" \"", "\"-\"", "\"\\ud800\"", "[[1]]", "[null]", "\"0;0\"", "\"ions.\""];
        int runs = int.TryParse(Environment.GetEnvironmentVariable("FUZZ_ROUNDS"), out int asked) ? asked : 1500, refused = 0;
        var random = new Random(11);
        for (int run = 0; run < runs; run++)
        {
            string[] mutated = [.. tokens];
            for (int changes = random.Next(1, 3); changes > 0; changes--)
            {
                mutated[(2 * random.Next(tokens.Length / 2)) + 1] = random.Next(2) == 0 ? odd[random.Next(odd.Length)] : tokens[random.Next(tokens.Length)];
            }

            string json = string.Concat(mutated);
            Exception thrown = Record.Exception(() => sample.StartsWith("method", StringComparison.Ordinal)
                ? MethodFile.ToJson(MethodFile.Parse(json))
                : SettingsFile.Apply(BatchSetup.For("iso-10695"), JsonInput.Parse(json, sample)).ToJson());
            Assert.True(thrown is null or InputException, $"{thrown}\n{json}");
            refused += thrown is null ? 0 : 1;
        }

        Assert.InRange(refused, 1, runs - 1);
    }
}
