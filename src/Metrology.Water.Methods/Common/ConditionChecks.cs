namespace Metrology.Water.Methods;

/// <summary>Checks whichever conditions are given against a standard's limits. Each breach is a warning.</summary>
internal sealed class ConditionChecks(AnalysisConditions given)
{
    private static readonly LocalizedText Celsius = new("°C", "°C");

    public AnalysisConditions Given => given;

    public List<Finding> Findings { get; } = [];

    /// <summary>From sampling to extraction, or to the injection where no extraction is dated.</summary>
    public TimeSpan? Held => (given.Extracted ?? given.Analysed) - given.Sampled;

    public void Room(Clause clause, double min, double max) =>
        Between(clause, "conditions.room", new("Room temperature", "Температура воздуха"), given.RoomTemperature?.DegreesCelsius, min, max, Celsius);

    public void Pressure(Clause clause, double min, double max) =>
        Between(clause, "conditions.room", new("Atmospheric pressure", "Атмосферное давление"), given.Pressure?.Kilopascals, min, max, new("kPa", "кПа"));

    public void Humidity(Clause clause, double min, double max) =>
        Between(clause, "conditions.room", new("Relative humidity", "Относительная влажность"), given.HumidityPercent, min, max, Percent);

    public void Voltage(Clause clause, double min, double max) =>
        Between(clause, "conditions.room", new("Mains voltage", "Напряжение сети"), given.MainsVolts, min, max, new("V", "В"));

    public void Frequency(Clause clause, double min, double max) =>
        Between(clause, "conditions.room", new("Mains frequency", "Частота тока"), given.MainsHertz, min, max, new("Hz", "Гц"));

    /// <summary>Whether the sample is known to have been stored within a range of temperatures.</summary>
    public bool WasStored(double min, double max) => given.StorageTemperature is { } storage && Exact.Between(Settled(storage.DegreesCelsius), min, max);

    public void Storage(Clause clause, double min, double max) =>
        Between(clause, "conditions.storage", new("Storage temperature", "Температура хранения"), given.StorageTemperature?.DegreesCelsius, min, max, Celsius);

    public void Ph(Clause clause, double min, double max) => Between(clause, "conditions.ph", new("pH", "pH"), given.Ph, min, max, null);

    public void Breach(Clause clause, string code, LocalizedText message, double measured, double limit) =>
        Findings.Add(clause.Warning(code, message, measured, limit));

    public void SampleHeld(Clause clause, TimeSpan limit) => Holding(clause, new("sample", "Проба хранилась"), Held, limit);

    public void ExtractHeld(Clause clause, TimeSpan limit) => Holding(clause, new("extract", "Экстракт хранился"), given.Analysed - given.Extracted, limit);

    public void DatesInOrder(Clause clause)
    {
        // A date without a time stands for any time of that day.
        static bool Before(DateTime? later, DateTime? earlier) => later is { } end && (end.TimeOfDay == TimeSpan.Zero ? end < earlier?.Date : end < earlier);
        if (Before(given.Extracted, given.Sampled) || Before(given.Analysed, given.Sampled) || Before(given.Analysed, given.Extracted))
        {
            Findings.Add(clause.Warning("conditions.dates", new(
                "The dates of sampling, extraction and analysis are out of order, so the holding time is not known.",
                "Даты отбора, экстракции и анализа идут не по порядку, поэтому срок хранения неизвестен.")));
        }
    }

    // Degrees Celsius come through kelvins, so 0 °C needs an absolute tolerance and not a relative one.
    private static double Settled(double value) => Math.Round(value, 9);

    private void Holding(Clause clause, LocalizedText what, TimeSpan? held, TimeSpan limit)
    {
        if (held is { } time && time > limit)
        {
            Breach(clause, "conditions.holding-time", Format(
                $"The {what} was held for {time.TotalHours} h; the limit is {limit.TotalHours} h.",
                $"{what} {time.TotalHours} ч при допустимых {limit.TotalHours} ч."), time.TotalHours, limit.TotalHours);
        }
    }

    private void Between(Clause clause, string code, LocalizedText what, double? value, double min, double max, LocalizedText? unit)
    {
        if (value is { } raw && Settled(raw) is var measured && !Exact.Between(measured, min, max))
        {
            LocalizedText? suffix = unit is null ? null : Format($" {unit}");
            Breach(clause, code, Format(
                $"{what} {measured}{suffix} is outside {min} to {max}{suffix}.",
                $"{what} {measured}{suffix} вне допустимого интервала от {min} до {max}{suffix}."), measured, measured < min ? min : max);
        }
    }
}
