using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Backgrounds;

/// <summary>Divides an image by its light background, or subtracts its dark one.</summary>
internal static class Flattening
{
    public static FilterImage Apply(FilterImage image, FilterImage estimate, BackgroundTone tone, FilterOptions options)
    {
        var run = new FilterRun(image, options, BorderMode.Ignore);
        using FilterImage.Lease backgrounds = estimate.Use();

        // Floats cannot tell every quotient of 16-bit samples from a half.
        bool inDoubles = run.NominalType == SampleType.UInt16;
        int channel = 0;
        return run.MapChannels(asVolume: false, (sources, targets) =>
        {
            for (int frame = 0; frame < sources.Length; frame++)
            {
                Plane source = sources[frame];
                var job = new Job(source, backgrounds.Frames[frame].Planes[channel], targets[frame], tone, run.NominalType);
                run.ForEach(Tiling.Bands(source, source.Width, 0, run.Threads), _ => run.ForReals(inDoubles, job));
            }

            channel++;
        });
    }

    private sealed record Job(Plane Source, Plane Background, Plane Target, BackgroundTone Tone, SampleType NominalType) : INumberKernelFactory<ITileKernel>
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
        private static bool AreFloats { [MethodImpl(Inline)] get => typeof(TSample) == typeof(float); }

        public void Fill(Tile tile)
        {
            for (int y = tile.Y; y < tile.Y + tile.Height; y++)
            {
                if (job.Tone == BackgroundTone.Light)
                {
                    Divide(job.Source.Row<TSample>(y), job.Background.Row<TSample>(y), job.Target.Row<TSample>(y), tile.Width);
                }
                else
                {
                    Subtract(job.Source.Row<TSample>(y), job.Background.Row<TSample>(y), job.Target.Row<TSample>(y), tile.Width);
                }
            }
        }

        [MethodImpl(Hot)]
        private void Divide(TSample* samples, TSample* backgrounds, TSample* results, nint count)
        {
            TV zero = Lanes<T, TV>.Of(0);
            TV half = Lanes<T, TV>.Of(0.5);
            TV white = Lanes<T, TV>.Of(job.NominalType.FullScale());
            for (nint x = 0; x < count; x += TV.Count)
            {
                TV sample = TV.LoadFrom(samples + x);
                TV background = TV.LoadFrom(backgrounds + x);
                TV quotient = white * sample / background;
                if (AreFloats)
                {
                    TV capped = TV.IfLess(white, quotient, white, quotient);
                    TV result = TV.IfAtMost(background, zero, white, capped);
                    TV.StoreAs(TV.IfAtMost(sample, sample, result, sample), results + x);
                }
                else
                {
                    // A background of 0 gives infinity or NaN, and neither is less than white.
                    TV.StoreAs(TV.IfLess(quotient, white, quotient + half, white), results + x);
                }
            }
        }

        [MethodImpl(Hot)]
        private static void Subtract(TSample* samples, TSample* backgrounds, TSample* results, nint count)
        {
            for (nint x = 0; x < count; x += TV.Count)
            {
                TV difference = TV.LoadFrom(samples + x) - TV.LoadFrom(backgrounds + x);
                TV.StoreAs(AreFloats ? difference : TV.Max(difference, Lanes<T, TV>.Of(0)), results + x);
            }
        }
    }
}
