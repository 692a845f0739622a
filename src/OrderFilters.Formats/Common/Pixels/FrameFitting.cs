using OrderFilters.Ground.Images;
using OrderFilters.Tools.Conversion;

namespace OrderFilters.Formats.Common.Pixels;

/// <summary>Converts the samples of one frame for a codec's own ends, which leaves its metadata true.</summary>
internal static class FrameFitting
{
    /// <summary>Makes planes of other channels or another type, which the caller disposes.</summary>
    public static Plane[] Convert(Frame frame, int channels, SampleType type, CancellationToken cancellation)
    {
        using var source = new FilterImage([frame.Share()], ImageMetadata.None);
        using FilterImage converted = ImageConversion.Convert(source, type, channels, null, cancellation);
        using FilterImage.Lease lease = converted.Use();
        return lease.Take(0, new Effort(0, cancellation)).Planes;
    }
}
