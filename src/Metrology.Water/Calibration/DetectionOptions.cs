using Metrology.Water.Internal;

namespace Metrology.Water;

/// <summary>Whose definition of the detection limit is used. The decision and quantification limits are the same in both.</summary>
public enum DetectionConvention
{
    /// <summary>DIN 32645: the sum of two Student factors.</summary>
    Din32645,

    /// <summary>ISO 11843-2: the noncentrality of Student's distribution, which gives the risk β exactly.</summary>
    Iso11843,
}

/// <summary>The risks and the demand on precision that define the limits of a method. Immutable.</summary>
public sealed class DetectionOptions
{
    /// <summary>α, the risk of finding analyte in a blank: from 0.000001 to 0.25, by default 0.05.</summary>
    public double Alpha { get; init => field = Quantiles.CheckRisk(value, nameof(Alpha)); } = 0.05;

    /// <summary>β, the risk of missing analyte at the detection limit: from 0.000001 to 0.25, by default 0.05.</summary>
    public double Beta { get; init => field = Quantiles.CheckRisk(value, nameof(Beta)); } = 0.05;

    /// <summary>k: at the quantification limit the half-width of the interval is 1/k of the value. From 1 to 100, by default 3.</summary>
    public double QuantificationFactor { get; init => field = Guard.InRange(value, 1.0, 100, nameof(QuantificationFactor)); } = 3;

    /// <summary>m, the number of measurements that are averaged for a sample: from 1 to 1000, by default 1.</summary>
    public int SampleReplicates { get; init => field = Guard.InRange(value, 1, 1000, nameof(SampleReplicates)); } = 1;

    /// <summary>The definition of the detection limit; by default that of DIN 32645.</summary>
    public DetectionConvention Convention { get; init => field = Guard.Defined(value, nameof(Convention)); }
}
