using OrderFilters.Ground.Images;
using static System.FormattableString;

namespace OrderFilters.Tools.Conversion;

/// <summary>Converts whole images: it picks the frames, corrects the metadata, and puts off the pages of a long document.</summary>
internal static class ImageConversion
{
    /// <summary>Makes an image with the same content and a life of its own.</summary>
    public static FilterImage Share(FilterImage image) => image.Share(image.Metadata);

    /// <summary>Converts the given frames, or all. A negative frame counts from the end.</summary>
    public static FilterImage Convert(FilterImage image, SampleType type, int channels, int[]? frames, CancellationToken cancellation) =>
        Apply(image, new ConversionSteps { SampleType = type, Channels = channels, Frames = frames }, new FilterOptions { Cancellation = cancellation });

    public static FilterImage Apply(FilterImage image, ConversionSteps steps, FilterOptions options)
    {
        using FilterImage.Lease lease = image.Use();
        int[] picked = Pick(steps.Frames, image.FrameCount);
        RequireCropInside(steps.Crop, image, picked);
        var conversion = new FrameConversion(image, steps);
        ImageChange change = conversion.Change with
        {
            Frames = picked.SequenceEqual(Enumerable.Range(0, image.FrameCount)) ? null : picked,
            Crop = steps.Crop is { } crop && picked.Any(index => image.SizeOf(index) != new FrameSize(crop.Width, crop.Height)) ? (crop.X, crop.Y) : null,
        };

        var notes = new ConversionNotes();
        var frames = new Frame[image.IsDeferred ? 1 : picked.Length];
        for (int i = 0; i < frames.Length; i++)
        {
            options.Progress?.Invoke((double)i / frames.Length);
            using Frame source = lease.Take(picked[i], new Effort(options.ThreadCount, options.Cancellation));
            frames[i] = source.With(conversion.Convert(source, options.Warn is null ? null : notes, options), change.Apply(source.Metadata));
        }

        notes.Warnings(conversion.SampleType).ForEach(warning => options.Warn?.Invoke(warning));
        if (frames.Length == picked.Length)
        {
            return new FilterImage(frames, change.Apply(image));
        }

        FrameSize[] sizes = Array.ConvertAll(picked, index => steps.Crop is { } part ? new FrameSize(part.Width, part.Height) : image.SizeOf(index));
        var later = new LaterPages(image.Deferred!, picked, conversion, change, options.ThreadCount);
        return new FilterImage(frames[0], new DeferredFrames(sizes, later.Make), change.Apply(image));
    }

    /// <summary>Makes an image of one colour, given as a value for each channel.</summary>
    public static FilterImage Filled(int width, int height, int frameCount, SampleType type, double[] color)
    {
        Array.ForEach(color, value => UnsuitableImageException.ThrowUnlessHeld(type, value, "Fill"));
        FilterImage image = FilterImage.Allocate(width, height, color.Length, frameCount, type);
        using FilterImage.Lease lease = image.Use();
        foreach (Frame frame in lease.Frames)
        {
            for (int channel = 0; channel < color.Length; channel++)
            {
                PlaneFilling.Fill(frame.Planes[channel], color[channel]);
            }
        }

        return image;
    }

    private static int[] Pick(IReadOnlyList<int>? frames, int count)
    {
        int FromStart(int index) => index >= -count && index < count
            ? index < 0 ? index + count : index
            : throw new UnsuitableImageException(Unsuitability.FrameOutOfRange, Invariant($"Frame is {index}, but the image has only the frames 0 to {count - 1}."));
        return [.. frames?.Select(FromStart) ?? Enumerable.Range(0, count)];
    }

    private static void RequireCropInside(PixelRectangle? part, FilterImage image, int[] picked)
    {
        foreach (int index in picked)
        {
            FrameSize size = image.SizeOf(index);
            if (part is { } crop && (crop.X < 0 || crop.Y < 0 || crop.Width > size.Width - crop.X || crop.Height > size.Height - crop.Y))
            {
                throw new UnsuitableImageException(
                    Unsuitability.RegionOutsideImage,
                    $"The crop {crop} reaches outside {(image.FrameCount > 1 ? $"frame {index}" : "the image")}, which is {size.Width} x {size.Height}. "
                    + "A rectangle is (x,y,width,height), from 0.");
            }
        }
    }

    /// <summary>Converts a long document's pages on demand. The command that asked has ended by then, so what a page loses is left for the export to warn of.</summary>
    private sealed class LaterPages(DeferredFrames document, int[] picked, FrameConversion conversion, ImageChange change, int threadCount)
    {
        public Frame Make(int index, Effort effort)
        {
            using Frame source = document.Make(picked[index], effort);
            var options = new FilterOptions { ThreadCount = effort.Threads == 0 ? threadCount : effort.Threads, Cancellation = effort.Cancellation };
            var notes = new ConversionNotes();
            Plane[] planes = conversion.Convert(source, notes, options);
            FrameMetadata metadata = change.Apply(source.Metadata);
            return source.With(planes, index == 0 ? metadata : metadata with { Losses = [.. metadata.Losses, .. notes.Losses(conversion.SampleType)] });
        }
    }
}
