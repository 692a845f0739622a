using OrderFilters.Formats.Codecs.Tiff.Tags;
using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff.Writing;

/// <summary>Gathers the tags of one page besides its structure, and makes them true for what is written.</summary>
/// <param name="job">The job.</param>
/// <param name="frame">The frame.</param>
/// <param name="page">How it is stored.</param>
/// <param name="origin">The TIFF page that it came from.</param>
internal sealed class PageTags(WriteJob job, Frame frame, StoredPage page, TiffOrigin? origin)
{
    private readonly TiffFields fields = origin?.OwnFields() ?? new TiffFields();

    /// <summary>Gets whether the stored numbers still stand for what they did in the source.</summary>
    public bool SameNumbers { get; } = Has(frame, TiffItems.SameValues)
        && (page.IsAsSource || (page.Wide is not null && frame.Metadata.Storage is { Numbers: not NumberKind.Unsigned } or { Bits: > 16 }));

    /// <summary>Gives the tags.</summary>
    /// <param name="isFirst">Whether this is the first page, which also takes what belongs to the image as a whole.</param>
    public TiffFields Gather(bool isFirst)
    {
        job.Take(TiffItems.Tag, frame);
        if (fields.Find(TiffTags.Orientation) is not null)
        {
            fields.SetShorts(TiffTags.Orientation, 1);
        }

        var placement = origin is null ? null : new Placement(origin, frame);
        SetResolution(placement);
        if (placement is { IsMoved: true })
        {
            Move(placement);
        }

        SetNoData();
        if (origin is not null)
        {
            new SampleTags(page, fields, job).Correct(SameNumbers, sameBands: page.Planes.Length == origin.Samples);
        }

        SetProfile();
        SetPackets(isFirst);
        return fields;
    }

    private static bool Has(Frame frame, string kind) => Array.Exists(frame.Metadata.Items, item => item.Kind == kind);

    // The source's own fractions and unit stay, if they say what the frame does.
    private void SetResolution(Placement? placement)
    {
        if (placement is { SwapsAxes: true } && fields.Find(TiffTags.XResolution) is { } across && fields.Find(TiffTags.YResolution) is { } down)
        {
            fields.Set(down with { Tag = TiffTags.XResolution });
            fields.Set(across with { Tag = TiffTags.YResolution });
        }

        double unit = TiffDirectory.UnitOf((long)fields.Number(TiffTags.ResolutionUnit, 2));
        Resolution? stated = Resolutions.From(fields.Number(TiffTags.XResolution, 0), fields.Number(TiffTags.YResolution, 0), unit);
        if (frame.Resolution is { } dpi)
        {
            if (dpi != stated)
            {
                SetResolution(dpi, unit: 2);
            }

            return;
        }

        CarriedItem[] densities = [.. job.Take(CarriedKinds.Density, frame), .. job.Take(CarriedKinds.Density)];
        if (origin is null && densities is [{ IsHint: false } density, ..] && CarriedKinds.DensityOf(density) is { } dots)
        {
            SetResolution(dots, unit: 1);
        }
    }

    private void SetResolution(Resolution dots, int unit)
    {
        fields.Set(TiffField.Of(TiffTags.XResolution, TiffType.Rational, dots.X));
        fields.Set(TiffField.Of(TiffTags.YResolution, TiffType.Rational, dots.Y));
        fields.SetShorts(TiffTags.ResolutionUnit, unit);
    }

    private void Move(Placement placement)
    {
        GeoTags.Move(fields, placement, job.Warn);
        MovePosition(TiffTags.XPosition, TiffTags.XResolution, placement.Left);
        MovePosition(TiffTags.YPosition, TiffTags.YResolution, placement.Top);
        foreach (TiffField field in fields.Extract(field => TagGroups.MarksPlaces(field.Tag)).All)
        {
            job.Warn(Placement.Lost(TagNames.Of(field.Tag)));
        }

        TiffExif.SetSize(fields, placement.Size);
    }

