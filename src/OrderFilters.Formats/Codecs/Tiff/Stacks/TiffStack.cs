using OrderFilters.Formats.Codecs.Tiff.Tags;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Reading;

namespace OrderFilters.Formats.Codecs.Tiff.Stacks;

/// <summary>The descriptions in which ImageJ, OME and tifffile tell how a file's pages form a stack. They stand on the first page, and belong to all.</summary>
internal static class TiffStack
{
    private const int MostDescriptions = 4;

    public static bool IsLayout(TiffField field) => ImageJDescription.Matches(field) || ShapeDescription.Matches(field) || IsOme(field);

    /// <summary>Tells whether a tag of the first page goes with the stack, if there is one.</summary>
    public static bool BelongsTo(ushort tag) => tag is TiffTags.Description or TiffTags.ImageJLengths or TiffTags.ImageJMetadata;

    public static List<TiffField> DescriptionsOf(TiffDirectory page)
    {
        List<TiffEntry> entries = page.Entries.FindAll(entry => entry.Tag == TiffTags.Description);
        return entries[..Math.Min(entries.Count, MostDescriptions)].ConvertAll(page.Field);
    }

    /// <summary>Gets how many frames a file's only page says that there are.</summary>
    public static long AnnouncedSlices(TiffDirectory page, long samplesInPage)
    {
        List<TiffField> descriptions = DescriptionsOf(page);
        if (descriptions.Find(ImageJDescription.Matches) is { } imageJ)
        {
            return new ImageJDescription(imageJ).Images;
        }

        return descriptions.Find(ShapeDescription.Matches) is { } field && new ShapeDescription(field) is { IsTruncated: true } shape
            ? (long)(shape.Size / samplesInPage)
            : page.Find(TiffTags.MetaMorphPlanes)?.Count ?? 1;
    }

    /// <summary>Gives a job the stack's axes, and its descriptions to carry.</summary>
    public static void Read(TiffOrigin stack, ReadJob job)
    {
        var names = new List<string>();
        foreach (TiffField field in stack.Fields.All)
        {
            ImageAxis[] axes = stack.FrameCount > 1 ? AxesOf(field, stack) : [];
            job.Axes = job.Axes.Length == 0 ? axes : job.Axes;
            names.AddRange(NameOf(field) is { } name ? [name] : []);
        }

        job.Items.Add(stack.ToItem(TiffItems.Stack, string.Join(" with ", names)) with { IsHint = names.Count == 0 });
    }

    /// <summary>Puts the corrected descriptions on the first of the written pages.</summary>
    public static void Write(StackChange change, TiffFields firstPage)
    {
        TiffFields stack = change.Source.Fields.Where(field => BelongsTo(field.Tag));
        TiffFields pagesOwn = firstPage.Extract(field => field.Tag == TiffTags.Description);
        foreach (TiffField description in stack.Extract(field => field.Tag == TiffTags.Description).All)
        {
            if (Corrected(description, stack, change) is { } corrected)
            {
                firstPage.Add(corrected);
            }
            else if (NameOf(description) is { } name)
            {
                change.Lose(name);
            }
        }

        foreach (TiffField field in stack.All)
        {
            firstPage.Set(field);
        }

        foreach (TiffField description in pagesOwn.All)
        {
            firstPage.Add(description);
        }
    }

    /// <summary>Gives what a warning calls a description; null if it is plain text, or says only what the file's structure does.</summary>
    public static string? NameOf(TiffField field) =>
        ImageJDescription.Matches(field) ? "the ImageJ description"
        : IsOme(field) ? "the OME description"
        : ShapeDescription.Matches(field) && new ShapeDescription(field).SaysMore ? "tifffile's description"
        : null;

    // Told by its bytes, so that no XML parser is loaded for other files.
    private static bool IsOme(TiffField field)
    {
        ReadOnlySpan<byte> text = field.Value.AsSpan().TrimEnd("\0 \t\r\n"u8);
        return field.Tag == TiffTags.Description && (text.EndsWith("</OME>"u8) || text.EndsWith(":OME>"u8));
    }

    private static ImageAxis[] AxesOf(TiffField field, TiffOrigin stack) =>
        ImageJDescription.Matches(field) ? new ImageJDescription(field).Axes(stack.FrameCount)
        : ShapeDescription.Matches(field) ? new ShapeDescription(field).Axes(stack.FrameCount)
        : IsOme(field) ? OmeDescription.Parse(field)?.Axes(stack.FrameCount, stack.Samples) ?? []
        : [];

    private static TiffField? Corrected(TiffField description, TiffFields stack, StackChange change) =>
        ImageJDescription.Matches(description) ? new ImageJDescription(description).Corrected(change, stack)
        : ShapeDescription.Matches(description) ? new ShapeDescription(description).Corrected(change)
        : IsOme(description) ? OmeCorrection.Apply(description, change)
        : description;
}
