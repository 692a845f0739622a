using System.Text;
using OrderFilters.Formats.Codecs.Tiff.Stacks;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff.Tags;

/// <summary>Moves EXIF and text between the forms of other formats and a TIFF page, whose own directory holds them among the fields for its pixels.</summary>
internal static class TiffExif
{
    private const ushort WindowsComment = 40092;

    /// <summary>Gives the fields of a page that cross to other formats.</summary>
    public static TiffFields Of(TiffFields page)
    {
        // An EXIF block has room for one description.
        TiffField? description = page.All.FirstOrDefault(field => field.Tag == TiffTags.Description && !TiffStack.IsLayout(field));
        return page.Where(field => field.Tag == TiffTags.Description ? ReferenceEquals(field, description) : TagGroups.IsExif(field.Tag));
    }

    /// <summary>Reads the image's EXIF block, and warns of what is damaged in it.</summary>
    public static TiffFields? Take(WriteJob job)
    {
        job.Keep(Traits.Exif);
        try
        {
            return job.Metadata.Exif is { } block ? TiffFields.FromBlock(block, tag => job.Warn($"The EXIF tag {tag} is damaged, and was left out.")) : null;
        }
        catch (ImageFileException)
        {
            job.Warn(ExifBlock.DamageWarning);
            return null;
        }
    }

    /// <summary>Gives a page all that it lacks of an EXIF block, but for what told of the pixels that the block came with.</summary>
    public static void Embed(TiffFields exif, TiffFields page)
    {
        foreach (TiffField field in exif.All)
        {
            if (!TagGroups.IsStructure(field.Tag) && !TagGroups.IsResolution(field.Tag) && field.Tag is not (TiffTags.SubfileType or TiffTags.ColorMap))
            {
                page.Offer(field);
            }
        }
    }

    /// <summary>Corrects the size that a page's EXIF directory states.</summary>
    public static void SetSize(TiffFields page, FrameSize size)
    {
        if (page.Find(TiffTags.ExifDirectory) is { Child: { } stated } field && stated.Find(TiffTags.ExifWidth) is not null)
        {
            TiffFields corrected = stated.Where(_ => true);
            corrected.SetLongs(TiffTags.ExifWidth, size.Width);
            corrected.SetLongs(TiffTags.ExifHeight, size.Height);
            page.Set(field with { Child = corrected });
        }
    }

    /// <summary>Wipes the preview that a maker note may hold, which shows the picture unfiltered.</summary>
    public static void WipePreviews(TiffFields page)
    {
        if (page.Find(TiffTags.ExifDirectory)?.Child?.Find(TiffTags.MakerNote) is not null
            && ExifBlock.Parse(page.Where(field => field.Tag == TiffTags.ExifDirectory).ToBlock()) is { } wiped
            && TiffFields.FromBlock(wiped.Upright).Find(TiffTags.ExifDirectory) is { } directory)
        {
            page.Set(directory);
        }
    }

    /// <summary>Gives a page a comment or other text, and tells whether it had a free tag for that.</summary>
    public static bool EmbedText(CarriedItem text, TiffFields page)
    {
        ushort? tag = text.Key switch
        {
            CarriedKinds.CommentKey or "Description" => TiffTags.Description,
            "Title" => TiffTags.DocumentName,
            "Author" => TiffTags.Artist,
            "Copyright" => TiffTags.Copyright,
            "Software" => TiffTags.Software,
            _ => null,
        };

        // A comment that was made from another stack's description would be taken for this one's.
        if (tag is ushort free && TiffField.OfText(free, text.Bytes) is var field && !TiffStack.IsLayout(field) && page.Offer(field))
        {
            return true;
        }

        return tag == TiffTags.Description
            && page.Offer(new TiffField(WindowsComment, TiffType.Byte, Encoding.Unicode.GetBytes(Encoding.UTF8.GetString(text.Bytes) + '\0')));
    }
}
