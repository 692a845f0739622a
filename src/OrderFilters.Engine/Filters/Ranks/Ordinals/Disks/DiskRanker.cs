using System.Runtime.Intrinsics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Ordinals.Disks;

/// <summary>Carries a row of answers down a tile.</summary>
internal sealed unsafe class DiskRanker<TBytes> : IRanker<byte>
    where TBytes : unmanaged, IVector<TBytes, sbyte>
{
    private readonly DiskPlan plan;
    private readonly RowAnswers answers;
    private readonly LevelLists lists;
    private readonly LevelWalk walk;
    private readonly RowHistogram histogram;

    // For each column of the disk, the sample that a step down gains and the one that it loses.
    private readonly (int Gained, int Lost)[] edges;

    public DiskRanker(DiskPlan plan, Tiling tiling, Scratch scratch)
    {
        this.plan = plan;
        answers = new RowAnswers(tiling.TileWidth, scratch);
        lists = new LevelLists(plan, tiling, scratch);
        walk = LevelWalk.Create(plan, lists, answers, tiling.TileWidth, scratch);
        histogram = new RowHistogram(plan, answers, scratch);
        edges = new (int, int)[plan.HalfWidths.Length];
        for (int x = 0, stride = plan.Stride(tiling); x < edges.Length; x++)
        {
            edges[x] = ((plan.Radius + plan.HalfWidths[x]) * stride + x, (plan.Radius - plan.HalfWidths[x] - 1) * stride + x);
        }
    }

    // Flipping the top bit makes signed comparisons fit, which every processor has.
    private static TBytes TopBit { [MethodImpl(Inline)] get => TBytes.Of(sbyte.MinValue); }

    [MethodImpl(Hot)]
    public void Select(in KeyTile<byte> tile)
    {
        lists.Build(tile);
        FlipKeys(tile);
        for (int y = 0; y < tile.Height; y++)
        {
            plan.Job.Run.Cancellation.ThrowIfCancellationRequested();
            if (y == 0 || !FollowsRowAbove(tile, y))
            {
                histogram.Answer(tile, y);
            }

            for (nint x = 0; x < tile.Width; x += TBytes.Count)
            {
                TBytes.Store(TBytes.Load((sbyte*)answers.Levels + x), (sbyte*)tile.Output + y * tile.OutputStride + x);
            }
        }
    }

    [MethodImpl(Hot)]
    private void FlipKeys(in KeyTile<byte> tile)
    {
        for (sbyte* keys = (sbyte*)tile.Keys, end = keys + plan.Stencil.RowsFor(tile.Height) * tile.Stride; keys < end; keys += TBytes.Count)
        {
            TBytes.Store(TBytes.Load(keys) ^ TopBit, keys);
        }
    }

    [MethodImpl(Hot)]
    private bool FollowsRowAbove(in KeyTile<byte> tile, int y)
    {
        for (int x = 0; tile.HasGaps && tile.WantsAnew(y) && x < tile.Width; x++)
        {
            answers.Places[x] += tile.Wanted[y][x] - tile.Wanted[y - 1][x];
        }

        // The changes must fit signed bytes. Taking a part across the whole tile keeps its rows in the cache.
        for (int first = 0; first < edges.Length; first += sbyte.MaxValue)
        {
            for (int x = 0; x < tile.Width; x += TBytes.Count)
            {
                CountEdges(edges.AsSpan(first, Math.Min(sbyte.MaxValue, edges.Length - first)), (sbyte*)tile.Keys + y * tile.Stride + x, x);
            }
        }

        return walk.TrySettle(y, tile.Width, histogram.Cost(tile.Width));
    }

    [MethodImpl(Hot)]
    private void CountEdges(ReadOnlySpan<(int Gained, int Lost)> part, sbyte* corner, nint x)
    {
        TBytes levels = TBytes.Load((sbyte*)answers.Levels + x) ^ TopBit;
        TBytes gainedBelow = TBytes.Of(0), gainedAbove = gainedBelow, lostBelow = gainedBelow, lostAbove = gainedBelow;
        foreach (ref readonly (int Gained, int Lost) edge in part)
        {
            TBytes gained = TBytes.Load(corner + edge.Gained), lost = TBytes.Load(corner + edge.Lost);
            gainedBelow = TBytes.CountLess(gainedBelow, gained, levels);
            gainedAbove = TBytes.CountLess(gainedAbove, levels, gained);
            lostBelow = TBytes.CountLess(lostBelow, lost, levels);
            lostAbove = TBytes.CountLess(lostAbove, levels, lost);
        }

        Add(lostBelow - gainedBelow, answers.Places + x);
        Add(lostBelow - gainedBelow + lostAbove - gainedAbove, answers.Ties + x);
    }

    [MethodImpl(Inline)]
    private static void Add(TBytes changes, int* counts)
    {
        TBytes raised = changes ^ TopBit;
        for (nint i = 0; i < TBytes.Count; i += Eights.Count)
        {
            (Vector256.Load(counts + i) + Eights.Widen((byte*)&raised + i) + Vector256.Create((int)sbyte.MinValue)).Store(counts + i);
        }
    }
}
