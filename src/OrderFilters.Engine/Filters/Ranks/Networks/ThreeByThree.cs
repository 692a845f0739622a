using OrderFilters.Ground.Borders;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Networks;

/// <summary>Makes output samples from what is known of a 3 x 3 window, all as keys. Only the median comes with the rest.</summary>
internal interface IWindowResult<TV>
{
    TV From(TV centre, TV selected, TV lowestNeighbor, TV highestNeighbor, nint x, int y);
}

internal readonly struct RankResult<T, TV>() : IWindowResult<TV>
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
{
    [MethodImpl(Inline)]
    public TV From(TV centre, TV selected, TV lowestNeighbor, TV highestNeighbor, nint x, int y) => Keys<T, TV>.Decode(selected);
}

internal sealed class ThreeByThreePlan(RankJob job) : RankPlan(job)
{
    public override Tiling Tile(Plane plane) => ThreeByThree.Tile(plane, Job.Run);

    // A band is too large to stay in the cache until it is finished.
    public override int RowsAtOnce(Tiling tiling) => Job.Finish is null ? tiling.TileHeight : ThreeByThree.RowsInPass;

    public override ITileKernel CreateKernel<T, TV>(RankFrames frames, Tiling tiling, Scratch scratch) =>
        ThreeByThree.CreateKernel<T, TV, RankResult<T, TV>>(frames.Sources[0], frames.Targets[0], default, Job.IndexAmong, Job.Run.Border, scratch);
}

internal static class ThreeByThree
{
    /// <summary>The rows that are made together. Each row of the source is sorted in threes once for all of them.</summary>
    public const int RowsInPass = 4;

    public static bool Takes(FilterWindow window) => window is { IsBox: true, Bounds: (-1, -1, 3, 3, _), Depth: 1 };

    public static Tiling Tile(Plane plane, FilterRun run) => Tiling.Bands(plane, plane.Width, 2, run.Threads);

    /// <summary>Makes a kernel for the tiles of <see cref="Tile"/>.</summary>
    public static ITileKernel CreateKernel<T, TV, TResult>(Plane source, Plane target, TResult result, Func<long, long> index, Border border, Scratch scratch)
        where T : unmanaged, IBinaryInteger<T>
        where TV : unmanaged, IVector<TV, T>
        where TResult : struct, IWindowResult<TV> => index(9) == 4
        ? new ThreeByThree<T, TV, TResult, FlagOn>(source, target, result, index, border, scratch)
        : new ThreeByThree<T, TV, TResult, FlagOff>(source, target, result, index, border, scratch);
}

