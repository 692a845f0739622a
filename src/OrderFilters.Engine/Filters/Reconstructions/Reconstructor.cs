using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Reconstructions;

/// <summary>
/// After Vincent, "Morphological Grayscale Reconstruction in Image Analysis": raster sweeps do the bulk, and a queue the winding paths.
/// The sweeps are vectors on all threads, and so are repeated while they pay. The queue gives the highest level first,
/// so that it raises a pixel only once, however the paths wind.
/// </summary>
internal sealed unsafe class Reconstructor<T, TV>(Growth growth, Scratch scratch)
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
{
    private const int MostSweeps = 12;

    // A sweep pays if it raises one pixel in so many, times the bytes in a key.
    private const int PixelsForOneRaised = 128;
    private const int FewestPixelsInBand = 1 << 16;

    private readonly KeyField<T> keys = new(growth.Source.Width, growth.Source.Height, scratch);
    private readonly FilterRun run = growth.Run;

    private T Flip => growth.GrowsDark ? T.AllBitsSet : T.Zero;

    // One band for each thread, since a sweep carries a level no farther than the end of its band.
    private Tiling Bands => new(
        keys.Width, keys.Height, keys.Width, Math.Max(Integers.DivideUp(keys.Height, run.Threads), Integers.DivideUp(FewestPixelsInBand, keys.Width)));

    public void Reconstruct()
    {
        bool hasOutside = growth.Marker is null && EdgeHasMissingSample();
        if (hasOutside)
        {
            ForEachRow(ReadMissing);
            Solve();
        }

        ForEachRow(y => Read(y, hasOutside));
        Solve();
        ForEachRow(Write);
    }

    private void Solve()
    {
        var sweeps = new Sweeps<T, TV>(keys, growth.JoinsCorners, scratch);
        long worthwhile = (long)keys.Width * keys.Height * sizeof(T) / PixelsForOneRaised;
        for (int sweep = 0; sweep < MostSweeps; sweep++)
        {
            long raised = 0;
            var kernel = new BandKernel(band => Interlocked.Add(ref raised, sweeps.DownAndUp(band, run.Cancellation)));
            run.ForEach(Bands, _ => kernel, sweep, MostSweeps + 1);
            if (raised <= worthwhile)
            {
                break;
            }
        }

        new Flood<T, TV>(keys, growth.JoinsCorners, scratch).Complete(run.Cancellation);
    }

    private void ForEachRow(Action<int> work) => EachRow.Run(growth.Source, new FilterOptions { ThreadCount = run.Threads, Cancellation = run.Cancellation }, work);

    private bool EdgeHasMissingSample()
    {
        for (int y = 0; Keys<T, TV>.AreFloats && y < keys.Height; y++)
        {
            Span<float> row = growth.Source.RowSpan<float>(y);
            if (IsEdgeRow(y) ? row.Contains(float.NaN) : float.IsNaN(row[0]) || float.IsNaN(row[^1]))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsEdgeRow(int y) => y == 0 || y == keys.Height - 1;

    /// <summary>Sets a row up to find the missing samples that join the edge. They rise to the highest key.</summary>
    [MethodImpl(Hot)]
    private void ReadMissing(int y)
    {
        T* samples = growth.Source.Row<T>(y);
        T* ceilings = keys.Ceilings + y * keys.Stride;
        T* levels = keys.Levels + y * keys.Stride;
        for (nint x = 0; x < keys.Width; x += TV.Count)
        {
            TV.Store(Keys<T, TV>.NaNs(TV.Load(samples + x)), ceilings + x);
            TV.Store(TV.Of(T.Zero), levels + x);
        }

        RaiseEdge(y);
        keys.ClearPastEnd(y);
    }

    [MethodImpl(Hot)]
    private void Read(int y, bool hasOutside)
    {
        T* samples = growth.Source.Row<T>(y);
        T* seeds = growth.Marker is null ? null : growth.Marker.Row<T>(y);
        T* ceilings = keys.Ceilings + y * keys.Stride;
        T* levels = keys.Levels + y * keys.Stride;
        TV flip = TV.Of(Flip);
        bool growsDark = growth.GrowsDark;
        for (nint x = 0, width = keys.Width; x < width; x += TV.Count)
        {
            TV outside = hasOutside ? TV.Load(levels + x) : TV.Of(T.Zero);
            TV ceiling = (Keys<T, TV>.Encode(TV.Load(samples + x), missingIsHighest: growsDark) ^ flip) | outside;
            TV seed = seeds is null ? outside : Keys<T, TV>.Encode(TV.Load(seeds + x), missingIsHighest: growsDark) ^ flip;
            TV.Store(ceiling, ceilings + x);
            TV.Store(TV.Min(seed, ceiling), levels + x);
        }

        if (seeds is null)
        {
            RaiseEdge(y);
        }

        keys.ClearPastEnd(y);
    }

    [MethodImpl(Inline)]
    private void RaiseEdge(int y)
    {
        var ceilings = new Span<T>(keys.Ceilings + y * keys.Stride, keys.Width);
        var levels = new Span<T>(keys.Levels + y * keys.Stride, keys.Width);
        levels[0] = ceilings[0];
        levels[^1] = ceilings[^1];
        if (IsEdgeRow(y))
        {
            ceilings.CopyTo(levels);
        }
    }

    [MethodImpl(Hot)]
    private void Write(int y)
    {
        T* ceilings = keys.Ceilings + y * keys.Stride;
        T* levels = keys.Levels + y * keys.Stride;
        T* results = growth.Target.Row<T>(y);
        TV flip = TV.Of(Flip);

        // An island that missing samples shut off from the edge has no level to be filled to, and stays.
        bool keepsUnreached = Keys<T, TV>.AreFloats && growth.Marker is null && growth.GrowsDark;
        for (nint x = 0, width = keys.Width; x < width; x += TV.Count)
        {
            TV level = TV.Load(levels + x);
            if (keepsUnreached)
            {
                level = TV.IfLess(TV.Of(T.Zero), level, level, TV.Load(ceilings + x));
            }

            TV.Store(Keys<T, TV>.Decode(level ^ flip), results + x);
        }
    }

    private sealed class BandKernel(Action<Tile> fill) : ITileKernel
    {
        public void Fill(Tile tile) => fill(tile);
    }
}
