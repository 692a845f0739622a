using System.Runtime.Intrinsics.X86;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Filters.Ranks.Ordinals;

/// <summary>For a long, thin box, such as one over a signal. Its cost for a pixel grows with the box's thickness, not with its length.</summary>
internal sealed class StripPlan : KeyTilePlan
{
    // A strip has up to eight times as many, at 20 bytes each.
    private const int MostWindowSamples = 1 << 16;
    private const int MostTileSamples = 1 << 19;
    private const int ShortestStrip = 384;
    private const int LeastSlenderness = 32;

    public StripPlan(RankJob job)
        : base(job)
    {
        FilterWindow window = job.Window;
        RunsAcross = window.Width >= window.Height;
        LinesInStrip = Math.Min(window.Width, window.Height);
    }

    /// <summary>Gets whether the window slides along rows, or else down columns.</summary>
    public bool RunsAcross { get; }

    /// <summary>Gets how many lines of output share one sort.</summary>
    public int LinesInStrip { get; }

    /// <summary>Tells whether sliding beats searching in blocks, whose cost grows with the length.</summary>
    public static bool Suits(FilterWindow window)
    {
        long length = Math.Max(window.Width, window.Height);
        return window.IsBox && window.Count <= MostWindowSamples && length >= LeastSlenderness * (window.Count / length);
    }

    // A longer strip has less margin to sort, but thins out the window's ranks, which makes the walks longer.
    public override Tiling Tile(Plane plane)
    {
        int side = Math.Max(Job.Window.Width, Job.Window.Height), length = Math.Max(ShortestStrip, 3 * side);
        int lines = Math.Max(LinesInStrip, Math.Min(RunsAcross ? 8 : 64, MostTileSamples / (length + side) / Stencil.RowStep));
        return RunsAcross ? Even(plane, length, lines) : Even(plane, lines, length);
    }

    public override IRanker<T> CreateRanker<T, TV>(Tiling tiling, Scratch scratch) => new StripRanker<T>(this, tiling, scratch);
}

