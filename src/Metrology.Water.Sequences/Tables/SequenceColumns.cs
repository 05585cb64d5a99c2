using System.Text.RegularExpressions;

namespace Metrology.Water.Sequences;

/// <summary>The columns of the sequence table and their synonyms, in which "a (b|c)|d" stands for "a b", "a c" and "d".</summary>
internal static class SequenceColumns
{
    private const string Is = "(is|istd|int std|internal std|internal standard|вс|вн ст|внутр ст|внутр станд|внутреннего стандарта)";
    private const string Responses = "(response|area|height|signal|peak area|peak height|отклик|площадь|высота|сигнал|площадь пика|высота пика|аналитический сигнал)";
    private const string Retention = "(retention time|retention|rt|tr|ret time|время удерживания|время удержания|время выхода|удерживание)";
    private const string Amounts = "(concentration|conc|mass concentration|концентрация|конц|массовая концентрация|содержание)";
    private const string When = "(date|time|date and time)";
    private const string RussianWhen = "(дата|время|дата и время)";

    public static TableColumn Type { get; } = Define(ColumnKind.Text, Columns.Type, "тип",
        "(row|sample|injection|run|record|solution) type|kind|role|(тип|вид) (строки|пробы|образца|ввода|записи|анализа|измерения|раствора|инжекции)|вид|назначение|назначение пробы|категория|роль").Required();

    public static TableColumn Sample { get; } = Define(ColumnKind.Text, Columns.Sample, "проба",
        "name|sample (name|id|code|number|label)|образец|(имя|название|наименование|шифр|номер|код|идентификатор|обозначение) (пробы|образца)|имя|название|наименование|шифр");

    public static TableColumn Analyte { get; } = Define(ColumnKind.Text, Columns.Analyte, "аналит",
        "(analyte|compound|component|substance)(| name)|cas|cas number|anion|(|определяемый |анализируемый |название |наименование |имя |наименование определяемого )(компонент|вещество|соединение|показатель|аналит|анион|ингредиент)|номер cas");

    public static TableColumn File { get; } = Define(ColumnKind.Text, Columns.File, "файл",
        "(data|raw|raw data|instrument) file|file (name|path)|path|chromatogram|(имя|название|путь) файла|файл (данных|хроматограммы|прибора)|исходный файл|путь|хроматограмма");

    public static TableColumn Channel { get; } = Define(ColumnKind.Text, Columns.Channel, "канал",
        "detector|detector channel|детектор|канал детектора|номер канала");

    public static TableColumn RetentionTime { get; } = Define(ColumnKind.Number, Columns.RetentionTime, "время удерживания", $"{Retention}");

    public static TableColumn Response { get; } = Define(ColumnKind.Number, Columns.Response, "отклик",
        $"{Responses}|{Responses} (analyte|аналита|компонента|вещества|детектора|определяемого вещества|определяемого компонента)");

    public static TableColumn InternalStandardResponse { get; } = Define(ColumnKind.Number, Columns.InternalStandardResponse, "отклик ВС",
        $"{Is} {Responses}|{Responses} {Is}");

    public static TableColumn InternalStandard { get; } = Define(ColumnKind.Text, Columns.InternalStandard, "внутренний стандарт",
        $"{Is}|{Is} (name|название|наименование)");

    public static TableColumn InternalStandardRetentionTime { get; } = Define(ColumnKind.Number, Columns.InternalStandardRetentionTime, "время удерживания ВС",
        $"{Is} {Retention}|{Retention} {Is}");

    public static TableColumn Concentration { get; } = Define(ColumnKind.Number, Columns.Concentration, "концентрация",
        $"{Amounts}|(known|nominal|standard|analyte|известная|заданная|номинальная|аттестованная) {Amounts}|{Amounts} (аналита|компонента|вещества|стандарта|раствора)|known value|(аттестованное|заданное|известное) значение");

    public static TableColumn InternalStandardMass { get; } = Define(ColumnKind.Number, Columns.InternalStandardMass, "масса ВС",
        $"{Is} (mass|amount|масса|количество)|(mass|масса) {Is}|масса (добавленного|введённого) {Is}");

    public static TableColumn InternalStandardConcentration { get; } = Define(ColumnKind.Number, Columns.InternalStandardConcentration, "концентрация ВС",
        $"{Is} {Amounts}|{Amounts} {Is}");

