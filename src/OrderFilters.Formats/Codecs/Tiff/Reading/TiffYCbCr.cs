using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Tiff.Reading;

/// <summary>
/// Turns luma and chroma into RGB by a page's own coefficients and ranges, as section 21 of TIFF 6.0 defines them.
/// Each chroma sample serves its whole block, and the arithmetic has 16 fractional bits, so the pixels are libtiff's.
/// </summary>
internal sealed unsafe class TiffYCbCr
{
    private const int FractionBits = 16;
    private const int Half = 1 << (FractionBits - 1);
    private const int Neutral = 128;

    private readonly int[] luma = new int[256];
    private readonly int[] blueness = new int[256];
    private readonly int[] redness = new int[256];
    private readonly int redToRed;
    private readonly int redToGreen;
    private readonly int blueToGreen;
    private readonly int blueToBlue;

    public TiffYCbCr(TiffDirectory directory)
    {
        float[] weights = Floats(directory, TiffTags.YCbCrCoefficients, [0.299f, 0.587f, 0.114f]);
        redToRed = Fixed(2 - 2 * weights[0]);
        blueToBlue = Fixed(2 - 2 * weights[2]);
        redToGreen = Fixed(weights[0] * (2 - 2 * weights[0]) / weights[1]);
        blueToGreen = Fixed(weights[2] * (2 - 2 * weights[2]) / weights[1]);
        float[] ranges = Floats(directory, TiffTags.ReferenceBlackWhite, [0, 255, Neutral, 255, Neutral, 255]);
        for (int code = 0; code < luma.Length; code++)
        {
            luma[code] = Scaled(code, ranges[0], ranges[1], byte.MaxValue);
            blueness[code] = Scaled(code, ranges[2], ranges[3], Neutral - 1);
            redness[code] = Scaled(code, ranges[4], ranges[5], Neutral - 1);
        }
    }

    /// <summary>Tells whether <see cref="Decode"/> reads a page.</summary>
    public static bool Reads(TiffPage page) => page is { Samples: 3, Planar: false, Predictor: TiffPredictor.None, Compression: not TiffCompression.OldJpeg };

    /// <summary>Gets the pixels across and down that share a chroma sample.</summary>
    public static (int Across, int Down) Subsampling(TiffDirectory directory) => directory.Numbers(TiffTags.YCbCrSubsampling, 2) switch
    {
        [(1 or 2 or 4) and var across, (1 or 2 or 4) and var down] => ((int)across, (int)down),
        [] => (2, 2),
        _ => throw ImageFileException.Corrupt("its chroma subsampling is invalid"),
    };

    /// <summary>Decodes a page that is stored in blocks: the luma of each pixel, and then the two chromas.</summary>
    public static Plane[] Decode(TiffPage page, TiffSegments segments, ReadJob job)
    {
        var colors = new TiffYCbCr(page.Directory);
        (int across, int down) = Subsampling(page.Directory);
        int blockBytes = across * down + 2;
        long bandBytes = (long)Integers.DivideUp(segments.Width, across) * blockBytes;
        Plane[] planes = job.NewPlanes(page.Width, page.Height, 3, SampleType.Byte);
        using var scratch = new Scratch();
        var decompressor = new TiffDecompressor(page, segments, scratch, job);
        byte* blocks = scratch.Take<byte>(bandBytes * Integers.DivideUp(segments.Rows(0), down));
        for (int segment = 0; segment < segments.Offsets.Length; segment++)
        {
            decompressor.Decompress(segment, blocks, bandBytes * Integers.DivideUp(segments.Rows(segment), down));
            int left = segments.Left(segment);
            int width = Math.Min(segments.Width, page.Width - left);
            for (int y = 0; y < segments.Rows(segment); y++)
            {
                job.Cancellation.ThrowIfCancellationRequested();
                StoreRow(blocks + y / down * bandBytes, y % down * across, left, segments.Top(segment) + y, width);
            }
        }

        return planes;

        [MethodImpl(Hot)]
        void StoreRow(byte* band, int firstLuma, int left, int y, int width)
        {
            for (int x = 0; x < width; x++)
            {
                byte* block = band + (long)(x / across) * blockBytes;
                colors.Store(block[firstLuma + x % across], block[blockBytes - 2], block[blockBytes - 1], planes, left + x, y);
            }
        }
    }

    [MethodImpl(Inline)]
    public void Store(byte lumaCode, byte blueCode, byte redCode, Plane[] planes, int x, int y)
    {
        int grey = luma[lumaCode];
        int blue = blueness[blueCode];
        int red = redness[redCode];
        planes[0].Row<byte>(y)[x] = Clipped(grey, redToRed * red);
        planes[1].Row<byte>(y)[x] = Clipped(grey, -redToGreen * red - blueToGreen * blue);
        planes[2].Row<byte>(y)[x] = Clipped(grey, blueToBlue * blue);
    }

    [MethodImpl(Inline)]
    private static byte Clipped(int grey, int shift) => (byte)Math.Clamp(grey + ((shift + Half) >> FractionBits), 0, byte.MaxValue);

    private static int Fixed(float factor) => (int)(Math.Clamp(factor, 0, 2) * (1 << FractionBits) + 0.5);

    private static int Scaled(int code, float black, float white, int range) =>
        (int)Math.Clamp((code - (int)black) * (float)range / (white == black ? 1 : white - black), -4096, 4096);

    private static float[] Floats(TiffDirectory directory, ushort tag, float[] usual) => directory.Find(tag) is { } entry && entry.Count == usual.Length
        ? Array.ConvertAll(directory.Field(entry).Numbers(), number => (float)number)
        : usual;
}
