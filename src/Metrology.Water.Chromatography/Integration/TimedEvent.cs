using Metrology.Water.Internal;

namespace Metrology.Water.Chromatography;

/// <summary>A setting that holds for a span of the run. Plain data: immutable, equal by value and fit for JSON.</summary>
public sealed record TimedEvent
{
    /// <summary>Creates an event.</summary>
    /// <param name="kind">What it does.</param>
    /// <param name="startSeconds">Where it starts.</param>
    /// <param name="endSeconds">Where it ends: after its start, and possibly after the end of the run.</param>
    /// <param name="value">Above zero for a threshold or a width. The other kinds take none.</param>
    public TimedEvent(TimedEventKind kind, double startSeconds, double endSeconds, double? value = null)
    {
        Kind = Guard.Defined(kind);
        StartSeconds = Guard.Finite(startSeconds);
        EndSeconds = TimeSpans.End(startSeconds, endSeconds);
        if ((kind is TimedEventKind.Threshold or TimedEventKind.Width) != value.HasValue)
        {
            throw new ArgumentException("A threshold or width event needs a value, and the other kinds take none.", nameof(value));
        }

        Value = value is { } given ? Guard.Positive(given, nameof(value)) : null;
    }

    /// <summary>What the event does.</summary>
    public TimedEventKind Kind { get; }

    /// <summary>Where it starts.</summary>
    public double StartSeconds { get; }

    /// <summary>Where it ends.</summary>
    public double EndSeconds { get; }

    /// <summary>The least height or the expected width; null for the other kinds.</summary>
    public double? Value { get; }

    internal bool Covers(double seconds) => seconds >= StartSeconds && seconds <= EndSeconds;
}
