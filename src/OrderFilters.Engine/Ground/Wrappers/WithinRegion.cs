using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;

namespace OrderFilters.Ground.Wrappers;

/// <summary>Lets a filter change only the pixels of a region. Its window still sees the rest.</summary>
internal static class WithinRegion
{
    /// <summary>Runs a filter on an image that the region fits.</summary>
    public static FilterImage Around(FilterImage image, FilterRegion region, FilterOptions options, ImageFilter filter)
    {
        using FilterImage filtered = filter(image, options);
        if (filtered.Channels != image.Channels || filtered.SampleType != image.SampleType)
        {
            throw new UnsuitableImageException(
                Unsuitability.ImagesDiffer,
                $"A region needs a result like its source, but this filter makes {filtered.Channels} x {filtered.SampleType} of {image.Channels} x {image.SampleType}. "
                + "Convert the image first, with ConvertTo-FilterImage.");
        }

        using FilterImage.Lease before = image.Use(), after = filtered.Use();
        var frames = new Frame[image.FrameCount];
        for (int index = 0; index < frames.Length; index++)
        {
            Frame source = before.Frames[index];
            using Plane mask = region.MaskFor(source.Size, options.FirstFrame + index);
            frames[index] = source.With([.. source.Planes.Zip(after.Frames[index].Planes, (outside, inside) => Blend(outside, inside, mask, options))]);
        }

        return new FilterImage(frames, image.Metadata);
    }

    private static Plane Blend(Plane outside, Plane inside, Plane mask, FilterOptions options)
    {
        var target = new Plane(outside.Width, outside.Height, outside.SampleType);
        EachRow.Run(target, options, y => BlendRow(outside.RowSpan<byte>(y), inside.RowSpan<byte>(y), mask.RowSpan<byte>(y), target.RowSpan<byte>(y)));
        return target;
    }

    // Copies whole runs of the mask, so that the sample type does not matter.
    private static void BlendRow(Span<byte> outside, Span<byte> inside, Span<byte> marks, Span<byte> target)
    {
        int sampleBytes = target.Length / marks.Length;
        for (int x = 0; x < marks.Length;)
        {
            int next = marks[x..].IndexOfAnyExcept(marks[x]);
            int length = next < 0 ? marks.Length - x : next;
            Span<byte> from = marks[x] == 0 ? outside : inside;
            from.Slice(x * sampleBytes, length * sampleBytes).CopyTo(target[(x * sampleBytes)..]);
            x += length;
        }
    }
}
