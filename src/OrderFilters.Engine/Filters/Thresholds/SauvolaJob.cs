using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Thresholds;

/// <summary>The local threshold of Sauvola and Pietikäinen, "Adaptive Document Image Binarization", for one plane.</summary>
internal sealed record SauvolaJob(Plane Source, Plane Target, FilterWindow Box, double K, double White)
{
    public void Run(FilterOptions options)
    {
        if (Source.SampleType == SampleType.Single)
        {
            OverFloats(options with { Border = BorderMode.Mirror });
            return;
        }

        Tiling bands = Tiling.Bands(Source, Source.Width, Box.Height, options.Threads);
        Action<int> Start(Scratch scratch)
        {
            var factory = new Factory(this, scratch, options.Cancellation);
            ITileKernel kernel = Source.SampleType == SampleType.Byte && Box.Count <= QuickSauvola.LargestArea
                ? Specialization.ForNumbers<uint, ITileKernel>(options.VectorWidth, factory)
                : Specialization.ForNumbers<double, ITileKernel>(options.VectorWidth, factory);
            return index => kernel.Fill(bands[index]);
        }

        Workers.Run(bands.Count, options.Threads, Start, options.Progress, options.Cancellation);
    }

    // Sums of floats cannot run, since one huge or missing sample would spoil all that follow. The mean filter knows how to take them.
    private void OverFloats(FilterOptions options)
    {
        Plane squares = Frame.AllocatePlanes(Source.Width, Source.Height, 1, SampleType.Single)[0];
        using var powers = new FilterImage([new Frame([Source.Share(), squares])], ImageMetadata.None);
        EachRow.Run(Source, options, y => Square(Source.RowSpan<float>(y), squares.RowSpan<float>(y)));
        using FilterImage means = Mean.Arithmetic(powers, Box, options with { IncludeAlpha = true });
        using FilterImage.Lease lease = means.Use();
        Plane[] moments = lease.Frames[0].Planes;
        EachRow.Run(Source, options, y => Compare(Source.RowSpan<float>(y), moments[0].RowSpan<float>(y), moments[1].RowSpan<float>(y), Target.RowSpan<byte>(y)));
    }

    [MethodImpl(Hot)]
    private static void Square(ReadOnlySpan<float> samples, Span<float> squares)
    {
        for (int x = 0; x < samples.Length; x++)
        {
            squares[x] = samples[x] * samples[x];
        }
    }

    [MethodImpl(Hot)]
    private void Compare(ReadOnlySpan<float> samples, ReadOnlySpan<float> means, ReadOnlySpan<float> meanSquares, Span<byte> results)
    {
        double weight = K / (White / 2);
        for (int x = 0; x < samples.Length; x++)
        {
            double mean = means[x];
            double deviation = Math.Sqrt(Math.Max(meanSquares[x] - mean * mean, 0));
            bool isAbove = samples[x] > mean * (1 - K + weight * deviation);
            results[x] = (byte)-Unsafe.BitCast<bool, byte>(isAbove);
        }
    }

    private sealed class Factory(SauvolaJob job, Scratch scratch, CancellationToken cancellation) : INumberKernelFactory<ITileKernel>
    {
        ITileKernel INumberKernelFactory<ITileKernel>.Create<T, TV>() => job.Source.SampleType == SampleType.Byte
            ? new SauvolaKernel<T, TV, byte>(job, scratch, cancellation)
            : new SauvolaKernel<T, TV, ushort>(job, scratch, cancellation);
    }
}
