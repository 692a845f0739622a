using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Filters.Ranks.GilWerman;

internal sealed class GilWermanPlan(RankJob job) : KeyTilePlan(job)
{
    // As in the paper, a tile has about as many outputs as the window has samples.
    public override Tiling Tile(Plane plane) => Even(plane, Math.Max(8, Stencil.Width), Math.Max(8, Job.Window.Height));

    public override IRanker<T> CreateRanker<T, TV>(Tiling tiling, Scratch scratch) => new GilWermanRanker<T>(this, tiling, scratch);
}

/// <summary>
/// Gil and Werman, "Computing 2-Dimensional Min, Median and Max Filters", section 4: O(log² p) a pixel, by
/// comparisons alone. One tree holds the p columns that a whole column of windows shares, and answers for any run of rows.
/// </summary>
internal sealed unsafe class GilWermanRanker<T> : IRanker<T>
    where T : unmanaged, IBinaryInteger<T>
{
    private readonly KeyTilePlan plan;
    private readonly TreeOfTrees tree;
    private readonly ulong* sorted;

    public GilWermanRanker(KeyTilePlan plan, Tiling tiling, Scratch scratch)
    {
        int capacity = (tiling.TileWidth + plan.Stencil.Width - 1) * plan.Stencil.RowsFor(tiling.TileHeight);
        (this.plan, tree) = (plan, new TreeOfTrees(capacity, scratch));
        sorted = scratch.Take<ulong>(capacity);
    }

    [MethodImpl(Hot)]
    public void Select(in KeyTile<T> tile)
    {
        Stencil stencil = plan.Stencil;
        int width = tile.Width + stencil.Width - 1, count = width * stencil.RowsFor(tile.Height);
        for (int place = 0; place < count; place++)
        {
            sorted[place] = (ulong.CreateTruncating(tile.Keys[place / width * tile.Stride + place % width]) << 32) | (uint)place;
        }

        new Span<ulong>(sorted, count).Sort();
        tree.Build(sorted, count, plan.Job.Run.Cancellation);
        for (int x = 1 - stencil.Width; x < tile.Width; x++)
        {
            plan.Job.Run.Cancellation.ThrowIfCancellationRequested();
            for (int place = x + stencil.Width - 1; place < count; place += width)
            {
                tree.Count(place, 1);
            }

            for (int y = 0; x >= 0 && y < tile.Height; y++)
            {
                int first = y * stencil.RowStep * width;
                tile.Output[y * tile.OutputStride + x] = T.CreateTruncating(sorted[tree.Select(first, first + stencil.Height * width, tile.Wanted[y][x])] >> 32);
            }

            for (int place = x; x >= 0 && place < count; place += width)
            {
                tree.Count(place, -1);
            }
        }
    }
}
