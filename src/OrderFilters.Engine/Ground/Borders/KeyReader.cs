using OrderFilters.Ground.Vectors;

namespace OrderFilters.Ground.Borders;

/// <summary>Reads any stretch of any row as keys, with the border made on the way, so that kernels have no edge cases.</summary>
internal readonly unsafe struct KeyReader<T, TV>(Border border, bool missingIsHighest)
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
{
    private readonly T outside = border.OutsideSample<T>(missingIsHighest);

    /// <summary>Reads <paramref name="count"/> keys, and tells whether the image itself gave a NaN. A null plane lies outside.</summary>
    [MethodImpl(Hot)]
    public bool Read(Plane? plane, int y, int x, int count, T* keys)
    {
        if (plane is null || (y = border.Map(y, plane.Height)) == Border.Outside)
        {
            new Span<T>(keys, count).Fill(Keys<T, V1<T>>.Encode(new(outside), missingIsHighest).Lane);
            return false;
        }

        T* row = plane.Row<T>(y);
        int before = Math.Clamp(-x, 0, count);
        int after = Math.Clamp(x + count - plane.Width, 0, count);
        int inside = count - before - after;
        bool sawNaN = false;
        if (Keys<T, TV>.AreFloats)
        {
            sawNaN = Keys<T, TV>.Encode(row + x + before, keys + before, inside, missingIsHighest);
        }
        else
        {
            Copy(row + x + before, keys + before, inside);
        }

        sawNaN |= before > 0 && ReadMargin(row, plane.Width, x, before, keys);
        sawNaN |= after > 0 && ReadMargin(row, plane.Width, x + count - after, after, keys + count - after);
        return sawNaN;
    }

    [MethodImpl(Inline)]
    private static void Copy(T* source, T* target, nint count)
    {
        if (count < TV.Count)
        {
            Buffer.MemoryCopy(source, target, count * sizeof(T), count * sizeof(T));
            return;
        }

        for (nint x = 0; x < count - TV.Count; x += TV.Count)
        {
            TV.Store(TV.Load(source + x), target + x);
        }

        TV.Store(TV.Load(source + count - TV.Count), target + count - TV.Count);
    }

    [MethodImpl(Inline)]
    private bool ReadMargin(T* row, int width, int x, int count, T* keys)
    {
        border.Extend(row, width, x, count, outside, keys);
        return Keys<T, TV>.AreFloats && Keys<T, TV>.Encode(keys, keys, count, missingIsHighest) && !border.IsIgnored;
    }
}
