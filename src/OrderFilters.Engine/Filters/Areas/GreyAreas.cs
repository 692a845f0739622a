using OrderFilters.Ground.Components;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Areas;

/// <summary>
/// The area filter of a plane with any values. A path of n pixels is already an area of n, so nothing farther away
/// matters to a pixel. Tiles with such a margin are filtered by themselves, in the cache and on all threads.
/// </summary>
internal static class GreyAreas
{
    private const int ShortestTileSide = 192;

    // Keeps the margins below about half of a tile's work.
    private const int MarginsInTileSide = 8;

    public static void Filter(Plane source, Plane target, AreaJob job)
    {
        job.Run.Explain("Union-find over sorted pixels");
        if (job.Target == AreaTarget.Both)
        {
            using var closed = new Plane(source.Width, source.Height, source.SampleType);
            Remove(source, closed, isDark: true, job);
            Remove(closed, target, isDark: false, job);
        }
        else
        {
            Remove(source, target, job.RemovesDark, job);
        }
    }

    private static void Remove(Plane source, Plane target, bool isDark, AreaJob job)
    {
        int margin = Math.Min(job.Area - 1, Math.Max(source.Width, source.Height));
        int side = Math.Max(ShortestTileSide, MarginsInTileSide * margin);
        var tiling = new Tiling(source.Width, source.Height, Tiling.EvenPiece(source.Width, side), Tiling.EvenPiece(source.Height, side));
        int widest = Math.Min(source.Width, tiling.TileWidth + 2 * margin);
        int tallest = Math.Min(source.Height, tiling.TileHeight + 2 * margin);
        Connectivity.RequireCountable(widest, tallest);
        var pass = new AreaPass(source, target, isDark, margin, widest, tallest, job);
        bool isOneOfTwo = job.Target == AreaTarget.Both;
        job.Run.ForEach(tiling, scratch => job.Run.ForKeys(new Factory(pass, scratch)), isOneOfTwo && !isDark ? 1 : 0, isOneOfTwo ? 2 : 1);
    }

    private sealed class Factory(AreaPass pass, Scratch scratch) : IIntegerKernelFactory<ITileKernel>
    {
        ITileKernel IIntegerKernelFactory<ITileKernel>.Create<T, TV>() => new AreaOpening<T, TV>(pass, scratch);
    }
}

/// <summary>The removal of either the dark or the bright specks of a plane, in tiles that with their margin are at most so wide and tall.</summary>
internal sealed record AreaPass(Plane Source, Plane Target, bool IsDark, int Margin, int Widest, int Tallest, AreaJob Job);
