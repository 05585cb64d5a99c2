namespace Metrology.Water.Chromatography.Measurement;

/// <summary>What is measured on a peak. Height and area are signed.</summary>
internal readonly record struct PeakFigures(
    double Retention, double Height, double Area, PeakWarnings Warnings, Flanks Half, Flanks Tenth, Flanks Twentieth, Flanks Tangents);

/// <summary>The times from the front of a peak to its apex and from there to its back; zero for a side that cannot be measured.</summary>
internal readonly record struct Flanks(double Front, double Back)
{
    public double? Width => Front > 0 && Back > 0 ? Front + Back : null;
}
