using OrderFilters.Ground.Images;

namespace OrderFilters.Ground.Wrappers;

/// <summary>Puts off the filtering of a long document until each page is asked for.</summary>
internal static class Deferral
{
    /// <summary>
    /// Runs a filter that takes each frame by itself and keeps its size. The first frame is filtered at once,
    /// so that a setting which does not suit the image is refused now.
    /// </summary>
    public static FilterImage Around(FilterImage image, FilterOptions options, ImageFilter filter)
    {
        if (image.Deferred is not { } source)
        {
            return filter(image, options);
        }

        using FilterImage.Lease lease = image.Use();
        ImageMetadata ofPage = image.Metadata with { Axes = [] };
        using FilterImage first = Filter(lease.Take(0, default), ofPage, options, filter);

        // Later pages are made on other threads, perhaps after the command that asked for this has ended. The export tells what they lose.
        FilterOptions silent = options with { Progress = null, Explain = null, Warn = null, Cancellation = default };
        Frame Make(int index, Effort effort)
        {
            List<Loss> losses = [];
            FilterOptions later = silent with
            {
                NoteLoss = losses.Add,
                FirstFrame = index,
                ThreadCount = effort.Threads == 0 ? silent.ThreadCount : effort.Threads,
                Cancellation = effort.Cancellation,
            };
            using FilterImage page = Filter(source.Make(index, effort), ofPage, later, filter);
            Frame frame = OnlyFrame(page);
            return frame.With(frame.Planes, frame.Metadata with { Losses = [.. frame.Metadata.Losses, .. losses] });
        }

        return new FilterImage(OnlyFrame(first), source with { Make = Make }, first.Metadata with { Axes = image.Metadata.Axes });
    }

    private static FilterImage Filter(Frame frame, ImageMetadata metadata, FilterOptions options, ImageFilter filter)
    {
        using var page = new FilterImage([frame], metadata);
        return filter(page, options);
    }

    private static Frame OnlyFrame(FilterImage page)
    {
        using FilterImage.Lease lease = page.Use();
        return lease.Take(0, default);
    }
}
