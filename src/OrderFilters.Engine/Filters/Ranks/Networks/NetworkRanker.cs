using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Networks;

internal sealed class NetworkPlan : KeyTilePlan
{
    // The rows under the window and their sorted lines should stay in the first-level cache.
    private const int CacheBytes = 28 << 10;

    private readonly int stripWidth;
    private readonly int stride;

    public NetworkPlan(RankJob job)
        : base(job)
    {
        stripWidth = Math.Clamp(CacheBytes / (2 * Stencil.Height) & -Block.Alignment, 1024, 4096) / SampleBytes;
        stride = base.Stride(new Tiling(stripWidth, 1, stripWidth, 1));
        Network = SelectionNetwork.For(Stencil, job.FullIndex, stride * SampleBytes, job.Run.SampleType, job.Run.VectorWidth);
    }

    public SelectionNetwork Network { get; }

    public override int TilesInRun => 12;

    public override Tiling Tile(Plane plane) => Even(plane, stripWidth, Math.Clamp(4 * Stencil.Height, 12, 64) / Math.Min(Stencil.RowStep, 8), Block.Alignment / SampleBytes);

    /// <summary>The network has the stride built in, so it is the same for every image.</summary>
    public override int Stride(Tiling tiling) => stride;

    public override IRanker<T> CreateRanker<T, TV>(Tiling tiling, Scratch scratch) => new NetworkRanker<T, TV>(this, tiling, scratch);
}

/// <summary>Runs a <see cref="SelectionNetwork"/> along each row. It knows one index only, so vectors that want another are settled bit by bit.</summary>
internal sealed unsafe class NetworkRanker<T, TV>(NetworkPlan plan, Tiling tiling, Scratch scratch) : IRanker<T>
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
{
    private readonly T* lines = scratch.Take<T>(plan.Network.LineCount * plan.Stride(tiling));
    private readonly TV* spills = scratch.Take<TV>(2 * plan.Job.Window.Count);
    private readonly int fullIndex = plan.Job.FullIndex;
    private readonly int* oddColumns = scratch.Take<int>(tiling.TileWidth);
    private BitwiseRanker<T, TV>? mender;
    private int oddCount;

    [MethodImpl(Hot)]
    public void Select(in KeyTile<T> tile)
    {
        (RowCircuit sortColumns, RowCircuit select) = (plan.Network.SortColumns, plan.Network.Select);
        for (int y = 0; y < tile.Height; y++)
        {
            T* output = tile.Output + y * tile.OutputStride;
            sortColumns(tile.Keys + y * plan.Stencil.RowStep * tile.Stride, lines, tile.NextSource + y * tile.OutputStride, spills, (tile.Width + plan.Stencil.Width - 1) * sizeof(T));
            select(lines, output, output + 2 * tile.OutputStride, spills, tile.Width * sizeof(T));
            if (tile.HasGaps)
            {
                Mend(tile, y);
            }
        }
    }

    [MethodImpl(Hot)]
    private void Mend(in KeyTile<T> tile, int y)
    {
        mender ??= new BitwiseRanker<T, TV>(plan, tiling, scratch);
        if (tile.WantsAnew(y))
        {
            oddCount = 0;
            for (int x = 0, alike; x < tile.Width && (alike = new Span<int>(tile.Wanted[y] + x, tile.Width - x).IndexOfAnyExcept(fullIndex)) >= 0; x += TV.Count)
            {
                oddColumns[oddCount++] = x += alike & -TV.Count;
            }
        }

        for (int i = 0; i < oddCount; i++)
        {
            mender.SelectVector(tile, oddColumns[i], y);
        }
    }
}
