using OrderFilters.Formats.Common.Compression;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Tiff.Writing;

/// <summary>Packs strips by a compression that knows nothing of pixels, on one thread.</summary>
internal sealed unsafe class TiffStripEncoder : IBandEncoder
{
    private readonly TiffStrips strips;
    private readonly TiffRowEncoder rowEncoder;
    private readonly byte* plain;
    private readonly Deflater? deflater;
    private readonly byte* packed;
    private readonly long packedRoom;

    public TiffStripEncoder(TiffStrips strips, Scratch scratch)
    {
        this.strips = strips;
        rowEncoder = new TiffRowEncoder(strips.Page, strips.Coding.Predictor, strips.BigEndian, scratch);
        long stripBytes = (long)rowEncoder.RowBytes * strips.RowsPerStrip;
        plain = scratch.Take<byte>(stripBytes);
        if (strips.Coding.Compression == TiffCompression.Deflate)
        {
            deflater = new Deflater(stripBytes, strips.Coding.FindsRepeats, scratch, strips.Coding.DeflateLevel);
        }
        else if (strips.Coding.Compression != TiffCompression.None)
        {
            // At worst, PackBits doubles a row of one byte.
            packedRoom = 2 * stripBytes + 1024;
            packed = scratch.Take<byte>(packedRoom);
        }
    }

    public ReadOnlySpan<byte> Encode(int band)
    {
        (int channel, int top, int rows) = strips.Locate(band);
        for (int row = 0; row < rows; row++)
        {
            rowEncoder.Encode(channel, top + row, plain + (long)row * rowEncoder.RowBytes);
        }

        var bytes = new ReadOnlySpan<byte>(plain, checked(rows * rowEncoder.RowBytes));
        return deflater is not null ? deflater.Pack(bytes, last: true) : packed is null ? bytes : Pack(bytes);
    }

    public void Write(int band, ReadOnlySpan<byte> encoded) => strips.Add(encoded);

    private ReadOnlySpan<byte> Pack(ReadOnlySpan<byte> bytes)
    {
        using var output = new UnmanagedMemoryStream(packed, 0, packedRoom, FileAccess.Write);
        switch (strips.Coding.Compression)
        {
            case TiffCompression.Lzw:
                var lzw = new LzwEncoder(output, tiffOrder: true);
                lzw.Write(bytes);
                lzw.Finish();
                break;
            case TiffCompression.Zstandard:
                Zstandard.Encode(bytes, output);
                break;
            default:
                for (int start = 0; start < bytes.Length; start += rowEncoder.RowBytes)
                {
                    PackBits.Encode(bytes.Slice(start, rowEncoder.RowBytes), output);
                }

                break;
        }

        return new ReadOnlySpan<byte>(packed, checked((int)output.Position));
    }
}