/// <summary>
/// Sorts a strip once, and keeps the window as a set of ranks, a bit for each. A step flips the bits of the samples
/// that enter and leave, and the answer is then in the same word as before, or close by.
/// </summary>
internal sealed unsafe class StripRanker<T> : IRanker<T>
    where T : unmanaged, IBinaryInteger<T>
{
    private const int WordShift = 6;

    private readonly StripPlan plan;
    private readonly CancellationToken cancellation;
    private readonly RadixSort sort;
    private readonly ulong* inWindow;

    // The samples that enter in one step, and how many steps they stay.
    private readonly int edge;
    private readonly int stay;

    public StripRanker(StripPlan plan, Tiling tiling, Scratch scratch)
    {
        FilterWindow window = plan.Job.Window;
        this.plan = plan;
        cancellation = plan.Job.Run.Cancellation;
        stay = plan.RunsAcross ? window.Width : window.Height;
        edge = (int)window.Count / stay;
        long capacity = (long)((plan.RunsAcross ? tiling.TileWidth : tiling.TileHeight) + stay - 1) * Breadth(plan.LinesInStrip);
        sort = new RadixSort(capacity, scratch, cancellation);
        inWindow = scratch.Take<ulong>((capacity >> WordShift) + 1);
    }

    [MethodImpl(Hot)]
    public void Select(in KeyTile<T> tile)
    {
        (int length, int lines) = plan.RunsAcross ? (tile.Width, tile.Height) : (tile.Height, tile.Width);
        for (int first = 0; first < lines; first += plan.LinesInStrip)
        {
            int count = Math.Min(plan.LinesInStrip, lines - first), breadth = Breadth(count);
            uint* ranks = Rank(tile, first, length + stay - 1, breadth);
            for (int line = 0; line < count; line++)
            {
                cancellation.ThrowIfCancellationRequested();
                new Span<ulong>(inWindow, ((length + stay - 1) * breadth >> WordShift) + 1).Clear();
                Slide(tile, first + line, length, ranks + line * plan.Stencil.RowStep, breadth);
            }
        }
    }

    [MethodImpl(Inline)]
    private static nint PositionOfSetBit(ulong word, nint index)
    {
        if (Bmi2.X64.IsSupported)
        {
            return (nint)ulong.TrailingZeroCount(Bmi2.X64.ParallelBitDeposit(1UL << (int)index, word));
        }

        int position = 0;
        for (int half = 32; half > 0; half /= 2)
        {
            int inLowerHalf = BitOperations.PopCount((word >> position) & ((1UL << half) - 1));
            int isInUpperHalf = (inLowerHalf - 1 - (int)index) >> 31;
            position += half & isInUpperHalf;
            index -= inLowerHalf & isInUpperHalf;
        }

        return position;
    }

    /// <summary>Flips a rank's bit, and gives -1 if it lies before a word, or else 0.</summary>
    [MethodImpl(Inline)]
    private static nint Flip(ulong* set, uint rank, nint word)
    {
        nint own = (nint)(rank >> WordShift);
        set[own] ^= 1UL << (int)rank;
        return (own - word) >> 63;
    }

    /// <summary>Gets the samples across a strip of so many lines, in all its frames.</summary>
    private int Breadth(int lines) => edge + (lines - 1) * plan.Stencil.RowStep;

    /// <summary>Sorts a strip, and gives each place's rank: step after step, line after line, frame after frame.</summary>
    [MethodImpl(Hot)]
    private uint* Rank(in KeyTile<T> tile, int firstLine, nint steps, int breadth)
    {
        int frames = plan.Stencil.RowStep;
        nint rowStep = frames * tile.Stride, along = plan.RunsAcross ? 1 : rowStep, across = plan.RunsAcross ? rowStep : 1;
        ulong* items = sort.Items;
        for (int i = 0; i < breadth; i++)
        {
            T* sample = tile.Keys + (firstLine + i / frames) * across + i % frames * tile.Stride;
            for (nint place = i, end = steps * breadth; place < end; place += breadth, sample += along)
            {
                uint key = uint.CreateTruncating(*sample);
                items[place] = ((ulong)key << RadixSort.KeyShift) | (ulong)place;
            }
        }

        nint count = steps * breadth;
        (uint smallest, uint largest) = sort.FindRange(count);
        sort.Sort(count, smallest, largest);
        items = sort.Items;
        uint* ranks = (uint*)sort.Spare;
        for (nint rank = 0; rank < count; rank++)
        {
            ranks[(uint)items[rank]] = (uint)rank;
        }

        return ranks;
    }

    [MethodImpl(Hot)]
    private void Slide(in KeyTile<T> tile, int line, nint length, uint* leaving, nint breadth)
    {
        ulong* set = inWindow, items = sort.Items;
        nint thickness = edge, word = 0, before = 0;
        uint* entering = leaving;
        for (int step = 1; step < stay; step++, entering += breadth)
        {
            for (nint i = 0; i < thickness; i++)
            {
                Flip(set, entering[i], word);
            }
        }

        bool runsAcross = plan.RunsAcross;
        T* output = tile.Output + line * (runsAcross ? tile.OutputStride : 1);
        nint outputStep = runsAcross ? 1 : tile.OutputStride, wanted = tile.Wanted[0][0];
        for (nint step = 0; step < length; step++, entering += breadth, leaving += breadth, output += outputStep)
        {
            if (tile.HasGaps)
            {
                wanted = runsAcross ? tile.Wanted[line][step] : tile.Wanted[step][line];
            }

            nint i = thickness;
            do
            {
                before -= Flip(set, entering[--i], word);
            }
            while (i > 0);

            while (before > wanted)
            {
                before -= (nint)ulong.PopCount(set[--word]);
            }

            while (before + (nint)ulong.PopCount(set[word]) <= wanted)
            {
                before += (nint)ulong.PopCount(set[word++]);
            }

            *output = T.CreateTruncating(items[(word << WordShift) + PositionOfSetBit(set[word], wanted - before)] >> RadixSort.KeyShift);
            do
            {
                before += Flip(set, leaving[i], word);
            }
            while (++i < thickness);
        }
    }
}
