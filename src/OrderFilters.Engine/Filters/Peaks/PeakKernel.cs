using OrderFilters.Filters.Extrema;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Peaks;

/// <summary>Finds the neighbours' extremes for a box of any size, and applies a rule. The target holds the means or medians.</summary>
internal sealed unsafe class PeakKernel<T, TV, TRule>(Plane source, Plane target, TRule rule, TapSchedule neighbors, int stripWidth, FilterRun run, Scratch scratch) : ITileKernel
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
    where TRule : struct, IPeakRule<TV>
{
    private readonly TapStream<T, TV, FlagOn> minima = new(source, neighbors, stripWidth, run, scratch);
    private readonly TapStream<T, TV, FlagOff> maxima = new(source, neighbors, stripWidth, run, scratch);
    private readonly T* lows = scratch.Take<T>(stripWidth);
    private readonly T* highs = scratch.Take<T>(stripWidth);

    [MethodImpl(Hot)]
    public void Fill(Tile tile)
    {
        minima.Start(tile);
        maxima.Start(tile);
        TRule peaks = rule;

        // This loop works in the cache, so it has time to ask for the rows that come next.
        nint twoRows = 2 * (nint)source.Stride, pastNewestRow = (neighbors.Reach[0].Bottom + 3) * (nint)source.Stride;
        for (int y = tile.Y; y < tile.Y + tile.Height; y++)
        {
            minima.Next(lows);
            maxima.Next(highs);
            T* samples = source.Row<T>(y) + tile.X, output = target.Row<T>(y) + tile.X;
            for (nint x = 0; x < tile.Width; x += TV.Count)
            {
                Prefetch.Line((byte*)(output + x) + twoRows);
                Prefetch.Line((byte*)(samples + x) + pastNewestRow);
                TV.Store(peaks.Apply(TV.Load(samples + x), TV.Load(lows + x), TV.Load(highs + x), TV.Load(output + x)), output + x);
            }
        }
    }
}
