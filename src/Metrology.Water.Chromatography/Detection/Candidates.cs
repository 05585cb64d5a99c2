using Metrology.Water.Chromatography.Numerics;

namespace Metrology.Water.Chromatography.Detection;

/// <summary>Finds the apexes: maxima, and bulges on a slope that never turn over (shoulders, and small peaks on a tail or a gradient).</summary>
internal static class Candidates
{
    private const double WidestInWidths = 40;
    private const double WidestShareOfRun = 0.3;

    public static void Find(in Scale scale, ReadOnlySpan<int> turns, ref PooledList<Candidate> found)
    {
        SmoothedTrace trace = scale.Trace;
        var bulges = new Bulges(scale);
        for (int i = 1; i < turns.Length - 1; i++)
        {
            int apex = turns[i];
            if (trace.Values[apex] <= trace.Values[turns[i - 1]])
            {
                continue;
            }

            var (height, left, right) = Extrema.Lobe(trace, turns.Slice(i - 1, 3));
            if (IsDrift(scale, right - left, height / trace.NoiseAt(apex)))
            {
                continue;
            }

            bulges.AddBefore(apex, ref found);
            found.Add(new() { Apex = apex, Front = apex - left, Back = right - apex, Height = height, Left = (int)left, Right = (int)Math.Ceiling(right) });
        }

        bulges.AddBefore(trace.Count, ref found);
    }

    private static bool IsDrift(in Scale scale, double width, double deviations) =>
        width > WidestInWidths * scale.Width || (width > WidestShareOfRun * scale.Trace.Count && deviations < 1000 && scale.Trace.Count > 64);
}
