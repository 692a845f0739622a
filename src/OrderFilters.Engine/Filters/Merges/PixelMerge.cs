using OrderFilters.Ground.Images;
using OrderFilters.Ground.Wrappers;
using static System.FormattableString;

namespace OrderFilters.Filters.Merges;

/// <summary>Merges frames of one size pixel by pixel, with a pile for each plane of the result.</summary>
internal sealed class PixelMerge(Func<IPile> newPile) : IMerge
{
    // For each of a stack's channels: its first frame, which lends the result its resolution and metadata, and its piles.
    private readonly List<(Frame First, IPile[] Piles)> results = [];

    public void RequireFit(FilterImage image)
    {
        FrameSize wanted = results.Count > 0 ? results[0].First.Size : image.SizeOf(0);
        for (int frame = 0; frame < image.FrameCount; frame++)
        {
            if (image.SizeOf(frame) is var size && size != wanted)
            {
                throw MergedMetadata.Differs(
                    $"{(image.FrameCount > 1 ? $"Frame {frame} of the image" : "The image")} is {size.Width} x {size.Height}, but the first of the merge is "
                    + $"{wanted.Width} x {wanted.Height}. Only -Operation Frames takes several sizes.");
            }
        }
    }

    public void Add(FilterImage image, FilterImage.Lease lease, FilterOptions options)
    {
        var stack = StackChannels.Of(image);
        int index = 0;
        try
        {
            for (; index < image.FrameCount; index++)
            {
                options.Progress?.Invoke((double)index / image.FrameCount);
                using Frame frame = lease.Take(index, new Effort(options.ThreadCount, options.Cancellation));
                Add(frame, stack.ChannelOf(index), image, options);
            }
        }
        catch (Exception exception) when (index > 0 && exception is not OperationCanceledException && !options.Cancellation.IsCancellationRequested)
        {
            options.Warn?.Invoke($"{image.Name ?? "An image"} failed at frame {index}. Its frames before that one are in the merge.");
            throw;
        }
    }

    public FilterImage Finish(MergedMetadata metadata, FilterOptions options)
    {
        var frames = new Frame[results.Count];
        for (int index = 0; index < frames.Length; index++)
        {
            (Frame first, IPile[] piles) = results[index];
            var planes = new Plane[piles.Length];
            for (int channel = 0; channel < planes.Length; channel++)
            {
                FilterOptions step = options.Part(index * planes.Length + channel, frames.Length * planes.Length);
                using Plane merged = piles[channel].Finish(metadata.SampleType, step);
                if (metadata.NoData is double noData && !double.IsNaN(noData) && channel < metadata.DataChannels)
                {
                    MarkMissing(merged, noData, options);
                }

                planes[channel] = PlaneCast.To(merged, metadata.SampleType, options);
            }

            frames[index] = first.With(planes, MergedMetadata.Change.Apply(first.Metadata));
        }

        return new FilterImage(frames, metadata.With(frames.Length > 1 ? [new ImageAxis(StackChannels.AxisName, frames.Length)] : []));
    }

    public void Dispose()
    {
        foreach ((Frame first, IPile[] piles) in results)
        {
            first.Dispose();
            Array.ForEach(piles, pile => pile.Dispose());
        }

        results.Clear();
    }

    private static void MarkMissing(Plane merged, double noData, FilterOptions options)
    {
        if (NoDataSamples.Visit(merged, noData, options, (_, _, _) => { }) is > 0 and long collisions)
        {
            options.Warn?.Invoke(Invariant($"{collisions} result(s) equal NoData, which is {noData}, and count as missing from here on."));
        }

        if (merged.SampleType == SampleType.Single)
        {
            NoDataSamples.Mark(merged, double.NaN, merged, noData, options);
        }
    }

    private void Add(Frame frame, int stackChannel, FilterImage image, FilterOptions options)
    {
        if (stackChannel == results.Count)
        {
            results.Add((frame.Share(), Array.ConvertAll(frame.Planes, _ => newPile())));
        }

        for (int channel = 0; channel < image.Channels; channel++)
        {
            Plane stored = frame.Planes[channel];
            using Plane plane = NoDataSamples.ValueIn(image, channel) is null ? stored.Share() : NoDataSamples.AsFloats(stored, image, channel, options);
            results[stackChannel].Piles[channel].Add(plane, options);
        }
    }
}
