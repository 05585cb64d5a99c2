using Metrology.Water.Chromatography;
using Metrology.Water.Methods;
using Metrology.Water.Methods.Alcohols;
using Metrology.Water.Methods.Anions;
using Metrology.Water.Methods.Cresol;
using Metrology.Water.Methods.Laboratory;
using Metrology.Water.Methods.Pesticides;
using Metrology.Water.Methods.Semivolatiles;
using UnitsNet;

namespace Metrology.Water.Sequences;

/// <summary>Joins one method to the sequence table: which cells it needs, how its peaks are found in raw files, and its settings.</summary>
internal abstract class Binding
{
    /// <summary>The columns, of those in <see cref="Cells"/>, that the method reads.</summary>
    public abstract IEnumerable<string> Uses { get; }

    public virtual bool HasExtractedStandards => false;

    public virtual bool TakesZeroStandard => false;

    public virtual bool HasInternalStandard => false;

    /// <summary>The way that the peaks point; both where the standards show it.</summary>
    public virtual Polarity Polarity => Polarity.Positive;

    /// <summary>Whether the method judges retention times itself. A peak just outside its window is then shown to it, and not passed over.</summary>
    public virtual bool JudgesRetention => true;

    public virtual bool NeedsSpectra => false;

    /// <summary>The settings that <see cref="With"/> takes.</summary>
    public virtual IReadOnlyList<SettingInfo> Settings => [];

    /// <summary>The method's settings that differ from the defaults.</summary>
    public virtual IEnumerable<(string Key, string? Value)> Values => [];

    /// <summary>The clause that findings about peaks cite.</summary>
    public abstract Clause PeakClause { get; }

    public static Binding For(Method method) => method switch
    {
        CresolMethod cresol => new CresolBinding(cresol),
        SemivolatileMethod semivolatiles => new SemivolatileBinding(semivolatiles),
        AlcoholMethod alcohols => new AlcoholBinding(alcohols),
        AnionMethod anions => new AnionBinding(anions),
        PesticideMethod pesticides => new PesticideBinding(pesticides),
        _ => new LaboratoryBinding((LaboratoryMethod)method),
    };

    /// <summary>The method with these settings in place of its own.</summary>
    public abstract Method With(SettingValues values);

    /// <summary>The columns that a row must fill.</summary>
    public virtual IEnumerable<string> Needs(SequenceRow row)
    {
        if (row.Type is not (RowType.Sample or RowType.Blank))
        {
            yield return Columns.Concentration;
        }

        if (HasInternalStandard && row.Response is not null)
        {
            yield return Columns.InternalStandardResponse;
        }
    }

    public virtual bool TakesSignalToNoiseAlone(SequenceRow row) => false;

    public virtual bool DilutesStandard(SequenceRow row) => false;

    /// <summary>Whether the method has a range for the analyte, in the same terms as its standards' concentrations.</summary>
    public virtual bool HasRange(Analyte analyte) => true;

    public virtual PeakMeasure MeasureOf(BatchSetup setup) => PeakMeasure.Area;

    /// <summary>Where the method itself says that an analyte elutes. A standard's printed times are only a guide.</summary>
    public virtual double? RetentionOf(Analyte analyte) => null;

    /// <summary>How far a peak may be from where it is expected, in seconds.</summary>
    public abstract double ToleranceOf(Analyte analyte, double seconds, BatchSetup setup);

    /// <summary>The ions whose sum is integrated where a file has mass spectra; none takes the sum of all.</summary>
    public virtual IReadOnlyList<int> QuantitationIons(Analyte analyte, BatchSetup setup) => setup.IonsOf(analyte) ?? [];

    /// <summary>The ions whose ratios confirm the analyte, primary first.</summary>
    public virtual IReadOnlyList<int> CharacteristicIons(Analyte analyte, BatchSetup setup) => [];

    /// <summary>Measures a peak's spectrum against the standards'.</summary>
    /// <returns>The observation with what the method judges by, and whether that looks like the analyte.</returns>
    public virtual (Observation Observation, bool Matches) Compare(Observation observation, Lazy<MassSpectrum> spectrum, Reference reference) => (observation, true);

    /// <summary>The internal standards that may have been added, likeliest first.</summary>
    /// <param name="analyte">The analyte.</param>
    /// <param name="name">What the table calls it, or null.</param>
    /// <param name="setup">The settings.</param>
    public virtual IEnumerable<AddedStandard> InternalStandardsFor(Analyte analyte, string? name, BatchSetup setup) =>
        [AddedStandard.Named(name, setup)];

    /// <summary>The other analytes that may run together with this one, and are then reported with it.</summary>
    public virtual IEnumerable<Analyte> IsomersOf(Analyte analyte) => [];

    /// <summary>The permitted concentration that the standard itself prints, with a note of that on the result.</summary>
    public virtual (MeasurementResult Result, MassConcentration? Permitted) WithPrintedLimit(MeasurementResult result) => (result, null);

    /// <summary>Calibrates, measures and controls, and leaves the outcomes in the context.</summary>
    public abstract void Evaluate(BatchContext context, IReadOnlyList<Observation> observations);
}