/// <summary>
/// The commonest window in one pass from image to image, which is what it takes to run at the speed of a copy.
/// </summary>
internal sealed unsafe class ThreeByThree<T, TV, TResult, TIsMiddle> : ITileKernel
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
    where TResult : struct, IWindowResult<TV>
    where TIsMiddle : struct, IFlag
{
    private const int RowsInPass = ThreeByThree.RowsInPass;

    private readonly Plane source;
    private readonly Plane target;
    private readonly TResult result;
    private readonly Border border;
    private readonly int lowerIndex;
    private readonly T complement;
    private readonly T highTurns;
    private readonly T* outsideRow;
    private readonly TV* samples;
    private readonly TV* outside;

    public ThreeByThree(Plane source, Plane target, TResult result, Func<long, long> index, Border border, Scratch scratch)
    {
        this.source = source;
        this.target = target;
        this.result = result;
        this.border = border;
        outsideRow = scratch.Take<T>(source.Width);
        new Span<T>(outsideRow, source.Width).Fill(border.OutsideSample<T>(missingIsHighest: true));
        samples = scratch.Take<TV>(18);
        outside = samples + 9;
        (lowerIndex, complement) = index(9) > 4 ? (8 - (int)index(9), T.AllBitsSet) : ((int)index(9), T.Zero);

        // From the top bit down, whether the next missing sample counts as high. Only floats can lack all nine.
        for (int missing = 1; missing <= Math.Min(9, 8 * sizeof(T)); missing++)
        {
            highTurns |= missing == 9 || index(9 - missing) == index(10 - missing) ? T.One << (8 * sizeof(T) - missing) : T.Zero;
        }
    }

    [MethodImpl(Hot)]
    public void Fill(Tile tile)
    {
        T** rows = stackalloc T*[RowsInPass + 2];
        int width = source.Width, bottom = tile.Y + tile.Height;
        bool isWide = width >= TV.Count + 3;
        for (int top = tile.Y; top < bottom; top += RowsInPass)
        {
            bool hasGaps = false;
            for (int i = 0; i < RowsInPass + 2; i++)
            {
                int mapped = border.Map(top + i - 1, source.Height);
                rows[i] = mapped == Border.Outside ? outsideRow : source.Row<T>(mapped);
                hasGaps |= mapped == Border.Outside && border.IsIgnored;
            }

            int count = Math.Min(RowsInPass, bottom - top);
            bool isInsideLeft = isWide && (hasGaps || !TryFillInside(rows, top, count));
            for (int i = 0; i < count; i++)
            {
                if (isInsideLeft)
                {
                    FillInsideWithGaps(rows + i, top + i);
                }

                for (int x = 0; x < width; x += isWide ? width - 1 : 1)
                {
                    FillPixel(rows + i, x, top + i);
                }
            }
        }
    }

    // A rank in the upper half is one in the lower half of the complements.
    [MethodImpl(Inline)]
    private static TV Key(T* source, TV flip) => TIsMiddle.IsSet ? Keys<T, TV>.EncodeNumbers(TV.Load(source)) : Keys<T, TV>.EncodeNumbers(TV.Load(source)) ^ flip;

    [MethodImpl(Inline)]
    private TV Select(SortedTriple<T, TV> a, SortedTriple<T, TV> b, SortedTriple<T, TV> c, TV flip) =>
        TIsMiddle.IsSet ? SortedTriple<T, TV>.Median(a, b, c) : SortedTriple<T, TV>.Lower(a, b, c, lowerIndex) ^ flip;

    [MethodImpl(Inline)]
    private static SortedTriple<T, TV> SortAcross(T* middle, TV flip) => SortedTriple<T, TV>.Sort(Key(middle - 1, flip), Key(middle + 1, flip), Key(middle, flip));

    /// <summary>Fills all of some rows but their ends, and fails if it met a NaN. After its first vector the loop is aligned, and its last one overlaps.</summary>
    [MethodImpl(Hot)]
    private bool TryFillInside(T** rows, int top, nint count)
    {
        TResult finish = result;
        TV flip = TV.Of(complement), lowest = TV.Of(T.AllBitsSet), highest = TV.Of(T.Zero);
        T* firstOutput = target.Row<T>(top);
        nint stride = (nint)target.Stride, nextPass = RowsInPass * stride, last = source.Width - 1 - TV.Count;
        for (nint x = 1; ; x = Math.Min((x + TV.Count) & -TV.Count, last))
        {
            SortedTriple<T, TV> above = SortAcross(rows[0] + x, flip), level = SortAcross(rows[1] + x, flip);
            if (sizeof(T) == sizeof(float))
            {
                lowest = TV.Min(lowest, TV.Min(above.Low, level.Low));
                highest = TV.Max(highest, TV.Max(above.High, level.High));
            }

            byte* output = (byte*)(firstOutput + x);
            for (nint i = 0; i < count; i++, output += stride)
            {
                T* middle = rows[i + 1] + x, entering = rows[i + 2] + x;
                Prefetch.Line((byte*)entering + nextPass);
                Prefetch.Line(output + nextPass);
                SortedTriple<T, TV> below = SortAcross(entering, flip);
                TV selected = Select(above, level, below, flip);
                if (typeof(TResult) != typeof(RankResult<T, TV>))
                {
                    TV left = Key(middle - 1, flip), right = Key(middle + 1, flip);
                    TV low = TV.Min(TV.Min(above.Low, below.Low), TV.Min(left, right));
                    TV high = TV.Max(TV.Max(above.High, below.High), TV.Max(left, right));
                    TV.Store(finish.From(Key(middle, flip), selected, low, high, x, top + (int)i), (T*)output);
                }
                else
                {
                    TV.Store(Keys<T, TV>.Decode(selected), (T*)output);
                }

                if (sizeof(T) == sizeof(float))
                {
                    lowest = TV.Min(lowest, below.Low);
                    highest = TV.Max(highest, below.High);
                }

                above = level;
                level = below;
            }

            // A NaN's key lies beyond those of all numbers, so the range of the keys tells whether there was one.
            if (x == last)
            {
                return sizeof(T) != sizeof(float) || !HoldsNaN(lowest, highest);
            }
        }
    }

    [MethodImpl(Hot)]
    private static bool HoldsNaN(TV lowest, TV highest) =>
        TV.LessBits(TV.Of(T.Zero), Keys<T, TV>.NaNs(Keys<T, TV>.Decode(lowest)) | Keys<T, TV>.NaNs(Keys<T, TV>.Decode(highest))) != 0;

    [MethodImpl(Hot)]
    private void FillInsideWithGaps(T** rows, int y)
    {
        for (int i = 0; i < 9; i++)
        {
            outside[i] = TV.Of(border.IsIgnored && rows[i % 3] == outsideRow ? T.AllBitsSet : T.Zero);
        }

        for (int start = 1; start < source.Width - 1; start += TV.Count)
        {
            int x = Math.Min(start, source.Width - 1 - TV.Count);
            for (int i = 0; i < 9; i++)
            {
                samples[i] = TV.Load(rows[i % 3] + x + i / 3 - 1);
            }

            TV.Store(FromSamples(x, y), target.Row<T>(y) + x);
        }
    }

    [MethodImpl(Hot)]
    private void FillPixel(T** rows, int x, int y)
    {
        for (int i = 0; i < 9; i += 3)
        {
            int column = border.Map(x + i / 3 - 1, source.Width);
            for (int row = 0; row < 3; row++)
            {
                samples[i + row] = TV.Of(column == Border.Outside ? *outsideRow : rows[row][column]);
                outside[i + row] = TV.Of(border.IsIgnored && (column == Border.Outside || rows[row] == outsideRow) ? T.AllBitsSet : T.Zero);
            }
        }

        *samples = FromSamples(x, y);
        target.Row<T>(y)[x] = *(T*)samples;
    }

    // Each missing sample counts as the lowest or the highest key, so that the wanted one of the others lands on the full window's index.
    [MethodImpl(Hot)]
    private TV FromSamples(nint x, int y)
    {
        TV* keys = samples;
        TV none = TV.Of(T.Zero), flip = TV.Of(complement), turns = TV.Of(highTurns);
        TV centre = Keys<T, TV>.Encode(keys[4], missingIsHighest: true), low = ~none, high = none;
        for (int i = 0; i < 9; i++)
        {
            TV missing = sizeof(T) == sizeof(float) ? Keys<T, TV>.NaNs(keys[i]) : outside[i], key = Keys<T, TV>.EncodeNumbers(keys[i]) & ~missing;
            keys[i] = TV.IfLess(turns, TV.Of(T.One << (8 * sizeof(T) - 1)), key, key | missing) ^ flip;
            turns += turns & missing;
            if (i != 4)
            {
                (low, high) = (TV.Min(low, key | missing), TV.Max(high, key));
            }
        }

        TV selected = Select(SortedTriple<T, TV>.Sort(keys[0], keys[1], keys[2]), SortedTriple<T, TV>.Sort(keys[3], keys[4], keys[5]), SortedTriple<T, TV>.Sort(keys[6], keys[7], keys[8]), flip);
        return result.From(centre, selected, low, high, x, y);
    }
}
