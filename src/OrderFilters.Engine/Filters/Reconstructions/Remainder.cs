using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Reconstructions;

/// <summary>Replaces a reconstruction with what the source has above it.</summary>
internal static class Remainder
{
    public static void Leave(Plane source, Plane reconstruction, FilterRun run)
    {
        ITileKernel kernel = run.ForSamples(new Factory(source, reconstruction));
        Tiling bands = Tiling.Bands(source, source.Width, 0, run.Threads);
        Workers.Run(bands.Count, run.Threads, _ => index => kernel.Fill(bands[index]), null, run.Cancellation);
    }

    private sealed class Factory(Plane source, Plane reconstruction) : INumberKernelFactory<ITileKernel>
    {
        ITileKernel INumberKernelFactory<ITileKernel>.Create<T, TV>() => new Kernel<T, TV>(source, reconstruction);
    }

    private sealed unsafe class Kernel<T, TV>(Plane source, Plane reconstruction) : ITileKernel
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>
    {
        [MethodImpl(Hot)]
        public void Fill(Tile tile)
        {
            for (int y = tile.Y; y < tile.Y + tile.Height; y++)
            {
                T* samples = source.Row<T>(y);
                T* levels = reconstruction.Row<T>(y);
                for (nint x = 0; x < tile.Width; x += TV.Count)
                {
                    TV sample = TV.Load(samples + x);
                    TV level = TV.Load(levels + x);

                    // An infinity that is cleared leaves 0. Where the edge reached nothing, the level is NaN and the sample stays.
                    TV above = TV.IfLess(level, sample, sample - level, TV.Of(T.Zero));
                    TV.Store(TV.IfAtMost(level, sample, above, sample), levels + x);
                }
            }
        }
    }
}
