using OrderFilters.Ground.Images;
using OrderFilters.Tools.Conversion;

namespace OrderFilters.Tools.Display;

/// <summary>One frame to look at. It outlives the image that it came from.</summary>
internal sealed class Still : IDisposable
{
    public Still(FilterImage image, int index, CancellationToken cancellation)
    {
        using FilterImage.Lease lease = image.Use();
        Frame = lease.Take(index, new Effort(0, cancellation));
        Name = image.Name;
        ColorChannels = image.ColorChannels;
        HasAlpha = image.HasAlpha;
        NoData = (float?)image.NoData;
    }

    public Frame Frame { get; }

    public string? Name { get; }

    public int ColorChannels { get; }

    public bool HasAlpha { get; }

    public double? NoData { get; }

    public double White => Frame.SampleType.FullScale();

    /// <summary>Reads a row of one colour channel, with NaN for missing samples.</summary>
    public void LoadColor(int channel, int y, Span<double> values)
    {
        SampleRows.Load(Frame.Planes[channel], 0, y, values);
        if (NoData is double noData)
        {
            values.Replace(noData, double.NaN);
        }
    }

    public void Dispose() => Frame.Dispose();
}
