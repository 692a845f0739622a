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
        Threads = options.Threads;
        BorderMode mode = options.Border ?? defaultBorder;
        if (mode == BorderMode.Constant)
        {
            bool isMissing = image.IsStandIn && double.IsNaN(options.BorderValue);
            UnsuitableImageException.ThrowUnlessHeld(isMissing ? SampleType.Single : NominalType, options.BorderValue, nameof(options.BorderValue));
            mode = double.IsNaN(options.BorderValue) ? BorderMode.Ignore : mode;
        }

        Border = new Border(mode, mode == BorderMode.Constant ? (float)options.BorderValue : 0);
    }

    public Border Border { get; }

    public int Threads { get; }

    public SampleType SampleType => image.SampleType;

    /// <summary>Gets the type that decides what white is. It differs from the samples' own for an integer image with NoData.</summary>
    public SampleType NominalType => image.NominalType;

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

    /// <summary>Makes a kernel over the keys that this image's samples are compared as: byte, ushort or uint.</summary>
    public TKernel ForKeys<TKernel>(IIntegerKernelFactory<TKernel> factory) => SampleKernels.ForKeys(SampleType, VectorWidth, factory);

    /// <summary>Makes a kernel over this image's samples: byte, ushort or float.</summary>
    public TKernel ForSamples<TKernel>(INumberKernelFactory<TKernel> factory) => SampleKernels.ForSamples(SampleType, VectorWidth, factory);

    /// <summary>Makes a kernel that computes in floats or in doubles, whatever the samples are.</summary>
    public TKernel ForReals<TKernel>(bool inDoubles, INumberKernelFactory<TKernel> factory) => inDoubles
        ? Specialization.ForNumbers<double, TKernel>(VectorWidth, factory)
        : Specialization.ForNumbers<float, TKernel>(VectorWidth, factory);

    /// <summary>Shares the tiles among the threads, each of which makes a kernel of its own. For progress, it is one of a step's equal parts.</summary>
    public void ForEach(Tiling tiling, Func<Scratch, ITileKernel> createKernel, int part = 0, int parts = 1) => Workers.Run(
        tiling.Count,
        Threads,
        scratch =>
        {
            ITileKernel kernel = createKernel(scratch);
            return index => kernel.Fill(tiling[index]);
        },
        options.Progress is null ? null : fraction => options.Progress(Math.Min(1, (stepsDone + (part + fraction) / parts) / steps)),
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

    /// <summary>
    /// Filters each channel, given its planes in all frames, or in those of each volume of a stack with axes.
    /// The filter calls <see cref="FinishStep"/> for each frame.
    /// </summary>
    public FilterImage MapChannels(bool asVolume, Action<Plane[], Plane[]> filter)
    {
        int channels = options.IncludeAlpha ? image.Channels : image.DataChannels;
        return Map(channels, channels * image.FrameCount, (sources, targets) =>
        {
            if (!asVolume)
            {
                EachChannel(sources, targets, channels, filter);
                return;
            }

            foreach (int[] volume in FindVolumes())
            {
                RequireOneSize(sources, volume);
                EachChannel(Array.ConvertAll(volume, index => sources[index]), Array.ConvertAll(volume, index => targets[index]), channels, filter);
            }
        });
    }

    /// <summary>Filters the colour channels of each frame together, and a further band of data by itself. Alpha passes through.</summary>
    public FilterImage MapColors(Action<Plane[], Plane[]> filter) => Map(image.DataChannels, image.FrameCount, (sources, targets) =>
    {
        int colors = image.ColorChannels;
        for (int index = 0; index < sources.Length; index++)
        {
            filter(sources[index].Planes[..colors], targets[index].Planes[..colors]);
            if (image.DataChannels > colors)
            {
                filter(sources[index].Planes[colors..], targets[index].Planes[colors..]);
            }

            FinishStep();
        }
    });

    public void FinishStep() => stepsDone++;

    public void Warn(string message) => options.Warn?.Invoke(message);

    private static void EachChannel(Frame[] sources, Frame[] targets, int channels, Action<Plane[], Plane[]> filter)
    {
        for (int channel = 0; channel < channels; channel++)
        {
            filter(Array.ConvertAll(sources, frame => frame.Planes[channel]), Array.ConvertAll(targets, frame => frame.Planes[channel]));
        }
    }

    private static void RequireOneSize(Frame[] frames, int[] volume)
    {
        Frame first = frames[volume[0]];
        foreach (int index in volume.Where(index => frames[index].Size != first.Size))
        {
            throw new UnsuitableImageException(
                Unsuitability.FrameSizesDiffer,
                $"A window with depth needs frames of one size, but frame {volume[0]} is {first.Width} x {first.Height} "
                + $"and frame {index} is {frames[index].Width} x {frames[index].Height}.");
        }
    }

    private int[][] FindVolumes()
    {
        int[][] volumes = Volumes.Of(image.Metadata.Axes, image.FrameCount);
        if (volumes[0].Length == 1)
        {
            Warn($"The window has a depth, but the image has {(image.FrameCount == 1 ? "only one frame" : "no Z or time axis")}, so there is nothing for it to span.");
        }

        return volumes;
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
        FilterImage result = image.WithFrames(targets);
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
