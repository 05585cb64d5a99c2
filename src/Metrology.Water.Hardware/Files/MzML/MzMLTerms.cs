namespace Metrology.Water.Hardware;

/// <summary>One <c>cvParam</c>.</summary>
internal sealed record MzMLTerm(string Accession, string Name, string Value, string UnitAccession, string UnitName)
{
    /// <summary>How many seconds its unit is, or null if that is no unit of time.</summary>
    public double? UnitSeconds => UnitAccession switch
    {
        "UO:0000010" or "MS:1000039" => 1,
        "UO:0000031" or "MS:1000038" => 60,
        "UO:0000028" => 0.001,
        "UO:0000032" => 3600,
        _ => UnitName switch { "second" => 1, "minute" => 60, _ => null },
    };
}

/// <summary>The terms of an element, its own and those of the groups that it refers to.</summary>
internal sealed class MzMLTerms
{
    private readonly Dictionary<string, MzMLTerm> terms = [];

    public int Count => terms.Count;

    public MzMLTerm? this[string accession] => terms.TryGetValue(accession, out MzMLTerm? term) ? term : null;

    public bool Has(string accession) => terms.ContainsKey(accession);

    public string? OtherCompression(params string[] known) =>
        terms.Values.FirstOrDefault(term => term.Name.EndsWith("compression", StringComparison.Ordinal) && Array.IndexOf(known, term.Accession) < 0)?.Name;

    /// <summary>Adds a term. The first stands: a spectrum that sums several scans takes the time of the first.</summary>
    public void Add(MzMLTerm term) => terms[term.Accession] = this[term.Accession] ?? term;

    public void Add(MzMLTerms group)
    {
        foreach (MzMLTerm term in group.terms.Values)
        {
            Add(term);
        }
    }
}
