namespace OrderFilters.Ground.Borders;

/// <summary>A run of columns that may reach past either end of a row.</summary>
/// <param name="Width">The length of the row.</param>
/// <param name="X">The first column.</param>
/// <param name="Count">The number of columns.</param>
/// <param name="Before">How many of them lie left of the row.</param>
/// <param name="After">How many lie right of it.</param>
internal readonly unsafe record struct Stretch(int Width, int X, int Count, int Before, int After)
{
    public bool IsInside => Before + After == 0;

    /// <summary>Lays a stretch over a row. A null row lies outside the image.</summary>
    [MethodImpl(Inline)]
    public static Stretch Of(void* row, int width, int x, int count) =>
        row is null ? new(width, x, count, count, 0) : new(width, x, count, Math.Clamp(-x, 0, count), Math.Clamp(x + count - width, 0, count));

    /// <summary>Gets its samples: in the row itself if they all lie there, else in <paramref name="room"/>, with the border made.</summary>
    [MethodImpl(Hot)]
    public TSample* Read<TSample>(TSample* row, Border border, TSample* room)
        where TSample : unmanaged, IBinaryNumber<TSample>
    {
        if (IsInside)
        {
            return row + X;
        }

        TSample outside = TSample.CreateTruncating(border.Value);
        if (row is null)
        {
            new Span<TSample>(room, Count).Fill(outside);
            return room;
        }

        int inside = Count - Before - After;
        new Span<TSample>(row + X + Before, inside).CopyTo(new Span<TSample>(room + Before, inside));
        border.Extend(row, Width, X, Before, outside, room);
        border.Extend(row, Width, X + Count - After, After, outside, room + Count - After);
        return room;
    }

    /// <summary>Overwrites the places of <paramref name="target"/> that lie outside the row.</summary>
    [MethodImpl(Inline)]
    public void FillOutside<T>(T* target, T value)
        where T : unmanaged
    {
        if (!IsInside)
        {
            new Span<T>(target, Before).Fill(value);
            new Span<T>(target + Count - After, After).Fill(value);
        }
    }
}
