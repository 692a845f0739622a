using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Bmp;

/// <summary>The headers of a BMP file.</summary>
internal sealed class BmpHeader
{
    public const int FileHeaderLength = 14;
    public const int InfoLength = 40;
    public const int Version5Length = 124;
    public const int BitFields = 3;
    public const int CalibrationLength = 48;

    /// <summary>"MBED", the colour space of a file with an ICC profile.</summary>
    public const int EmbeddedProfile = 0x4D424544;

    private const int CoreLength = 12;
    private const int ShortestWithAlpha = 56;
    private const int Os2Length = 64;
    private const int AlphaBitFields = 6;

    // "LINK".
    private const int LinkedProfile = 0x4C494E4B;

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
        if (Compression is not (0 or 1 or 2 or BitFields or AlphaBitFields) || Bits is not (1 or 2 or 4 or 8 or 16 or 24 or 32))
        {
            throw ImageFileException.Unsupported(Compression is 4 or 5 ? "JPEG or PNG inside BMP" : $"BMP compression {Compression} with {Bits} bits a pixel");
        }

        if (IsRunLength ? Bits != 8 / Compression : Compression != 0 && Bits is not (16 or 32))
        {
            throw ImageFileException.Corrupt("its header is invalid");
        }
    }

    public long DataOffset { get; }

    public long Width { get; }

    public long Height { get; }

    public int Bits { get; }

    public bool TopDown => Field(8) < 0;

    public bool IsRunLength => Compression is 1 or 2;

    /// <summary>Gets the length of the pixel data as the header states it, which may be 0.</summary>
    public long DataLength => (uint)Field(20);

    /// <summary>Gets the masks of red, green, blue and alpha, for 16 or 32 bits.</summary>
    public uint[] Masks => HasMasks
        ? [(uint)Field(40), (uint)Field(44), (uint)Field(48), (uint)Field(52)]
        : Bits == 16 ? [0x7C00, 0x3E0, 0x1F, 0] : [0xFF0000, 0xFF00, 0xFF, 0];

    public bool HasAlphaMask => HasMasks && Field(52) != 0;

    /// <summary>Gets whether the fourth byte may be alpha though no mask is in force. A header with a field for an alpha mask must fill it.</summary>
    public bool MayHaveAlpha => !HasMasks && (Field(0) < ShortestWithAlpha || Field(0) == Os2Length || Field(52) != 0);

    public Resolution? Resolution => Resolutions.From(Field(24), Field(28), Resolutions.Meter);

    private int Compression => Field(16);

    private bool HasMasks => Compression is BitFields or AlphaBitFields;

    public static long RowBytes(long width, int bits) => (width * bits + 31) / 32 * 4;

    /// <summary>Reads the red, green and blue of each entry.</summary>
    public byte[] ReadPalette(ByteSource source)
    {
        int size = Field(0) == CoreLength ? 3 : 4;
        long start = FileHeaderLength + Field(0), stated = Field(32) is > 0 and int used ? used : 1 << Bits;
        byte[] entries = source.ReadAt(start, size * Math.Clamp((DataOffset - start) / size, 0, Math.Min(stated, 1 << Bits)));
        return entries.Length > 0
            ? [.. entries.Chunk(size).SelectMany(entry => new[] { entry[2], entry[1], entry[0] })]
            : throw ImageFileException.Corrupt("its palette is missing");
    }

    /// <summary>Gives the job the profile, or whatever else a long header says of the colours.</summary>
    public void ReadColorSpace(ByteSource source, ReadJob job)
    {
        long profileStart = (long)FileHeaderLength + Field(112);
        byte[] calibration = info[60..(60 + CalibrationLength)];
        if (Field(56) == EmbeddedProfile && Field(116) > 0 && source.Holds(profileStart, Field(116)))
        {
            job.IccProfile = source.ReadAt(profileStart, Field(116));
        }
        else if (Field(56) == EmbeddedProfile && Field(116) != 0)
        {
            job.Warn("The ICC profile is cut short, and was left out.", LossKind.Metadata);
        }
        else if (Field(56) == LinkedProfile)
        {
            job.Lose("The link to an ICC profile in another file was left out.", LossKind.Metadata);
        }
        else if (Field(56) == 0 && Field(0) > Os2Length && calibration.AsSpan().ContainsAnyExcept((byte)0))
        {
            job.Items.Add(new CarriedItem(BmpItems.Calibration, "", "the BMP's primaries and gamma", calibration));
        }

        if (Field(108) is 1 or 2 or 8)
        {
            job.Items.Add(new CarriedItem(BmpItems.Intent, "", "the rendering intent", [info[108]]) { IsHint = true });
        }
    }

    private int Field(int offset) => ReadInt32LittleEndian(info.AsSpan(offset));
}
