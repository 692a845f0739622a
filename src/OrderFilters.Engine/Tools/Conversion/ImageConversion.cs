using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;

namespace OrderFilters.Tools.Conversion;

/// <summary>Changes sample type, channels and frames. Planes that do not change are shared, not copied.</summary>
internal static class ImageConversion
{
    /// <summary>Makes an image with the same content and a life of its own.</summary>
    public static FilterImage Share(FilterImage image) => Convert(image, image.SampleType, image.Channels, null, CancellationToken.None);

    /// <summary>Converts the given frames, or all. A negative frame counts from the end.</summary>
    public static FilterImage Convert(FilterImage image, SampleType type, int channels, int[]? frames, CancellationToken cancellation)
    {
        using FilterImage.Lease lease = image.Use();
        Frame[] all = lease.Frames;
        Frame[] picked = frames is null ? all : Array.ConvertAll(frames, index => index >= -all.Length && index < all.Length
            ? all[index < 0 ? index + all.Length : index]
            : throw new UnsuitableImageException(
                Unsuitability.FrameOutOfRange, FormattableString.Invariant($"Frame is {index}, but the image has only the frames 0 to {all.Length - 1}.")));
        bool keepsColorSpace = channels < 3 == image.Channels < 3;
        return new FilterImage(
            Array.ConvertAll(picked, frame => frame.With(ConvertPlanes(frame, type, channels, cancellation))),
            keepsColorSpace ? image.Metadata : image.Metadata with { IccProfile = null });
    }

    /// <summary>Makes an image of one colour, given as a value for each channel.</summary>
    public static FilterImage Filled(int width, int height, int frameCount, SampleType type, double[] color)
    {
        Array.ForEach(color, value => UnsuitableImageException.ThrowUnlessHeld(type, value, "Fill"));
        FilterImage image = FilterImage.Allocate(width, height, color.Length, frameCount, type);
        using FilterImage.Lease lease = image.Use();
        foreach (Frame frame in lease.Frames)
        {
            for (int channel = 0; channel < color.Length; channel++)
            {
                Fill(frame.Planes[channel], color[channel]);
            }
        }

        return image;
    }

    private static Plane[] ConvertPlanes(Frame frame, SampleType type, int channels, CancellationToken cancellation)
    {
        Plane[] sources = frame.Planes;
        Plane Make(params (Plane Plane, double Weight)[] terms) => terms is [var only] && only.Plane.SampleType == type
            ? only.Plane.Share()
            : WeightedSum(frame, terms, type, cancellation);

        Plane first = channels < 3 && sources.Length >= 3 ? Make((sources[0], 299), (sources[1], 587), (sources[2], 114)) : Make((sources[0], 1));
        Plane[] colors = channels < 3 ? [first]
            : sources.Length < 3 ? [first, first.Share(), first.Share()]
            : [first, Make((sources[1], 1)), Make((sources[2], 1))];
        return channels % 2 == 1 ? colors
            : [.. colors, sources.Length % 2 == 0 ? Make((sources[^1], 1)) : Fill(new Plane(frame.Width, frame.Height, type), type.FullScale())];
    }

    private static Plane WeightedSum(Frame frame, (Plane Plane, double Weight)[] terms, SampleType type, CancellationToken cancellation)
    {
        Plane target = Frame.AllocatePlanes(frame.Width, frame.Height, 1, type)[0];
        double factor = type.FullScale() / (frame.SampleType.FullScale() * terms.Sum(term => term.Weight));
        SampleRows.ForEachTile(frame, (_, tile) => SumTile(terms, factor, target, tile), cancellation);
        return target;
    }

    [MethodImpl(Hot)]
    private static void SumTile((Plane Plane, double Weight)[] terms, double factor, Plane target, Tile tile)
    {
        Span<double> sums = stackalloc double[tile.Width], values = stackalloc double[tile.Width];
        for (int y = tile.Y; y < tile.Y + tile.Height; y++)
        {
            sums.Clear();
            foreach ((Plane plane, double weight) in terms)
            {
                SampleRows.Load(plane, tile.X, y, values);
                for (int i = 0; i < sums.Length; i++)
                {
                    sums[i] += weight * values[i];
                }
            }

            SampleRows.Store(sums, factor, target, tile.X, y);
        }
    }

    private static Plane Fill(Plane plane, double value)
    {
        SampleRows.Store([value], 1, plane, 0, 0);
        Span<byte> first = plane.RowSpan<byte>(0);
        for (int filled = plane.SampleType.Bytes(); filled < first.Length; filled *= 2)
        {
            first[..Math.Min(filled, first.Length - filled)].CopyTo(first[filled..]);
        }

        for (int y = 1; y < plane.Height; y++)
        {
            first.CopyTo(plane.RowSpan<byte>(y));
        }

        return plane;
    }
}
