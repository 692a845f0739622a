using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Tools.Conversion;

namespace OrderFilters.Tools.Comparison;

/// <summary>
/// Shows where two frames differ: the reference in pale grey, with errors from orange (small) to red (the largest).
/// Ignored pixels are pale blue, and those that only one of the frames has are magenta.
/// </summary>
internal static class DifferencePicture
{
    private const int PalestGrey = 175;
    private const int OrangeGreen = 160;
    private const int IgnoredTint = 45;

    /// <summary>Gets the frame with the largest error or, for images that could not be compared, the first of another size.</summary>
    public static int FrameToShow(ImagePair images, Differences? found) => found?.LargestAt.Frame ?? images.FrameOfOtherSize ?? 0;

    /// <summary>Draws that frame. Errors within the tolerance are not marked.</summary>
    public static FilterImage Draw(ImagePair images, Differences? found, CancellationToken cancellation)
    {
        images.Options.IgnoreRegion?.RequireFit(images.Reference);
        using var frames = new FramePair(images, FrameToShow(images, found), cancellation);
        return Draw(frames, (found ?? Differences.Of(frames)).Largest);
    }

    private static FilterImage Draw(FramePair frames, double largest)
    {
        int width = Math.Max(frames.Actual.Frame.Width, frames.Expected.Frame.Width);
        int height = Math.Max(frames.Actual.Frame.Height, frames.Expected.Frame.Height);
        var picture = new Frame(Frame.AllocatePlanes(width, height, 3, SampleType.Byte));
        SampleRows.ForEachTile(picture, (_, tile) => DrawBackground(frames, tile, picture.Planes), frames.Cancellation);

        double tolerance = frames.Images.Options.Tolerance;
        void Mark(int x, int y, ReadOnlySpan<double> errors) => DrawErrors(errors, tolerance, largest, picture.Planes, x, y);
        Workers.Run(
            frames.Bands.Count,
            Environment.ProcessorCount,
            scratch =>
            {
                IBandComparer comparer = BandComparer.For(frames, measureColors: false, scratch);
                return band => comparer.Compare(frames.Bands[band], Mark);
            },
            null,
            frames.Cancellation);
        return new FilterImage([picture], ImageMetadata.None);
    }

    [MethodImpl(Hot)]
    private static void DrawBackground(FramePair frames, Tile tile, Plane[] picture)
    {
        Plane brightness = frames.Expected.Planes[frames.Images.ColorChannels / 2];
        double white = brightness.SampleType.FullScale();
        Span<double> values = stackalloc double[tile.Width];
        for (int y = tile.Y; y < tile.Y + tile.Height; y++)
        {
            Span<byte> red = picture[0].RowSpan<byte>(y).Slice(tile.X, tile.Width);
            Span<byte> green = picture[1].RowSpan<byte>(y).Slice(tile.X, tile.Width);
            Span<byte> blue = picture[2].RowSpan<byte>(y).Slice(tile.X, tile.Width);
            int shared = y < frames.Height ? Math.Clamp(frames.Width - tile.X, 0, tile.Width) : 0;
            red[shared..].Fill(byte.MaxValue);
            green[shared..].Clear();
            blue[shared..].Fill(byte.MaxValue);
            if (shared == 0)
            {
                continue;
            }

            SampleRows.Load(brightness, tile.X, y, values[..shared]);
            Span<byte> ignored = frames.Ignored is null ? [] : frames.Ignored.RowSpan<byte>(y)[tile.X..];
            for (int i = 0; i < shared; i++)
            {
                double light = values[i] > 0 ? Math.Min(values[i] / white, 1) : 0;
                byte pale = (byte)(PalestGrey + (byte.MaxValue - PalestGrey) * light);
                bool isIgnored = !ignored.IsEmpty && ignored[i] != 0;
                red[i] = isIgnored ? (byte)(pale - IgnoredTint) : pale;
                green[i] = isIgnored ? (byte)(pale - IgnoredTint / 2) : pale;
                blue[i] = isIgnored ? byte.MaxValue : pale;
            }
        }
    }

    [MethodImpl(Hot)]
    private static void DrawErrors(ReadOnlySpan<double> errors, double tolerance, double largest, Plane[] picture, int x, int y)
    {
        Span<byte> red = picture[0].RowSpan<byte>(y)[x..];
        Span<byte> green = picture[1].RowSpan<byte>(y)[x..];
        Span<byte> blue = picture[2].RowSpan<byte>(y)[x..];
        for (int i = 0; i < errors.Length; i++)
        {
            if (errors[i] > tolerance)
            {
                red[i] = byte.MaxValue;
                green[i] = (byte)(errors[i] < largest ? OrangeGreen * (1 - errors[i] / largest) : 0);
                blue[i] = 0;
            }
        }
    }
}
