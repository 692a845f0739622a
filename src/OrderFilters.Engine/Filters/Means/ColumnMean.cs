using OrderFilters.Ground.Borders;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Means;

/// <summary>What the kernels of <see cref="ColumnMean{T, TV, TSample}"/> share.</summary>
internal static class ColumnMean
{
    // Only signals and panoramas are wider. Cutting them keeps the scratch small and every thread at work.
    private const int StripWidth = 1 << 14;

    /// <summary>Runs a kernel with lanes of type <typeparamref name="T"/>, whose factory needs the strips' width and scratch.</summary>
    public static void Apply<T>(MeanBox box, FilterRun run, Func<int, Scratch, INumberKernelFactory<ITileKernel>> factory)
        where T : unmanaged, IBinaryNumber<T>
    {
        Tiling tiling = box.Tile(StripWidth, run.Threads);
        run.ForEach(tiling, scratch => Specialization.ForNumbers<T, ITileKernel>(run.VectorWidth, factory(tiling.TileWidth, scratch)));
    }
}

/// <summary>Turns a tile's rows of column sums into rows of means. Subclasses find the column sums.</summary>
internal abstract unsafe class ColumnMean<T, TV, TSample> : ITileKernel
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
    where TSample : unmanaged, IBinaryNumber<TSample>
{
    // A strip reads its own margins. Whole rows are read in place, and get theirs from the column sums.
    private readonly bool wholeRows;
    private readonly int longest;
    private readonly TSample* outsideRow;
    private readonly TSample* rooms;
    private Tile tile;

    protected ColumnMean(MeanBox box, int stripWidth, int rowsAtOnce, Scratch scratch)
    {
        (Box, wholeRows, longest) = (box, stripWidth == box.Target.Width, stripWidth + box.Across.Size - 1);
        outsideRow = scratch.Take<TSample>(longest);
        new Span<TSample>(outsideRow, longest).Fill(TSample.CreateTruncating(box.Border.Value));
        rooms = wholeRows ? null : scratch.Take<TSample>(rowsAtOnce * longest);
        int lead = Block.WholeVectors<T>(box.Across.Size - box.Across.First);
        Columns = scratch.TakeZeroed<T>(lead + longest) + lead;
    }

    protected MeanBox Box { get; }

    /// <summary>Gets the number of columns that the tile reads.</summary>
    protected int ColumnCount { get; private set; }

    /// <summary>Gets their sums. They have room for margins, and a window's width of zeros before that.</summary>
    protected T* Columns { get; }

    private static bool AreFloats { [MethodImpl(Inline)] get => typeof(TSample) == typeof(float); }

    public void Fill(Tile tile)
    {
        (this.tile, ColumnCount) = (tile, tile.Width + (wholeRows ? 0 : Box.Across.Size - 1));
        FillRows(tile);
    }

    protected abstract void FillRows(Tile tile);

    /// <summary>Gets the tile's columns of any row of a slice, good until that room is used again. Ignored samples are 0.</summary>
    [MethodImpl(Hot)]
    protected TSample* Row(Visit slice, int y, int room)
    {
        TSample* row = Box.Row<TSample>(slice, y);
        return row is null ? outsideRow
            : wholeRows ? row
            : Stretch.Of(row, Box.Target.Width, tile.X + Box.Across.First, ColumnCount).Read(row, Box.Border, rooms + room * longest);
    }

    /// <summary>Completes the column sums for an output row, and gives the first of its first window.</summary>
    [MethodImpl(Hot)]
    protected T* Surround(int y)
    {
        if (!wholeRows)
        {
            return Columns;
        }

        Box.Border.Surround(Columns, tile.Width, -Box.Across.First, Box.Across.Last, T.CreateTruncating(Box.Border.Value * Box.CountInColumn(y)));
        return Columns + Box.Across.First;
    }

    /// <summary>Writes an output row, where each window's sum is that of <paramref name="taps"/> consecutive <paramref name="parts"/>.</summary>
    [MethodImpl(Hot)]
    protected void Emit(int y, T* parts, int taps)
    {
        BoxSide across = Box.Across;
        int inColumn = Box.CountInColumn(y);
        TSample* target = Box.Target.Row<TSample>(y) + tile.X;
        Divide(parts, taps, (long)across.Size * inColumn, target);
        if (Box.Border.IsIgnored)
        {
            int left = Math.Clamp(-across.First - tile.X, 0, tile.Width);
            DivideShrunken(parts, taps, 0, left, inColumn, target);
            DivideShrunken(parts, taps, Math.Max(left, across.Length - across.Last - tile.X), tile.Width, inColumn, target);
        }
    }

    [MethodImpl(Inline)]
    private static TV Sum(T* parts, nint taps)
    {
        TV sum = TV.Load(parts);
        if (taps >= 3)
        {
            sum = sum + TV.Load(parts + 1) + TV.Load(parts + 2);
        }

        for (nint i = taps >= 3 ? 3 : 1; i < taps; i++)
        {
            sum += TV.Load(parts + i);
        }

        return sum;
    }

    [MethodImpl(Hot)]
    private void Divide(T* parts, nint taps, long count, TSample* target)
    {
        nint length = tile.Width;
        if (typeof(T) == typeof(double))
        {
            // For integers, the extra half keeps every quotient further from a whole number than rounding can move it.
            TV half = Lanes<T, TV>.Of(count / 2 + 0.5), share = Lanes<T, TV>.Of(1.0 / count);
            for (nint x = 0; x < length; x += TV.Count)
            {
                TV sum = Sum(parts + x, taps);
                TV.StoreAs((AreFloats ? sum : sum + half) * share, target + x);
            }

            return;
        }

        // Granlund and Montgomery, "Division by Invariant Integers using Multiplication". For 1, the reciprocal
        // does not fit; the largest lane does its work on a sum one higher.
        int shift = BitOperations.Log2((ulong)count - 1);
        TV rounding = TV.Of(T.CreateTruncating(Math.Max(1, count / 2)));
        TV reciprocal = TV.Of(count == 1 ? T.AllBitsSet : T.CreateTruncating(((1L << (8 * sizeof(T) + shift)) + count - 1) / count));
        for (nint x = 0; x < length; x += TV.Count)
        {
            TV.StoreAs(TV.MultiplyHigh(Sum(parts + x, taps) + rounding, reciprocal) >>> shift, target + x);
        }
    }

    [MethodImpl(Hot)]
    private void DivideShrunken(T* parts, int taps, int start, int end, int inColumn, TSample* target)
    {
        BoxSide across = Box.Across;
        for (int x = start; x < end; x++)
        {
            double sum = 0, count = (double)across.CountAt(tile.X + x) * inColumn;
            for (int i = 0; i < taps; i++)
            {
                sum += double.CreateTruncating(parts[x + i]);
            }

            target[x] = TSample.CreateTruncating((AreFloats ? sum : sum + count / 2) / count);
        }
    }
}
