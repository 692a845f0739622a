using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff.Tags;

/// <summary>Where a frame lies in the page that it came from, which was turned upright and may have been cropped.</summary>
/// <param name="Stored">The page's size as it was stored.</param>
/// <param name="Turn">Its orientation, from 1 to 8.</param>
/// <param name="Left">The columns cut from the left of the upright page.</param>
/// <param name="Top">The rows cut from its top.</param>
/// <param name="Size">The frame's size.</param>
internal sealed record Placement(FrameSize Stored, int Turn, int Left, int Top, FrameSize Size)
{
    public Placement(TiffOrigin origin, Frame frame)
        : this(new FrameSize(origin.Width, origin.Height), origin.Turn, frame.Metadata.CropLeft, frame.Metadata.CropTop, frame.Size)
    {
    }

    public bool IsTurned => Turn != 1;

    public bool SwapsAxes => Orientation.SwapsAxes(Turn);

    public bool IsMoved => IsTurned || Left != 0 || Top != 0 || Size != Stored;

    private bool FromRight => Turn is 2 or 3 or 7 or 8;

    private bool FromBottom => Turn is 3 or 4 or 6 or 7;

    /// <summary>Words the loss of something that a turn or a crop has made untrue.</summary>
    public static string Lost(string name) => $"A turn or crop made {name} untrue, so that was left out.";

    /// <summary>Finds a place of the frame in the stored page.</summary>
    /// <param name="x">The place across.</param>
    /// <param name="y">The place down.</param>
    /// <param name="byCenters">Whether whole numbers are the centres of pixels, and not their corners.</param>
    public (double X, double Y) ToStored(double x, double y, bool byCenters) =>
        SwapsAxes ? Mirrored(y + Top, x + Left, byCenters) : Mirrored(x + Left, y + Top, byCenters);

    /// <summary>Undoes <see cref="ToStored"/>.</summary>
    public (double X, double Y) FromStored(double x, double y, bool byCenters)
    {
        (double across, double down) = Mirrored(x, y, byCenters);
        return SwapsAxes ? (down - Left, across - Top) : (across - Left, down - Top);
    }

    private (double X, double Y) Mirrored(double x, double y, bool byCenters)
    {
        int inset = byCenters ? 1 : 0;
        return (FromRight ? Stored.Width - inset - x : x, FromBottom ? Stored.Height - inset - y : y);
    }
}
