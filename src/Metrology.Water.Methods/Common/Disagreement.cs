namespace Metrology.Water.Methods;

/// <summary>What a method does when parallel determinations spread beyond their limit.</summary>
public enum Disagreement
{
    /// <summary>As many again are made. If all together exceed the critical range, the result is rejected.</summary>
    RepeatThenReject,

    /// <summary>As many again are made. If all together exceed the critical range, their median is reported (ISO 5725-6, 5.2.2).</summary>
    RepeatThenMedian,

    /// <summary>The result is rejected at once.</summary>
    Reject,
}
