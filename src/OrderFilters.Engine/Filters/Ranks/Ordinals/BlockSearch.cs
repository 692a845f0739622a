using System.Runtime.Intrinsics;
using OrderFilters.Filters.Ranks.Ordinals.Tables;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;
using static OrderFilters.Filters.Ranks.Ordinals.OrdinalPlan;

namespace OrderFilters.Filters.Ranks.Ordinals;

/// <summary>The sides of a band on which some answers lie.</summary>
[Flags]
internal enum Misses
{
    None = 0,
    Below = 1,
    Above = 2,
}

/// <summary>
/// Finds the answers of a block of 8 x 8 pixels, a pixel in each lane. They lie close together in the sorted band.
/// From a pivot between two chunks, it walks up and then down through the ranks, until every pixel has met its answer.
/// </summary>
internal sealed unsafe class BlockSearch
{
    /// <summary>The wanted index of a window that has no sample.</summary>
    public const int Empty = -1;

    // The pixel whose answer the pivot follows. It is in the last row, which is nearest to the next block.
    private const int GuideColumn = BlockSide / 2;

    private const int MostListedAtOnce = 1024;

    // Sweeping a few samples too many costs less than a second round.
    private const int ListedToSpare = 6;

    private readonly SortedBand band;
    private readonly WindowTable table;
    private readonly Footprint footprint;
    private readonly int reach;
    private readonly float listedPerSample;
    private readonly Vector256<int>* positions;
    private readonly Vector256<int>* rising;
    private readonly Vector256<int>* falling;
    private readonly int* listedPlaces;
    private readonly byte* setBitsRising = Eights.SetBitsRising;
    private readonly byte* setBitsFalling = Eights.SetBitsFalling;
    private int firstPlace;
    private int listed;

    public BlockSearch(OrdinalPlan plan, SortedBand band, Scratch scratch)
    {
        FilterWindow window = plan.Job.Window;
        this.band = band;
        table = plan.Table;
        footprint = plan.Footprint;
        reach = footprint.Place(window.Width + BlockSide - 2, window.Height + BlockSide - 2, window.Depth - 1);
        listedPerSample = (window.Width + BlockSide - 1f) * (window.Height + BlockSide - 1f) * window.Depth / window.Count;
        listedPlaces = scratch.Take<int>(MostListedAtOnce + SortedBand.ChunkSizeFor(plan.Capacity));
        Wanted = scratch.Take<Vector256<int>>(4 * BlockSide);
        positions = Wanted + BlockSide;
        rising = positions + BlockSide;
        falling = rising + BlockSide;
    }

    /// <summary>Gets where the caller puts each pixel's wanted index, a vector for each row.</summary>
    public Vector256<int>* Wanted { get; }

    /// <summary>Gets where in <see cref="SortedBand.Ranks"/> each pixel's answer is listed. It is negative if the answer is not in the band.</summary>
    public int* Positions => (int*)positions;

    /// <summary>Gets or sets the sides on which the searches so far ran out of the band.</summary>
    public Misses Misses { get; set; }

    /// <summary>Searches a block, and returns a pivot for the next one. The counts are moved to that.</summary>
    /// <param name="x">The block's first column in the tile.</param>
    /// <param name="y">Its first row.</param>
    /// <param name="frame">Its frame.</param>
    /// <param name="pivot">The first chunk above the pivot.</param>
    /// <param name="counts">For each pixel, the weight of its samples below the pivot.</param>
    /// <param name="stride">The step between rows of counts.</param>
    [MethodImpl(Hot)]
    public int Search(int x, int y, int frame, int pivot, int* counts, nint stride)
    {
        firstPlace = footprint.Place(x, y, frame);
        listed = 0;

        // A surplus is negative until the walk has passed the answer.
        Vector256<int> lowestRising = Vector256<int>.Zero, lowestFalling = lowestRising;
        for (int row = 0; row < BlockSide; row++)
        {
            (Vector256<int> up, Vector256<int> down) = SurplusAtPivot(counts + row * stride, Wanted[row]);
            rising[row] = up;
            falling[row] = down;
            positions[row] = Wanted[row] >> 31;
            lowestRising = Vector256.Min(lowestRising, up);
            lowestFalling = Vector256.Min(lowestFalling, down);
        }

        int atPivot = Guide(rising);
        int top = Walk<FlagOn>(pivot, rising, -Eights.Smallest(lowestRising));
        Vector256<int> secondList = Vector256.Create(listed);
        for (int row = 0; row < BlockSide; row++)
        {
            positions[row] += secondList & (falling[row] >> 31);
        }

        int bottom = Walk<FlagOff>(pivot, falling, -Eights.Smallest(lowestFalling));

        // The counts are known at the old pivot and at both ends of the walk. Take the one nearest to the guide's answer.
        bool movesUp = Math.Abs(Guide(rising)) < Math.Abs(atPivot);
        if (!movesUp && Math.Abs(Guide(falling)) >= Math.Abs(atPivot))
        {
            return pivot;
        }

        for (int row = 0; row < BlockSide; row++, counts += stride)
        {
            (Vector256<int> up, Vector256<int> down) = SurplusAtPivot(counts, Wanted[row]);
            (Vector256.Load(counts) + (movesUp ? rising[row] - up : down - falling[row])).Store(counts);
        }

        return movesUp ? top : bottom;
    }

