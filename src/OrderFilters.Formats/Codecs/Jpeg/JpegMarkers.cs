namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>The marker codes of ITU-T T.81 that are in use here.</summary>
internal static class JpegMarkers
{
    public const byte Baseline = 0xC0;
    public const byte Extended = 0xC1;
    public const byte Progressive = 0xC2;
    public const byte HuffmanTables = 0xC4;
    public const byte FirstRestart = 0xD0;
    public const byte LastRestart = 0xD7;
    public const byte StartOfImage = 0xD8;
    public const byte EndOfImage = 0xD9;
    public const byte StartOfScan = 0xDA;
    public const byte QuantizationTables = 0xDB;
    public const byte LineCount = 0xDC;
    public const byte RestartInterval = 0xDD;
    public const byte Jfif = 0xE0;
    public const byte Exif = 0xE1;
    public const byte Icc = 0xE2;
    public const byte Adobe = 0xEE;
    public const byte Photoshop = 0xED;
    public const byte Comment = 0xFE;

    /// <summary>The most bytes in a segment, after its length.</summary>
    public const int LongestSegment = ushort.MaxValue - 2;

    public static ReadOnlySpan<byte> JfifPrefix => "JFIF\0"u8;

    public static ReadOnlySpan<byte> IccPrefix => "ICC_PROFILE\0"u8;

    public static ReadOnlySpan<byte> XmpPrefix => "http://ns.adobe.com/xap/1.0/\0"u8;

    public static ReadOnlySpan<byte> PhotoshopPrefix => "Photoshop 3.0\0"u8;

    public static void WriteSegment(Stream output, byte marker, ReadOnlySpan<byte> first, ReadOnlySpan<byte> second = default)
    {
        int length = sizeof(ushort) + first.Length + second.Length;
        output.Write([0xFF, marker, (byte)(length >> 8), (byte)length]);
        output.Write(first);
        output.Write(second);
    }
}
