using OrderFilters.Ground.Borders;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Means;

internal sealed class ScannedMeanFactory(BoxAverage job, int stripWidth, Scratch scratch, CancellationToken cancellation) : INumberKernelFactory<ITileKernel>
{
    /// <summary>
    /// Tells whether a box is flat, and small enough beside the image for each strip to read its own margins.
    /// <see cref="BoxAverage"/> adds three or four rows in another order, which rounds differently.
    /// </summary>
    public static bool Suits(MeanBox box) =>
        box.Depth == 1 && 4L * box.Across.Size <= box.Target.Width && box.Down.Size <= box.Target.Height && box.Down.Size is not (3 or 4);

    ITileKernel INumberKernelFactory<ITileKernel>.Create<T, TV>() => new ScannedMean<T, TV>(job, stripWidth, scratch, cancellation);
}

/// <summary>
/// The mean of floats by the scans of <see cref="BoxAverage{T, TV, TSample}"/>, in fewer passes: they read the image
/// itself, and the last sums go straight into the result. It gives up at a NaN.
/// </summary>
internal sealed unsafe class ScannedMean<T, TV> : ITileKernel
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    private const int RowsAhead = 2;

    private readonly BoxAverage job;
    private readonly MeanBox box;
    private readonly CancellationToken cancellation;
    private readonly RowSums<T, TV> rowSums;
    private readonly nint stride;
    private readonly nint samplesAhead;
    private readonly float* room;
    private readonly T* suffixes;
    private readonly T* prefix;
    private readonly T* line;
    private readonly T* shares;
    private Tile tile;
    private int columns;
    private int sharesAreFor;

    public ScannedMean(BoxAverage job, int stripWidth, Scratch scratch, CancellationToken cancellation)
    {
        (this.job, box, this.cancellation) = (job, job.Box, cancellation);
        stride = Block.RowStride(stripWidth + box.Across.Size - 1, sizeof(T));
        samplesAhead = RowsAhead * (nint)box.Target.Stride / sizeof(float);
        rowSums = new RowSums<T, TV>(box.Across.Size, stripWidth, scratch);
        room = scratch.TakeZeroed<float>(stride);
        suffixes = scratch.Take<T>(stride * (box.Down.Size + 1L));
        prefix = scratch.Take<T>(stride);
        line = scratch.TakeZeroed<T>(stride);
        shares = scratch.TakeZeroed<T>(stride);

        // The suffix after a block's last row is empty.
        new Span<T>(suffixes + box.Down.Size * stride, (int)stride).Fill(EmptySum);
    }

    // Adding to minus zero changes nothing, not even the sign of a zero.
    private static T EmptySum => T.CreateTruncating(-0.0);

    [MethodImpl(Hot)]
    public void Fill(Tile tile)
    {
        (this.tile, columns, sharesAreFor) = (tile, tile.Width + box.Across.Size - 1, 0);
        int size = box.Down.Size, bottom = tile.Y + tile.Height;
        for (int top = tile.Y; top < bottom && !job.Spoilt; top += size)
        {
            for (int i = size - 1; i >= 0; i--)
            {
                Extend(suffixes + (i + 1) * stride, Row(top + box.Down.First + i), suffixes + i * stride);
            }

            new Span<T>(prefix, (int)stride).Fill(EmptySum);
            Emit(top, suffixes);
            for (int i = 1; i < size && top + i < bottom; i++)
            {
                ExtendAndJoin(Row(top + box.Down.Last + i), suffixes + i * stride);
                Emit(top + i, line);
            }

            // Every sample of the block's windows is in one of these two.
            if (Lanes<T, TV>.HoldsNaN(suffixes, columns) || Lanes<T, TV>.HoldsNaN(prefix, columns))
            {
                job.Spoilt = true;
            }
        }
    }

    [MethodImpl(Hot)]
    private float* Row(int y)
    {
        cancellation.ThrowIfCancellationRequested();
        float* row = box.Row<float>(box.Slices[0], y);
        return Stretch.Of(row, box.Target.Width, tile.X + box.Across.First, columns).Read(row, box.Border, room);
    }

    [MethodImpl(Hot)]
    private void Extend(T* scan, float* samples, T* target)
    {
        for (nint x = 0, count = columns; x < count; x += TV.Count)
        {
            TV.Store(TV.Load(scan + x) + TV.LoadFrom(samples + x), target + x);
        }
    }

    [MethodImpl(Hot)]
    private void ExtendAndJoin(float* samples, T* suffix)
    {
        T* scan = prefix, target = line;
        for (nint x = 0, count = columns; x < count; x += TV.Count)
        {
            TV extended = TV.Load(scan + x) + TV.LoadFrom(samples + x);
            TV.Store(extended, scan + x);
            TV.Store(TV.Load(suffix + x) + extended, target + x);
        }
    }

    [MethodImpl(Hot)]
    private void Emit(int y, T* columnSums)
    {
        if (box.CountInColumn(y) != sharesAreFor)
        {
            sharesAreFor = box.CountInColumn(y);
            for (int x = 0; x < tile.Width; x++)
            {
                shares[x] = T.CreateTruncating(1.0 / ((double)box.Across.CountAt(tile.X + x) * sharesAreFor));
            }
        }

        T** taps = stackalloc T*[RowSums<T, TV>.MostTaps];
        int count = rowSums.FindTaps(columnSums, tile.Width, taps);
        float* nextSource = box.Stack[Math.Max(0, box.Slices[0].Index)].Row<float>(y + box.Down.Last + RowsAhead) + tile.X + box.Across.First;
        Finish(taps, count, box.Target.Row<float>(y) + tile.X, nextSource);
    }

    // This loop works in the cache, so it has time to ask for the rows that come next.
    [MethodImpl(Hot)]
    private void Finish(T** taps, nint count, float* target, float* nextSource)
    {
        T* share = shares;
        float* nextTarget = target + samplesAhead;
        for (nint x = 0, width = tile.Width; x < width; x += 2 * TV.Count)
        {
            Prefetch.Line(nextSource + x);
            Prefetch.Line(nextTarget + x);
            TV first = TV.Load(taps[0] + x), second = TV.Load(taps[0] + x + TV.Count);
            for (nint i = 1; i < count; i++)
            {
                first += TV.Load(taps[i] + x);
                second += TV.Load(taps[i] + x + TV.Count);
            }

            TV.StoreAs(first * TV.Load(share + x), target + x);
            TV.StoreAs(second * TV.Load(share + x + TV.Count), target + x + TV.Count);
        }
    }
}
