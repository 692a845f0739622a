using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Common.Reading;

/// <summary>One image on its way in: the guards on its size, its memory, and what every format does last.</summary>
internal sealed class ReadJob(ReadOptions options) : IDisposable
{
    private const int LongestPadding = 1 << 16;

    private readonly List<Plane> allocated = [];
    private readonly List<Frame> frames = [];
    private readonly List<string> warnings = [];
    private readonly List<Loss> losses = [];
    private readonly HashSet<string> warningMessages = [];
    private readonly HashSet<string> lossMessages = [];
    private DeferredFrames? deferred;
    private int? firstOrientation;
    private double claimedPixels;
    private double claimedFileBytes;
    private double claimedMemory;

    public CancellationToken Cancellation => options.Cancellation;

    public ReadOptions Options => options;

    /// <summary>Gets whether to leave the stored numbers as they are.</summary>
    public bool Raw => options.Raw;

    /// <summary>Gets what the file holds for the image as a whole.</summary>
    public List<CarriedItem> Items { get; } = [];

    public double? NoData { get; set; }

    public ImageAxis[] Axes { get; set; } = [];

    public bool LastChannelIsData { get; set; }

    public bool IsAnimation { get; set; }

    public byte[]? IccProfile { get; set; }

    /// <summary>Gets the block that <see cref="SetExif"/> was given, if it was sound.</summary>
    public ExifBlock? Exif { get; private set; }

    public int PlayCount { get; set; }

    /// <summary>Warns now of something that is not kept, and has every export warn of it again. Any thread may call it.</summary>
    public void Warn(string message, LossKind kind = LossKind.Samples)
    {
        Remark(message);
        Lose(message, kind);
    }

    /// <summary>Notes something that is not kept, and that matters only once the image is written. Any thread may call it.</summary>
    public void Lose(string message, LossKind kind)
    {
        lock (losses)
        {
            if (lossMessages.Add(message))
            {
                losses.Add(new Loss(message, kind));
            }
        }
    }

    /// <summary>Warns of a flaw that costs nothing, from any thread. It is passed on once, and only if the image is read.</summary>
    public void Remark(string message)
    {
        lock (warnings)
        {
            if (warningMessages.Add(message))
            {
                warnings.Add(message);
            }
        }
    }

    /// <summary>Notes the bytes from an offset to the file's end as a loss, unless they are padding.</summary>
    public void LoseTrailer(ByteSource source, long offset)
    {
        long length = source.Length - offset;
        if (length > LongestPadding || (length > 0 && source.ReadAt(offset, length).AsSpan().ContainsAnyExcept("\0\r\n \u001A"u8)))
        {
            Lose($"The {length:N0} bytes after the end of the source's picture were left out.", LossKind.Metadata);
        }
    }

    /// <summary>Takes an EXIF block. Frames added afterwards follow its orientation, and its resolution if they have none.</summary>
    public void SetExif(ReadOnlySpan<byte> block)
    {
        Exif = ExifBlock.Parse(block);
        if (Exif is null)
        {
            Warn(ExifBlock.DamageWarning, LossKind.Metadata);
        }
    }

    /// <summary>Counts frames that a header announces against the limit, before anything is allocated for them.</summary>
    public void Claim(long width, long height, long frameCount = 1)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (width <= 0 || height <= 0 || frameCount <= 0)
        {
            throw ImageFileException.Corrupt($"its header gives {frameCount} frame(s) of {width} x {height} pixels");
        }

        claimedPixels += (double)width * height * frameCount;
        RequireWithin(options.MaximumPixels ?? ReadOptions.DefaultFramePixels, (double)width * height);
        RequireWithin(options.MaximumPixels ?? ReadOptions.DefaultFilePixels, claimedPixels);

