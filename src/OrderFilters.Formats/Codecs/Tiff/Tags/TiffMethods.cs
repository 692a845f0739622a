using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff.Tags;

/// <summary>Pairs TIFF's compressions with the methods that an image records.</summary>
internal static class TiffMethods
{
    private static readonly (TiffCompression Compression, CodingMethod Method)[] Pairs =
    [
        (TiffCompression.None, CodingMethod.None),
        (TiffCompression.PackBits, CodingMethod.PackBits),
        (TiffCompression.Lzw, CodingMethod.Lzw),
        (TiffCompression.Deflate, CodingMethod.Deflate),
        (TiffCompression.Zstandard, CodingMethod.Zstandard),
        (TiffCompression.ModifiedHuffman, CodingMethod.ModifiedHuffman),
        (TiffCompression.Group3, CodingMethod.Group3),
        (TiffCompression.Group4, CodingMethod.Group4),
        (TiffCompression.Jpeg, CodingMethod.Jpeg),
        (TiffCompression.OldJpeg, CodingMethod.Jpeg),
    ];

    public static CodingMethod Method(this TiffCompression compression)
    {
        foreach ((TiffCompression known, CodingMethod method) in Pairs)
        {
            if (known == compression)
            {
                return method;
            }
        }

        return CodingMethod.Other;
    }

    /// <summary>Gives the compression that is written for a method; null if TIFF has none.</summary>
    public static TiffCompression? Compression(this CodingMethod method)
    {
        foreach ((TiffCompression compression, CodingMethod known) in Pairs)
        {
            if (known == method)
            {
                return compression;
            }
        }

        return null;
    }
}
