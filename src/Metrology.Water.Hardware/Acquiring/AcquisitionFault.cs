using System.Globalization;

namespace Metrology.Water.Hardware;

/// <summary>One thing that spoilt a run. Immutable and thread-safe.</summary>
public sealed class AcquisitionFault
{
    internal AcquisitionFault(FaultKind kind, double seconds, Exception? cause = null)
    {
        var (english, russian) = kind switch
        {
            FaultKind.DataLost => ("Data was lost", "Потеряны данные"),
            FaultKind.ConnectionLost => ("The connection was lost", "Потеряна связь"),
            FaultKind.Silence => ("The detector fell silent", "Детектор перестал отвечать"),
            FaultKind.EndedEarly => ("The data ended early", "Данные закончились раньше срока"),
            FaultKind.BadData => ("Unusable data arrived", "Получены непригодные данные"),
            FaultKind.Instrument => ("The instrument failed", "Отказ прибора"),
            _ => ("The driver failed", "Ошибка драйвера"),
        };
        string time = seconds.ToString("0.###", CultureInfo.InvariantCulture), detail = cause is null ? "" : " " + cause.Message;
        (Kind, Seconds, Cause) = (kind, seconds, cause);
        Message = $"{english} after {time} s.{detail}";
        RussianMessage = $"{russian} после {time.Replace('.', ',')} с.{detail}";
    }

    /// <summary>What went wrong.</summary>
    public FaultKind Kind { get; }

    /// <summary>The time of the last reading before it, or 0 if there was none.</summary>
    public double Seconds { get; }

    /// <summary>The exception behind it, if any.</summary>
    public Exception? Cause { get; }

    /// <summary>The fault in English.</summary>
    public string Message { get; }

    /// <summary>The fault in Russian, followed by the driver's own words if it gave any.</summary>
    public string RussianMessage { get; }

    /// <summary>The fault in English.</summary>
    public override string ToString() => Message;
}