        if (Math.Max(width, height) > Frame.MaximumSide)
        {
            throw new ImageFileException(ImageFileError.ImageTooLarge, $"The image is {width} x {height} pixels, and a side can be at most {Frame.MaximumSide}.");
        }
    }

    /// <summary>Counts the fewest bytes that claimed pixels could be coded in against the length of the file.</summary>
    public void RequireData(double fewestBytes, ByteSource source)
    {
        claimedFileBytes += fewestBytes;
        if (claimedFileBytes > source.Length)
        {
            throw new ImageFileException(
                ImageFileError.FileCutShort,
                $"The file is cut short, or its header is wrong: {source.Length:N0} bytes cannot hold the {claimedPixels:N0} pixels that it claims.");
        }
    }

    /// <summary>Makes planes that are released with the job, unless they end up in the image.</summary>
    public Plane[] NewPlanes(int width, int height, int channels, SampleType type)
    {
        Plane[] planes = Frame.AllocatePlanes(width, height, channels, type);
        allocated.AddRange(planes);
        return planes;
    }

    /// <summary>Adds a frame of planes from <see cref="NewPlanes"/>, turned upright.</summary>
    public void AddFrame(Plane[] planes, Resolution? resolution = null, int delayMilliseconds = 0, int? orientation = null, FrameMetadata? metadata = null)
    {
        claimedMemory += (double)(planes[0].Stride * planes[0].Height + 2 * Block.Slack) * planes.Length;
        BlockPool.EnsureAffordable(claimedMemory);
        int turn = orientation ?? Exif?.Orientation ?? 1;
        resolution ??= Exif?.Resolution;
        if (turn is >= 2 and <= 8)
        {
            SampleType type = planes[0].SampleType;
            planes = Orientation.Upright(planes, turn, (width, height) => NewPlanes(width, height, 1, type)[0], Cancellation);
            resolution = Orientation.SwapsAxes(turn) && resolution is not null ? new Resolution(resolution.Y, resolution.X) : resolution;
        }

        firstOrientation ??= turn;
        metadata = metadata is null ? FrameMetadata.None : metadata with
        {
            SourceIndex = metadata.SourceIndex ?? frames.Count,
            Items = UprightItems.Of(metadata.Items, turn, this),
        };
        frames.Add(new Frame(planes) { Resolution = resolution, DelayMilliseconds = delayMilliseconds, Metadata = metadata });
    }

    /// <summary>Makes the image a long document, whose frames are made on demand. No frame is added to such a job.</summary>
    public void Defer(DeferredFrames pages) => deferred = pages;

    /// <summary>Reads one page of a document by itself, on any thread. What it loses travels with the frame.</summary>
    /// <param name="options">Those of the document's job.</param>
    /// <param name="effort">What the page may use.</param>
    /// <param name="read">Adds one frame, with its source index, to the job that it is given.</param>
    /// <param name="widenTo">The channels and type that all pages share, if this one may have less.</param>
    public static Frame ReadPage(ReadOptions options, Effort effort, Action<ReadJob> read, (int Channels, SampleType Type)? widenTo = null)
    {
        using CodecThreads.Scope threads = CodecThreads.Limit(effort.Threads);
        using var job = new ReadJob(options with { Warn = null, Cancellation = effort.Cancellation });
        try
        {
            read(job);
            Frame frame = widenTo is { } shape ? job.Widened(job.frames[0], shape.Channels, shape.Type) : job.frames[0];
            Plane[] planes = Array.ConvertAll(frame.Planes, plane => plane.Share());
            return frame.With(planes, frame.Metadata with { Losses = [.. frame.Metadata.Losses, .. job.losses] });
        }
        catch (Exception exception) when (exception is OutOfMemoryException or OverflowException)
        {
            throw ImageFileException.OutOfRoom(exception);
        }
    }

    /// <summary>Removes the alpha of the RGBA frames added so far, if all of it is opaque.</summary>
    public void DropOpaqueAlpha()
    {
        if (frames.TrueForAll(frame => PlaneSurvey.IsOpaque(frame.Planes[3])))
        {
            for (int i = 0; i < frames.Count; i++)
            {
                frames[i] = frames[i].With(frames[i].Planes[..3]);
            }
        }
    }

    public FilterImage Finish(string? path)
    {
        foreach (string warning in warnings)
        {
            options.Warn?.Invoke(warning);
        }

        if (frames.Count > 1)
        {
            WidenToAgree();
        }

        foreach (Frame frame in frames)
        {
            foreach (Plane plane in frame.Planes)
            {
                plane.Share();
            }
        }

        var metadata = new ImageMetadata
        {
            Path = path,
            IccProfile = IccProfile,
            Exif = Exif?.Upright,
            PlayCount = PlayCount,
            IsAnimation = IsAnimation,
            NoData = options.NoData ?? NoData,
            Axes = Axes,
            LastChannelIsData = LastChannelIsData,
            Items = UprightItems.Of(CollectionsMarshal.AsSpan(Items), firstOrientation ?? Exif?.Orientation ?? 1, this),
            Losses = [.. losses],
        };
        return deferred is null
            ? new FilterImage([.. frames], metadata)
            : new FilterImage(deferred.Make(0, new Effort(options.Threads, Cancellation)), Blaming(path, deferred), metadata);
    }

    public void Dispose()
    {
        foreach (Plane plane in allocated)
        {
            plane.Dispose();
        }
    }

    // A page that is made later fails in the middle of some other file's export.
    private static DeferredFrames Blaming(string? path, DeferredFrames pages) => pages with
    {
        Make = (index, effort) =>
        {
            try
            {
                return pages.Make(index, effort);
            }
            catch (ImageFileException refusal)
            {
                throw new ImageFileException(refusal.Error, refusal.Message, refusal.InnerException) { SourcePath = path };
            }
        },
    };

    private static void RequireWithin(long limit, double pixels)
    {
        if (pixels > limit)
        {
            throw new ImageFileException(
                ImageFileError.ImageTooLarge,
                $"The image claims {pixels:N0} pixels or more, and the limit is {limit:N0}. Import-FilterImage -MaximumPixels raises it.");
        }
    }

    // The pages of a file may differ in kind, and the frames of an image may not.
    private void WidenToAgree()
    {
        var type = (SampleType)frames.Max(frame => (int)frame.SampleType);
        int colors = frames.Exists(frame => frame.Planes.Length >= 3) ? 3 : 1;
        int channels = colors + (frames.Exists(frame => frame.Planes.Length % 2 == 0) ? 1 : 0);
        for (int i = 0; i < frames.Count; i++)
        {
            frames[i] = Widened(frames[i], channels, type);
        }
    }

    private Frame Widened(Frame frame, int channels, SampleType type)
    {
        if (frame.SampleType == type && frame.Planes.Length == channels)
        {
            return frame;
        }

        // The job goes on owning the stored planes, and takes over the converted ones.
        Plane[] planes = FrameFitting.Convert(frame, channels, type, Cancellation);
        allocated.AddRange(planes);
        return frame.With(planes);
    }
}
