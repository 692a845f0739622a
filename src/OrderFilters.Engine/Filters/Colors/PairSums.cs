using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Colors;

/// <summary>
/// The frame of all vector filters: for each window of a tile, the sum of each pixel's distances to all the others.
/// A pair of pixels lies in many windows, but is measured once, when the later of its rows arrives: 12 distances a
/// pixel instead of 81 at 3 x 3, and 420 instead of 50,625 at 15 x 15. Every window around a pixel is a suffix of
/// the offsets before it joined to a prefix of those after it, across and down, so each sum takes a few additions.
/// </summary>
/// <typeparam name="T">Float or double.</typeparam>
/// <typeparam name="TV">A vector of them.</typeparam>
/// <typeparam name="TDistance">What is summed.</typeparam>
/// <typeparam name="TGaps">Whether pixels may be missing.</typeparam>
internal abstract unsafe class PairSums<T, TV, TDistance, TGaps> : ITileKernel
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
    where TDistance : struct, IDistance<T, TV>
    where TGaps : struct, IFlag
{
    private const int Channels = 3;

    private readonly ColorRows<T, TV> rows;
    private readonly Candidate<T>* candidates;
    private readonly int width;
    private readonly int height;
    private readonly nint stride;

    // A ring with a slot for each row of the window: see Colors, Above and Below.
    private readonly T* slots;
    private readonly nint slotLength;

    // A row for each offset across, with this one for offset 0.
    private readonly T* distances;
    private readonly T* zeros;
    private readonly T* result;

    protected PairSums(VectorJob job, Scratch scratch)
    {
        (Job, width, height, stride) = (job, job.Window.Width, job.Window.Height, job.Stride);
        rows = new ColorRows<T, TV>(job, scratch);
        slotLength = (PixelRows + (height + 1) * width) * stride;

        // One block, since measuring reads a little before and after each row. Those lanes reach no window.
        zeros = scratch.TakeZeroed<T>((1 + Channels + 2 * width - 1) * stride + height * slotLength);
        result = zeros + stride;
        distances = result + (Channels + width - 1) * stride;
        slots = distances + width * stride;
        candidates = scratch.Take<Candidate<T>>(job.Count);
    }

    protected VectorJob Job { get; }

    private static int PixelRows { [MethodImpl(Inline)] get => Channels + (TDistance.UsesDirections ? Directions<T, TV>.Rows : 0); }

    [MethodImpl(Hot)]
    public void Fill(Tile tile)
    {
        int length = tile.Width + width - 1;
        for (int row = 0; row < tile.Height + height - 1; row++)
        {
            Job.Run.Cancellation.ThrowIfCancellationRequested();
            T* colors = Colors(row);
            rows.Read(tile.Y + row - height / 2, tile.X - width / 2, length, colors);
            if (TDistance.UsesDirections)
            {
                Directions<T, TV>.Find(colors, Measured(colors), stride, length);
            }

            Admit(row, length);
            if (row >= height - 1)
            {
                ListCandidates(row - height + 1);
                Decide(candidates, result, tile.Width);
                rows.Write(result, tile.Y + row - height + 1, tile.X, tile.Width);
            }
        }
    }

    [MethodImpl(Inline)]
    protected static TV Of(double value) => Lanes<T, TV>.Of(value);

    /// <summary>Writes a row of output colours. The centre comes first among the candidates, then the rest in row order.</summary>
    protected abstract void Decide(Candidate<T>* candidates, T* target, nint count);

    [MethodImpl(Hot)]
    private static void Measure<TDropNaN>(T* a, T* b, T* target, nint stride, nint length)
        where TDropNaN : struct, IFlag
    {
        for (nint x = 0; x < length; x += TV.Count)
        {
            TV distance = TDistance.Between(a + x, b + x, stride);
            TV.Store(TDropNaN.IsSet ? Lanes<T, TV>.IfPresent(distance, distance) : distance, target + x);
        }
    }

    [MethodImpl(Inline)]
    private T* Colors(int row) => slots + row % height * slotLength;

    [MethodImpl(Inline)]
    private T* Measured(T* colors) => TDistance.UsesDirections ? colors + Channels * stride : colors;

    // Sums over a pixel's own row and that many above it, with a row for each place across that it may have in a window.
    [MethodImpl(Inline)]
    private T* Above(T* colors, int rowsAbove) => colors + (PixelRows + rowsAbove * width) * stride;

    // The same over the rows below it that have arrived.
    [MethodImpl(Inline)]
    private T* Below(T* colors) => Above(colors, height);

    [MethodImpl(Hot)]
    private void Admit(int row, nint length)
    {
        T* lower = Colors(row);
        for (int dx = 1; dx < width; dx++)
        {
            Measure<TGaps>(Measured(lower), Measured(lower) + dx, distances + dx * stride, stride, length);
        }

        // A missing pixel's distance to itself stays NaN, and marks all its sums.
        if (TGaps.IsSet)
        {
            Measure<FlagOff>(Measured(lower), Measured(lower), distances, stride, length);
        }

        AddAcross(TGaps.IsSet ? distances : zeros, stride - 1, stride, null, Above(lower, 0), length);
        for (int dy = 1; dy < height && dy <= row; dy++)
        {
            T* upper = Colors(row - dy);
            for (int dx = 1 - width; dx < width; dx++)
            {
                Measure<TGaps>(Measured(lower), Measured(upper) + dx, distances + dx * stride, stride, length);
            }

            AddAcross(distances, -stride, stride, Above(lower, dy - 1), Above(lower, dy), length);
            AddAcross(distances, stride - 1, 1 - stride, dy == 1 ? null : Below(upper), Below(upper), length);
        }
    }

    /// <summary>Adds each pixel's distances to one row onto its sums so far, for each place that it may have in a window.</summary>
    /// <param name="straight">The distances at offset 0.</param>
    /// <param name="left">The step from one offset's distances to the next on the left.</param>
    /// <param name="right">The same on the right.</param>
    /// <param name="sums">The sums so far, or null.</param>
    /// <param name="target">The new sums.</param>
    /// <param name="length">The pixels in a row.</param>
    [MethodImpl(Hot)]
    private void AddAcross(T* straight, nint left, nint right, T* sums, T* target, nint length)
    {
        nint stride = this.stride, sumStride = sums is null ? 0 : stride, last = width - 1;
        T* origin = distances;
        sums = sums is null ? zeros : sums;
        if (last == 2)
        {
            for (nint x = 0; x < length; x += TV.Count)
            {
                T* at = origin + x;
                TV middle = TV.Load(straight + x), before = TV.Load(at + left), after = TV.Load(at + right), rightPair = middle + after;
                TV.Store(TV.Load(sums + x) + (rightPair + TV.Load(at + 2 * right)), target + x);
                TV.Store(TV.Load(sums + sumStride + x) + (rightPair + before), target + stride + x);
                TV.Store(TV.Load(sums + 2 * sumStride + x) + (middle + before + TV.Load(at + 2 * left)), target + 2 * stride + x);
            }

            return;
        }

        for (nint x = 0; x < length; x += TV.Count)
        {
            T* at = origin + x, from = sums + last * sumStride + x, to = target + last * stride + x;
            TV scan = TV.Load(straight + x);
            TV.Store(TV.Load(from) + scan, to);
            for (nint i = 0; i < last; i++)
            {
                scan += TV.Load(at += right);
                TV.Store(TV.Load(from -= sumStride) + scan, to -= stride);
            }

            at = origin + x;
            scan = TV.Of(T.Zero);
            for (nint i = 0; i < last; i++)
            {
                scan += TV.Load(at += left);
                to += stride;
                TV.Store(TV.Load(to) + scan, to);
            }
        }
    }

    [MethodImpl(Hot)]
    private void ListCandidates(int top)
    {
        Candidate<T>* next = candidates + 1;
        for (int down = 0; down < height; down++)
        {
            T* colors = Colors(top + down);
            for (int across = 0; across < width; across++)
            {
                Candidate<T>* candidate = down == height / 2 && across == width / 2 ? candidates : next++;
                candidate->Color = colors + across;
                candidate->Above = Above(colors, down) + across * (stride + 1);
                candidate->Below = down == height - 1 ? zeros : Below(colors) + across * (stride + 1);
            }
        }
    }
}
