namespace Laboratory.Tests;

/// <summary>The laboratory's own calculation of o-cresol, as its spreadsheet has it.</summary>
internal static class CresolSpreadsheet
{
    /// <summary>The mean response factor of standards of 1 L, each with 10 µg of internal standard.</summary>
    public static double ResponseFactor(IEnumerable<(double MicrogramsPerLiter, double Area)> standards, double internalStandardArea) =>
        standards.Average(standard => standard.Area / internalStandardArea * 10 / standard.MicrogramsPerLiter);

    /// <summary>The mean of aliquots of 0.5 L, each with 10 µg of internal standard.</summary>
    public static double MicrogramsPerLiter(double responseFactor, double[] areas, double internalStandardArea) =>
        areas.Average(area => area / internalStandardArea * 10 / responseFactor / 0.5);
}
