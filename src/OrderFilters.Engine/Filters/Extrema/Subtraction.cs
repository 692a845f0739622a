using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Extrema;

/// <summary>Subtracts an image from another of the same shape. Integers stop at 0.</summary>
internal static class Subtraction
{
    public static FilterImage Apply(FilterImage image, FilterImage subtracted, FilterOptions options)
    {
        var run = new FilterRun(image, options with { Progress = null }, BorderMode.Ignore);
        using FilterImage.Lease other = subtracted.Use();
        int channel = 0;
        return run.MapChannels(asVolume: false, (sources, targets) =>
        {
            for (int frame = 0; frame < sources.Length; frame++)
            {
                var factory = new Factory(sources[frame], other.Frames[frame].Planes[channel], targets[frame]);
                run.ForEach(Tiling.Bands(sources[frame], sources[frame].Width, 0, run.Threads), _ => run.ForSamples(factory));
            }

            channel++;
        });
    }

    private sealed class Factory(Plane source, Plane subtracted, Plane target) : INumberKernelFactory<ITileKernel>
    {
        ITileKernel INumberKernelFactory<ITileKernel>.Create<T, TV>() => new Kernel<T, TV>(source, subtracted, target);
    }

    private sealed unsafe class Kernel<T, TV>(Plane source, Plane subtracted, Plane target) : ITileKernel
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>
    {
        [MethodImpl(Hot)]
        public void Fill(Tile tile)
        {
            for (int y = tile.Y; y < tile.Y + tile.Height; y++)
            {
                T* upper = source.Row<T>(y), lower = subtracted.Row<T>(y), output = target.Row<T>(y);
                for (nint x = 0; x < tile.Width; x += TV.Count)
                {
                    TV a = TV.Load(upper + x), b = TV.Load(lower + x);
                    TV.Store((typeof(T) == typeof(float) ? a : TV.Max(a, b)) - b, output + x);
                }
            }
        }
    }
}
