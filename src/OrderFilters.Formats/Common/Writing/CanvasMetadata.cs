using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Common.Writing;

/// <summary>
/// The metadata for a format that has one set of it for the whole file: the first frame's and the image's, made true for the written picture.
/// What a method gives counts as kept.
/// </summary>
internal sealed class CanvasMetadata(WriteJob job)
{
    private readonly Frame first = job.Frames[0];

    /// <summary>Gets whether the EXIF block gives the resolution, so that the format's own field is not needed for it.</summary>
    public bool ExifHoldsResolution => job.Metadata.Exif is { } exif && ExifBlock.MainDirectory(exif)?.Resolution is { } stated
        && first.Resolution is { } actual && Math.Abs(stated.X - actual.X) < 0.05 && Math.Abs(stated.Y - actual.Y) < 0.05;

    public CarriedItem[] Take(string kind) => [.. job.Take(kind, first), .. job.Take(kind)];

    /// <summary>Gets the items of a kind, without counting them as kept.</summary>
    public CarriedItem[] Offered(string kind) => Array.FindAll([.. first.Metadata.Items, .. job.Metadata.Items], item => item.Kind == kind);

    /// <summary>Gets the first item of a kind of which a file holds one; null if there is none.</summary>
    public CarriedItem? TakeOne(string kind)
    {
        if (Offered(kind) is not [CarriedItem item, ..])
        {
            return null;
        }

        KeepEverywhere(item);
        return item;
    }

    public CarriedItem[] TakeComments()
    {
        CarriedItem[] comments = Array.FindAll(Offered(CarriedKinds.Text), item => item.Key == CarriedKinds.CommentKey);
        Array.ForEach(comments, KeepEverywhere);
        return comments;
    }

    public byte[]? TakeExif()
    {
        job.Keep(Traits.Exif);
        if (job.Metadata.Exif is not { } exif)
        {
            return null;
        }

        // The pixels are upright, whatever a block from a stored form says.
        byte[] upright = ExifBlock.Parse(exif) is { Orientation: not 1 } turned ? turned.Upright : exif;
        return first.Metadata.IsCropped ? ExifBlock.WithSize(upright, first.Width, first.Height) : upright;
    }

    /// <summary>Gets the EXIF block, with the texts that it has room for, for a format that cannot hold them otherwise.</summary>
    /// <param name="withResolution">Whether the format needs it for the resolution too.</param>
    public byte[]? TakeExifWithTexts(bool withResolution)
    {
        CarriedItem[] texts = Array.FindAll(Offered(CarriedKinds.Text), text => text.Key != CarriedKinds.CommentKey);
        Resolution? resolution = withResolution && !job.Options.NoMetadata ? first.Resolution : null;
        if (texts.Length == 0 && resolution is null)
        {
            return TakeExif();
        }

        var exif = new ExifAdditions(TakeExif());
        Array.ForEach(Array.FindAll(texts, exif.TryAdd), KeepEverywhere);
        if (resolution is not null && (ExifHoldsResolution || exif.TryAdd(resolution)))
        {
            TakeResolution();
        }

        return exif.ToBlock();
    }

    public byte[]? TakeXmp() => TakeOne(CarriedKinds.Xmp) is { } item ? job.FittedXmp(item.Bytes, first) : null;

    /// <summary>Gets the IPTC records and Photoshop's other resources as one run, which may be empty.</summary>
    public byte[] TakePhotoshopResources() => PhotoshopResources.Join(Take(CarriedKinds.Iptc), Take(CarriedKinds.Photoshop));

    /// <summary>Gets the dots per inch, and warns if the frames disagree on them.</summary>
    public Resolution? TakeResolution()
    {
        job.Keep(Traits.Resolution);
        if (Array.Exists(job.Frames, frame => frame.Resolution != first.Resolution) && !job.Options.NoMetadata)
        {
            job.Warn("The frames differ in resolution, and the file keeps only the first one's. Write TIFF.");
        }

        return first.Resolution;
    }

    /// <summary>Gets the resolution without a unit, if the field that it shares with the dots per inch is free for it.</summary>
    public Resolution? TakeDensity() => Offered(CarriedKinds.Density).Length > 0 && (first.Resolution is null || ExifHoldsResolution)
        ? CarriedKinds.DensityOf(TakeOne(CarriedKinds.Density)!)
        : null;

    // Pages often repeat an item, and writing it once loses nothing.
    private void KeepEverywhere(CarriedItem item)
    {
        job.Keep(item);
        foreach (Frame frame in job.Frames)
        {
            foreach (CarriedItem other in frame.Metadata.Items)
            {
                if (other.Kind == item.Kind && other.Key == item.Key && other.Bytes.AsSpan().SequenceEqual(item.Bytes))
                {
                    job.Keep(other);
                }
            }
        }
    }
}
