using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks;

/// <summary>An algorithm that is handed each tile as keys, with its margins.</summary>
internal abstract class KeyTilePlan(RankJob job) : RankPlan(job)
{
    public Stencil Stencil { get; } = new(job.Window);

    /// <summary>Gets the keys from one row of a tile to the next.</summary>
    public virtual int Stride(Tiling tiling) => Block.RowStride(tiling.TileWidth + Stencil.Width - 1, SampleBytes);

    public sealed override ITileKernel CreateKernel<T, TV>(RankFrames frames, Tiling tiling, Scratch scratch) =>
        new RankKernel<T, TV>(Job, this, frames.Slabs, frames.Targets[0], tiling, scratch);

    public abstract IRanker<T> CreateRanker<T, TV>(Tiling tiling, Scratch scratch)
        where T : unmanaged, IBinaryInteger<T>
        where TV : unmanaged, IVector<TV, T>;
}

/// <summary>One thread's part of a <see cref="KeyTilePlan"/>.</summary>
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
