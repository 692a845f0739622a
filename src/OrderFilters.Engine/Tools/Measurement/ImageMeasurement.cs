using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Wrappers;
using OrderFilters.Tools.Measurement;

namespace OrderFilters;

/// <summary>The statistics of one channel of one frame, in sample units. Missing samples are left out, and if none is left the figures are NaN.</summary>
public sealed class ImageMeasurement
{
    private ImageMeasurement(Distribution distribution, double[] percentiles)
    {
        Count = distribution.Count;
        Missing = distribution.Missing;
        Minimum = distribution.Minimum;
        Maximum = distribution.Maximum;
        Mean = distribution.Mean;
        StandardDeviation = distribution.StandardDeviation;
        Median = distribution.Percentile(SortedIndex.MedianPercentile);
        Percentile = Array.ConvertAll(percentiles, distribution.Percentile);
        Histogram = distribution.Histogram;
    }

    /// <summary>Gets the name of the image's source file, or null if there was none.</summary>
    public string? Name { get; private init; }

    /// <summary>Gets the full path of the image's source file, or null if there was none.</summary>
    public string? Path { get; private init; }

    /// <summary>Gets the frame, from 0.</summary>
    public int Frame { get; private init; }

    /// <summary>Gets the channel, from 0.</summary>
    public int Channel { get; private init; }

    /// <summary>Gets the smallest sample.</summary>
    public double Minimum { get; }

    /// <summary>Gets the largest sample.</summary>
    public double Maximum { get; }

    /// <summary>Gets the mean.</summary>
    public double Mean { get; }

    /// <summary>Gets the root of the mean squared distance from the mean.</summary>
    public double StandardDeviation { get; }

    /// <summary>Gets the median: of m samples, the one at sorted index floor(m/2).</summary>
    public double Median { get; }

    /// <summary>Gets the number of samples that the figures are of.</summary>
    public long Count { get; }

    /// <summary>Gets the number of samples that were NaN or NoData.</summary>
    public long Missing { get; }

    /// <summary>Gets each percentile q that was asked for, in that order: of m samples, the one at sorted index floor(m·q/100), or the last.</summary>
    public double[] Percentile { get; }

    /// <summary>
    /// Gets how often each value occurs: 256 counts for Byte, and 65,536 for UInt16. Single has 256 equal bins from
    /// the smallest finite sample to the largest, and infinities count in the two at the ends.
    /// </summary>
    public long[] Histogram { get; }

    /// <summary>Measures each channel of each frame, alpha too. A frame is read and measured when its turn comes.</summary>
    /// <param name="image">The image.</param>
    /// <param name="percentiles">The percentiles to find, each from 0 to 100.</param>
    /// <param name="region">The pixels to measure; null for all.</param>
    /// <param name="options">The threads and so on.</param>
    public static IEnumerable<ImageMeasurement> Of(FilterImage image, double[]? percentiles = null, FilterRegion? region = null, FilterOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(image);
        options ??= new FilterOptions();
        ArgumentOutOfRangeException.ThrowIfNegative(options.ThreadCount);
        Array.ForEach(percentiles ?? [], Ranking.RequirePercentile);
        region?.RequireFit(image);
        return OfFrames(image, [.. percentiles ?? []], region, options);
    }

    private static IEnumerable<ImageMeasurement> OfFrames(FilterImage image, double[] percentiles, FilterRegion? region, FilterOptions options)
    {
        using FilterImage.Lease lease = image.Use();
        for (int index = 0; index < image.FrameCount; index++)
        {
            options.Progress?.Invoke((double)index / image.FrameCount);
            using Frame frame = lease.Take(index, new Effort(options.ThreadCount, options.Cancellation));
            using Plane? mask = region?.MaskFor(frame.Size, index);
            for (int channel = 0; channel < image.Channels; channel++)
            {
                var samples = new SampleStretches([frame.Planes[channel]], mask);
                var distribution = Distribution.Of(samples, NoDataSamples.ValueIn(image, channel), options);
                yield return new ImageMeasurement(distribution, percentiles) { Name = image.Name, Path = image.Path, Frame = index, Channel = channel };
            }
        }
    }
}
