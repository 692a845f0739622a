using System.Runtime.InteropServices;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters;

/// <summary>An image that never changes: one or more frames of 1 to 4 channels.</summary>
public sealed class FilterImage : IDisposable
{
    // All the frames, or only the first if the others are deferred.
    private readonly Frame[] frames;

    // One for the owner, and one for each operation under way, so that Dispose cannot pull samples from under a filter.
    private int users = 1;
    private int disposed;
    private Tuple<int, Frame>? recentPage;

    /// <summary>Takes ownership of frames that agree in channels and sample type.</summary>
    internal FilterImage(Frame[] frames, ImageMetadata metadata)
    {
        this.frames = frames;
        Metadata = metadata;
    }

    /// <summary>Takes ownership of a document's first frame, and of the means to make the others.</summary>
    internal FilterImage(Frame first, DeferredFrames deferred, ImageMetadata metadata)
        : this([first], metadata) => Deferred = deferred;

    /// <summary>Gets the width of the first frame.</summary>
    public int Width => frames[0].Width;

    /// <summary>Gets the height of the first frame.</summary>
    public int Height => frames[0].Height;

    /// <summary>Gets the number of channels: 1 grey, 2 grey and alpha, 3 RGB, 4 RGBA.</summary>
    public int Channels => frames[0].Planes.Length;

    /// <summary>Gets the type of each sample.</summary>
    public SampleType SampleType => frames[0].SampleType;

    /// <summary>Gets the number of pages, slices or animation frames.</summary>
    public int FrameCount => Deferred?.Sizes.Length ?? frames.Length;

    /// <summary>Gets the source file's name, or null if there was none.</summary>
    public string? Name => Path?[(Path.LastIndexOfAny(Path.StartsWith('/') ? ['/'] : ['/', '\\']) + 1)..];

    /// <summary>Gets the source file's full path, or null if there was none.</summary>
    public string? Path => Metadata.Path;

    /// <summary>Gets the first frame's dots per inch across, or null if the source did not say.</summary>
    public double? DpiX => frames[0].Resolution?.X;

    /// <summary>Gets the first frame's dots per inch down, or null if the source did not say.</summary>
    public double? DpiY => frames[0].Resolution?.Y;

    /// <summary>Gets whether the last channel is alpha. A band that its file does not mark as alpha is data.</summary>
    public bool HasAlpha => Channels % 2 == 0 && !Metadata.LastChannelIsData;

    /// <summary>Gets the sample value that stands for a missing one, or null if there is none.</summary>
    public double? NoData => Metadata.NoData;

    /// <summary>Gets the axes of a stack, the slowest first. A plain run of frames has none.</summary>
    public IReadOnlyList<ImageAxis> Axes => Metadata.Axes.AsReadOnly();

    internal ImageMetadata Metadata { get; }

    /// <summary>Gets whether frames are made on demand, so that they are best taken one at a time.</summary>
    internal bool IsDeferred => Deferred is not null;

    internal DeferredFrames? Deferred { get; }

    /// <summary>Gets the type of the image whose numbers these floats are, with NaN for its NoData; null for any other image.</summary>
    internal SampleType? StandsFor { get; init; }

    internal bool IsStandIn => StandsFor is not null;

    /// <summary>Gets the type that decides what white is, and so the defaults that depend on it.</summary>
    internal SampleType NominalType => StandsFor ?? SampleType;

    /// <summary>Gets the number of channels that are not alpha.</summary>
    internal int DataChannels => HasAlpha ? Channels - 1 : Channels;

    internal int ColorChannels => Channels < 3 ? 1 : 3;

