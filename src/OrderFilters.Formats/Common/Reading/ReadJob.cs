using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Tools.Conversion;

namespace OrderFilters.Formats.Common.Reading;

/// <summary>One image on its way in: the guards on its size, its memory, and what every format does last.</summary>
internal sealed class ReadJob(ReadOptions options) : IDisposable
{
    private readonly List<Plane> allocated = [];
    private readonly List<Frame> frames = [];
    private readonly List<string> warnings = [];
    private double claimedPixels;
    private double claimedFileBytes;
    private double claimedMemory;

    public CancellationToken Cancellation => options.Cancellation;

    public byte[]? IccProfile { get; set; }

    /// <summary>Gets the block that <see cref="SetExif"/> was given, if it was sound.</summary>
    public ExifBlock? Exif { get; private set; }

    public int PlayCount { get; set; }

    /// <summary>Notes a warning, from any thread. It is passed on once, and only if the image is read.</summary>
    public void Warn(string message)
    {
        lock (warnings)
        {
            if (!warnings.Contains(message))
            {
                warnings.Add(message);
            }
        }
    }

    /// <summary>Takes an EXIF block. Frames added afterwards follow its orientation, and its resolution if they have none.</summary>
    public void SetExif(ReadOnlySpan<byte> block)
    {
        Exif = ExifBlock.Parse(block);
        if (Exif is null)
        {
            Warn(ExifBlock.DamageWarning);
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
        if (claimedPixels > options.MaximumPixels)
        {
            throw new ImageFileException(
                ImageFileError.ImageTooLarge,
                $"The image claims {claimedPixels:N0} pixels or more, and the limit is {options.MaximumPixels:N0}. Import-FilterImage -MaximumPixels raises it.");
        }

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
    public void AddFrame(Plane[] planes, Resolution? resolution = null, int delayMilliseconds = 0, int? orientation = null)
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

        frames.Add(new Frame(planes) { Resolution = resolution, DelayMilliseconds = delayMilliseconds });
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

        return new FilterImage(frames.ToArray(), new ImageMetadata { Path = path, IccProfile = IccProfile, Exif = Exif?.Upright, PlayCount = PlayCount });
    }

    public void Dispose()
    {
        foreach (Plane plane in allocated)
        {
            plane.Dispose();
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
            Frame frame = frames[i];
            if (frame.SampleType != type || frame.Planes.Length != channels)
            {
                // The job goes on owning the stored planes, and takes over the converted ones.
                FilterImage converted = ImageConversion.Convert(new FilterImage([frame], ImageMetadata.None), type, channels, null, Cancellation);
                using FilterImage.Lease lease = converted.Use();
                frames[i] = lease.Frames[0];
                allocated.AddRange(frames[i].Planes);
            }
        }
    }
}