    public static TableColumn Volume { get; } = Define(ColumnKind.Number, Columns.Volume, "объём",
        "vol|(sample|water) (volume|vol)|объём (пробы|воды|образца|пробы воды|анализируемой пробы|анализируемой воды)|v пробы|v воды");

    public static TableColumn ExtractVolume { get; } = Define(ColumnKind.Number, Columns.ExtractVolume, "объём экстракта",
        "(extract|final|final extract) (volume|vol)|конечный объём(| экстракта)|объём концентрата|v экстракта|экстракт");

    public static TableColumn InjectionVolume { get; } = Define(ColumnKind.Number, Columns.InjectionVolume, "объём ввода",
        "(injection|injected|inj) (volume|vol)|объём (инжекции|вкола|закола|впрыска|введения|инъекции|дозы|дозирования|петли|ввода пробы)|(вводимый|введённый|инжектируемый|дозируемый) объём(| пробы)|v ввода");

    public static TableColumn Dilution { get; } = Define(ColumnKind.Number, Columns.Dilution, "разбавление",
        "(dilution|dil)(| factor| ratio)|df|(|коэффициент |коэф |кратность |фактор |степень )(разбавления|разведения)(| пробы)|кратность|к разб|разб");

    public static TableColumn Aliquot { get; } = Define(ColumnKind.Number, Columns.Aliquot, "аликвота",
        "aliquot (number|no)|номер аликвоты|аликвотная часть");

    public static TableColumn Column { get; } = Define(ColumnKind.Text, Columns.Column, "колонка",
        "(gc|chromatographic) column|column name|хроматографическая колонка|(название|номер|тип) колонки|столбец");

    public static TableColumn Series { get; } = Define(ColumnKind.Text, Columns.Series, "серия",
        "calibration series|(градуировочная|калибровочная) серия|серия градуировки|номер серии");

    public static TableColumn Attempt { get; } = Define(ColumnKind.Number, Columns.Attempt, "попытка", "attempt number|номер попытки");

    public static TableColumn SpikeOf { get; } = Define(ColumnKind.Text, Columns.SpikeOf, "добавка к",
        "(parent|original|unspiked) sample|добавка (к пробе|в пробу)|исходная проба|проба без добавки");

    public static TableColumn SpikeVolume { get; } = Define(ColumnKind.Number, Columns.SpikeVolume, "объём добавки", "added volume|v добавки");

    public static TableColumn Attenuation { get; } = Define(ColumnKind.Number, Columns.Attenuation, "ослабление",
        "atten|аттенюация|(коэффициент|кратность) ослабления|масштаб|множитель шкалы|делитель");

    public static TableColumn SignalToNoise { get; } = Define(ColumnKind.Number, Columns.SignalToNoise, "сигнал/шум",
        "s/n|snr|signal/noise(| ratio)|с/ш|(отношение|соотношение) сигнал/шум");

    public static TableColumn Similarity { get; } = Define(ColumnKind.Number, Columns.Similarity, "сходство",
        "match|(spectral|spectrum) (similarity|match)|(|степень |индекс )(сходства|совпадения|подобия)(| спектров)");

    public static TableColumn ConfirmedByIons { get; } = Define(ColumnKind.Text, Columns.ConfirmedByIons, "подтверждено по ионам",
        "(ions|ms) confirmed|confirmed by ms|(ion|ms) confirmation|(подтверждено|подтверждение) (по ионам|мс|по масс-спектру)");

    public static TableColumn Acidified { get; } = Define(ColumnKind.Text, Columns.Acidified, "подкислена", "подкисление|проба подкислена");

    public static TableColumn Filtered { get; } = Define(ColumnKind.Text, Columns.Filtered, "отфильтрована", "filtration|фильтрация|фильтрование|проба отфильтрована");

    public static TableColumn PhAdjusted { get; } = Define(ColumnKind.Text, Columns.PhAdjusted, "pH скорректирован", "ph adjustment|корректировка pH");

    public static TableColumn SuspendedSolids { get; } = Define(ColumnKind.Number, Columns.SuspendedSolids, "взвешенные вещества", "взвешенные частицы");

