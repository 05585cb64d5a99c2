using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using Metrology.Water.Methods.Alcohols;
using Metrology.Water.Methods.Anions;
using Metrology.Water.Methods.Cresol;
using UnitsNet;
using static Metrology.Water.Methods.Tests.Common.Bench;

namespace Metrology.Water.Methods.Tests.Common;

public class MethodTests
{
    private static readonly Type[] PublicClasses =
        [.. new[] { typeof(Exact), typeof(Method) }.SelectMany(type => type.Assembly.GetExportedTypes()).Where(type => type.IsClass)];

    [Fact]
    public void Every_public_class_is_sealed_abstract_or_meant_as_a_base() => Assert.All(
        PublicClasses.Where(type => !type.IsSealed && !type.IsAbstract),
        type => Assert.Contains(PublicClasses, other => other.BaseType == type));

    [Fact]
    public void No_public_class_can_be_changed_after_it_is_made()
    {
        static bool IsInit(MethodInfo setter) => setter.ReturnParameter.GetRequiredCustomModifiers().Any(modifier => modifier.Name == nameof(IsExternalInit));
        static bool IsOpenCollection(Type type) => type.IsArray || typeof(IList).IsAssignableFrom(type) || typeof(IDictionary).IsAssignableFrom(type);

        Assert.All(PublicClasses.SelectMany(type => type.GetProperties()), property =>
        {
            Assert.False(property.SetMethod is { IsPublic: true } setter && !IsInit(setter), $"{property.DeclaringType}.{property.Name} has a setter");
            Assert.False(IsOpenCollection(property.PropertyType), $"{property.DeclaringType}.{property.Name} is a mutable collection");
        });
        Assert.All(PublicClasses.SelectMany(type => type.GetFields()), field => Assert.True(field.IsLiteral || field.IsInitOnly));
    }

    [Fact]
    public void The_five_standards_have_their_ids_and_units() => Assert.Equal(
        ["gost-32581 mg/L", "muk-4.1.663 µg/L", "fr-2014-19101 mg/dm³", "fr-2008-04416 mg/dm³", "iso-10695 µg/L"],
        Method.BuiltIn.Select(method => $"{method.Id} {method.Unit}"));

    [Fact]
    public void Titles_and_readings_are_worded_in_both_languages()
    {
        Method[] methods = [new CresolMethod(), new AnionMethod(), new AlcoholMethod()];
        Reading[] readings = [.. methods.SelectMany(method => method.Readings)];

        Assert.All(methods.Select(method => method.Title).Concat(readings.Select(reading => reading.Text)), IsWorded);
        Assert.All(methods, method => Assert.All(method.Readings, reading => Assert.Equal(method.Designation, reading.Clause.Standard)));
        Assert.Distinct(readings.Select(reading => reading.Id));
    }

    [Fact]
    public void Every_name_of_an_analyte_finds_that_analyte_alone()
    {
        foreach (Method method in new Method[] { new CresolMethod(), new AnionMethod(), new AlcoholMethod() })
        {
            foreach (Analyte analyte in method.Analytes)
            {
                string[] names = [analyte.Name.English, analyte.Name.Russian, analyte.CasNumber, .. analyte.Synonyms];
                Assert.All(names, name => Assert.Same(analyte, Assert.Single(method.Analytes, other => other.IsNamed(name))));
            }

            Assert.Null(method.FindAnalyte("p-cresol"));
        }

        Assert.Same(Anion.Sulfate, new AnionMethod().FindAnalyte("Сульфаты"));
        Assert.Same(Anion.Nitrate, new AnionMethod().FindAnalyte("NO₃⁻"));
    }

    [Theory]
    [InlineData(0, 1, 2, false)]
    [InlineData(1, 1, 1, false)]
    [InlineData(1, 0, 2, true)]
    [InlineData(0, 2, 1, true)]
    [InlineData(1, null, 0, true)]
    [InlineData(0, null, -12, false)]
    [InlineData(0, null, -36, true)]
    public void Dates_must_be_in_order_and_a_bare_date_is_any_time_of_its_day(int sampled, int? extracted, int analysed, bool warns)
    {
        AnalysisConditions conditions = new()
        {
            Sampled = Noon.AddHours(sampled),
            Extracted = extracted is { } hours ? Noon.AddHours(hours) : null,
            Analysed = Noon.AddHours(analysed),
        };

        Assert.Equal(warns ? ["conditions.dates"] : [], new AnionMethod().CheckConditions(Anion.Chloride, conditions).Select(finding => finding.Code));
    }

    [Fact]
    public void A_condition_on_its_limit_is_on_it_in_any_unit()
    {
        AnalysisConditions conditions = new()
        {
            StorageTemperature = Temperature.FromDegreesFahrenheit(32),
            RoomTemperature = Temperature.FromKelvins(298.15),
            Pressure = Pressure.FromBars(1.067),
        };

        Assert.Empty(new CresolMethod().CheckConditions(CresolMethod.OrthoCresol, conditions));
        Assert.All(Method.BuiltIn, method => Assert.DoesNotContain(method.CheckConditions(method.Analytes[0], new()), finding => finding.Severity != Severity.Note));
    }

    [Fact]
    public void A_shelf_life_in_months_ends_on_the_last_day_of_a_shorter_month()
    {
        ShelfLife halfYear = new AlcoholMethod().StandardShelfLife;

        Assert.Equal(new DateTime(2026, 2, 28), halfYear.LastDay(new DateTime(2025, 8, 31, 15, 0, 0)));
        Assert.Equal(DateTime.MaxValue.Date, halfYear.LastDay(DateTime.MaxValue));
    }

    [Fact]
    public void An_oven_programme_lasts_as_long_as_its_ramps_and_holds()
    {
        InstrumentConditions usual = new CresolMethod().Instrument;

        // 2 + 150/20 + 1, then 60/10 + 4 minutes.
        Assert.Equal(20.5, (usual with { Ramps = [.. usual.Ramps, new(10, Celsius(260), TimeSpan.FromMinutes(4))] }).Duration?.TotalMinutes);
        Assert.Equal(2, (usual with { Ramps = [] }).Duration?.TotalMinutes);
        Assert.Equal(8.5, (usual with { InitialHold = TimeSpan.Zero }).Duration?.TotalMinutes);
    }
}
