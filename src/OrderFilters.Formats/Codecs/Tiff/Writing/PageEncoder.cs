using OrderFilters.Formats.Codecs.Jpeg;
using OrderFilters.Formats.Codecs.Tiff.Reading;
using OrderFilters.Formats.Codecs.Tiff.Stacks;
using OrderFilters.Formats.Codecs.Tiff.Tags;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Documents;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff.Writing;

/// <summary>A page whose pixels are written, and what the file's last steps need to know of it.</summary>
/// <param name="Directories">Its directory, and that of its mask if it has one.</param>
/// <param name="Metadata">The frame's metadata.</param>
/// <param name="Size">Its size.</param>
/// <param name="Layout">How its samples are laid out.</param>
internal sealed record WrittenPage(TiffFields[] Directories, FrameMetadata Metadata, FrameSize Size, SampleLayout Layout)
{
    public TiffFields Fields => Directories[0];

    public TiffOrigin? Origin { get; init; }

    public Placement? Placement { get; init; }

    public bool IsAsSource { get; init; }

    public bool SameNumbers { get; init; }

    public long CodedBytes { get; init; }

    /// <summary>Gets the bytes that its source's coding would take; null if that is unknown or lossy.</summary>
    public double? SourceBytes { get; init; }
}

/// <summary>Chooses how each page is stored and coded, and writes its pixels. Safe to call from many threads.</summary>
/// <param name="Job">The job.</param>
/// <param name="Reader">The program whose description the file will bear.</param>
/// <param name="BigEndian">The file's byte order.</param>
internal sealed record PageEncoder(WriteJob Job, StackReader Reader, bool BigEndian)
{
    private readonly Lazy<bool> allBilevel = new(() => !Job.IsDeferred && Job.IsBilevel());

    public CodingPlan Plan { get; init; }

    /// <summary>Gets whether every page is stored in the image's own type, whatever its source had.</summary>
    public bool IsPlain { get; init; }

    private FileCompression Asked => Job.Options.Compression;

    public WrittenPage Write(int index, Frame frame, Stream output)
    {
        TiffOrigin? origin = TiffOrigin.From(frame.Metadata.Items, TiffItems.Page);
        using StoredPage page = Store(index, frame, origin);
        TiffCoding coding = CodingOf(page, frame, origin);
        var tags = new PageTags(Job, frame, page, origin);
        TiffFields fields = tags.Gather(isFirst: index == 0);
        page.Describe(fields, hasAlpha: !Job.Metadata.LastChannelIsData, origin);
        KeepInvertingTable(fields, page, origin);
        if (page.IsAsSource)
        {
            Job.Keep(frame.Metadata.Storage!);
        }

        long start = output.Position;
        new TiffStrips(page, coding, BigEndian, output).Write(fields, Job.Cancellation);
        long codedBytes = output.Position - start;
        Placement? placement = origin is null ? null : new Placement(origin, frame);
        TiffFields? mask = placement is not null && Job.Take(TiffItems.Mask, frame) is [CarriedItem item] ? WriteMask(item, placement, output) : null;
        return new WrittenPage(mask is null ? [fields] : [fields, mask], frame.Metadata, frame.Size, page.Layout)
        {
            Origin = origin,
            Placement = placement,
            IsAsSource = page.IsAsSource,
            SameNumbers = tags.SameNumbers,
            CodedBytes = codedBytes,
            SourceBytes = frame.Metadata.Coding?.Method == CodingMethod.Jpeg ? null : origin?.CodedShare * page.PlainBytes,
        };
    }

    /// <summary>Gives about the bytes that a page's pixels would take.</summary>
    public double Estimate(int index, Frame frame)
    {
        TiffOrigin? origin = TiffOrigin.From(frame.Metadata.Items, TiffItems.Page);
        using StoredPage page = Store(index, frame, origin);
        using var sample = new PageBuffer();
        return new TiffStrips(page, CodingOf(page, frame, origin), BigEndian, sample).Estimate(Job.Cancellation);
    }

    private bool WantsJpeg(Frame frame) =>
        (Asked == FileCompression.Jpeg || (Asked == FileCompression.Source && frame.Metadata.Coding?.Method == CodingMethod.Jpeg))
        && frame is { SampleType: SampleType.Byte, Planes.Length: 1 or 3 };

