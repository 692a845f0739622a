using OrderFilters.Ground.Images;

namespace OrderFilters.Tools.Comparison;

/// <summary>An image and its reference, with the channels and the depth in which they are compared.</summary>
internal sealed class ImagePair
{
    public ImagePair(FilterImage image, FilterImage reference, ComparisonOptions options)
    {
        Image = image;
        Reference = reference;
        Options = options;
        SampleType = image.SampleType > reference.SampleType ? image.SampleType : reference.SampleType;
        ColorChannels = Math.Max(image.ColorChannels, reference.ColorChannels);
        bool hasExtraChannel = image.Channels % 2 == 0 || reference.Channels % 2 == 0;
        Channels = ColorChannels + (hasExtraChannel ? 1 : 0);
        HasAlpha = hasExtraChannel && !HasDataBand(image) && !HasDataBand(reference);

        // Equal samples must match, also against a reference whose format cannot say which value is missing.
        ImageNoData = WidenedNoData(image) ?? WidenedNoData(reference);
        ReferenceNoData = WidenedNoData(reference) ?? ImageNoData;
    }

    public FilterImage Image { get; }

    public FilterImage Reference { get; }

    public ComparisonOptions Options { get; }

    public SampleType SampleType { get; }

    public int Channels { get; }

    public int ColorChannels { get; }

    public bool HasAlpha { get; }

    public double? ImageNoData { get; }

    public double? ReferenceNoData { get; }

    public int FrameCount => Math.Min(Image.FrameCount, Reference.FrameCount);

    /// <summary>Gets whether colour under full transparency is ignored.</summary>
    public bool HidesColor => HasAlpha && Options.Mode != ComparisonMode.Exact;

    public bool MayMissSamples => SampleType == SampleType.Single || ImageNoData is not null;

    /// <summary>Gets the first frame that has another size in each image, or null.</summary>
    public int? FrameOfOtherSize => Enumerable.Range(0, FrameCount).Cast<int?>().FirstOrDefault(frame => Image.SizeOf(frame!.Value) != Reference.SizeOf(frame.Value));

    /// <summary>Gets why the two cannot be compared, or null if they can.</summary>
    public string? Mismatch
    {
        get
        {
            if (Image.FrameCount != Reference.FrameCount)
            {
                return $"The image has {Image.FrameCount} frame(s), but the reference has {Reference.FrameCount}.";
            }

            int? frame = KindsSuitMode ? FrameOfOtherSize : 0;
            return frame is not int index ? null
                : $"The images differ in size or kind{(index > 0 ? $" at frame {index}" : "")}: "
                + $"the image is {Describe(Image, index)}, but the reference is {Describe(Reference, index)}.";
        }
    }

    // A missing alpha channel is an opaque one, but nothing can stand in for a band of data.
    private bool KindsSuitMode => Options.Mode == ComparisonMode.Exact
        ? Image.Channels == Reference.Channels && Image.SampleType == Reference.SampleType
        : HasAlpha || Image.Channels % 2 == Reference.Channels % 2;

    public ImagePair With(ComparisonOptions options) => new(Image, Reference, options);

    /// <summary>Refuses images that cannot be compared, and a region that does not fit them.</summary>
    public void RequireComparable()
    {
        if (Mismatch is { } mismatch)
        {
            throw new UnsuitableImageException(Unsuitability.ImagesNotComparable, mismatch);
        }

        Options.IgnoreRegion?.RequireFit(Reference);
    }

    private static bool HasDataBand(FilterImage image) => image.Channels % 2 == 0 && !image.HasAlpha;

    private static string Describe(FilterImage image, int frame) =>
        $"{image.SizeOf(frame).Width} x {image.SizeOf(frame).Height} pixels with {image.Channels} channel(s) of {image.SampleType}";

    private double? WidenedNoData(FilterImage image) => image.NoData is double value && !double.IsNaN(value) && image.SampleType.Holds(value)
        ? (float)(value * SampleType.FullScale() / image.SampleType.FullScale())
        : null;
}
