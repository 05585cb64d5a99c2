namespace Metrology.Water.Chromatography.Numerics;

/// <summary>The vertex of a least-squares parabola.</summary>
internal readonly record struct Parabola(double Seconds, double Value, double Curvature)
{
    /// <summary>Fits an odd number of values centred on one reading; null if they lie on a line.</summary>
    public static Parabola? Fit(in Samples samples, int centre, ReadOnlySpan<double> values)
    {
        int from = centre - (values.Length / 2);
        double origin = samples.TimeAt(centre), level = values[values.Length / 2], scale = 1 / samples.Step, share = 1.0 / values.Length;
        double x1 = 0, x2 = 0, x3 = 0, x4 = 0, y0 = 0, y1 = 0, y2 = 0;
        for (int i = 0; i < values.Length; i++)
        {
            double x = (samples.TimeAt(unchecked(from + i)) - origin) * scale, xx = x * x, y = values[i] - level;
            (x1, x2, x3, x4) = (x1 + x, x2 + xx, x3 + (xx * x), x4 + (xx * xx));
            (y0, y1, y2) = (y0 + y, y1 + (x * y), y2 + (xx * y));
        }

        double sxx = x2 - (x1 * x1 * share), sxq = x3 - (x1 * x2 * share), sqq = x4 - (x2 * x2 * share);
        double sxy = y1 - (x1 * y0 * share), sqy = y2 - (x2 * y0 * share), determinant = (sxx * sqq) - (sxq * sxq);
        double slope = ((sxy * sqq) - (sqy * sxq)) / determinant, curvature = ((sqy * sxx) - (sxy * sxq)) / determinant;
        if (!(determinant > 0) || curvature == 0)
        {
            return null;
        }

        double vertex = -slope / (2 * curvature), constant = (y0 - (slope * x1) - (curvature * x2)) * share;
        return new(origin + (vertex * samples.Step), level + constant + (slope * vertex / 2), curvature);
    }
}
