using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Common.Writing;

/// <summary>One image on its way out: the steps that fit it to a format, and the account of what the writer keeps.</summary>
internal sealed class WriteJob(FilterImage image, Stream output, WriteOptions options) : IDisposable
{
    private readonly FilterImage.Lease lease = image.Use();
    private readonly Ledger ledger = new(image, options);
    private Frame[]? frames;

    /// <summary>Gets all the frames at once, as <see cref="Fit"/> left them. Writers of pages use <see cref="TakeFrame"/>.</summary>
    public Frame[] Frames => frames ??= TakeAll();

    public int FrameCount => image.FrameCount;

    /// <summary>Gets whether frames are made on demand, which is best done side by side.</summary>
    public bool IsDeferred => image.IsDeferred;

    public int Channels { get; private set; } = image.Channels;

    public SampleType SampleType { get; private set; } = image.SampleType;

    /// <summary>Gets the metadata to write. Looking at it does not count as keeping it.</summary>
    public ImageMetadata Metadata { get; } = options.NoMetadata
        ? new ImageMetadata { PlayCount = image.Metadata.PlayCount, LastChannelIsData = image.Metadata.LastChannelIsData }
        : image.Metadata;

    public Stream Output => output;

    public WriteOptions Options => options;

    public CancellationToken Cancellation => options.Cancellation;

    public FrameSize SizeOf(int frame) => image.SizeOf(frame);

    /// <summary>Gets one frame, as <see cref="Fit"/> asked for it. The caller disposes it. Safe to call from many threads.</summary>
    /// <param name="index">The frame, from 0.</param>
    /// <param name="threads">The most threads that making it may use; 0 leaves that to the options.</param>
    public Frame TakeFrame(int index, int threads = 0)
    {
        using Frame frame = lease.Take(index, new Effort(threads > 0 ? threads : options.Threads, Cancellation));
        ledger.Enter(index, frame);
        Plane[] planes = frame.Planes.Length == Channels && frame.SampleType == SampleType
            ? frame.Share().Planes
            : FrameFitting.Convert(frame, Channels, SampleType, Cancellation);
        return frame.With(planes, options.NoMetadata ? frame.Metadata with { Items = [] } : frame.Metadata);
    }

    /// <summary>Gets the items of one kind that belong to the image as a whole, and counts them as kept.</summary>
    public CarriedItem[] Take(string kind) => Take(kind, Metadata.Items);

    /// <summary>Gets a frame's own items of one kind, and counts them as kept.</summary>
    public CarriedItem[] Take(string kind, Frame frame) => Take(kind, frame.Metadata.Items);

    /// <summary>Counts an item as dealt with: written, replaced by its equal, or warned of.</summary>
    public void Keep(CarriedItem item) => ledger.Keep(item);

    /// <summary>Counts a storage as written, which matters where the frame holds raw numbers.</summary>
    public void Keep(PageStorage storage) => ledger.Keep(storage);

    public void Keep(Traits traits) => ledger.Keep(traits);

    /// <summary>Tells whether every frame is only black and white, and is best stored as 1 bit.</summary>
    public bool IsBilevel() => Array.TrueForAll(Frames, frame => frame.Metadata.PrefersOneBit && PlaneSurvey.IsBilevel(frame.Planes));

    /// <summary>Notes a loss, from any thread. It is passed on once, by <see cref="Report"/>.</summary>
    public void Warn(string message) => ledger.Warn(message);

    /// <summary>Warns of all that the writer did not keep.</summary>
    public void Report(string format) => ledger.Report(format);

    /// <summary>Refuses frames that a format with one canvas would drop, crop or fail to describe.</summary>
    public void RequireCanvas(string format, int longestSide, bool animated)
    {
        if (FrameCount > 1 && !animated)
        {
            throw ImageFileException.CannotHold($"{format} holds one frame, and the image has {FrameCount}. Write TIFF, use -SplitFrames, or pick a frame with ConvertTo-FilterImage -Frame.");
        }

        for (int i = 1; i < FrameCount; i++)
        {
            if (SizeOf(i) != SizeOf(0))
            {
                throw ImageFileException.CannotHold($"{format} holds frames of one size only, and the image's differ. Write TIFF.");
            }
        }

        if (Math.Max(image.Width, image.Height) > longestSide)
        {
            throw ImageFileException.CannotHold($"{format} holds at most {longestSide:N0} pixels a side, and the image is {image.Width} x {image.Height}. Write PNG or TIFF.");
        }
    }

    /// <summary>Brings the frames to channels that a format has and a depth that it holds, and says what that loses.</summary>
    public void Fit(string format, int channels, SampleType deepest, SampleType shallowest = SampleType.Byte)
    {
        var type = (SampleType)Math.Clamp((int)SampleType, (int)shallowest, (int)deepest);
        if (type < SampleType)
        {
            string range = SampleType == SampleType.Single ? " Values outside 0 to 1 were clipped, and NaN became 0." : "";
            Warn($"{format} cannot hold the depth of {SampleType} samples, so they were reduced to {8 * type.Bytes()} bits.{range}");
        }

        if (image.HasAlpha && channels % 2 == 1)
        {
            Warn($"{format} cannot hold alpha, so it was dropped. To lay the picture on a colour first, use ConvertTo-FilterImage -Background White.");
        }

        if (Metadata.LastChannelIsData && channels % 2 == 1)
        {
            Keep(Traits.DataBand);
            Warn($"{format} cannot hold band {Channels}, so it was dropped. Write TIFF.");
        }

        if (Channels >= 3 && channels < 3)
        {
            Warn($"{format} cannot hold colour, so the image was turned to grey.");
        }

        if (type != SampleType || channels != Channels)
        {
            ReleaseFrames();
            Channels = channels;
            SampleType = type;
        }
    }

    /// <summary>Gets the ICC profile if it describes what is being written: readers reject a grey one on colour, and the reverse.</summary>
    public byte[]? IccProfile(bool color)
    {
        Keep(Traits.IccProfile);
        byte[]? profile = Metadata.IccProfile;
        if (profile is null || !profile.AsSpan(Math.Min(16, profile.Length)).StartsWith(color ? "GRAY"u8 : "RGB "u8))
        {
            return profile;
        }

        Warn($"The ICC profile was left out, because it does not describe {(color ? "colour" : "grey")} samples.");
        return null;
    }

    /// <summary>Makes an XMP packet true for a frame that may have been cropped.</summary>
    public byte[] FittedXmp(byte[] packet, Frame frame)
    {
        if (!frame.Metadata.IsCropped)
        {
            return packet;
        }

        byte[] plain = XmpPacket.WithoutRegions(packet);
        if (plain != packet)
        {
            Warn("A crop made the marked regions in the XMP data untrue, so they were left out.");
        }

        return XmpPacket.WithSize(plain, frame.Width, frame.Height);
    }

    public void Dispose()
    {
        ReleaseFrames();
        lease.Dispose();
    }

    private CarriedItem[] Take(string kind, CarriedItem[] items)
    {
        CarriedItem[] taken = Array.FindAll(items, item => item.Kind == kind);
        Array.ForEach(taken, Keep);
        return taken;
    }

    private Frame[] TakeAll()
    {
        if (IsDeferred)
        {
            BlockPool.EnsureAffordable((double)image.Width * image.Height * FrameCount * Channels * SampleType.Bytes());
        }

        var all = new Frame[FrameCount];
        for (int i = 0; i < all.Length; i++)
        {
            all[i] = TakeFrame(i);
        }

        return all;
    }

    private void ReleaseFrames()
    {
        Array.ForEach(frames ?? [], frame => frame.Dispose());
        frames = null;
    }
}