    /// <summary>Makes an image from samples ordered by frame, row, column and channel.</summary>
    /// <param name="samples">An array of byte, ushort or float. It is copied.</param>
    /// <param name="width">The width of each frame.</param>
    /// <param name="height">The height of each frame.</param>
    /// <param name="channels">The number of channels, from 1 to 4.</param>
    /// <param name="frameCount">The number of frames.</param>
    public static FilterImage FromSamples(Array samples, int width, int height, int channels = 1, int frameCount = 1)
    {
        ArgumentNullException.ThrowIfNull(samples);
        SampleType type = SampleTypeOf(samples) ?? throw new ArgumentException("Samples must be an array of Byte, UInt16 or Single.");
        if (samples.Length != (double)width * height * channels * frameCount)
        {
            throw new ArgumentException(
                $"Samples has {samples.Length} values, but {width} x {height} pixels x {channels} channel(s) x {frameCount} frame(s) "
                + $"need {(double)width * height * channels * frameCount}.");
        }

        FilterImage image = Allocate(width, height, channels, frameCount, type);
        image.ForEachRow(samples, static (planes, y, pixels) => Interleaving.Split(pixels, planes, y));
        return image;
    }

    /// <summary>Copies out the samples as byte, ushort or float, ordered by frame, row, column and channel.</summary>
    public Array ToArray()
    {
        long count = Enumerable.Range(0, FrameCount).Select(SizeOf).Sum(size => (long)size.Width * size.Height) * Channels;
        if (count > Array.MaxLength)
        {
            throw new InvalidOperationException($"The image has {count} samples, more than an array holds. Take one frame at a time.");
        }

        Array samples = NewArray((int)count);
        ForEachRow(samples, Interleaving.Join);
        return samples;
    }

    /// <summary>Reads one pixel of the first frame: an array with a sample for each channel.</summary>
    /// <param name="x">The column, from 0 at the left.</param>
    /// <param name="y">The row, from 0 at the top.</param>
    public Array GetPixel(int x, int y) => GetPixel(x, y, 0);

    /// <summary>Reads one pixel: an array with a sample for each channel.</summary>
    /// <param name="x">The column, from 0 at the left.</param>
    /// <param name="y">The row, from 0 at the top.</param>
    /// <param name="frame">The frame, from 0.</param>
    public Array GetPixel(int x, int y, int frame)
    {
        using Lease lease = Use();
        RequireIndex(frame, FrameCount);
        RequireIndex(x, SizeOf(frame).Width);
        RequireIndex(y, SizeOf(frame).Height);
        Frame page = frame < frames.Length ? frames[frame] : RecentPage(frame);
        Array pixel = NewArray(Channels);
        int size = SampleType.Bytes();
        for (int channel = 0; channel < Channels; channel++)
        {
            page.Planes[channel].RowSpan<byte>(y).Slice(x * size, size).CopyTo(BytesOf(pixel, channel * size, size));
        }

        GC.KeepAlive(page);
        return pixel;
    }

    /// <summary>Hands the samples' memory back early. Without it, that happens after the image is collected.</summary>
    public void Dispose()
    {
        if (Interlocked.Exchange(ref disposed, 1) == 0)
        {
            Release();
        }
    }

    /// <summary>Gives the name, size, channels and sample type.</summary>
    public override string ToString() =>
        $"{Name ?? "image"} ({Width} x {Height}, {Channels} x {SampleType}{(FrameCount > 1 ? $", {FrameCount} frames" : "")})";

    internal static SampleType? SampleTypeOf(Array samples) => Type.GetTypeCode(samples.GetType().GetElementType()) switch
    {
        TypeCode.Byte => SampleType.Byte,
        TypeCode.UInt16 => SampleType.UInt16,
        TypeCode.Single => SampleType.Single,
        _ => null,
    };

    /// <summary>Makes an image with arbitrary content.</summary>
    internal static FilterImage Allocate(int width, int height, int channels, int frameCount, SampleType type)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(frameCount);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(channels);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(channels, 4);
        BlockPool.EnsureAffordable(((double)Plane.StrideFor(width, type) * height + 2 * Block.Slack) * channels * frameCount);
        var frames = new Frame[frameCount];
        for (int i = 0; i < frameCount; i++)
        {
            frames[i] = new Frame(Frame.AllocatePlanes(width, height, channels, type));
        }

