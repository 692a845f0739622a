using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Tools.Conversion;

namespace OrderFilters.Tools.Comparison;

/// <summary>Shows where two images differ: the reference in pale grey, with errors from orange (small) to red (the largest).</summary>
internal static class DifferencePicture
{
    // An EXIF block with one tag, Software, by which an earlier picture is told from somebody's photo.
    private static readonly byte[] Exif = [.. "II*\0"u8, 8, 0, 0, 0, 1, 0, 0x31, 1, 2, 0, 24, 0, 0, 0, 26, 0, 0, 0, 0, 0, 0, 0, .. Mark, 0];

    private static ReadOnlySpan<byte> Mark => "OrderFilters difference"u8;

    public static bool IsOne(FilterImage image) => image.Metadata.Exif.AsSpan().IndexOf(Mark) >= 0;

    /// <summary>Draws the frame with the largest error. Errors within the tolerance are not marked.</summary>
    public static FilterImage Draw(FilterImage image, FilterImage reference, double tolerance, CancellationToken cancellation)
    {
        Differences differences = Differences.Of(image, reference, tolerance, cancellation);
        using FilterImage.Lease lease = image.Use(), referenceLease = reference.Use();
        (Frame frame, Frame expected) = (lease.Frames[differences.LargestAt.Frame], referenceLease.Frames[differences.LargestAt.Frame]);
        Plane[] picture = Frame.AllocatePlanes(frame.Width, frame.Height, 3, SampleType.Byte);
        SampleRows.ForEachTile(frame, (_, tile) => DrawTile(frame, expected, tile, tolerance, differences.Largest, picture), cancellation);
        return new FilterImage([new Frame(picture)], new ImageMetadata { Exif = Exif });
    }

    [MethodImpl(Hot)]
    private static void DrawTile(Frame frame, Frame reference, Tile tile, double tolerance, double largest, Plane[] picture)
    {
        Span<double> errors = stackalloc double[tile.Width], brightness = stackalloc double[tile.Width];
        double white = frame.SampleType.FullScale();
        for (int y = tile.Y; y < tile.Y + tile.Height; y++)
        {
            ImagePair.RowErrors(frame, reference, tile.X, y, errors);
            SampleRows.Load(reference.Planes[reference.Planes.Length < 3 ? 0 : 1], tile.X, y, brightness);
            Span<byte> red = picture[0].RowSpan<byte>(y)[tile.X..], green = picture[1].RowSpan<byte>(y)[tile.X..], blue = picture[2].RowSpan<byte>(y)[tile.X..];
            for (int i = 0; i < errors.Length; i++)
            {
                byte pale = (byte)(175 + (brightness[i] > 0 ? 80 * Math.Min(brightness[i] / white, 1) : 0));
                (red[i], green[i], blue[i]) = errors[i] <= tolerance
                    ? (pale, pale, pale)
                    : (byte.MaxValue, (byte)(errors[i] < largest ? 160 * (1 - errors[i] / largest) : 0), byte.MinValue);
            }
        }
    }
}
