using OrderFilters.Ground.Borders;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Scans;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Extrema;

/// <summary>
/// Min or max over 3 x 3, in one pass from image to image, which is what it takes to run at the speed of a copy.
/// Two rows are made at once, since their windows share two rows of the source.
/// </summary>
internal sealed unsafe class SmallestBox<T, TV, TIsMin> : ITileKernel
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
    where TIsMin : struct, IFlag
{
    private const int RowsRead = 4;

    private readonly Plane source;
    private readonly Plane target;
    private readonly Border border;
    private readonly T* outsideRow;
    private readonly T* spareRow;

    public SmallestBox(Plane source, Plane target, Border border, Scratch scratch)
    {
        this.source = source;
        this.target = target;
        this.border = border;
        spareRow = scratch.Take<T>(source.Width);
        outsideRow = scratch.Take<T>(source.Width);
        new Span<T>(outsideRow, source.Width).Fill(border.OutsideSample<T>(TIsMin.IsSet));
    }

    [MethodImpl(Hot)]
    public void Fill(Tile tile)
    {
        T** rows = stackalloc T*[RowsRead];
        int bottom = tile.Y + tile.Height;
        for (int y = tile.Y; y < bottom; y += 2)
        {
            for (int i = 0; i < RowsRead; i++)
            {
                int mapped = border.Map(y + i - 1, source.Height);
                rows[i] = mapped == Border.Outside ? outsideRow : source.Row<T>(mapped);
            }

            T* upper = target.Row<T>(y);
            T* lower = y + 1 < bottom ? target.Row<T>(y + 1) : spareRow;
            FillInside(rows, upper, lower);
            FillColumn(rows, 0, upper, lower);
            FillColumn(rows, source.Width - 1, upper, lower);
        }
    }

    [MethodImpl(Inline)]
    private static TV Best(TV a, TV b) => Extreme<T, TV, TIsMin>.Combine(a, b);

    [MethodImpl(Inline)]
    private static TV Key(T* sample) => Extreme<T, TV, TIsMin>.Enter(TV.Load(sample));

    [MethodImpl(Inline)]
    private static TV Across(T* middle) => Best(Best(Key(middle - 1), Key(middle)), Key(middle + 1));

    // All columns but the first and the last. After its first vector the loop is aligned, and its last one overlaps.
    [MethodImpl(Hot)]
    private void FillInside(T** rows, T* upper, T* lower)
    {
        T* first = rows[0];
        T* second = rows[1];
        T* third = rows[2];
        T* fourth = rows[3];
        nint last = source.Width - 1 - TV.Count;
        nint twoRows = 2 * (nint)source.Stride;
        for (nint x = 1; ; x = Math.Min((x + TV.Count) & -TV.Count, last))
        {
            Prefetch.Line((byte*)(third + x) + twoRows);
            Prefetch.Line((byte*)(fourth + x) + twoRows);
            Prefetch.Line((byte*)(upper + x) + twoRows);
            Prefetch.Line((byte*)(lower + x) + twoRows);
            TV shared = Best(Across(second + x), Across(third + x));
            TV.Store(Extreme<T, TV, TIsMin>.Leave(Best(shared, Across(first + x))), upper + x);
            TV.Store(Extreme<T, TV, TIsMin>.Leave(Best(shared, Across(fourth + x))), lower + x);
            if (x == last)
            {
                return;
            }
        }
    }

    [MethodImpl(Hot)]
    private void FillColumn(T** rows, int x, T* upper, T* lower)
    {
        int left = border.Map(x - 1, source.Width);
        int right = border.Map(x + 1, source.Width);
        V1<T>* across = stackalloc V1<T>[RowsRead];
        for (int i = 0; i < RowsRead; i++)
        {
            V1<T> sides = Extreme<T, V1<T>, TIsMin>.Combine(OneKey(rows[i], left), OneKey(rows[i], right));
            across[i] = Extreme<T, V1<T>, TIsMin>.Combine(sides, OneKey(rows[i], x));
        }

        V1<T> shared = Extreme<T, V1<T>, TIsMin>.Combine(across[1], across[2]);
        upper[x] = Extreme<T, V1<T>, TIsMin>.Leave(Extreme<T, V1<T>, TIsMin>.Combine(shared, across[0])).Lane;
        lower[x] = Extreme<T, V1<T>, TIsMin>.Leave(Extreme<T, V1<T>, TIsMin>.Combine(shared, across[3])).Lane;
    }

    [MethodImpl(Inline)]
    private V1<T> OneKey(T* row, int column) => Extreme<T, V1<T>, TIsMin>.Enter(new(column == Border.Outside ? *outsideRow : row[column]));
}