        return new FilterImage(frames, ImageMetadata.None);
    }

    /// <summary>Makes an image of other frames, which it takes over, with this one's metadata.</summary>
    internal FilterImage WithFrames(Frame[] others) => new(others, Metadata) { StandsFor = others[0].SampleType == SampleType.Single ? StandsFor : null };

    /// <summary>Makes an image of the same samples with other metadata, to be disposed by itself.</summary>
    internal FilterImage Share(ImageMetadata metadata)
    {
        using Lease lease = Use();
        return Deferred is null
            ? new FilterImage(Array.ConvertAll(frames, frame => frame.Share()), metadata) { StandsFor = StandsFor }
            : new FilterImage(frames[0].Share(), Deferred, metadata);
    }

    internal FrameSize SizeOf(int frame) => Deferred?.Sizes[frame] ?? frames[frame].Size;

    /// <summary>Gives access to the frames, which stay valid until the lease is disposed.</summary>
    internal Lease Use()
    {
        for (int seen = users; seen > 0 && Volatile.Read(ref disposed) == 0; seen = Volatile.Read(ref users))
        {
            if (Interlocked.CompareExchange(ref users, seen + 1, seen) == seen)
            {
                return new Lease(this);
            }
        }

        throw new ObjectDisposedException(null, $"The samples of {this} are gone, because Dispose() was called on it.");
    }

    private static void RequireIndex(int index, int count, [CallerArgumentExpression(nameof(index))] string name = "")
    {
        if ((uint)index >= (uint)count)
        {
            throw new ArgumentOutOfRangeException(name, $"{name} is {index}, but must be from 0 to {count - 1}.");
        }
    }

    private static Span<byte> BytesOf(Array samples, long start, int length) =>
        MemoryMarshal.CreateSpan(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(samples), (nint)start), length);

    // A script reads many pixels of one page. Another thread may still be reading the page before, so the collector frees that.
    private Frame RecentPage(int index)
    {
        Tuple<int, Frame>? recent = recentPage;
        if (recent?.Item1 != index)
        {
            recentPage = recent = Tuple.Create(index, Deferred!.Make(index, default));
        }

        return recent.Item2;
    }

    private Array NewArray(int length) => SampleType switch
    {
        SampleType.Byte => new byte[length],
        SampleType.UInt16 => new ushort[length],
        _ => new float[length],
    };

    private void ForEachRow(Array samples, Action<Plane[], int, Span<byte>> visit)
    {
        using Lease lease = Use();
        long start = 0;
        for (int index = 0; index < FrameCount; index++)
        {
            using Frame frame = lease.Take(index, default);
            int rowBytes = checked(frame.Width * Channels * SampleType.Bytes());
            for (int y = 0; y < frame.Height; y++, start += rowBytes)
            {
                visit(frame.Planes, y, BytesOf(samples, start, rowBytes));
            }
        }
    }

    private void Release()
    {
        if (Interlocked.Decrement(ref users) == 0)
        {
            recentPage = null;
            foreach (Frame frame in frames)
            {
                frame.Dispose();
            }
        }
    }

    /// <summary>One user's hold on the frames.</summary>
    internal sealed class Lease(FilterImage image) : IDisposable
    {
        private Frame[]? made;

        /// <summary>Gets all the frames at once. That makes every page of a long document, so prefer <see cref="Take"/>.</summary>
        public Frame[] Frames => image.IsDeferred ? made ??= MakeAll() : image.frames;

        /// <summary>Gets one frame, which the caller disposes. Safe to call from many threads.</summary>
        public Frame Take(int index, Effort effort) =>
            index < image.frames.Length ? image.frames[index].Share() : image.Deferred!.Make(index, effort);

        public void Dispose()
        {
            Array.ForEach(made ?? [], frame => frame.Dispose());
            image.Release();
        }

        private Frame[] MakeAll()
        {
            double samples = image.Deferred!.Sizes.Sum(size => (double)size.Width * size.Height) * image.Channels;
            BlockPool.EnsureAffordable(samples * image.SampleType.Bytes());
            return [.. Enumerable.Range(0, image.FrameCount).Select(index => Take(index, default))];
        }
    }
}
