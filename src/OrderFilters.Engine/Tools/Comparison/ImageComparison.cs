using OrderFilters.Ground.Images;
using OrderFilters.Tools.Comparison;

namespace OrderFilters;

/// <summary>
/// How an image differs from a reference, in sample units, over all channels and frames. What the options forgive counts as no error.
/// A missing sample equals another, and is infinitely far from any number.
/// </summary>
public sealed class ImageComparison
{
    internal ImageComparison(ImagePair images, Differences differences)
    {
        double samples = (double)differences.CountedPixels * images.Channels;
        double white = images.SampleType.FullScale();
        Name = images.Image.Name;
        DifferentPixels = differences.Pixels;
        CountedPixels = differences.CountedPixels;
        DifferentPercent = differences.Percent;
        MaximumError = differences.Largest;
        MeanAbsoluteError = differences.AbsoluteSum / samples;
        MeanSquaredError = differences.SquaredSum / samples;
        PeakSignalToNoiseRatio = 10 * Math.Log10(white * white / MeanSquaredError);
        NormalizedColorDifference = differences.ColorDistance == 0 ? 0 : differences.ColorDistance / differences.ColorLength;
    }

    /// <summary>Gets the name of the compared image's source file, or null if there was none.</summary>
    public string? Name { get; }

    /// <summary>Gets whether no pixel differs.</summary>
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
    public double NormalizedColorDifference { get; }

    /// <summary>Gets the number of pixels that were compared: all but the ignored ones.</summary>
    public long CountedPixels { get; }

    /// <summary>Gets the share of the counted pixels that differ, from 0 to 100.</summary>
    public double DifferentPercent { get; }

    /// <summary>Compares two images of the same size, channels and sample type.</summary>
    /// <param name="image">The image to judge.</param>
    /// <param name="reference">What it should be.</param>
    /// <param name="cancellation">The token that stops the work.</param>
    public static ImageComparison Of(FilterImage image, FilterImage reference, CancellationToken cancellation = default) =>
        Of(image, reference, new ComparisonOptions(), cancellation);

    /// <summary>Compares two images of the same size.</summary>
    /// <param name="image">The image to judge.</param>
    /// <param name="reference">What it should be.</param>
    /// <param name="options">What counts as a difference.</param>
    /// <param name="cancellation">The token that stops the work.</param>
    public static ImageComparison Of(FilterImage image, FilterImage reference, ComparisonOptions options, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(image);
        ArgumentNullException.ThrowIfNull(reference);
        ArgumentNullException.ThrowIfNull(options);
        options.Validate();
        var images = new ImagePair(image, reference, options);
        return new ImageComparison(images, Differences.Of(images, measureColors: true, cancellation));
    }
}
