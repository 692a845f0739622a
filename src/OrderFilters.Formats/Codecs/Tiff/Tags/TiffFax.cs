using OrderFilters.Formats.Common.Compression.Fax;
using OrderFilters.Formats.Common.Metadata.Directories;

namespace OrderFilters.Formats.Codecs.Tiff.Tags;

/// <summary>What TIFF's tags say of a fax stream.</summary>
internal static class TiffFax
{
    /// <summary>The bits of the Group 3 options that are followed.</summary>
    public const int KnownOptions = TwoDimensional | FillBits;

    private const int TwoDimensional = 1;
    private const int FillBits = 4;

    public static bool IsFax(this TiffCompression compression) => compression is TiffCompression.ModifiedHuffman or TiffCompression.Group3 or TiffCompression.Group4;

    public static FaxCoding CodingOf(TiffCompression compression, int group3Options) => compression switch
    {
        TiffCompression.ModifiedHuffman => new FaxCoding(FaxScheme.OneDimensional) { ByteAligned = true },
        TiffCompression.Group3 => new FaxCoding((group3Options & TwoDimensional) != 0 ? FaxScheme.Mixed : FaxScheme.OneDimensional)
        {
            HasEndOfLines = true,
            ByteAligned = (group3Options & FillBits) != 0,
        },
        _ => new FaxCoding(FaxScheme.Group4),
    };
}
