using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Pixels;

namespace OrderFilters.Formats.Codecs.Png;

/// <summary>The IHDR chunk.</summary>
internal sealed class PngHeader
{
    public PngHeader(byte[] chunk)
    {
        if (chunk is not [_, _, _, _, _, _, _, _, byte bits, byte colorType, 0, 0, 0 or 1])
        {
            throw ImageFileException.Corrupt("its header is invalid");
        }

        (Width, Height) = (ReadInt32BigEndian(chunk), ReadInt32BigEndian(chunk.AsSpan(4)));
        Bits = bits;
        Indexed = colorType == 3;
        Interlaced = chunk[12] == 1;
        Channels = colorType switch
        {
            0 when bits is 1 or 2 or 4 or 8 or 16 => 1,
            3 when bits is 1 or 2 or 4 or 8 => 1,
            4 when bits is 8 or 16 => 2,
            2 when bits is 8 or 16 => 3,
            6 when bits is 8 or 16 => 4,
            _ => throw ImageFileException.Corrupt($"PNG has no colour type {colorType} with {bits} bits"),
        };
    }

    public static ReadOnlySpan<byte> Signature => [0x89, (byte)'P', (byte)'N', (byte)'G', 13, 10, 26, 10];

    public int Width { get; }

    public int Height { get; }

    public int Bits { get; }

    /// <summary>Gets the samples stored for a pixel, which is one under a palette.</summary>
    public int Channels { get; }

    public bool Indexed { get; }

    public bool Interlaced { get; }

    /// <summary>Gets how far to the left a filter looks.</summary>
    public int PixelBytes => Math.Max(1, Channels * Bits / 8);

    public int RowBytes(int width) => PackedRows.Bytes((long)width * Channels, Bits);
}