    private StoredPage Store(int index, Frame frame, TiffOrigin? origin)
    {
        var choice = new StorageChoice(frame, origin, Job.Metadata.NoData, Job.Cancellation);
        bool minIsWhite = Reader == StackReader.None && (origin is null || !GeoTags.IsGeoreferenced(origin.Fields));
        if (Asked == FileCompression.Group4)
        {
            return (frame.Metadata.Storage is { Bits: 1, Channels: 1, IsRaw: true } or { Bits: 1, Channels: 3, Palette: not null } ? choice.AsSource() : null)
                ?? choice.AsBilevel(minIsWhite)
                ?? throw ImageFileException.CannotHold($"Group 4 holds only black and white, and page {index + 1} has more. Use Invoke-ThresholdFilter first, or another -Compression.");
        }

        if (IsPlain)
        {
            return choice.Plain();
        }

        if (PrefersOneBit(frame) && choice.AsBilevel(minIsWhite) is { } bilevel)
        {
            return bilevel;
        }

        if (!WantsJpeg(frame))
        {
            return choice.AsSource() ?? choice.Narrowed();
        }

        bool isAsSource = frame.Metadata.Storage is { Bits: 8, Palette: null, MinIsWhite: false, MaximumValue: null };
        return choice.Narrowed() with { IsPlanar = false, HasBands = false, IsAsSource = isAsSource };
    }

    // Among frames from no file, a blank slice between grey ones stays 8-bit, since stack viewers want one depth.
    private bool PrefersOneBit(Frame frame)
    {
        FrameMetadata metadata = frame.Metadata;
        if (metadata.IsThresholded || metadata.SourceIndex is not null)
        {
            return metadata.IsThresholded || metadata.Storage is { Bits: 1, Palette: null, IsRaw: false };
        }

        bool isBlank = PlaneSurvey.HoldsOnly(frame.Planes[0], 0, 0) || PlaneSurvey.IsOpaque(frame.Planes[0]);
        return !isBlank || Job.FrameCount == 1 || allBilevel.Value;
    }

    private TiffCoding CodingOf(StoredPage page, Frame frame, TiffOrigin? origin)
    {
        if (page.IsBilevel || !WantsJpeg(frame))
        {
            return TiffCoding.Lossless(page, Asked, Plan, frame.Metadata.Coding, origin, Reader);
        }

        if (page.Width > JpegEncoder.LongestSide)
        {
            throw ImageFileException.CannotHold($"JPEG holds at most {JpegEncoder.LongestSide:N0} pixels across, and a page has {page.Width:N0}. Use another -Compression.");
        }

        // TIFF has no layout in which chroma is halved down but not across.
        JpegSettings settings = JpegEncoder.SettingsFor(Job, frame);
        return new TiffCoding(TiffCompression.Jpeg) { Jpeg = settings with { Down = Math.Min(settings.Down, settings.Across) } };
    }

    // To ImageJ, and to us beside its description, min-is-white names a lookup table and leaves the samples as they are.
    private void KeepInvertingTable(TiffFields fields, StoredPage page, TiffOrigin? origin)
    {
        if (Reader != StackReader.ImageJ || origin is not { Photometric: TiffPhotometric.MinIsWhite, Bits: >= 8 })
        {
            return;
        }

        if (page is { Photometric: TiffPhotometric.MinIsBlack, Bits: >= 8 })
        {
            fields.SetShorts(TiffTags.Photometric, (int)TiffPhotometric.MinIsWhite);
        }
        else
        {
            Job.Warn("ImageJ's inverting lookup table is only for grey of 8 bits or more, so it was left out.");
        }
    }

    private TiffFields? WriteMask(CarriedItem item, Placement placement, Stream output)
    {
        StoredPage mask;
        try
        {
            using Frame whole = TiffMask.Decode(item.Bytes, placement.Turn, Job.Cancellation);
            mask = new StoredPage(Array.ConvertAll(whole.Planes, plane => Cropped(plane, placement)), whole.Metadata.Storage!) { HasBands = true };
        }
        catch (ImageFileException refusal)
        {
            Job.Warn($"The source's internal mask was left out. {refusal.Message}");
            return null;
        }

        using (mask)
        {
            if (mask.IsBilevel)
            {
                BitPlanes.Spread(mask.Planes[0], invert: false);
            }

            TiffFields fields = TiffFields.FromBlock(item.Bytes).Where(field => !TagGroups.IsStructure(field.Tag) && field.Tag != TiffTags.Orientation);
            mask.Describe(fields, hasAlpha: false, origin: null);
            fields.SetShorts(TiffTags.Photometric, (int)TiffPhotometric.Mask);
            var coding = new TiffCoding(Asked == FileCompression.None ? TiffCompression.None : TiffCompression.Deflate);
            new TiffStrips(mask, coding, BigEndian, output).Write(fields, Job.Cancellation);
            return fields;
        }
    }

    private static Plane Cropped(Plane plane, Placement placement)
    {
        (int width, int height) = placement.Size;
        if (placement.Left + width > plane.Width || placement.Top + height > plane.Height)
        {
            throw ImageFileException.Corrupt("the mask does not cover the picture");
        }

        Plane part = Frame.AllocatePlanes(width, height, 1, SampleType.Byte)[0];
        for (int y = 0; y < height; y++)
        {
            plane.RowSpan<byte>(placement.Top + y).Slice(placement.Left, width).CopyTo(part.RowSpan<byte>(y));
        }

        return part;
    }
}
