namespace Metrology.Water.Chromatography.Numerics;

/// <summary>Order statistics without a sort, which netstandard2.0 lacks for spans.</summary>
internal static class Order
{
    /// <summary>The value that a sort would put at <paramref name="rank"/>. The values are rearranged.</summary>
    public static double Select(Span<double> values, int rank)
    {
        unchecked
        {
            for (int low = 0, high = values.Length - 1; low < high;)
            {
                double pivot = values[rank];
                int i = low, j = high;
                while (i <= j)
                {
                    while (values[i] < pivot)
                    {
                        i++;
                    }

                    while (values[j] > pivot)
                    {
                        j--;
                    }

                    if (i <= j)
                    {
                        (values[i], values[j]) = (values[j], values[i]);
                        (i, j) = (i + 1, j - 1);
                    }
                }

                (low, high) = (j < rank ? i : low, rank < i ? j : high);
            }

            return values[rank];
        }
    }
}
