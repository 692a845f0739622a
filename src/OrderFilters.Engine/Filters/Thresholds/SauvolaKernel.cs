using OrderFilters.Ground.Borders;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Thresholds;

/// <summary>
/// Sauvola's threshold of integer samples, for a band of rows. The lanes, uint or double, hold the sums of the samples and
/// of their squares exactly, so both can run: down the columns, and then along the row.
/// </summary>
internal sealed unsafe class SauvolaKernel<T, TV, TSample> : ITileKernel
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
    where TSample : unmanaged, IBinaryNumber<TSample>
{
    private readonly Border border = new(BorderMode.Mirror, 0);
    private readonly SauvolaJob job;
    private readonly CancellationToken cancellation;
    private readonly int width;
    private readonly int left;
    private readonly TSample* zeroRow;
    private readonly T* sums;
    private readonly T* squares;
    private readonly QuickSauvola quick;
    private readonly T* boxSums;
    private readonly T* boxSquares;

    public SauvolaKernel(SauvolaJob job, Scratch scratch, CancellationToken cancellation)
    {
        this.job = job;
        this.cancellation = cancellation;
        width = job.Source.Width;

        // One column more than the box reaches: the one that leaves it as the row's first pixel comes up.
        left = job.Box.Width / 2 + 1;
        int margin = Block.WholeVectors<T>(left);
        zeroRow = scratch.TakeZeroed<TSample>(width);
        sums = scratch.TakeZeroed<T>(2 * margin + Block.WholeVectors<T>(width)) + margin;
        squares = scratch.TakeZeroed<T>(2 * margin + Block.WholeVectors<T>(width)) + margin;
        quick = new QuickSauvola(job);
        boxSums = scratch.TakeZeroed<T>(Block.WholeVectors<byte>(width));
        boxSquares = scratch.TakeZeroed<T>(Block.WholeVectors<byte>(width));
    }

    [MethodImpl(Hot)]
    public void Fill(Tile tile)
    {
        int height = job.Box.Height;
        int top = height / 2;
        new Span<T>(sums, width).Clear();
        new Span<T>(squares, width).Clear();
        for (int row = 0; row < height - 1; row++)
        {
            Exchange(Row(tile.Y - top + row), zeroRow);
        }

        for (int y = tile.Y; y < tile.Y + tile.Height; y++)
        {
            Exchange(Row(y - top + height - 1), y == tile.Y ? zeroRow : Row(y - top - 1));
            border.Surround(sums, width, left, job.Box.Width - left, T.Zero);
            border.Surround(squares, width, left, job.Box.Width - left, T.Zero);
            SumAlongRow(sums, boxSums);
            SumAlongRow(squares, boxSquares);
            if (typeof(T) == typeof(uint))
            {
                quick.Compare(job.Source.Row<byte>(y), (int*)boxSums, (int*)boxSquares, job.Target.Row<byte>(y), width);
            }
            else
            {
                Compare(job.Source.Row<TSample>(y), job.Target.Row<byte>(y));
            }
        }
    }

    private TSample* Row(int y) => job.Source.Row<TSample>(border.Map(y, job.Source.Height));

    [MethodImpl(Hot)]
    private void Exchange(TSample* entering, TSample* leaving)
    {
        cancellation.ThrowIfCancellationRequested();
        T* columnSums = sums;
        T* columnSquares = squares;
        for (nint x = 0, count = width; x < count; x += TV.Count)
        {
            TV added = TV.LoadFrom(entering + x);
            TV removed = TV.LoadFrom(leaving + x);
            TV change = added - removed;
            TV.Store(TV.Load(columnSums + x) + change, columnSums + x);
            TV.Store(TV.Load(columnSquares + x) + change * (added + removed), columnSquares + x);
        }
    }

    [MethodImpl(Hot)]
    private void SumAlongRow(T* columns, T* totals)
    {
        T* leaving = columns - left;
        T* entering = leaving + job.Box.Width;
        T start = T.Zero;
        for (T* column = leaving; column < entering; column++)
        {
            start += *column;
        }

        TV carried = TV.Of(start);
        for (nint x = 0, count = width; x < count; x += TV.Count)
        {
            TV change = TV.RunningSum(TV.Load(entering + x) - TV.Load(leaving + x));
            TV.Store(carried + change, totals + x);
            carried += TV.SpreadLast(change);
        }
    }

    [MethodImpl(Hot)]
    private void Compare(TSample* samples, byte* results)
    {
        TV zero = Lanes<T, TV>.Of(0);
        TV white = Lanes<T, TV>.Of(byte.MaxValue);
        TV area = Lanes<T, TV>.Of(job.Box.Count);
        TV flatShare = Lanes<T, TV>.Of(1 - job.K);
        TV weight = Lanes<T, TV>.Of(job.K / (job.White / 2) / job.Box.Count);
        for (nint x = 0, count = width; x < count; x += TV.Count)
        {
            TV sum = TV.Load(boxSums + x);
            TV sumOfSquares = TV.Load(boxSquares + x);

            // The deviation and both sides of the comparison are times the area, which saves dividing.
            TV deviation = TV.Sqrt(TV.Max(area * sumOfSquares - sum * sum, zero));
            TV threshold = sum * (flatShare + weight * deviation);
            TV.StoreAs(TV.IfLess(threshold, area * TV.LoadFrom(samples + x), white, zero), results + x);
        }
    }
}
