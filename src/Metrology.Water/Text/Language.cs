namespace Metrology.Water;

/// <summary>A language of messages and reports. Neither needs culture data on the machine.</summary>
public enum Language
{
    /// <summary>English, with a decimal point.</summary>
    English,

    /// <summary>Russian, with a decimal comma.</summary>
    Russian,
}
