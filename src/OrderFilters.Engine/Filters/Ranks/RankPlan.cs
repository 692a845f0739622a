using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks;

/// <summary>The frames that one step of a job makes, and those that their windows see.</summary>
/// <param name="Slabs">The frames seen, from the first window's front on. One that lies outside the volume is null.</param>
/// <param name="Targets">The frames to make.</param>
/// <param name="Sources">What stood in their place.</param>
internal sealed record RankFrames(Plane?[] Slabs, Plane[] Targets, Plane[] Sources);

/// <summary>An algorithm that works tile by tile, prepared for one window.</summary>
internal abstract class RankPlan(RankJob job)
{
    public RankJob Job { get; } = job;

    /// <summary>Gets how many tiles, one below the other, a thread takes at a time.</summary>
    public virtual int TilesInRun => 1;

    /// <summary>Gets the most frames of a volume that one step makes.</summary>
    public virtual int FramesAtOnce => 1;

    protected int SampleBytes => Job.Run.SampleType.Bytes();

    public abstract Tiling Tile(Plane plane);

    /// <summary>Gets how many rows of a tile its kernel is given at a time.</summary>
    public virtual int RowsAtOnce(Tiling tiling) => tiling.TileHeight;

    public abstract ITileKernel CreateKernel<T, TV>(RankFrames frames, Tiling tiling, Scratch scratch)
        where T : unmanaged, IBinaryInteger<T>
        where TV : unmanaged, IVector<TV, T>;

    /// <summary>Cuts a plane into near-equal tiles no larger than given.</summary>
    protected static Tiling Even(Plane plane, int width, int height, int widthUnit = 1, int heightUnit = 1) =>
        new(plane.Width, plane.Height, Tiling.EvenPiece(plane.Width, width, widthUnit), Tiling.EvenPiece(plane.Height, height, heightUnit));
}
