using MathNet.Numerics.Providers.LinearAlgebra;

namespace Metrology.Water.Internal;

/// <summary>
/// A weighted least-squares polynomial in t = (x − centre)/scale. Householder QR gives the triangle R; the solution is
/// then refined against residuals in double-double, so that it is the exact solution of the given doubles, rounded.
/// </summary>
internal sealed class LeastSquares
{
    private const int Refinements = 5;

    // Refinement converges only while the squared condition number stays well below 1e16.
    private const double SmallestPivot = 1e-7;

    private readonly CalibrationPoint[] points;
    private readonly int firstPower;
    private readonly double centre;
    private readonly double scale;
    private readonly double[] triangle;
    private readonly DoubleDouble[] solution;

    /// <param name="points">Sorted by level, each with the weight that it has in the fit.</param>
    /// <param name="model">The polynomial.</param>
    public LeastSquares(CalibrationPoint[] points, CalibrationModel model)
    {
        this.points = points;
        firstPower = model == CalibrationModel.Origin ? 1 : 0;
        Size = SizeOf(model);
        double mean = points.Sum(point => point.Weight * point.X) / points.Sum(point => point.Weight);
        centre = model == CalibrationModel.Origin ? 0 : mean;
        scale = PowerOfTwoBelow(points.Max(point => Math.Abs(point.X - centre)));
        triangle = new double[Size * Size];
        solution = new DoubleDouble[Size];
        bool hasFullRank = Factor();
        for (int pass = 0; hasFullRank && pass < Refinements; pass++)
        {
            Refine();
        }

        SumOfSquares = points.Sum(point => point.Weight * Square(Residual(point.X, point.Y)));
        IsDetermined = hasFullRank && Guard.IsFinite(SumOfSquares)
            && Enumerable.Range(0, Size).All(i => Guard.IsFinite(Coefficient(i)) && Guard.IsFinite(UnscaledCovariance(i, i)));
    }

    public int Size { get; }

    public bool IsDetermined { get; }

    /// <summary>Σw·(y − ŷ)².</summary>
    public double SumOfSquares { get; }

    /// <summary>The sum of squares that the rounding of the responses alone may leave.</summary>
    public double RoundingNoise => points.Sum(point => point.Weight * Square(1e-13 * point.Y));

    /// <summary>Whether the points lie on the curve, as far as doubles can tell.</summary>
    public bool IsExact => SumOfSquares <= RoundingNoise;

    public static int SizeOf(CalibrationModel model) => model switch
    {
        CalibrationModel.Origin => 1,
        CalibrationModel.Line => 2,
        _ => 3,
    };

    /// <summary>A coefficient of the polynomial in x, lowest power first.</summary>
    public double Coefficient(int index) => Combine(Expansion(index)).Value;

    public double ValueAt(double x) => Combine(Basis(x)).Value;

    public double Residual(double x, double y) => (y - Combine(Basis(x))).Value;

    public double SlopeAt(double x) => Combine(SlopeBasis(x)).Value;

    /// <summary>An element of (XᵀWX)⁻¹ for the polynomial in x.</summary>
    public double UnscaledCovariance(int row, int column) => Dot(SolveTransposed(Expansion(row)), SolveTransposed(Expansion(column)));

    /// <summary>The variance of the fitted value at x, for a residual variance of 1.</summary>
    public double UnscaledVarianceAt(double x) => SolveTransposed(Basis(x)).Sum(Square);

    /// <summary>The variance of the slope at x, for a residual variance of 1.</summary>
    public double UnscaledSlopeVarianceAt(double x) => SolveTransposed(SlopeBasis(x)).Sum(Square);

