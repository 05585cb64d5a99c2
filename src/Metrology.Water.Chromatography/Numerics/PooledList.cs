using System.Buffers;

namespace Metrology.Water.Chromatography.Numerics;

/// <summary>A growing list in pooled memory. Pass it by reference, and dispose of it in a finally block: a using variable would be copied on each change.</summary>
internal struct PooledList<T> : IDisposable
    where T : struct
{
    private T[]? items;

    public int Count { readonly get; set; }

    public readonly Span<T> Span => items.AsSpan(0, Count);

    public readonly ref T this[int index] => ref items![index];

    public void Add(in T item)
    {
        if (items is null || Count == items.Length)
        {
            T[] larger = ArrayPool<T>.Shared.Rent(Math.Max(2 * Count, 64));
            Span.CopyTo(larger);
            Return();
            items = larger;
        }

        items[Count++] = item;
    }

    public void Dispose()
    {
        Return();
        this = default;
    }

    private readonly void Return()
    {
        if (items is not null)
        {
            ArrayPool<T>.Shared.Return(items);
        }
    }
}
