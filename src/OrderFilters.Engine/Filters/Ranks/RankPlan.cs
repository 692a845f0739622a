using OrderFilters.Filters.Ranks.GilWerman;
using OrderFilters.Filters.Ranks.Networks;
using OrderFilters.Filters.Ranks.Ordinals;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks;

/// <summary>An algorithm that works on tiles of keys, prepared for one window.</summary>
internal abstract class RankPlan(RankJob job)
{
    public RankJob Job { get; } = job;

    public Stencil Stencil { get; } = new(job.Window);

    /// <summary>Gets how many tiles, one below the other, a thread takes at a time.</summary>
    public virtual int TilesInRun => 1;

    protected int SampleBytes => Job.Run.SampleType.Bytes();

    public static RankPlan For(RankAlgorithm algorithm, RankJob job) => algorithm switch
    {
        RankAlgorithm.Network => new NetworkPlan(job),
        RankAlgorithm.Bitwise => new BitwisePlan(job),
        RankAlgorithm.Histogram => new HistogramPlan(job),
        RankAlgorithm.Ordinal => new OrdinalPlan(job),
        _ => new GilWermanPlan(job),
    };

    public abstract Tiling Tile(Plane plane);

    /// <summary>Gets the keys from one row of a tile to the next.</summary>
    public virtual int Stride(Tiling tiling) => Block.RowStride(tiling.TileWidth + Stencil.Width - 1, SampleBytes);

    public abstract IRanker<T> CreateRanker<T, TV>(Tiling tiling, Scratch scratch)
        where T : unmanaged, IBinaryInteger<T>
        where TV : unmanaged, IVector<TV, T>;

    /// <summary>Cuts a plane into near-equal tiles no larger than given.</summary>
    protected static Tiling Even(Plane plane, int width, int height, int widthUnit = 1) =>
        new(plane.Width, plane.Height, Tiling.EvenPiece(plane.Width, width, widthUnit), Tiling.EvenPiece(plane.Height, height));
}

/// <summary>One thread's part of a <see cref="RankPlan"/>.</summary>
internal interface IRanker<T>
    where T : unmanaged
{
    /// <summary>Writes, for each output, the key at its wanted sorted index.</summary>
    void Select(in KeyTile<T> tile);
}

/// <summary>Keys with all the margin that the window needs. A missing sample is the highest key, and lowers the wanted index.</summary>
internal unsafe struct KeyTile<T>
    where T : unmanaged
{
    public T* Keys;
    public nint Stride;

    /// <summary>The outputs across.</summary>
    public int Width;

    /// <summary>The outputs down.</summary>
    public int Height;

    /// <summary>For each output row, the wanted sorted indices.</summary>
    public int** Wanted;

    /// <summary>Whether any wanted index may differ from that of a full window.</summary>
    public bool HasGaps;

    public T* Output;
    public nint OutputStride;

    /// <summary>The first samples that the tile below will add, with the output's stride. Good only for prefetching.</summary>
    public T* NextSource;

    /// <summary>Tells whether a row's wanted indices may differ from those of the row above.</summary>
    public readonly bool WantsAnew(int y) => y == 0 || Wanted[y] != Wanted[y - 1];
}
