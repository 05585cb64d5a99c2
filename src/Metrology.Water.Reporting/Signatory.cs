using Metrology.Water.Internal;

namespace Metrology.Water.Reporting;

/// <summary>Someone who signs a report. Immutable.</summary>
public sealed class Signatory
{
    /// <summary>Creates a line to sign on.</summary>
    /// <param name="role">The post of the one who signs.</param>
    /// <param name="name">Their name, or null to leave room for it.</param>
    public Signatory(LocalizedText role, LocalizedText? name = null)
    {
        Role = Guard.NotNull(role);
        Name = name;
    }

    /// <summary>The post of the one who signs.</summary>
    public LocalizedText Role { get; }

    /// <summary>Their name, or null if it is to be written by hand.</summary>
    public LocalizedText? Name { get; }
}
