using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Thresholds;

/// <summary>Writes 255 where a sample is above a level, and 0 elsewhere.</summary>
internal static class LevelCut
{
    public static void Apply(Plane source, double level, Plane target, FilterOptions options)
    {
        // A level of 0.3 means the float that a sample of 0.3 holds. Integers are above a level just if they are above its whole part.
        var job = new Job(source, source.SampleType == SampleType.Single ? (float)level : (float)Math.Floor(level), target);
        ITileKernel kernel = source.SampleType == SampleType.Byte && level is >= 0 and <= byte.MaxValue
            ? Specialization.ForNumbers<byte, ITileKernel>(options.VectorWidth, job)
            : Specialization.ForNumbers<float, ITileKernel>(options.VectorWidth, job);
        Tiling bands = Tiling.Bands(source, source.Width, 0, options.Threads);
        Workers.Run(bands.Count, options.Threads, _ => index => kernel.Fill(bands[index]), options.Progress, options.Cancellation);
    }

    private sealed record Job(Plane Source, float Level, Plane Target) : INumberKernelFactory<ITileKernel>
    {
        ITileKernel INumberKernelFactory<ITileKernel>.Create<T, TV>() => Source.SampleType switch
        {
            SampleType.Byte => new Kernel<T, TV, byte>(this),
            SampleType.UInt16 => new Kernel<T, TV, ushort>(this),
            _ => new Kernel<T, TV, float>(this),
        };
    }

    private sealed unsafe class Kernel<T, TV, TSample>(Job job) : ITileKernel
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>
        where TSample : unmanaged, IBinaryNumber<TSample>
    {
        [MethodImpl(Hot)]
        public void Fill(Tile tile)
        {
            TV level = TV.Of(T.CreateTruncating(job.Level));
            TV white = TV.Of(T.CreateTruncating(byte.MaxValue));
            TV black = TV.Of(T.Zero);
            for (int y = tile.Y; y < tile.Y + tile.Height; y++)
            {
                TSample* samples = job.Source.Row<TSample>(y);
                byte* results = job.Target.Row<byte>(y);
                for (nint x = 0; x < tile.Width; x += TV.Count)
                {
                    if (typeof(T) == typeof(byte))
                    {
                        TV.Store(TV.IfLess(level, TV.Load((T*)samples + x), white, black), (T*)results + x);
                    }
                    else
                    {
                        TV.StoreAs(TV.IfLess(level, TV.LoadFrom(samples + x), white, black), results + x);
                    }
                }
            }
        }
    }
}
