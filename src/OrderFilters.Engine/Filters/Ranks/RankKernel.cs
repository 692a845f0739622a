using OrderFilters.Ground.Borders;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks;

/// <summary>Reads a tile as keys, has a ranker select from it, and turns the result back into samples.</summary>
internal sealed unsafe class RankKernel<T, TV> : ITileKernel
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
{
    private readonly RankJob job;
    private readonly Stencil stencil;
    private readonly Plane?[] slabs;
    private readonly Plane target;
    private readonly KeyReader<T, TV> reader;
    private readonly WantedIndices wanted;
    private readonly IRanker<T> ranker;
    private readonly T* keys;
    private readonly nint stride;
    private readonly bool mayBeEmpty;

    public RankKernel(RankJob job, KeyTilePlan plan, Plane?[] slabs, Plane target, Tiling tiling, Scratch scratch)
    {
        (this.job, stencil, this.slabs, this.target, stride) = (job, plan.Stencil, slabs, target, plan.Stride(tiling));
        reader = new KeyReader<T, TV>(job.Run.Border, missingIsHighest: true);
        keys = scratch.Take<T>(stride * stencil.RowsFor(tiling.TileHeight));
        wanted = new WantedIndices(job, stencil, slabs, tiling, scratch);
        ranker = plan.CreateRanker<T, TV>(tiling, scratch);
        mayBeEmpty = !Keys<T, TV>.AreFloats && job.Run.Border.IsIgnored && job.Window.GetWeight(0, 0) == 0;
    }

    [MethodImpl(Hot)]
    public void Fill(Tile tile)
    {
        bool sawNaN = Read(tile);
        bool hasGaps = sawNaN ? wanted.CountKeys(tile, (uint*)keys, stride) : wanted.CountPlaces(tile);
        ranker.Select(new KeyTile<T>
        {
            Keys = keys,
            Stride = stride,
            Width = tile.Width,
            Height = tile.Height,
            Wanted = wanted.Rows,
            HasGaps = hasGaps,
            Output = target.Row<T>(tile.Y) + tile.X,
            OutputStride = (nint)target.Stride / sizeof(T),
            NextSource = (slabs[0] ?? target).Row<T>(tile.Y + tile.Height + job.Window.Bounds.Bottom - 1) + tile.X,
        });
        for (int y = tile.Y; Keys<T, TV>.AreFloats && y < tile.Y + tile.Height; y++)
        {
            Keys<T, TV>.Decode(target.Row<T>(y) + tile.X, tile.Width);
        }

        if (mayBeEmpty && hasGaps)
        {
            KeepSourceWhereEmpty(tile);
        }
    }

    [MethodImpl(Hot)]
    private bool Read(Tile tile)
    {
        bool sawNaN = false;
        T* row = keys;
        int top = tile.Y + job.Window.Top, left = tile.X + job.Window.Left;
        for (int y = top; y < top + tile.Height + job.Window.Height - 1; y++)
        {
            foreach (Plane? slab in slabs)
            {
                sawNaN |= reader.Read(slab, y, left, tile.Width + stencil.Width - 1, row);
                row += stride;
            }
        }

        return sawNaN;
    }

    private void KeepSourceWhereEmpty(Tile tile)
    {
        for (int y = tile.Y; y < tile.Y + tile.Height; y++)
        {
            job.Run.Cancellation.ThrowIfCancellationRequested();
            for (int x = tile.X; x < tile.X + tile.Width; x++)
            {
                if (wanted.PlacesInside(x, y) == 0)
                {
                    target.Row<T>(y)[x] = slabs[0]!.Row<T>(y)[x];
                }
            }
        }
    }
}
