using OrderFilters.Ground.Images;
using OrderFilters.Tools.Comparison;

namespace OrderFilters;

/// <summary>How an image differs from a reference, in sample units, over all channels and frames. NaN equals NaN, and is infinitely far from any number.</summary>
public sealed class ImageComparison
{
    private ImageComparison(FilterImage image, Differences differences)
    {
        Name = image.Name;
        DifferentPixels = differences.Pixels;
        MaximumError = differences.Largest;
        MeanAbsoluteError = differences.AbsoluteSum / differences.Samples;
        MeanSquaredError = differences.SquaredSum / differences.Samples;
        PeakSignalToNoiseRatio = 10 * Math.Log10(image.SampleType.FullScale() * image.SampleType.FullScale() / MeanSquaredError);
    }

    /// <summary>Gets the name of the compared image's source file, or null if there was none.</summary>
    public string? Name { get; }

    /// <summary>Gets whether all samples are equal.</summary>
    public bool Equal => DifferentPixels == 0;

    /// <summary>Gets the number of pixels that differ in any channel.</summary>
    public long DifferentPixels { get; }

    /// <summary>Gets the largest difference between two samples.</summary>
    public double MaximumError { get; }

    /// <summary>Gets the mean difference between two samples.</summary>
    public double MeanAbsoluteError { get; }

    /// <summary>Gets the mean of the squared differences.</summary>
    public double MeanSquaredError { get; }

    /// <summary>Gets the ratio in decibels of white (255, 65,535 or 1) to the root mean squared error; infinite for equal images.</summary>
    public double PeakSignalToNoiseRatio { get; }

    /// <summary>Gets the summed distances in CIE L*a*b* over the summed lengths of the reference's colours, from sRGB under D65. Alpha plays no part.</summary>
    public double NormalizedColorDifference { get; private init; }

    /// <summary>Compares two images of the same size, channels and sample type.</summary>
    /// <param name="image">The image to judge.</param>
    /// <param name="reference">What it should be.</param>
    /// <param name="cancellation">The token that stops the work.</param>
    public static ImageComparison Of(FilterImage image, FilterImage reference, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(image);
        ArgumentNullException.ThrowIfNull(reference);
        Differences differences = Differences.Of(image, reference, 0, cancellation);
        return new ImageComparison(image, differences)
        {
            NormalizedColorDifference = differences.Pixels == 0 ? 0 : ColorDifference.Normalized(image, reference, cancellation),
        };
    }
}
