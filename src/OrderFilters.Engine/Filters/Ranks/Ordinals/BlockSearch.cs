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

    // Sweeping a few samples too many costs less than a second round.
    private const int ListedToSpare = 6;

    private readonly SortedSamples sorted;
    private readonly WindowTable table;
    private readonly int mostAtOnce;
    private readonly float listedPerSample;
    private readonly Vector256<int>* positions;
    private readonly Vector256<int>* rising;
    private readonly Vector256<int>* falling;

    public BlockSearch(OrdinalPlan plan, SortedSamples sorted, Scratch scratch)
    {
        FilterWindow window = plan.Job.Window;
        this.sorted = sorted;
        table = plan.Table;
        mostAtOnce = table.MostAtOnce;
        listedPerSample = (window.Width + BlockSide - 1f) * (window.Height + BlockSide - 1f) * window.Depth / window.Count;
        Wanted = scratch.Take<Vector256<int>>(4 * BlockSide);
        positions = Wanted + BlockSide;
        rising = positions + BlockSide;
        falling = rising + BlockSide;
    }

    /// <summary>Gets where the caller puts each pixel's wanted index, a vector for each row.</summary>
    public Vector256<int>* Wanted { get; }

    /// <summary>Gets where in <see cref="SortedSamples.Keys"/> each pixel's answer is listed. It is negative if the answer is not in the band.</summary>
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
        sorted.StartBlock(x, y, frame);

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
        Vector256<int> secondList = Vector256.Create(sorted.Listed);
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

    /// <summary>Walks chunk by chunk until no surplus is negative, and returns the pivot where it stopped.</summary>
    [MethodImpl(Hot)]
    private int Walk<TUp>(int pivot, Vector256<int>* surplus, int lacking)
        where TUp : struct, IFlag
    {
        int last = TUp.IsSet ? sorted.Chunks : 0;
        while (lacking > 0 && pivot != last)
        {
            int first = sorted.Listed;
            pivot = sorted.List(TUp.IsSet, pivot, Math.Min(SortedSamples.MostListedAtOnce, (nint)(lacking * listedPerSample) + ListedToSpare));
            for (nint done = 0, count = sorted.Listed - first; done < count; done += mostAtOnce)
            {
                table.Sweep(sorted.NewPlaces + done, Math.Min(mostAtOnce, count - done), surplus, positions);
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
}