    [MethodImpl(Inline)]
    private static int Guide(Vector256<int>* surplus) => ((int*)(surplus + BlockSide - 1))[GuideColumn];

    // An empty window has no samples below the pivot either, so it starts with 0 both ways.
    [MethodImpl(Inline)]
    private static (Vector256<int> Up, Vector256<int> Down) SurplusAtPivot(int* counts, Vector256<int> wanted)
    {
        Vector256<int> ahead = wanted - Vector256.Load(counts);
        return (~ahead, ahead - (wanted >> 31));
    }

    /// <summary>Lists those of eight ranks whose places are in bounds, and tells how many that are. The lanes after them get rubbish.</summary>
    [MethodImpl(Inline)]
    private static nint Append(Vector256<int> places, Vector256<int> firstRank, Vector256<int> farthest, Vector256<int> spareBits, byte* setBits, int* placeList, int* rankList)
    {
        // A coordinate that falls below zero borrows from the spare bit above it, which sets that bit.
        nuint inside = Vector256.Equals((places | (farthest - places)) & spareBits, Vector256<int>.Zero).ExtractMostSignificantBits();
        Vector256<int> lanes = Eights.Widen(setBits + inside * Eights.Count);
        Eights.Pick(places, lanes).Store(placeList);
        (firstRank + lanes).Store(rankList);
        return (nint)nuint.PopCount(inside);
    }

    /// <summary>Walks chunk by chunk until no surplus is negative, and returns the pivot where it stopped.</summary>
    [MethodImpl(Hot)]
    private int Walk<TUp>(int pivot, Vector256<int>* surplus, int lacking)
        where TUp : struct, IFlag
    {
        int last = TUp.IsSet ? band.Chunks : 0;
        while (lacking > 0 && pivot != last)
        {
            int first = listed;
            pivot = List<TUp>(pivot, last, Math.Min(MostListedAtOnce, (nint)(lacking * listedPerSample) + ListedToSpare));
            for (nint done = 0, count = listed - first; done < count; done += WindowTable.MostAtOnce)
            {
                table.Sweep(listedPlaces + done, Math.Min(WindowTable.MostAtOnce, count - done), surplus, positions);
            }

            Vector256<int> lowest = surplus[0];
            for (int row = 1; row < BlockSide; row++)
            {
                lowest = Vector256.Min(lowest, surplus[row]);
            }

            lacking = -Eights.Smallest(lowest);
        }

        if (lacking > 0)
        {
            Misses |= TUp.IsSet ? Misses.Above : Misses.Below;
            for (int row = 0; row < BlockSide; row++)
            {
                positions[row] |= surplus[row] >> 31;
            }
        }

        return pivot;
    }

    /// <summary>Lists the ranks within the bounds of the block's windows, from whole chunks, until there are enough.</summary>
    [MethodImpl(Hot)]
    private int List<TUp>(int pivot, int last, nint enough)
        where TUp : struct, IFlag
    {
        Vector256<int> first = Vector256.Create(firstPlace), farthest = Vector256.Create(reach), spareBits = Vector256.Create(footprint.SpareBits);
        byte* setBits = TUp.IsSet ? setBitsRising : setBitsFalling;
        nint step = TUp.IsSet ? Eights.Count : -Eights.Count, chunkStep = TUp.IsSet ? band.ChunkSize : -band.ChunkSize;
        int rank = pivot * band.ChunkSize - (TUp.IsSet ? 0 : Eights.Count);
        Vector256<int> ranks = Vector256.Create(rank), rankStep = Vector256.Create((int)step);
        int* places = band.Places + rank, rankList = band.Ranks + listed, placeList = listedPlaces;
        nint count = 0;
        do
        {
            for (int* chunkEnd = places + chunkStep; places != chunkEnd; places += 2 * step)
            {
                count += Append(Vector256.Load(places) - first, ranks, farthest, spareBits, setBits, placeList + count, rankList + count);
                ranks += rankStep;
                count += Append(Vector256.Load(places + step) - first, ranks, farthest, spareBits, setBits, placeList + count, rankList + count);
                ranks += rankStep;
            }

            pivot += TUp.IsSet ? 1 : -1;
        }
        while (count < enough && pivot != last);

        listed += (int)count;
        return pivot;
    }
}
