using OrderFilters.Ground.Images;

namespace OrderFilters.Filters.Merges;

/// <summary>Strings frames together. They may differ in size, and those of a long document are still made on demand.</summary>
internal sealed class FrameSequence : IMerge
{
    private readonly List<Page> pages = [];
    private readonly List<ImageAxis[]> layouts = [];
    private double? noData;

    public void RequireFit(FilterImage image)
    {
        static string Describe(double? value) => value is null ? "no NoData value" : FormattableString.Invariant($"the NoData value {value}");
        if (pages.Count > 0 && !image.NoData.Equals(noData))
        {
            throw MergedMetadata.Differs($"The image has {Describe(image.NoData)}, but the first of the merge has {Describe(noData)}. The frames of one image share one.");
        }
    }

    public void Add(FilterImage image, FilterImage.Lease lease, FilterOptions options)
    {
        noData = image.NoData;
        layouts.Add(image.Metadata.Axes);
        for (int index = 0; index < image.FrameCount; index++)
        {
            bool isAtHand = !image.IsDeferred || pages.Count == 0;
            pages.Add(new Page(image.SizeOf(index), isAtHand ? lease.Take(index, default) : null, image.Deferred, index));
        }
    }

    public FilterImage Finish(MergedMetadata metadata, FilterOptions options)
    {
        ImageAxis[]? axes = JoinedAxes();
        if (axes is null)
        {
            metadata.Note(new Loss("The merged images differ in their axes, so the layout of the stack was left out.", LossKind.Metadata));
        }

        ImageMetadata merged = metadata.With(axes ?? []);
        if (pages.TrueForAll(page => page.Held is not null))
        {
            return new FilterImage([.. pages.Select(page => page.Make(default))], merged);
        }

        // The result's pages hold on to their frames until they are collected.
        Page[] kept = [.. pages];
        pages.Clear();
        return new FilterImage(kept[0].Make(default), new DeferredFrames(Array.ConvertAll(kept, page => page.Size), (index, effort) => kept[index].Make(effort)), merged);
    }

    public void Dispose()
    {
        pages.ForEach(page => page.Held?.Dispose());
        pages.Clear();
    }

    /// <summary>Lengthens the slowest axis, or if that is the channels, puts time before it. Gives null if the stacks differ otherwise.</summary>
    private ImageAxis[]? JoinedAxes()
    {
        if (layouts.Count == 1 || layouts.TrueForAll(axes => axes.Length == 0))
        {
            return layouts[0];
        }

        static ImageAxis[] Extensible(ImageAxis[] axes) => axes is [{ Name: StackChannels.AxisName }, ..] ? [new ImageAxis("T", 1), .. axes] : axes;
        ImageAxis[][] stacks = [.. layouts.Select(Extensible)];
        ImageAxis[] first = stacks[0];
        bool agree = Array.TrueForAll(stacks, axes => axes.Length > 0 && axes[0].Name == first[0].Name && axes.Skip(1).SequenceEqual(first.Skip(1)));
        return agree && first.DistinctBy(axis => axis.Name).Count() == first.Length
            ? [first[0] with { Length = stacks.Sum(axes => axes[0].Length) }, .. first[1..]]
            : null;
    }

    /// <summary>A frame that is held, or else its document and its number there.</summary>
    private sealed record Page(FrameSize Size, Frame? Held, DeferredFrames? Document, int Index)
    {
        public Frame Make(Effort effort)
        {
            Frame frame = Held?.Share() ?? Document!.Make(Index, effort);
            return frame.With(frame.Planes, MergedMetadata.Change.Apply(frame.Metadata));
        }
    }
}
