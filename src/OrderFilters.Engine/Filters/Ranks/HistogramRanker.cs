using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks;

internal sealed class HistogramPlan(RankJob job) : KeyTilePlan(job)
{
    // Wide enough to hide the margin, and narrow enough for the columns' histograms to stay in a core's own cache.
    public override Tiling Tile(Plane plane)
    {
        int width = Math.Clamp(3 * Stencil.Width, 512, 2048);
        int rows = Math.Min(Math.Clamp(6 * Job.Window.Height, 128, 1024), (1 << 24) / (width + Stencil.Width) / Stencil.RowStep);
        return Even(plane, width, Math.Max(rows, 1));
    }

    // Both vectors have 16 lanes. The runtime splits them where the processor's are narrower.
    public override IRanker<T> CreateRanker<T, TV>(Tiling tiling, Scratch scratch) => (IRanker<T>)(Job.Window.Count <= ushort.MaxValue
        ? (object)new HistogramRanker<ushort, V256<ushort>>(this, tiling, scratch)
        : new HistogramRanker<uint, V512<uint>>(this, tiling, scratch));
}

/// <summary>
/// Perreault and Hébert, "Median Filtering in Constant Time": each column keeps a coarse and 16 fine histograms,
/// and the window's fine ones catch up only when they are asked. Here every bin holds the count of all the
/// bins before it, so that one vector comparison finds an index and no loop searches for it.
/// </summary>
internal sealed unsafe class HistogramRanker<TCount, TBins> : IRanker<byte>
    where TCount : unmanaged, IBinaryInteger<TCount>
    where TBins : unmanaged, IVector<TBins, TCount>
{
    private const int Bins = 16;

    private readonly Stencil stencil;
    private readonly CancellationToken cancellation;
    private readonly nint columns;

    // What one sample of each nibble adds to a histogram.
    private readonly TBins* steps;

    // By column; then by coarse bin and column.
    private readonly TBins* coarse;
    private readonly TBins* fine;
    private readonly TBins* windowFine;
    private readonly int* fineIsAt;
    private readonly TBins* windowCoarse;
    private readonly byte* highs;

    public HistogramRanker(KeyTilePlan plan, Tiling tiling, Scratch scratch)
    {
        (stencil, cancellation, columns) = (plan.Stencil, plan.Job.Run.Cancellation, (tiling.TileWidth + plan.Stencil.Width) | 1);
        coarse = scratch.Take<TBins>((Bins + 1) * columns);
        fine = coarse + columns;
        steps = scratch.Take<TBins>(2 * Bins);
        windowFine = steps + Bins;
        fineIsAt = scratch.Take<int>(Bins);
        windowCoarse = scratch.Take<TBins>(tiling.TileWidth);
        highs = scratch.Take<byte>(tiling.TileWidth);
        for (int i = 0; i < Bins * Bins; i++)
        {
            ((TCount*)steps)[i] = i % Bins > i / Bins ? TCount.One : TCount.Zero;
        }
    }

    [MethodImpl(Hot)]
    public void Select(in KeyTile<byte> tile)
    {
        int length = tile.Width + stencil.Width - 1;
        new Span<TBins>(coarse, (Bins + 1) * (int)columns).Clear();
        for (int row = 0, y = 0; y < tile.Height; y++)
        {
            for (int end = stencil.RowsFor(y + 1); row < end; row++)
            {
                cancellation.ThrowIfCancellationRequested();
                byte* entering = tile.Keys + row * tile.Stride;
                if (row < stencil.Height)
                {
                    MoveColumns<FlagOff>(entering, entering, length);
                }
                else
                {
                    MoveColumns<FlagOn>(entering, entering - stencil.Height * tile.Stride, length);
                }
            }

            SelectCoarse(tile.Wanted[y], tile.Width);
            SelectFine(tile.Wanted[y], tile.Output + y * tile.OutputStride, tile.Width);
        }
    }

    [MethodImpl(Inline)]
    private static TBins Sum(TBins* first, nint count)
    {
        TBins sum = TBins.Of(TCount.Zero);
        for (nint i = 0; i < count; i++)
        {
            sum += first[i];
        }

        return sum;
    }

    [MethodImpl(Inline)]
    private static int BinOf(TBins before, int index) => Bins - 1 - BitOperations.PopCount(TBins.LessBits(TBins.Of(TCount.CreateTruncating(index)), before));

    [MethodImpl(Hot)]
    private void MoveColumns<TLeaving>(byte* entering, byte* leaving, nint length)
        where TLeaving : struct, IFlag
    {
        TBins* step = steps, coarseColumn = coarse, fineColumn = fine;
        nint binStride = columns;
        for (nint x = 0; x < length; x++, coarseColumn++, fineColumn++)
        {
            nint added = entering[x], removed = leaving[x];
            fineColumn[(added >> 4) * binStride] += step[added & 15];
            *coarseColumn += TLeaving.IsSet ? step[added >> 4] - step[removed >> 4] : step[added >> 4];
            if (TLeaving.IsSet)
            {
                fineColumn[(removed >> 4) * binStride] -= step[removed & 15];
            }
        }
    }

    // A pass of its own, so that the branches of the fine pass need not wait for its results.
    [MethodImpl(Hot)]
    private void SelectCoarse(int* wanted, nint width)
    {
        TBins* leaving = coarse, entering = coarse + stencil.Width - 1, kept = windowCoarse;
        TBins window = Sum(leaving, stencil.Width - 1);
        byte* high = highs;
        for (nint x = 0; x < width; x++)
        {
            window += entering[x];
            kept[x] = window;
            high[x] = (byte)BinOf(window, wanted[x]);
            window -= leaving[x];
        }
    }

    [MethodImpl(Hot)]
    private void SelectFine(int* wanted, byte* output, nint width)
    {
        nint side = stencil.Width;
        new Span<int>(fineIsAt, Bins).Fill(-stencil.Width);
        byte* high = highs;
        for (nint x = 0; x < width;)
        {
            nint bin = high[x], at = fineIsAt[bin];
            TBins* column = fine + bin * columns;
            TBins window = windowFine[bin];
            if (2 * (x - at) >= side)
            {
                (window, at) = (Sum(column + x, side), x);
            }

            for (; at < x; at++)
            {
                window += column[at + side] - column[at];
            }

            TCount* before = (TCount*)windowCoarse + bin;
            do
            {
                output[x] = (byte)(bin * Bins + BinOf(window, wanted[x] - int.CreateTruncating(before[x * Bins])));
                window += column[x + side] - column[x];
            }
            while (++x < width && high[x] == bin);

            windowFine[bin] = window;
            fineIsAt[bin] = (int)x;
        }
    }
}