    /// <summary>Solves ŷ(x) = y on the branch that holds the points.</summary>
    public bool TryInvert(double y, out double x)
    {
        double slope = SlopeAt(centre), step = Residual(centre, y) / slope;
        double discriminant = Size == 3 ? 1 + (4 * Coefficient(2) / slope * step) : 1;
        x = centre + (2 * step / (1 + Math.Sqrt(discriminant)));

        // Newton steps recover the digits that cancel against the centre. At the vertex there is no slope to follow.
        for (int pass = 0; pass < 2 && discriminant > 1e-12; pass++)
        {
            x += Residual(x, y) / SlopeAt(x);
        }

        bool found = Guard.IsFinite(x);
        x = found ? x : 0;
        return found;
    }

    private static double Square(double value) => value * value;

    private static double Dot(double[] a, double[] b) => a.Select((value, i) => value * b[i]).Sum();

    // Dividing by a power of two is exact.
    private static double PowerOfTwoBelow(double value) =>
        BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(value) & 0x7FF0_0000_0000_0000);

    private DoubleDouble Reduce(double x) => ((DoubleDouble)x - centre) / scale;

    private DoubleDouble[] Basis(double x)
    {
        DoubleDouble t = Reduce(x);
        return Size switch
        {
            1 => [t],
            2 => [1, t],
            _ => [1, t, t * t],
        };
    }

    private DoubleDouble[] SlopeBasis(double x) => Size switch
    {
        1 => [1 / scale],
        2 => [0, 1 / scale],
        _ => [0, 1 / scale, 2 * Reduce(x) / scale],
    };

    /// <summary>What each power of t adds to one coefficient in x, by the binomial theorem.</summary>
    private DoubleDouble[] Expansion(int index)
    {
        DoubleDouble unit = 1 / scale, zero = Reduce(0);
        DoubleDouble[] terms = (index + firstPower) switch
        {
            0 => [1, zero, zero * zero],
            1 => [0, unit, 2 * zero * unit],
            _ => [0, 0, unit * unit],
        };
        return [.. terms.Skip(firstPower).Take(Size)];
    }

    private DoubleDouble Combine(DoubleDouble[] terms)
    {
        DoubleDouble sum = 0;
        for (int i = 0; i < Size; i++)
        {
            sum += solution[i] * terms[i];
        }

        return sum;
    }

    private bool Factor()
    {
        int count = points.Length;
        double[] design = new double[count * Size], norms = new double[Size];
        for (int row = 0; row < count; row++)
        {
            DoubleDouble[] basis = Basis(points[row].X);
            for (int column = 0; column < Size; column++)
            {
                double element = Math.Sqrt(points[row].Weight) * basis[column].Value;
                design[(column * count) + row] = element;
                norms[column] += Square(element);
            }
        }

        // The managed provider by name: the application's choice of a native one must not change a result.
        ManagedLinearAlgebraProvider.Instance.ThinQRFactor(design, count, Size, triangle, new double[Size]);
        return Enumerable.Range(0, Size).All(i => Math.Abs(R(i, i)) > SmallestPivot * Math.Sqrt(norms[i]));
    }

    private void Refine()
    {
        var gradient = new DoubleDouble[Size];
        foreach (CalibrationPoint point in points)
        {
            DoubleDouble[] basis = Basis(point.X);
            DoubleDouble weighted = (point.Y - Combine(basis)) * point.Weight;
            for (int i = 0; i < Size; i++)
            {
                gradient[i] += weighted * basis[i];
            }
        }

        double[] step = SolveTransposed(gradient);
        for (int i = Size - 1; i >= 0; i--)
        {
            for (int j = i + 1; j < Size; j++)
            {
                step[i] -= R(i, j) * step[j];
            }

            step[i] /= R(i, i);
            solution[i] += step[i];
        }
    }

    /// <summary>Solves Rᵀz = right.</summary>
    private double[] SolveTransposed(DoubleDouble[] right)
    {
        double[] z = new double[Size];
        for (int i = 0; i < Size; i++)
        {
            double sum = right[i].Value;
            for (int j = 0; j < i; j++)
            {
                sum -= R(j, i) * z[j];
            }

            z[i] = sum / R(i, i);
        }

        return z;
    }

    private double R(int row, int column) => triangle[(column * Size) + row];
}