    // A position is in the resolution's unit.
    private void MovePosition(ushort tag, ushort resolutionTag, int pixels)
    {
        if (pixels > 0 && fields.Find(tag) is not null)
        {
            fields.Set(TiffField.Of(tag, TiffType.Rational, fields.Number(tag, 0) + pixels / fields.Number(resolutionTag, 1)));
        }
    }

    private void SetNoData()
    {
        double? stated = TiffNoData.Stated(fields.Find(TiffTags.GdalNoData));

        // A conversion has told of the loss of any value that the image showed.
        bool wasShown = frame.Metadata.Storage is { } storage ? TiffNoData.Seen(stated, storage) is not null : origin?.Photometric != TiffPhotometric.Palette;
        if (SameNumbers && (Has(frame, TiffItems.OwnNoData) || page.NoData.Equals(stated) || (page.NoData is null && !wasShown)))
        {
            return;
        }

        if (page.NoData is double stored)
        {
            fields.Set(TiffNoData.ToField(stored));
        }
        else if (fields.Remove(TiffTags.GdalNoData) && !wasShown)
        {
            job.Warn($"A change of the samples made {TagNames.Of(TiffTags.GdalNoData)} untrue, so that was left out.");
        }
    }

    // A page from a TIFF file has its own profile or none. Any other has the image's, unless it is stored as grey among colour pages.
    private void SetProfile()
    {
        byte[]? profile = null;
        if (origin is null)
        {
            profile = page.IsColor == job.Channels >= 3 || job.FrameCount == 1 ? job.IccProfile(page.IsColor) : null;
        }
        else if (job.Take(TiffItems.Profile, frame) is [CarriedItem own])
        {
            bool suits = page.IsAsSource || !own.Bytes.AsSpan(Math.Min(16, own.Bytes.Length)).StartsWith(page.IsColor ? "GRAY"u8 : "RGB "u8);
            profile = suits ? own.Bytes : null;

            // A conversion between colour and grey drops the image's profile on purpose.
            if (!suits && !(own.IsHint && job.Metadata.IccProfile is null))
            {
                job.Warn($"The ICC profile was left out, because it does not describe {(page.IsColor ? "colour" : "grey")} samples.");
            }
        }

        if (profile is { Length: > 0 })
        {
            fields.Set(new TiffField(TiffTags.IccProfile, TiffType.Undefined, profile));
        }
    }

    private void SetPackets(bool isFirst)
    {
        if (Offered(CarriedKinds.Xmp) is [CarriedItem xmp, ..])
        {
            job.Keep(xmp);
            fields.Set(new TiffField(TiffTags.Xmp, TiffType.Byte, job.FittedXmp(xmp.Bytes, frame)));
        }

        CarriedItem[] records = Offered(CarriedKinds.Iptc);
        CarriedItem[] resources = Offered(CarriedKinds.Photoshop);
        Array.ForEach([.. records, .. resources], job.Keep);
        if (records.Length > 0)
        {
            byte[] first = records[0].Bytes;
            fields.Set(new TiffField(TiffTags.Iptc, first.Length % sizeof(uint) == 0 ? TiffType.Long : TiffType.Undefined, first));
        }

        // Photoshop repeats the IPTC records among its resources, where a second set of them has its place too.
        if (resources.Length > 0 || records.Length > 1)
        {
            fields.Set(new TiffField(TiffTags.Photoshop, TiffType.Byte, PhotoshopResources.Join(records.Length > 1 ? records[1..] : records, resources)));
        }

        // The page's own come before the image's, which then count as kept only if they are the same.
        CarriedItem[] Offered(string kind)
        {
            CarriedItem[] own = Array.FindAll(frame.Metadata.Items, item => item.Kind == kind);
            CarriedItem[] shared = isFirst ? Array.FindAll(job.Metadata.Items, item => item.Kind == kind) : [];
            Array.ForEach(Array.FindAll(shared, item => Array.Exists(own, other => other.Bytes.AsSpan().SequenceEqual(item.Bytes))), job.Keep);
            return own.Length > 0 ? own : shared;
        }
    }
}
