using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Means;

/// <summary>Picks the narrowest lanes that hold a box's sum of integer samples exactly.</summary>
internal static class RunningMean
{
    /// <summary>Up to this width, adding a row's columns outright beats a running sum.</summary>
    public const int WidestDirect = 5;

    // 16-bit lanes have no running sum, but twice as many of them make up for that up to this width.
    private const int WidestInWords = 12;

    public static void Apply(MeanBox box, FilterRun run)
    {
        if (run.SampleType == SampleType.Byte)
        {
            Apply<byte>(box, run);
        }
        else
        {
            Apply<ushort>(box, run);
        }
    }

    private static void Apply<TSample>(MeanBox box, FilterRun run)
        where TSample : unmanaged, IBinaryInteger<TSample>
    {
        Factory<TSample> NewFactory(int stripWidth, Scratch scratch) => new(box, stripWidth, scratch, run.Cancellation);

        // The division needs the top bit clear, with half the count added for rounding.
        double largest = (run.SampleType.FullScale() + 1) * box.Count;
        if (run.SampleType == SampleType.Byte && largest <= 1 << 15 && box.Across.Size <= WidestInWords)
        {
            ColumnMean.Apply<ushort>(box, run, NewFactory);
        }
        else if (largest <= 1L << 31)
        {
            ColumnMean.Apply<uint>(box, run, NewFactory);
        }
        else
        {
            ColumnMean.Apply<double>(box, run, NewFactory);
        }
    }

    private sealed class Factory<TSample>(MeanBox box, int stripWidth, Scratch scratch, CancellationToken cancellation) : INumberKernelFactory<ITileKernel>
        where TSample : unmanaged, IBinaryInteger<TSample>
    {
        ITileKernel INumberKernelFactory<ITileKernel>.Create<T, TV>() => new RunningMean<T, TV, TSample>(box, stripWidth, scratch, cancellation);
    }
}

/// <summary>
/// The mean of integer samples over a box, for one tile. Sums of whole numbers are exact, so they can run:
/// each step adds what enters and subtracts what leaves, down the columns and then along the row.
/// </summary>
internal sealed unsafe class RunningMean<T, TV, TSample>(MeanBox box, int stripWidth, Scratch scratch, CancellationToken cancellation)
    : ColumnMean<T, TV, TSample>(box, stripWidth, rowsAtOnce: 2, scratch)
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
    where TSample : unmanaged, IBinaryInteger<TSample>
{
    private readonly TSample* zeroRow = scratch.TakeZeroed<TSample>(stripWidth + box.Across.Size);
    private readonly T* totals = scratch.Take<T>(stripWidth + box.Across.Size);

    [MethodImpl(Hot)]
    protected override void FillRows(Tile tile)
    {
        new Span<T>(Columns, ColumnCount).Clear();
        foreach (Visit visit in Box.Down.VisitsFrom(tile.Y))
        {
            foreach (Visit slice in Box.Slices)
            {
                Exchange(Row(slice, visit.Index, 0), zeroRow, visit.Times * slice.Times);
            }
        }

        EmitRow(tile.Y, tile.Width);
        for (int y = tile.Y + 1; y < tile.Y + tile.Height; y++)
        {
            foreach (Visit slice in Box.Slices)
            {
                Exchange(Row(slice, y + Box.Down.Last, 0), Row(slice, y + Box.Down.First - 1, 1), slice.Times);
            }

            EmitRow(y, tile.Width);
        }
    }

    [MethodImpl(Hot)]
    private void Exchange(TSample* entering, TSample* leaving, int times)
    {
        cancellation.ThrowIfCancellationRequested();
        T* sums = Columns;
        TV factor = TV.Of(T.CreateTruncating(times));
        for (nint x = 0, length = ColumnCount; x < length; x += TV.Count)
        {
            TV.Store(TV.Load(sums + x) + (TV.LoadFrom(entering + x) - TV.LoadFrom(leaving + x)) * factor, sums + x);
        }
    }

    [MethodImpl(Hot)]
    private void EmitRow(int y, int width)
    {
        int size = Box.Across.Size;
        T* entering = Surround(y), leaving = entering - size, sums = totals;
        if (sizeof(T) == sizeof(ushort) || size <= RunningMean.WidestDirect)
        {
            Emit(y, entering, size);
            return;
        }

        TV carried = TV.Of(T.Zero);
        for (nint x = 0, length = width + size - 1; x < length; x += TV.Count)
        {
            TV change = TV.RunningSum(TV.Load(entering + x) - TV.Load(leaving + x));
            TV.Store(carried + change, sums + x);
            carried += TV.SpreadLast(change);
        }

        Emit(y, sums + size - 1, 1);
    }
}
