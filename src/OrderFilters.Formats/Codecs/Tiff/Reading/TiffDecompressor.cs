using OrderFilters.Formats.Common.Compression;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Tiff.Reading;

/// <summary>Loads strips or tiles, and undoes the compressions that know nothing of pixels. It serves one thread.</summary>
internal sealed unsafe class TiffDecompressor(TiffPage page, TiffSegments segments, Scratch scratch, ReadJob job)
{
    private LzwDecoder? lzw;
    private byte* packed;

    /// <summary>Loads a segment as it is coded, into scratch that the next call reuses.</summary>
    public byte* Load(int segment)
    {
        packed = packed is null ? scratch.Take<byte>(segments.Lengths.Max()) : packed;
        Load(segments.Offsets[segment], segments.Lengths[segment], packed);
        return packed;
    }

    /// <summary>Loads a part of the file into scratch, with the bits of each byte in their usual order.</summary>
    public void Load(long offset, long length, byte* target)
    {
        page.Directory.Structure.Source.Load(offset, length, target, job.Cancellation);
        if (page.Compression != TiffCompression.Jpeg && page.ReversesBits)
        {
            ReverseBits(target, length);
        }
    }

    /// <summary>Fills scratch with so many bytes from the start of a segment.</summary>
    public void Decompress(int segment, byte* target, long wanted)
    {
        long length = segments.Lengths[segment];
        if (page.Compression == TiffCompression.None)
        {
            Load(segments.Offsets[segment], length >= wanted ? wanted : throw TiffSegments.TooShort(), target);
            return;
        }

        byte* coded = Load(segment);
        switch (page.Compression)
        {
            case TiffCompression.Lzw:
                // Writers before TIFF 6 packed codes as GIF does, which shows in the opening clear code.
                bool oldStyle = coded[0] == 0 && coded[1] % 2 == 1;
                (lzw ??= new LzwDecoder(scratch)).Decode(coded, length, target, wanted, 8, !oldStyle, job.Cancellation);
                break;
            case TiffCompression.Deflate:
                Inflate(coded, length, target, wanted);
                break;
            case TiffCompression.Zstandard:
                Zstandard.Decode(coded, length, target, wanted, job.Cancellation);
                break;
            default:
                PackBits.Decode(coded, length, target, wanted, job.Cancellation);
                break;
        }
    }

    [MethodImpl(Hot)]
    private static void ReverseBits(byte* bytes, long count)
    {
        for (ulong* word = (ulong*)bytes; word < bytes + count; word++)
        {
            ulong bits = (*word & 0x5555555555555555) << 1 | (*word >> 1 & 0x5555555555555555);
            bits = (bits & 0x3333333333333333) << 2 | (bits >> 2 & 0x3333333333333333);
            *word = (bits & 0x0F0F0F0F0F0F0F0F) << 4 | (bits >> 4 & 0x0F0F0F0F0F0F0F0F);
        }
    }

    private void Inflate(byte* coded, long length, byte* target, long wanted)
    {
        using var stream = new UnmanagedMemoryStream(coded, length);
        using var inflater = new Inflater(stream);
        inflater.ReadExactly(target, wanted, job.Cancellation);
        inflater.Finish();
    }
}
