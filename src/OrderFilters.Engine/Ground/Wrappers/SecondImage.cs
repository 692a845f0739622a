using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;

namespace OrderFilters.Ground.Wrappers;

/// <summary>An image that a filter takes beside its source, with one frame for all the source's, or one for each.</summary>
/// <param name="image">The image, which its owner keeps.</param>
/// <param name="role">What messages call it.</param>
internal sealed class SecondImage(FilterImage image, string role)
{
    /// <summary>Filters one plane.</summary>
    /// <param name="source">The source's plane.</param>
    /// <param name="second">The second image's plane, of the same type. In floats, its missing samples are NaN.</param>
    /// <param name="noData">What its missing samples hold in integers; null if there are none.</param>
    /// <param name="target">The plane to fill.</param>
    public delegate void PlaneFilter(Plane source, Plane second, double? noData, Plane target);

    /// <summary>Refuses a source of another size or kind.</summary>
    public void RequireFit(FilterImage source)
    {
        if (image.Channels != source.Channels || image.SampleType != source.SampleType)
        {
            throw Differs(
                $"The {role} has {image.Channels} channel(s) of {image.SampleType}, but the image has {source.Channels} of {source.SampleType}. "
                + "Make them alike with ConvertTo-FilterImage -Channels and -SampleType.");
        }

        if (image.FrameCount != 1 && image.FrameCount != source.FrameCount)
        {
            throw Differs($"The {role} has {image.FrameCount} frames, but the image has {source.FrameCount}. The {role} needs one frame, or as many as the image.");
        }

        for (int frame = 0; frame < source.FrameCount; frame++)
        {
            FrameSize own = image.SizeOf(FrameFor(frame));
            FrameSize wanted = source.SizeOf(frame);
            if (own != wanted)
            {
                string name = source.FrameCount > 1 ? $"frame {frame} of the image" : "the image";
                throw Differs($"The {role} is {own.Width} x {own.Height}, but {name} is {wanted.Width} x {wanted.Height}. They must be of one size.");
            }
        }
    }

    /// <summary>Filters each plane of a run's source, which is the image that was found to fit, a page of it, or the stand-in of either.</summary>
    public FilterImage MapPlanes(FilterRun run, FilterOptions options, PlaneFilter filter)
    {
        using FilterImage.Lease lease = image.Use();
        int channel = 0;
        return run.MapChannels(asVolume: false, (sources, targets) =>
        {
            for (int index = 0; index < sources.Length; index++)
            {
                using Frame frame = lease.Take(FrameFor(options.FirstFrame + index), new Effort(options.ThreadCount, options.Cancellation));
                bool inFloats = run.SampleType == SampleType.Single;
                using Plane second = inFloats ? NoDataSamples.AsFloats(frame.Planes[channel], image, channel, options) : frame.Planes[channel].Share();
                filter(sources[index], second, inFloats ? null : NoDataSamples.ValueIn(image, channel), targets[index]);
                run.FinishStep();
            }

            channel++;
        });
    }

    private static UnsuitableImageException Differs(string message) => new(Unsuitability.ImagesDiffer, message);

    private int FrameFor(int sourceFrame) => image.FrameCount == 1 ? 0 : sourceFrame;
}
