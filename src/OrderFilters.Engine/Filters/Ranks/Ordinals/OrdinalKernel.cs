using System.Runtime.Intrinsics;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;
using static OrderFilters.Filters.Ranks.Ordinals.OrdinalPlan;

namespace OrderFilters.Filters.Ranks.Ordinals;

/// <summary>Fills tiles band by band. Each pixel is written once, by the band that holds its answer.</summary>
internal sealed unsafe class OrdinalKernel<T, TV, TBytes> : ITileKernel
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
    where TBytes : unmanaged, IVector<TBytes, sbyte>
{
    private readonly OrdinalPlan plan;
    private readonly FilterWindow window;
    private readonly RankFrames frames;
    private readonly CancellationToken cancellation;
    private readonly WideKeyReader<T, TV> reader;
    private readonly SortedBand sorted;
    private readonly BandGuess? guess;
    private readonly BlockSearch search;
    private readonly WindowCounts<TBytes> belowPivot;
    private readonly WindowCounts<TBytes> present;
    private readonly IndexCache indices;
    private Tile tile;

    public OrdinalKernel(OrdinalPlan plan, RankFrames frames, Tiling tiling, Scratch scratch)
    {
        this.plan = plan;
        this.frames = frames;
        window = plan.Job.Window;
        cancellation = plan.Job.Run.Cancellation;
        reader = new WideKeyReader<T, TV>(plan.Job.Run.Border, plan.Footprint.Width, scratch);
        sorted = new SortedBand(plan.Footprint, plan.Capacity, scratch, cancellation);
        guess = plan.SortsWhole ? null : new BandGuess(plan, scratch);
        search = new BlockSearch(plan, sorted, scratch);
        belowPivot = new WindowCounts<TBytes>(plan, tiling.TileWidth, scratch);
        present = new WindowCounts<TBytes>(plan, tiling.TileWidth, scratch);
        indices = new IndexCache(plan.Job, scratch);
    }

    // The blocks at the image's edge are searched whole, though only a part is written.
    private int SeenWidth => Integers.DivideUp(tile.Width, BlockSide) * BlockSide + window.Width - 1;

    private int SeenLines => (Integers.DivideUp(tile.Height, BlockSide) * BlockSide + window.Height - 1) * frames.Slabs.Length;

    public void Fill(Tile tile)
    {
        this.tile = tile;
        if (guess is null)
        {
            Settle(Band.All);
        }
        else
        {
            SettleFromGuess(guess);
        }

        foreach (Plane target in frames.Targets)
        {
            for (int y = tile.Y; Keys<T, TV>.AreFloats && y < tile.Y + tile.Height; y++)
            {
                Keys<T, TV>.Decode(target.Row<T>(y) + tile.X, tile.Width);
            }
        }
    }

    private void SettleFromGuess(BandGuess guess)
    {
        guess.Start();
        for (int square = 0; square < SeenLines; square += guess.Spacing)
        {
            (int y, int frame) = Math.DivRem(Math.Min(square + guess.Jitter(), SeenLines - 1), frames.Slabs.Length);
            guess.AddRow(Read(y, frame), SeenWidth, y, frame);
        }

        (int first, int end) = guess.Guess(tile.Width, tile.Height);
        Misses misses = Settle(guess.Between(first, end));
        int firstSpan = guess.Widen((end - first) / 8);
        for (int span = firstSpan; misses.HasFlag(Misses.Above); end += span, span = guess.Widen(span))
        {
            misses &= Settle(guess.Between(end, end + span)) | Misses.Below;
        }

        for (int span = firstSpan; misses.HasFlag(Misses.Below); first -= span, span = guess.Widen(span))
        {
            misses &= Settle(guess.Between(first - span, first));
        }
    }

    /// <summary>Writes the answers that lie in a band, and tells where the others are.</summary>
    [MethodImpl(Hot)]
    private Misses Settle(Band band)
    {
        if (!TryCollect(band))
        {
            ulong middle = sorted.FindMiddle();
            Misses lower = Settle(band with { End = middle });
            return lower.HasFlag(Misses.Above) ? (lower & Misses.Below) | (Settle(band with { Start = middle }) & Misses.Above) : lower;
        }

        if (sorted.Lowest == sorted.Highest && !sorted.HasMissing)
        {
            FillWith(T.CreateTruncating(sorted.Lowest));
            return Misses.None;
        }

        sorted.Sort();
        search.Misses = Misses.None;
        for (int frame = 0; frame < frames.Targets.Length; frame++)
        {
            SearchFrame(frame);
        }

        return search.Misses;
    }

    [MethodImpl(Hot)]
    private bool TryCollect(Band band)
    {
        sorted.Start(band);
        int width = SeenWidth, height = SeenLines / frames.Slabs.Length;
        for (int y = 0; y < height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int frame = 0; frame < frames.Slabs.Length; frame++)
            {
                sorted.AddRow(Read(y, frame), width, y, frame);
                if (sorted.Count > sorted.Capacity)
                {
                    return false;
                }
            }
        }

        return true;
    }

    [MethodImpl(Inline)]
    private uint* Read(int y, int frame) => reader.Read(frames.Slabs[frame], tile.Y + window.Top + y, tile.X + window.Left, SeenWidth);

    private void FillWith(T key)
    {
        foreach (Plane target in frames.Targets)
        {
            for (int y = tile.Y; y < tile.Y + tile.Height; y++)
            {
                new Span<T>(target.Row<T>(y) + tile.X, tile.Width).Fill(key);
            }
        }
    }

    // In the top row, a block inherits its pivot from the left. Further down, it inherits it from above.
    [MethodImpl(Hot)]
    private void SearchFrame(int frame)
    {
        bool hasMissing = sorted.HasMissing;
        new Span<int>(search.Wanted, BlockSide * BlockSide).Fill(indices.Of((int)window.Count));
        sbyte* grades = sorted.Grades + (nint)frame * plan.Footprint.Stride;
        for (int y = 0; y < tile.Height; y += BlockSide, grades += (nint)BlockSide * plan.Footprint.RowStep)
        {
            if (y > 0)
            {
                belowPivot.StepDown(grades, tile.Width);
            }

            if (y > 0 && hasMissing)
            {
                present.StepDown(grades, tile.Width);
            }

            for (int x = 0; x < tile.Width; x += BlockSide)
            {
                cancellation.ThrowIfCancellationRequested();
                if (y == 0)
                {
                    belowPivot.Enter(grades, x, x == 0 ? SortedBand.GradeOf(sorted.Chunks / 2) : belowPivot.Limits[x - 1]);
                }

                if (hasMissing)
                {
                    WantAmongPresent(grades, x, y, frame);
                }

                int pivot = search.Search(x, y, frame, SortedBand.ChunkOf(belowPivot.Limits[x]), belowPivot.Counts + x, belowPivot.Stride);
                belowPivot.SetLimit(x, SortedBand.GradeOf(pivot));
                WriteBlock(frames.Targets[frame], x, y);
            }
        }
    }

    [MethodImpl(Hot)]
    private void WantAmongPresent(sbyte* grades, int x, int y, int frame)
    {
        if (y == 0)
        {
            present.Enter(grades, x, SortedBand.Missing);
        }

        for (int row = 0; row < BlockSide; row++)
        {
            int* counts = present.Counts + row * present.Stride + x, wanted = (int*)(search.Wanted + row);
            if (*counts > 0 && Vector256.Load(counts) == Vector256.Create(*counts))
            {
                search.Wanted[row] = Vector256.Create(indices.Of(*counts));
                continue;
            }

            for (int column = 0; column < BlockSide; column++)
            {
                wanted[column] = counts[column] > 0 ? indices.Of(counts[column]) : BlockSearch.Empty;
                if (counts[column] == 0 && x + column < tile.Width && y + row < tile.Height)
                {
                    WriteEmpty(tile.X + x + column, tile.Y + y + row, frame);
                }
            }
        }
    }

    // The highest key is a NaN. Integers have none, and keep their sample.
    private void WriteEmpty(int x, int y, int frame) =>
        frames.Targets[frame].Row<T>(y)[x] = Keys<T, TV>.AreFloats ? T.AllBitsSet : frames.Sources[frame].Row<T>(y)[x];

    [MethodImpl(Hot)]
    private void WriteBlock(Plane target, int x, int y)
    {
        nint columns = Math.Min(BlockSide, tile.Width - x), rows = Math.Min(BlockSide, tile.Height - y), stride = (nint)target.Stride / sizeof(T);
        T* output = target.Row<T>(tile.Y + y) + tile.X + x;
        uint* positions = (uint*)search.Positions, ranks = (uint*)sorted.Ranks;

        // A key is the upper half of its item.
        ulong* keys = (ulong*)((uint*)sorted.Items + 1);
        for (; rows > 0; rows--, positions += BlockSide, output += stride)
        {
            if (columns == BlockSide && Vector256.Load(positions).ExtractMostSignificantBits() == 0)
            {
                output[0] = *(T*)(keys + ranks[positions[0]]);
                output[1] = *(T*)(keys + ranks[positions[1]]);
                output[2] = *(T*)(keys + ranks[positions[2]]);
                output[3] = *(T*)(keys + ranks[positions[3]]);
                output[4] = *(T*)(keys + ranks[positions[4]]);
                output[5] = *(T*)(keys + ranks[positions[5]]);
                output[6] = *(T*)(keys + ranks[positions[6]]);
                output[7] = *(T*)(keys + ranks[positions[7]]);
                continue;
            }

            for (nint column = 0; column < columns; column++)
            {
                if ((int)positions[column] >= 0)
                {
                    output[column] = *(T*)(keys + ranks[positions[column]]);
                }
            }
        }
    }
}
