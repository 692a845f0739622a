using OrderFilters.Formats.Codecs.Tiff.Stacks;
using OrderFilters.Formats.Codecs.Tiff.Tags;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff.Writing;

/// <summary>The tags that belong to a file as a whole, and so are settled once all its pages are known.</summary>
internal sealed class FileTags
{
    private readonly WriteJob job;
    private readonly TiffOrigin? stack;
    private readonly TiffFields? exif;

    public FileTags(WriteJob job)
    {
        this.job = job;
        stack = TiffOrigin.From(job.Take(TiffItems.Stack), TiffItems.Stack);
        exif = TiffExif.Take(job);
        Reader = stack is null ? StackReader.None : stack.Fields.All.Any(ImageJDescription.Matches) ? StackReader.ImageJ : StackReader.Other;

        // The content of untyped values, such as ImageJ's metadata and maker notes, may follow the byte order of their file.
        using Frame first = job.TakeFrame(0);
        BigEndian = ((stack ?? TiffOrigin.From(first.Metadata.Items, TiffItems.Page))?.Fields ?? exif)?.BigEndian ?? false;
    }

    public StackReader Reader { get; }

    public bool BigEndian { get; }

    public void AddTo(List<WrittenPage> pages)
    {
        bool sameFrames = true;
        for (int i = 0; i < pages.Count; i++)
        {
            sameFrames &= pages[i].Metadata.SourceIndex == i && pages[i].Origin?.FrameCount == pages.Count;
        }

        if (!sameFrames)
        {
            Renumber(pages);
        }

        bool sameLayout = pages.TrueForAll(page => page is { Placement.IsMoved: false, Origin: { } origin } && page.Layout == SampleLayout.Of(origin));
        if (!sameFrames || !sameLayout)
        {
            pages.ForEach(DropLayouts);
        }

        if (stack is not null)
        {
            TiffStack.Write(ChangeOf(stack, pages, sameFrames, sameLayout), pages[0].Fields);
            job.Keep(Traits.Axes);
        }

        AddExifAndText(pages);
    }

    private static void Renumber(List<WrittenPage> pages)
    {
        for (int i = 0; i < pages.Count; i++)
        {
            if (pages[i].Fields.Remove(TiffTags.PageNumber) && pages.Count <= ushort.MaxValue)
            {
                pages[i].Fields.SetShorts(TiffTags.PageNumber, i, pages.Count);
            }
        }
    }

    // A later page may start a series of its own, or come from another stack. Its description is true only where nothing has changed.
    private void DropLayouts(WrittenPage page)
    {
        foreach (TiffField description in page.Fields.Extract(TiffStack.IsLayout).All)
        {
            bool repeats = stack?.Fields.All.Any(field => field.Value.AsSpan().SequenceEqual(description.Value)) ?? false;
            if (!repeats && TiffStack.NameOf(description) is { } name)
            {
                job.Warn($"A turn, crop, conversion or choice of frames made {name} of a later page untrue, so that was left out.");
            }
        }
    }

    private StackChange ChangeOf(TiffOrigin source, List<WrittenPage> pages, bool sameFrames, bool sameLayout)
    {
        WrittenPage first = pages[0];
        return new StackChange
        {
            Source = source,
            Picks = [.. pages.Select(page => page.Metadata.SourceIndex ?? 0)],
            SameFrames = sameFrames,
            SameLayout = sameLayout,
            SameNumbers = first.SameNumbers,
            IsUniform = pages.TrueForAll(page => page.Size == first.Size && page.Layout == first.Layout),
            Axes = job.Metadata.Axes,
            Placement = first.Placement ?? new Placement(new FrameSize(source.Width, source.Height), source.Turn, 0, 0, first.Size),
            Layout = first.Layout,
            Warn = job.Warn,
        };
    }

    private void AddExifAndText(List<WrittenPage> pages)
    {
        if (exif is not null)
        {
            if (pages[0].Metadata.IsCropped)
            {
                TiffExif.SetSize(exif, pages[0].Size);
            }

            // A block that was made from a TIFF page states an orientation even where the page did not.
            exif.Extract(field => field.Tag == TiffTags.Orientation && pages[0].Origin is not null);

            // The pixels are upright, whatever a block from a stored form says.
            if (exif.Find(TiffTags.Orientation) is not null)
            {
                exif.SetShorts(TiffTags.Orientation, 1);
            }

            TiffExif.Embed(exif, pages[0].Fields);
        }

        AddText(job.Metadata.Items, pages[0]);
        pages.ForEach(page => AddText(page.Metadata.Items, page));
    }

    private void AddText(CarriedItem[] items, WrittenPage page)
    {
        foreach (CarriedItem item in items)
        {
            if (item.Kind == CarriedKinds.Text && TiffExif.EmbedText(item, page.Fields))
            {
                job.Keep(item);
            }
        }
    }
}
