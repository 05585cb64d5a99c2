using Metrology.Water.Methods.Pesticides;
using static Metrology.Water.Methods.Tests.Expect;

namespace Metrology.Water.Methods.Tests.Pesticides;

/// <summary>
/// Responses made backwards from formulas (1) to (6). Column A has y = 80·ρ + 15 and column B y = 64·ρ + 15, from 5 to
/// 250 µg/L of solvent. With FV = 1/500 and a recovery of 0.8, that is 0.0125 to 0.625 µg/L of water.
/// </summary>
internal static class Bench
{
    public static readonly PesticideMethod Iso = new();

    public static double Slope(string column) => column == "A" ? 80 : 64;

    public static PesticideStandard Working(string column, double level, double off = 0) => new(column, Ug(level), (Slope(column) * level) + 15 + off);

    public static IEnumerable<PesticideStandard> Working(string column) => new double[] { 5, 25, 50, 100, 250 }.Select(level => Working(column, level));

    public static IEnumerable<PesticideStandard> Extracted(string column, double recovery = 0.8, double lowest = 0.02, double highest = 0.5) =>
        new[] { lowest, 0.05, 0.1, 0.25, highest }.Select(level => new ExtractedPesticideStandard(column, Ug(level), Response(column, level, recovery)));

    public static double Response(string column, double inWater, double recovery = 0.8) => inWater == 0 ? 0 : (Slope(column) * 500 * recovery * inWater) + 15;

    public static PesticideStandard[] Series() => [.. Working("A"), .. Extracted("A"), .. Working("B"), .. Extracted("B")];

    public static PesticideCalibration Calibrate(PesticideMethod method = null) => (method ?? Iso).Calibrate(Pesticide.Atrazine, Series());

    /// <summary>
    /// Working standards of 10 to 50 µg/L with the residuals 6·(1, −2, 0, 2, −1). These are orthogonal to 1 and to ρ, so the
    /// lines stay as they are, with s = 6·√(10/3), three degrees of freedom, a mean level of 30 and Sxx = 1000.
    /// </summary>
    public static PesticideCalibration Noisy() => Iso.Calibrate(Pesticide.Atrazine, new[] { "A", "B" }.SelectMany(column =>
        new[] { 1, -2, 0, 2, -1 }.Select((residual, i) => Working(column, 10 * (i + 1), 6 * residual)).Concat(Extracted(column))));

    public static PesticideExtract On(string column, double inWater, bool? ions = null) => new(column, Response(column, inWater)) { IsConfirmedByIons = ions };

    /// <summary>A sample that reads these µg/L on the two columns.</summary>
    public static PesticideSample Reading(double a, double? b = null) => new("tap", [On("A", a), On("B", b ?? a)]);
}
