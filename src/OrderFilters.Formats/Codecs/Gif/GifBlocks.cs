namespace OrderFilters.Formats.Codecs.Gif;

/// <summary>The bytes that open the blocks of a GIF file, and their flags.</summary>
internal static class GifBlocks
{
    public const byte Extension = 0x21;
    public const byte Picture = 0x2C;
    public const byte Trailer = 0x3B;
    public const byte GraphicControl = 0xF9;
    public const byte Application = 0xFF;

    public const int HasPalette = 0x80;
    public const int Interlaced = 0x40;
    public const int Stay = 1;
    public const int DisposeToBackground = 2;
    public const int DisposeToPrevious = 3;
    public const int MillisecondsPerTick = 10;

    /// <summary>Gives the two bytes of a number, or of the largest that they hold.</summary>
    public static byte[] Word(int value) => BitConverter.GetBytes(ushort.CreateSaturating(value));
}
