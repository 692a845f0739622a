using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Compression;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Basics;

namespace OrderFilters.Formats.Codecs.Tiff.Reading;

/// <summary>Where the strips or tiles of a page are, in the file and in the picture. Making one checks that they are all there.</summary>
internal sealed class TiffSegments
{
    private const int WidestSpareTile = 8192;
    private const int LongestCodingHeader = 1 << 16;

    // At best, a bit codes a block of 64 samples, and subsampling makes that count for three channels.
    private const int JpegBestRatio = 8 * 64 * 3;
    private const int ThunderScanBestRatio = 32;

    private readonly TiffPage page;
    private readonly int across;
    private readonly int perPlane;

    public TiffSegments(TiffPage page, ReadJob job)
    {
        this.page = page;
        TiffDirectory directory = page.Directory;
        bool tiled = directory.Find(TiffTags.TileWidth) is not null;
        Width = tiled ? page.Small(TiffTags.TileWidth, 0) : page.Width;
        Height = tiled ? page.Small(TiffTags.TileHeight, 0) : Math.Min(page.Height, page.Small(TiffTags.RowsPerStrip, 0) is > 0 and int rows ? rows : page.Height);
        if (Width == 0 || Height == 0 || Width > Math.Max(2L * page.Width, WidestSpareTile))
        {
            throw ImageFileException.Corrupt($"its tiles of {Width} x {Height} pixels do not suit the picture");
        }

        Samples = page.Planar ? 1 : page.Samples;
        RowBytes = PackedRows.Bytes((long)Width * Samples, page.Bits);
        across = Integers.DivideUp(page.Width, Width);
        job.RequireData((double)across * page.Height * (page.Samples / Samples) * FewestBytesPerRow(), directory.Structure.Source);
        perPlane = checked(across * Integers.DivideUp(page.Height, Height));
        int count = checked(perPlane * (page.Samples / Samples));

        // Some old writers list tiles under the tags for strips.
        bool tileTags = directory.Find(TiffTags.TileOffsets) is not null;
        Offsets = directory.Numbers(tileTags ? TiffTags.TileOffsets : TiffTags.StripOffsets, count);
        Lengths = directory.Numbers(tileTags ? TiffTags.TileByteCounts : TiffTags.StripByteCounts, count);
        if (page.Compression != TiffCompression.OldJpeg)
        {
            Lengths = count == 1 && Offsets is [long only] && Lengths is [] or [0] ? [directory.Structure.Source.Length - only] : Lengths;
            Check(count, directory.Structure.Source);
        }
    }

    /// <summary>Gets the width of each segment, which may reach past the picture.</summary>
    public int Width { get; }

    public int Height { get; }

    /// <summary>Gets the samples that a segment has for each pixel.</summary>
    public int Samples { get; }

    public int RowBytes { get; }

    public long[] Offsets { get; }

    public long[] Lengths { get; }

    /// <summary>Gets the bytes that the page takes in its file.</summary>
    public double CodedBytes => Math.Min(Array.ConvertAll(Lengths, length => Math.Max(0.0, length)).Sum(), page.Directory.Structure.Source.Length);

    public static ImageFileException TooShort() => ImageFileException.Corrupt("a strip or tile is shorter than its part of the picture");

    public int Channel(int segment) => segment / perPlane;

    public int Left(int segment) => segment % across * Width;

    public int Top(int segment) => segment % perPlane / across * Height;

    /// <summary>Gets the rows of a segment that are in the picture.</summary>
    public int Rows(int segment) => Math.Min(Height, page.Height - Top(segment));

    private double FewestBytesPerRow() => page.IsFax ? 1.0 / 8 : RowBytes / (page.Photometric == TiffPhotometric.YCbCr ? 3.0 : 1) / page.Compression switch
    {
        TiffCompression.Lzw => LzwDecoder.BestRatio,
        TiffCompression.Deflate => Inflater.BestRatio,
        TiffCompression.Zstandard => Zstandard.BestRatio,
        TiffCompression.PackBits => PackBits.BestRatio,
        TiffCompression.ThunderScan => ThunderScanBestRatio,
        TiffCompression.Jpeg or TiffCompression.OldJpeg => JpegBestRatio,
        _ => 1,
    };

    private void Check(int count, ByteSource source)
    {
        if (Offsets.Length < count || Lengths.Length < count)
        {
            throw ImageFileException.Corrupt($"a page needs {count:N0} strips or tiles, and lists {Math.Min(Offsets.Length, Lengths.Length):N0}");
        }

        for (int i = 0; i < count; i++)
        {
            if (Offsets[i] == 0 || Lengths[i] == 0)
            {
                throw ImageFileException.Unsupported("sparse strips or tiles, which have no data");
            }

            // Some writers overstate the length of uncompressed data, which needs no telling.
            long plain = (long)Rows(i) * RowBytes;
            bool isPlain = page.Compression == TiffCompression.None && !page.IsDecodedToRgb;
            source.Require(Offsets[i], isPlain ? Math.Min(Lengths[i], plain) : Lengths[i]);
            if (isPlain && Lengths[i] < plain)
            {
                throw TooShort();
            }

            // No coding grows this much, and strips that each claimed the whole file would take hours to load.
            Lengths[i] = (long)Math.Min(Lengths[i], 16.0 * Height * RowBytes + LongestCodingHeader);
        }
    }
}
