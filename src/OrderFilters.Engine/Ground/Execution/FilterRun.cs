using OrderFilters.Ground.Borders;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Ground.Execution;

/// <summary>One filter at work on one image. It owns what all filters share: channels, frames, threads, progress and stopping.</summary>
internal sealed class FilterRun
{
    private readonly FilterImage image;
    private readonly FilterOptions options;
    private int steps = 1;
    private int stepsDone;
    private string? explained;

    public FilterRun(FilterImage image, FilterOptions? options, BorderMode defaultBorder)
    {
        ArgumentNullException.ThrowIfNull(image);
        this.image = image;
        this.options = options ??= new FilterOptions();
        ArgumentOutOfRangeException.ThrowIfNegative(options.ThreadCount);
        Threads = Math.Min(options.ThreadCount == 0 ? Environment.ProcessorCount : options.ThreadCount, 1024);
        BorderMode mode = options.Border ?? defaultBorder;
        if (mode == BorderMode.Constant)
        {
            UnsuitableImageException.ThrowUnlessHeld(image.SampleType, options.BorderValue, nameof(options.BorderValue));
            mode = double.IsNaN(options.BorderValue) ? BorderMode.Ignore : mode;
        }

        Border = new Border(mode, mode == BorderMode.Constant ? (float)options.BorderValue : 0);
    }

    public Border Border { get; }

    public int Threads { get; }

    public SampleType SampleType => image.SampleType;

    public VectorWidth VectorWidth => options.VectorWidth;

    public CancellationToken Cancellation => options.Cancellation;

    /// <summary>Names the algorithm in use, once for all the planes that share it.</summary>
    public void Explain(string algorithm)
    {
        if (options.Explain is not null && algorithm != explained)
        {
            explained = algorithm;
            options.Explain($"{algorithm}; {(VectorWidth == VectorWidth.Scalar ? "no" : $"{(int)VectorWidth * 8}-bit")} vectors, up to {Threads} thread(s).");
        }
    }

    /// <summary>Makes a <c>Kernel&lt;T, TV, more...&gt;</c> over this image's keys.</summary>
    public TKernel CreateKeyKernel<TKernel>(Type kernel, Type[] more, params object?[] arguments) =>
        Simd.Create<TKernel>(kernel, SampleType.KeyType(), VectorWidth, more, arguments);

    /// <summary>Makes a kernel over the keys that this image's samples are compared as: byte, ushort or uint.</summary>
    public TKernel ForKeys<TKernel>(IIntegerKernelFactory<TKernel> factory) => SampleType switch
    {
        SampleType.Byte => Specialization.ForIntegers<byte, TKernel>(VectorWidth, factory),
        SampleType.UInt16 => Specialization.ForIntegers<ushort, TKernel>(VectorWidth, factory),
        _ => Specialization.ForIntegers<uint, TKernel>(VectorWidth, factory),
    };

    /// <summary>Makes a kernel over this image's samples: byte, ushort or float.</summary>
    public TKernel ForSamples<TKernel>(INumberKernelFactory<TKernel> factory) => SampleType switch
    {
        SampleType.Byte => Specialization.ForNumbers<byte, TKernel>(VectorWidth, factory),
        SampleType.UInt16 => Specialization.ForNumbers<ushort, TKernel>(VectorWidth, factory),
        _ => Specialization.ForNumbers<float, TKernel>(VectorWidth, factory),
    };

    /// <summary>Makes a kernel that computes in floats or in doubles, whatever the samples are.</summary>
    public TKernel ForReals<TKernel>(bool inDoubles, INumberKernelFactory<TKernel> factory) => inDoubles
        ? Specialization.ForNumbers<double, TKernel>(VectorWidth, factory)
        : Specialization.ForNumbers<float, TKernel>(VectorWidth, factory);

    /// <summary>Shares the tiles among the threads, each of which makes a kernel of its own.</summary>
    public void ForEach(Tiling tiling, Func<Scratch, ITileKernel> createKernel) => Workers.Run(
        tiling.Count,
        Threads,
        scratch =>
        {
            ITileKernel kernel = createKernel(scratch);
            return index => kernel.Fill(tiling[index]);
        },
        options.Progress is null ? null : fraction => options.Progress(Math.Min(1, (stepsDone + fraction) / steps)),
        Cancellation);

    /// <summary>Filters each channel of each frame by itself.</summary>
    public FilterImage MapPlanes(Action<Plane, Plane> filter) => MapStacks(false, (sources, index, target) => filter(sources[index], target));

    /// <summary>Filters each channel of each frame, given that channel of all frames and the index of the one wanted.</summary>
    public FilterImage MapStacks(bool asVolume, Action<Plane[], int, Plane> filter) => MapChannels(asVolume, (sources, targets) =>
    {
        for (int index = 0; index < sources.Length; index++)
        {
            filter(sources, index, targets[index]);
            FinishStep();
        }
    });

    /// <summary>Filters each channel, given its planes in all frames. The filter calls <see cref="FinishStep"/> for each frame.</summary>
    public FilterImage MapChannels(bool asVolume, Action<Plane[], Plane[]> filter)
    {
        int channels = options.IncludeAlpha ? image.Channels : image.ColorChannels;
        return Map(channels, channels * image.FrameCount, (sources, targets) =>
        {
            if (asVolume)
            {
                RequireOneSize(sources);
            }

            for (int channel = 0; channel < channels; channel++)
            {
                filter(Array.ConvertAll(sources, frame => frame.Planes[channel]), Array.ConvertAll(targets, frame => frame.Planes[channel]));
            }
        });
    }

    /// <summary>Filters the colour channels of each frame together. Alpha passes through.</summary>
    public FilterImage MapColors(Action<Plane[], Plane[]> filter) => Map(image.ColorChannels, image.FrameCount, (sources, targets) =>
    {
        for (int index = 0; index < sources.Length; index++)
        {
            filter(sources[index].Planes[..image.ColorChannels], targets[index].Planes[..image.ColorChannels]);
            FinishStep();
        }
    });

    public void FinishStep() => stepsDone++;

    private static void RequireOneSize(Frame[] frames)
    {
        int odd = Array.FindIndex(frames, frame => frame.Width != frames[0].Width || frame.Height != frames[0].Height);
        if (odd >= 0)
        {
            throw new UnsuitableImageException(
                Unsuitability.FrameSizesDiffer,
                $"A window with depth needs frames of one size, but frame 0 is {frames[0].Width} x {frames[0].Height} "
                + $"and frame {odd} is {frames[odd].Width} x {frames[odd].Height}.");
        }
    }

    private FilterImage Map(int filteredChannels, int stepCount, Action<Frame[], Frame[]> fill)
    {
        using FilterImage.Lease lease = image.Use();
        steps = stepCount;
        Frame[] targets = Array.ConvertAll(lease.Frames, frame => frame.With(
        [
            .. Frame.AllocatePlanes(frame.Width, frame.Height, filteredChannels, SampleType, frame.Planes[0]),
            .. Array.ConvertAll(frame.Planes[filteredChannels..], plane => plane.Share()),
        ]));
        var result = new FilterImage(targets, image.Metadata);
        try
        {
            fill(lease.Frames, targets);
            return result;
        }
        catch
        {
            result.Dispose();
            throw;
        }
    }
}

/// <summary>One thread's part of a filter, with its own scratch.</summary>
internal interface ITileKernel
{
    void Fill(Tile tile);
}