    public static TableColumn Permitted { get; } = Define(ColumnKind.Number, Columns.Permitted, "ПДК",
        "(|maximum )(permitted|permissible|allowable) concentration|permitted limit|mpc|mac|mcl|(|предельно )допустимая концентрация|норматив");

    public static TableColumn Prepared { get; } = Define(ColumnKind.Date, Columns.Prepared, "дата приготовления",
        $"(prepared|preparation|prep) {When}|prepared on|{RussianWhen} приготовления(| раствора)|приготовлен");

    public static TableColumn Sampled { get; } = Define(ColumnKind.Date, Columns.Sampled, "дата отбора",
        $"(sampled|sampling|sample|collection) {When}|sampled on|collected|{RussianWhen} (отбора|отбора пробы|пробоотбора)|отобрана|отбор");

    public static TableColumn Extracted { get; } = Define(ColumnKind.Date, Columns.Extracted, "дата экстракции",
        $"(extracted|extraction) {When}|extracted on|{RussianWhen} (экстракции|экстрагирования)|экстрагирована|экстракция");

    public static TableColumn Analysed { get; } = Define(ColumnKind.Date, Columns.Analysed, "дата анализа",
        $"analyzed|(analysed|analyzed|analysis|injection|run) {When}|(analysed|analyzed) on|injected|{RussianWhen} (анализа|измерения|ввода|испытания)|проанализирована");

    public static TableColumn StorageTemperature { get; } = Define(ColumnKind.Number, Columns.StorageTemperature, "температура хранения",
        "storage temp|температура хранения пробы");

    public static TableColumn RoomTemperature { get; } = Define(ColumnKind.Number, Columns.RoomTemperature, "температура в помещении",
        "(room|ambient|air) (temperature|temp)|температура (воздуха|окружающего воздуха|окружающей среды|в лаборатории)|комнатная температура");

    public static TableColumn Pressure { get; } = Define(ColumnKind.Number, Columns.Pressure, "давление",
        "(atmospheric|air|barometric) pressure|атмосферное давление");

    public static TableColumn Humidity { get; } = Define(ColumnKind.Number, Columns.Humidity, "влажность",
        "relative humidity|rh|(|относительная )влажность(| воздуха)");

    public static TableColumn MainsVoltage { get; } = Define(ColumnKind.Number, Columns.MainsVoltage, "напряжение сети",
        "voltage|supply voltage|напряжение(| питания)");

    public static TableColumn MainsFrequency { get; } = Define(ColumnKind.Number, Columns.MainsFrequency, "частота сети",
        "frequency|частота(| тока| переменного тока)");

    public static TableColumn Ph { get; } = Define(ColumnKind.Number, Columns.Ph, "pH", "водородный показатель|ph пробы");

    public static TableColumn Comment { get; } = Define(ColumnKind.Text, Columns.Comment, "примечание",
        "comments|note|notes|remark|remarks|description|комментарий|заметки|описание");

    /// <summary>Every column, in the order in which a table is written.</summary>
    public static IReadOnlyList<TableColumn> All { get; } =
    [
        Type, Sample, Analyte, File, Channel, RetentionTime, Response, InternalStandardResponse, InternalStandard,
        InternalStandardRetentionTime, Concentration, InternalStandardMass, InternalStandardConcentration, Volume, ExtractVolume,
        InjectionVolume, Dilution, Aliquot, Column, Series, Attempt, SpikeOf, SpikeVolume, Attenuation, SignalToNoise, Similarity,
        ConfirmedByIons, Acidified, Filtered, PhAdjusted, SuspendedSolids, Permitted, Prepared, Sampled, Extracted, Analysed,
        StorageTemperature, RoomTemperature, Pressure, Humidity, MainsVoltage, MainsFrequency, Ph, Comment,
    ];

    private static TableColumn Define(ColumnKind kind, string english, string russian, string synonyms) =>
        new(kind, english, russian, Regex.Split(synonyms, @"\|(?![^(]*\))").SelectMany(Expand));

    private static IEnumerable<string> Expand(string pattern)
    {
        int open = pattern.IndexOf('('), close = pattern.IndexOf(')');
        return open < 0 ? [pattern] : pattern.Substring(open + 1, close - open - 1).Split('|')
            .SelectMany(choice => Expand(pattern.Substring(0, open) + choice + pattern.Substring(close + 1)));
    }
}
