using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Ordinals.Whole;

/// <summary>Fills tiles whose footprint is small, by sorting all of it.</summary>
internal sealed unsafe class WholeKernel<T, TV, TBytes> : ITileKernel
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
    where TBytes : unmanaged, IVector<TBytes, sbyte>
{
    private readonly FootprintReader<T, TV> reader;
    private readonly SortedTile sorted;
    private readonly TileSearch<T, TV, TBytes> search;

    public WholeKernel(OrdinalPlan plan, RankFrames frames, Tiling tiling, Scratch scratch)
    {
        reader = new FootprintReader<T, TV>(plan, frames.Slabs, scratch);
        sorted = new SortedTile(plan, areIntegers: !Keys<T, TV>.AreFloats, scratch);
        search = new TileSearch<T, TV, TBytes>(plan, sorted, frames, tiling, scratch);
    }

    [MethodImpl(Hot)]
    public void Fill(Tile tile)
    {
        reader.MoveTo(tile);
        for (int y = 0; y < reader.Height; y++)
        {
            reader.Read(y, 0, sorted.Row(y));
        }

        sorted.Survey(reader.Width, reader.Height);
        if (sorted.Lowest == sorted.Highest && !sorted.HasMissing)
        {
            search.FillWith(tile, sorted.Lowest);
        }
        else
        {
            sorted.Sort();
            search.Search(tile, sorted.HasMissing);
        }

        search.Decode(tile);
    }
}
