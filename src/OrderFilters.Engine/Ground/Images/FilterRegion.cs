using OrderFilters.Ground.Images;
using static System.FormattableString;

namespace OrderFilters;

/// <summary>A rectangle of pixels.</summary>
/// <param name="X">Its left column, from 0.</param>
/// <param name="Y">Its top row, from 0.</param>
/// <param name="Width">Its number of columns.</param>
/// <param name="Height">Its number of rows.</param>
public readonly record struct PixelRectangle(int X, int Y, int Width, int Height)
{
    /// <summary>Gives the four numbers as they are typed.</summary>
    public override string ToString() => Invariant($"({X},{Y},{Width},{Height})");
}

/// <summary>Some of an image's pixels: those in rectangles, or those where a mask is not zero.</summary>
public sealed class FilterRegion
{
    /// <summary>What <see cref="MaskFor"/> holds for a pixel of the region. All others are 0.</summary>
    internal const byte Inside = byte.MaxValue;

    private readonly PixelRectangle[] rectangles;
    private readonly Plane[] masks;

    private FilterRegion(PixelRectangle[] rectangles, Plane[] masks)
    {
        this.rectangles = rectangles;
        this.masks = masks;
    }

    /// <summary>Makes a region of rectangles, which may overlap.</summary>
    /// <param name="rectangles">At least one, each at least a pixel wide and tall.</param>
    public static FilterRegion FromRectangles(params PixelRectangle[] rectangles)
    {
        ArgumentNullException.ThrowIfNull(rectangles);
        if (rectangles.Length == 0)
        {
            throw new ArgumentException("A region needs at least one rectangle.");
        }

        int flat = Array.FindIndex(rectangles, rectangle => rectangle.Width < 1 || rectangle.Height < 1);
        return flat < 0
            ? new FilterRegion([.. rectangles], [])
            : throw new ArgumentException($"The rectangle {rectangles[flat]} is (x,y,width,height), and its width and height must be at least 1.");
    }

    /// <summary>Makes a region of the pixels that are not black, missing or fully transparent.</summary>
    /// <param name="mask">An image with one frame for all frames, or one for each. It is copied.</param>
    public static FilterRegion FromMask(FilterImage mask)
    {
        ArgumentNullException.ThrowIfNull(mask);
        using FilterImage.Lease lease = mask.Use();
        var masks = new Plane[mask.FrameCount];
        for (int index = 0; index < masks.Length; index++)
        {
            using Frame frame = lease.Take(index, default);
            masks[index] = mask.SampleType switch
            {
                SampleType.Byte => MarkNonZero<byte>(frame, mask),
                SampleType.UInt16 => MarkNonZero<ushort>(frame, mask),
                _ => MarkNonZero<float>(frame, mask),
            };
        }

        return new FilterRegion([], masks);
    }

    /// <summary>Lists the rectangles, or gives the mask's size.</summary>
    public override string ToString() => masks.Length == 0 ? string.Join(", ", rectangles) : $"a mask of {masks[0].Width} x {masks[0].Height}";

    /// <summary>Refuses an image that has a frame which the region does not fit.</summary>
    internal void RequireFit(FilterImage image)
    {
        if (masks.Length > 1 && masks.Length != image.FrameCount)
        {
            throw new UnsuitableImageException(
                Unsuitability.ImagesDiffer,
                $"The region's mask has {masks.Length} frames and the image has {image.FrameCount}. A mask needs one frame, or as many as the image.");
        }

        for (int frame = 0; frame < image.FrameCount; frame++)
        {
            RequireFit(image.SizeOf(frame), frame, image.FrameCount > 1 ? $"frame {frame}" : "the image");
        }
    }

    /// <summary>Gets a plane of bytes for a frame that the region fits. The caller disposes it, and must not write to it.</summary>
    internal Plane MaskFor(FrameSize size, int frame)
    {
        if (masks.Length > 0)
        {
            return MaskOf(frame).Share();
        }

        Plane mask = Blank(size);
        foreach (PixelRectangle rectangle in rectangles)
        {
            for (int y = rectangle.Y; y < rectangle.Y + rectangle.Height; y++)
            {
                mask.RowSpan<byte>(y).Slice(rectangle.X, rectangle.Width).Fill(Inside);
            }
        }

        return mask;
    }

    private static Plane Blank(FrameSize size)
    {
        var mask = new Plane(size.Width, size.Height, SampleType.Byte);
        for (int y = 0; y < size.Height; y++)
        {
            mask.RowSpan<byte>(y).Clear();
        }

        return mask;
    }

    [MethodImpl(Hot)]
    private static Plane MarkNonZero<T>(Frame frame, FilterImage image)
        where T : unmanaged, INumber<T>
    {
        Plane mask = Blank(frame.Size);
        T missing = image.NoData is double noData && image.SampleType.Holds(noData) ? T.CreateTruncating(noData) : T.Zero;
        for (int y = 0; y < frame.Height; y++)
        {
            Span<byte> marks = mask.RowSpan<byte>(y);
            for (int channel = 0; channel < image.DataChannels; channel++)
            {
                Span<T> samples = frame.Planes[channel].RowSpan<T>(y);
                for (int x = 0; x < marks.Length; x++)
                {
                    bool counts = samples[x] != T.Zero && samples[x] != missing && !T.IsNaN(samples[x]);
                    marks[x] |= counts ? Inside : default;
                }
            }

            Span<T> alpha = image.HasAlpha ? frame.Planes[^1].RowSpan<T>(y) : [];
            for (int x = 0; x < alpha.Length; x++)
            {
                marks[x] &= alpha[x] == T.Zero ? default : Inside;
            }
        }

        return mask;
    }

    private Plane MaskOf(int frame) => masks[masks.Length == 1 ? 0 : frame];

    private void RequireFit(FrameSize size, int frame, string name)
    {
        if (masks.Length > 0 && MaskOf(frame) is var mask && (mask.Width != size.Width || mask.Height != size.Height))
        {
            throw new UnsuitableImageException(
                Unsuitability.ImagesDiffer, $"The region's mask is {mask.Width} x {mask.Height}, but {name} is {size.Width} x {size.Height}. They must be of one size.");
        }

        foreach (PixelRectangle rectangle in rectangles)
        {
            if (rectangle.X < 0 || rectangle.Y < 0 || rectangle.Width > size.Width - rectangle.X || rectangle.Height > size.Height - rectangle.Y)
            {
                throw new UnsuitableImageException(
                    Unsuitability.RegionOutsideImage,
                    $"The region {rectangle} reaches outside {name}, which is {size.Width} x {size.Height}. A rectangle is (x,y,width,height), from 0.");
            }
        }
    }
}
