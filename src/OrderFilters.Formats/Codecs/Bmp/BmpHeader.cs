using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Bmp;

/// <summary>The headers of a BMP file, as far as guards and metadata need them.</summary>
internal sealed class BmpHeader
{
    public const int FileHeaderLength = 14;
    public const int InfoLength = 40;
    public const int Version5Length = 124;
    public const int BitFields = 3;

    /// <summary>"MBED", the colour space of a file with an ICC profile.</summary>
    public const int EmbeddedProfile = 0x4D424544;

    private const int CoreLength = 12;
    private const int AlphaBitFields = 6;

    // The info header, padded with zeros to the longest version, so that absent fields read as 0.
    private readonly byte[] info = new byte[Version5Length];

    public BmpHeader(ByteSource source)
    {
        byte[] start = source.ReadAt(0, FileHeaderLength + sizeof(int));
        DataOffset = ReadUInt32LittleEndian(start.AsSpan(10));
        int length = ReadInt32LittleEndian(start.AsSpan(FileHeaderLength));
        if (length is < CoreLength or > Version5Length)
        {
            throw ImageFileException.Corrupt("its header is invalid");
        }

        source.ReadAt(FileHeaderLength, info.AsSpan(0, length));
        if (length == InfoLength && Compression is BitFields or AlphaBitFields)
        {
            source.ReadAt(FileHeaderLength + length, info.AsSpan(length, Compression == BitFields ? 12 : 16));
        }

        bool core = length == CoreLength;
        Width = core ? ReadUInt16LittleEndian(info.AsSpan(4)) : Field(4);
        Height = core ? ReadUInt16LittleEndian(info.AsSpan(6)) : Math.Abs((long)Field(8));
        Bits = ReadUInt16LittleEndian(info.AsSpan(core ? 10 : 14));
        if (Compression is not (0 or 1 or 2 or BitFields or AlphaBitFields) || Bits is not (1 or 4 or 8 or 16 or 24 or 32))
        {
            throw ImageFileException.Unsupported(Compression is 4 or 5 ? "JPEG or PNG inside BMP" : $"BMP compression {Compression} with {Bits} bits a pixel");
        }

        if (IsRunLength ? Bits != 8 / Compression : Compression != 0 && Bits is not (16 or 32))
        {
            throw ImageFileException.Corrupt("its header is invalid");
        }

        // ImageSharp would take any other layout for one of these.
        if (Bits == 16 && Compression != 0 && (Field(40), Field(44), Field(48), Field(52)) is not ((0x7C00, 0x3E0, 0x1F, 0) or (0xF800, 0x7E0, 0x1F, 0)))
        {
            throw ImageFileException.Unsupported("16-bit BMP other than 5-5-5 and 5-6-5");
        }
    }

    public long DataOffset { get; }

    public long Width { get; }

    public long Height { get; }

    public int Bits { get; }

    public bool TopDown => Field(8) < 0;

    public bool IsRunLength => Compression is 1 or 2;

    /// <summary>Gets whether the header announces alpha. Some writers store it without.</summary>
    public bool HasAlphaMask => Compression == AlphaBitFields || (Compression == BitFields && Field(52) != 0);

    public Resolution? Resolution => Resolutions.From(Field(24), Field(28), Resolutions.Meter);

    private int Compression => Field(16);

    public static long RowBytes(long width, int bits) => (width * bits + 31) / 32 * 4;

    /// <summary>Reads the red, green and blue of each entry, for any header but the oldest.</summary>
    public byte[] ReadPalette(ByteSource source)
    {
        long start = FileHeaderLength + Field(0), stated = Field(32) is > 0 and int used ? used : 1 << Bits;
        byte[] entries = source.ReadAt(start, 4 * Math.Clamp((DataOffset - start) / 4, 0, Math.Min(stated, 1 << Bits)));
        return [.. entries.Chunk(4).SelectMany(entry => new[] { entry[2], entry[1], entry[0] })];
    }

    public byte[]? ReadProfile(ByteSource source) =>
        Field(56) == EmbeddedProfile && Field(116) > 0 ? source.ReadAt((long)FileHeaderLength + Field(112), Field(116)) : null;

    private int Field(int offset) => ReadInt32LittleEndian(info.AsSpan(offset));
}
