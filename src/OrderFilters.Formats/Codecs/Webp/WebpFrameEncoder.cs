using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Images;
using Sdcb.SimdCodecs.Abstractions;
using Sdcb.SimdCodecs.Webp;

namespace OrderFilters.Formats.Codecs.Webp;

/// <summary>Codes one RGB or RGBA frame as a still WebP file.</summary>
internal sealed class WebpFrameEncoder
{
    private const double ToleratedGrowth = 1.2;

    // Of 0 to 9. The library's default of 6 takes more than twice the time and memory on a photo.
    private const int QuickEffort = 1;
    private const int CarefulEffort = 6;

    private readonly byte[] pixels;
    private readonly int width;
    private readonly int height;
    private readonly int channels;
    private readonly CancellationToken cancellation;

    public WebpFrameEncoder(Frame frame, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        width = frame.Width;
        height = frame.Height;
        channels = frame.Planes.Length;
        pixels = ForeignCode.NewBuffer<byte>((long)Stride * height);
        RowBands.ForEachRow(frame.Planes[0], y => Interleaving.Join(frame.Planes, y, pixels.AsSpan(y * Stride)), cancellation);
    }

    private int Stride => width * channels;

    private PixelFormat Format => channels == 4 ? PixelFormat.Rgba32 : PixelFormat.Rgb24;

    public byte[] Lossy(int quality)
    {
        var options = new WebpLossyEncodeOptions { Quality = Math.Clamp(quality, 0, 100) };
        return ForeignCode.Run(() => WebpEncoder.EncodeLossy(pixels, width, height, Format, options, Stride), cancellation);
    }

    /// <summary>Codes quickly, and then with more care for as long as the result has outgrown its source.</summary>
    /// <param name="sourceBytes">The length of the source's lossless coding; 0 if it had none.</param>
    public byte[] Lossless(long sourceBytes)
    {
        byte[] best = ForeignCode.Run(() => WithEffort(QuickEffort), cancellation);
        foreach (Func<byte[]?> encode in (Func<byte[]?>[])[() => WithEffort(CarefulEffort), WithLongSearch])
        {
            if (sourceBytes > 0 && best.Length > ToleratedGrowth * sourceBytes && ForeignCode.Run(encode, cancellation) is { } file && file.Length < best.Length)
            {
                best = file;
            }
        }

        return best;
    }

    private byte[] WithEffort(int effort) =>
        WebpEncoder.EncodeLossless(pixels, width, height, Format, new WebpLosslessEncodeOptions { Exact = true, Effort = effort }, Stride);

    // It is taken only if our decoder gives the same pixels back.
    private byte[]? WithLongSearch()
    {
        byte[] file = WebpLongSearch.Encode(pixels, width, height, channels), rgba = new byte[4 * width * height];
        WebpDecoder.DecodeTo(file, rgba, 4 * width, cancellation);
        for (int pixel = 0; pixel < width * height; pixel++)
        {
            if (!rgba.AsSpan(4 * pixel, channels).SequenceEqual(pixels.AsSpan(channels * pixel, channels)))
            {
                return null;
            }
        }

        return WebpDecoder.ReadInfo(file).HasAlpha == (channels == 4) ? file : null;
    }
}
