namespace OrderFilters.Formats.Common.Metadata.Directories;

internal enum TiffType
{
    Byte = 1,
    Text = 2,
    Short = 3,
    Long = 4,
    Rational = 5,
    SignedByte = 6,
    Undefined = 7,
    SignedShort = 8,
    SignedLong = 9,
    SignedRational = 10,
    Float = 11,
    Double = 12,
    Directory = 13,
    Long8 = 16,
    SignedLong8 = 17,
    Directory8 = 18,

    /// <summary>Text in UTF-8, which EXIF 3.0 added.</summary>
    Utf8 = 129,
}

internal static class TiffTypes
{
    /// <summary>Gets the bytes in an item; 0 for an unknown type.</summary>
    public static int Size(this TiffType type) => type switch
    {
        TiffType.Byte or TiffType.Text or TiffType.SignedByte or TiffType.Undefined or TiffType.Utf8 => 1,
        TiffType.Short or TiffType.SignedShort => 2,
        TiffType.Long or TiffType.SignedLong or TiffType.Float or TiffType.Directory => 4,
        TiffType.Rational or TiffType.SignedRational or TiffType.Double or TiffType.Long8 or TiffType.SignedLong8 or TiffType.Directory8 => 8,
        _ => 0,
    };
}
