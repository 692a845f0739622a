using System.Runtime.InteropServices;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Filters.Reconstructions;

/// <summary>
/// Two planes of keys: levels that rise, and the ceilings that they stay under. All around them lies the lowest key,
/// which can neither rise nor raise, so that no loop has an edge case. A missing sample is that key too.
/// </summary>
internal sealed unsafe class KeyField<T>
    where T : unmanaged
{
    public KeyField(int width, int height, Scratch scratch)
    {
        Width = width;
        Height = height;
        Stride = Block.RowStride(width + 1, sizeof(T));
        Levels = TakePlane(scratch);
        Ceilings = TakePlane(scratch);
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>Gets the keys from one row to the next.</summary>
    public int Stride { get; }

    public T* Levels { get; }

    public T* Ceilings { get; }

    /// <summary>Clears what lies between a row and the next, once the row has been written in whole vectors.</summary>
    [MethodImpl(Inline)]
    public void ClearPastEnd(int y)
    {
        new Span<T>(Levels + y * Stride + Width, Stride - Width).Clear();
        new Span<T>(Ceilings + y * Stride + Width, Stride - Width).Clear();
    }

    private T* TakePlane(Scratch scratch)
    {
        int margin = Stride + Block.Alignment / sizeof(T);
        T* first = scratch.Take<T>((long)Stride * Height + 2L * margin) + margin;
        NativeMemory.Clear(first - margin, (nuint)margin * (nuint)sizeof(T));
        NativeMemory.Clear(first + Stride * Height, (nuint)margin * (nuint)sizeof(T));
        return first;
    }
}
