using System.Runtime.Intrinsics;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Histograms;

internal sealed class HistogramPlan(RankJob job) : KeyTilePlan(job)
{
    private const int BytesInColumn = 17 * 16 * sizeof(short);

    // Wide enough to hide the margin, and narrow enough to keep every thread busy and the columns' histograms in a core's own cache.
    public override Tiling Tile(Plane plane)
    {
        int fitting = Math.Min(16 * Stencil.Width, Processor.CacheBytes / BytesInColumn);
        int forEachThread = plane.Width / Job.Run.Threads;
        int width = Math.Clamp(Math.Max(3 * Stencil.Width, Math.Min(fitting, forEachThread)), 512, 2048);
        int rows = Math.Min(Math.Clamp(6 * Job.Window.Height, 384, 1024), (1 << 24) / (width + Stencil.Width) / Stencil.RowStep);
        return Even(plane, width, Math.Max(rows, 1));
    }

    public override IRanker<T> CreateRanker<T, TV>(Tiling tiling, Scratch scratch) => (IRanker<T>)(Job.Window.Count <= ushort.MaxValue
        ? (object)new HistogramRanker<ShortSums>(this, tiling, scratch)
        : new HistogramRanker<IntSums>(this, tiling, scratch));
}

/// <summary>
/// Perreault and Hébert, "Median Filtering in Constant Time": each column keeps a coarse and 16 fine histograms,
/// and the window's fine ones catch up only when they are asked. Here every bin holds the count of all the
/// bins before it, so that one vector comparison finds an index and no loop searches for it.
/// </summary>
internal sealed unsafe class HistogramRanker<TSums> : IRanker<byte>
    where TSums : unmanaged, IBinSums<TSums>
{
    private const int Bins = 16;
    private const int HistogramBytes = Bins * sizeof(short);
    private const int NibbleScale = HistogramBytes / Bins;
    private const byte NoBin = byte.MaxValue;

    private readonly Stencil stencil;
    private readonly CancellationToken cancellation;
    private readonly nint columns;

    // What one sample of each nibble adds to a histogram.
    private readonly Vector256<short>* steps;

    // By column; then by coarse bin and column.
    private readonly Vector256<short>* coarse;
    private readonly Vector256<short>* fine;

    // The window's fine histograms, and the column at which each was last right.
    private readonly TSums* windowFine;
    private readonly int* fineIsAt;

    // For each output of a row: the window's coarse histogram, and twice the number of bins after the answer's.
    private readonly TSums* windowCoarse;
    private readonly byte* binsAfter;

    public HistogramRanker(KeyTilePlan plan, Tiling tiling, Scratch scratch)
    {
        stencil = plan.Stencil;
        cancellation = plan.Job.Run.Cancellation;

        // An odd number of cache lines keeps a column's histograms out of each other's cache sets.
        columns = Block.RowStride(tiling.TileWidth + stencil.Width, HistogramBytes);
        coarse = scratch.Take<Vector256<short>>((Bins + 1) * columns);
        fine = coarse + columns;
        steps = scratch.Take<Vector256<short>>(Bins);
        windowFine = scratch.Take<TSums>(Bins);
        fineIsAt = scratch.Take<int>(Bins);
        windowCoarse = scratch.Take<TSums>(tiling.TileWidth);
        binsAfter = scratch.Take<byte>(tiling.TileWidth + 1);
        for (int i = 0; i < Bins * Bins; i++)
        {
            ((short*)steps)[i] = (short)(i % Bins > i / Bins ? 1 : 0);
        }
    }

    [MethodImpl(Hot)]
    public void Select(in KeyTile<byte> tile)
    {
        int length = tile.Width + stencil.Width - 1;
        new Span<Vector256<short>>(coarse, (Bins + 1) * (int)columns).Clear();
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

            byte* output = tile.Output + y * tile.OutputStride;
            if (tile.HasGaps)
            {
                SelectCoarse<FlagOn>(tile.Wanted[y], tile.Width);
                SelectFine<FlagOn>(tile.Wanted[y], output, tile.Width);
            }
            else
            {
                SelectCoarse<FlagOff>(tile.Wanted[y], tile.Width);
                SelectFine<FlagOff>(tile.Wanted[y], output, tile.Width);
            }
        }
    }

    [MethodImpl(Inline)]
    private static TSums Sum(Vector256<short>* column, nint count)
    {
        TSums sum = TSums.Empty;
        Vector256<short>* end = column + count;
        for (Vector256<short>* lastFour = end - 4; column <= lastFour; column += 4)
        {
            sum = sum + column[0] + column[1] + column[2] + column[3];
        }

        for (; column < end; column++)
        {
            sum += *column;
        }

        return sum;
    }

    // A sample's upper nibble is left in place. It is then 16 times its bin, which the addressing scales for free.
    [MethodImpl(Inline)]
    private static Vector256<short> MoveColumn<TLeaving>(nuint added, nuint removed, byte* fineColumn, nuint binStride, byte* steps, Vector256<short> total)
        where TLeaving : struct, IFlag
    {
        nuint addedBin = added & 0xF0, removedBin = removed & 0xF0;
        total += *(Vector256<short>*)(steps + addedBin * NibbleScale);
        *(Vector256<short>*)(fineColumn + addedBin * binStride) += *(Vector256<short>*)(steps + (added & 0x0F) * HistogramBytes);
        if (TLeaving.IsSet)
        {
            total -= *(Vector256<short>*)(steps + removedBin * NibbleScale);
            *(Vector256<short>*)(fineColumn + removedBin * binStride) -= *(Vector256<short>*)(steps + (removed & 0x0F) * HistogramBytes);
        }

        return total;
    }

    // A store to another cache line than the last costs as much as several instructions, so columns go in pairs, which share a line.
    [MethodImpl(Hot)]
    private void MoveColumns<TLeaving>(byte* entering, byte* leaving, nint length)
        where TLeaving : struct, IFlag
    {
        byte* step = (byte*)steps, fineColumn = (byte*)fine;
        Vector256<short>* coarseColumn = coarse;
        nuint binStride = (nuint)columns * NibbleScale;
        entering += length;
        leaving += length;
        for (nint x = -length; x < 0; x += 2, coarseColumn += 2, fineColumn += 2 * HistogramBytes)
        {
            Vector256<short> left = MoveColumn<TLeaving>(entering[x], leaving[x], fineColumn, binStride, step, coarseColumn[0]);
            Vector256<short> right = MoveColumn<TLeaving>(entering[x + 1], leaving[x + 1], fineColumn + HistogramBytes, binStride, step, coarseColumn[1]);
            coarseColumn[0] = left;
            coarseColumn[1] = right;
        }
    }

    // A pass of its own, so that the branches of the fine pass need not wait for its results. Four at a time, for the stores' sake.
    [MethodImpl(Hot)]
    private void SelectCoarse<THasGaps>(int* wanted, nint width)
        where THasGaps : struct, IFlag
    {
        nint side = stencil.Width;
        Vector256<short>* leaving = coarse, entering = leaving + side;
        TSums first = Sum(leaving, side);
        TSums* kept = windowCoarse;
        byte* after = binsAfter;
        int fullIndex = *wanted;
        for (nint x = 0; x < width; x += 4, kept += 4, entering += 4, leaving += 4)
        {
            TSums second = first + (entering[0] - leaving[0]);
            TSums third = second + (entering[1] - leaving[1]);
            TSums fourth = third + (entering[2] - leaving[2]);
            TSums.Store(first, kept);
            TSums.Store(second, kept + 1);
            TSums.Store(third, kept + 2);
            TSums.Store(fourth, kept + 3);
            after[x] = (byte)TSums.TwiceBinsAfter(first, THasGaps.IsSet ? wanted[x] : fullIndex);
            after[x + 1] = (byte)TSums.TwiceBinsAfter(second, THasGaps.IsSet ? wanted[x + 1] : fullIndex);
            after[x + 2] = (byte)TSums.TwiceBinsAfter(third, THasGaps.IsSet ? wanted[x + 2] : fullIndex);
            after[x + 3] = (byte)TSums.TwiceBinsAfter(fourth, THasGaps.IsSet ? wanted[x + 3] : fullIndex);
            first = fourth + (entering[3] - leaving[3]);
        }

        after[width] = NoBin;
    }

    // Neighbours mostly have their answers in the same coarse bin, so the row is taken in runs.
    [MethodImpl(Hot)]
    private void SelectFine<THasGaps>(int* wanted, byte* output, nint width)
        where THasGaps : struct, IFlag
    {
        nint side = stencil.Width;
        new Span<int>(fineIsAt, Bins).Fill(-stencil.Width);
        byte* after = binsAfter;
        int fullIndex = *wanted;
        for (nint x = 0; x < width;)
        {
            byte run = after[x];
            nint bin = Bins - 1 - (run >> 1), behind = x - fineIsAt[bin];
            Vector256<short>* leaving = fine + bin * columns + x, entering = leaving + side;
            TSums window = TSums.Load(windowFine + bin);
            if (3 * behind >= side)
            {
                window = Sum(leaving, side);
            }
            else
            {
                for (Vector256<short>* left = leaving - behind, right = entering - behind; left < leaving; left++, right++)
                {
                    window += *right - *left;
                }
            }

            byte* coarseStart = (byte*)(windowCoarse + x) + bin * (sizeof(TSums) / Bins);
            uint highest = (uint)bin * Bins + Bins - 1;
            do
            {
                uint fineAfter = TSums.TwiceBinsAfter(window, THasGaps.IsSet ? wanted[x] : fullIndex, coarseStart) / 2;
                output[x] = (byte)(highest - fineAfter);
                window += *entering - *leaving;
                entering++;
                leaving++;
                coarseStart += sizeof(TSums);
                x++;
            }
            while (after[x] == run);

            TSums.Store(window, windowFine + bin);
            fineIsAt[bin] = (int)x;
        }
    }
}
