using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks;

internal sealed class BitwisePlan(RankJob job) : RankPlan(job)
{
    public override Tiling Tile(Plane plane) => Even(plane, 512 / SampleBytes, Math.Clamp(Stencil.Height, 16, 64) / Math.Min(Stencil.RowStep, 4), Block.Alignment / SampleBytes);

    public override IRanker<T> CreateRanker<T, TV>(Tiling tiling, Scratch scratch) => new BitwiseRanker<T, TV>(this, tiling, scratch);
}

/// <summary>
/// Settles the answer from its top bit down, for a vector of pixels at a time: a bit stays set if no more than
/// the wanted index of samples lie below the trial value. The cost is samples times bits, whatever the shape.
/// </summary>
internal sealed unsafe class BitwiseRanker<T, TV>(RankPlan plan, Tiling tiling, Scratch scratch) : IRanker<T>
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
{
    private readonly PlaceGroups places = new(plan.Stencil.Places(), plan.Stride(tiling), scratch);
    private readonly T* wanted = scratch.Take<T>(tiling.TileWidth);
    private readonly T fullIndex = T.CreateTruncating(plan.Job.FullIndex);

    [MethodImpl(Hot)]
    public void Select(in KeyTile<T> tile)
    {
        for (int y = 0; y < tile.Height; y++)
        {
            for (int x = 0; x < tile.Width; x += TV.Count)
            {
                SelectVector(tile, x, y);
            }
        }
    }

    [MethodImpl(Hot)]
    public void SelectVector(in KeyTile<T> tile, int x, int y)
    {
        plan.Job.Run.Cancellation.ThrowIfCancellationRequested();
        for (int lane = 0; tile.HasGaps && tile.WantsAnew(y) && lane < TV.Count; lane++)
        {
            wanted[x + lane] = T.CreateTruncating(tile.Wanted[y][x + lane]);
        }

        T* corner = tile.Keys + y * plan.Stencil.RowStep * tile.Stride + x;
        TV index = tile.HasGaps ? TV.Load(wanted + x) : TV.Of(fullIndex), answer = TV.Of(T.Zero);
        for (int bit = 8 * sizeof(T) - 1; bit >= 0; bit--)
        {
            TV trial = answer | TV.Of(T.One << bit);
            answer = TV.IfAtMost(places.CountBelow(corner, trial), index, trial, answer);
        }

        TV.Store(answer, tile.Output + y * tile.OutputStride + x);
    }
}
