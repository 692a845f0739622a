using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Scans;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Extrema;

/// <summary>One pass over a plane. A pass after the first joins its results to those in the target.</summary>
internal sealed record TapPass(Plane Source, Plane Target, TapSchedule Schedule, Tiling Tiling, bool JoinsTarget);

/// <summary>Min or max by a <see cref="TapSchedule"/>.</summary>
internal sealed unsafe class TapExtremum<T, TV, TIsMin>(TapPass pass, FilterRun run, Scratch scratch) : ITileKernel
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
    where TIsMin : struct, IFlag
{
    private readonly TapStream<T, TV, TIsMin> stream = new(pass.Source, pass.Schedule, pass.Tiling.TileWidth, run, scratch);
    private readonly T* line = scratch.Take<T>(pass.Tiling.TileWidth);

    [MethodImpl(Hot)]
    public void Fill(Tile tile)
    {
        T** both = stackalloc T*[] { line, null };
        stream.Start(tile);
        for (int y = tile.Y; y < tile.Y + tile.Height; y++)
        {
            RowPrefetch.Below(pass.Target, y, tile.X, tile.Width);
            T* row = pass.Target.Row<T>(y) + tile.X;
            stream.Next(pass.JoinsTarget ? line : row);
            if (pass.JoinsTarget)
            {
                both[1] = row;
                Rows<T, TV, Extreme<T, TV, TIsMin>>.Combine<FlagOn, FlagOn>(both, 2, row, tile.Width);
            }
        }
    }
}
