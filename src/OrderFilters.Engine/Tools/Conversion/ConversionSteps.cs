using OrderFilters.Ground.Basics;
using OrderFilters.Tools.Conversion;
using static System.FormattableString;

namespace OrderFilters;

/// <summary>
/// What to change about an image. The steps are taken in the order of the properties, and one that is not set changes nothing.
/// Missing samples stay missing, and metadata that a step makes untrue is corrected.
/// </summary>
public sealed record ConversionSteps
{
    /// <summary>Gets the frames to keep, in this order, from 0 at the first or from -1 at the last.</summary>
    public IReadOnlyList<int>? Frames { get; init; }

    /// <summary>Gets the part of each frame to keep.</summary>
    public PixelRectangle? Crop { get; init; }

    /// <summary>Gets the colour to lay an image with alpha on: a grey, or red, green and blue, in the source's sample units.</summary>
    public IReadOnlyList<double>? Background { get; init; }

    /// <summary>Gets the channels: 1 grey, 2 grey and alpha, 3 RGB, 4 RGBA. Grey is 0.299 R + 0.587 G + 0.114 B.</summary>
    public int? Channels { get; init; }

    /// <summary>Gets the percentiles of each frame's colour samples that become black and white. What lies beyond them is clipped.</summary>
    public (double Low, double High)? Stretch { get; init; }

    /// <summary>Gets the sample type. Black stays black and white stays white, and integers round to nearest, halves up.</summary>
    public SampleType? SampleType { get; init; }

    /// <summary>Gets whether each sample becomes white minus itself. Alpha stays.</summary>
    public bool Invert { get; init; }

    /// <summary>Makes the converted image. Planes that do not change are shared, not copied.</summary>
    /// <param name="image">The source.</param>
    /// <param name="options">The threads and so on.</param>
    public FilterImage Apply(FilterImage image, FilterOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(image);
        options ??= new FilterOptions();
        ArgumentOutOfRangeException.ThrowIfNegative(options.ThreadCount);
        RequireValid();
        return ImageConversion.Apply(image, this, options);
    }

    /// <summary>Refuses what would suit no image.</summary>
    internal void RequireValid()
    {
        Setting.RequireWithin(Channels ?? 1, 1, 4, nameof(Channels));
        Setting.RequireDefined(SampleType ?? default, nameof(SampleType));
        if (Frames is { Count: 0 })
        {
            throw new ArgumentException("Frames is empty, but must name at least one frame.");
        }

        if (Crop is { Width: < 1 } or { Height: < 1 })
        {
            throw new ArgumentException($"Crop is {Crop}, but its width and height must be at least 1. A rectangle is (x,y,width,height).");
        }

        if (Background is { Count: not (1 or 3) })
        {
            throw new ArgumentException($"Background has {Background.Count} numbers, but takes a grey, or red, green and blue.");
        }

        if (Stretch is (double low, double high) && !(low >= 0 && low < high && high <= 100))
        {
            throw new ArgumentException(Invariant($"Stretch is {low},{high}, but must be two percentiles from 0 to 100, the lower first."));
        }
    }
}
