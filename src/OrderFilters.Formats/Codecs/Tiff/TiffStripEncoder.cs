using System.Numerics;
using OrderFilters.Formats.Common.Compression;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Tiff;

/// <summary>Packs strips with Deflate, integers as differences from the pixel before.</summary>
internal sealed unsafe class TiffStripEncoder : IBandEncoder
{
    private readonly Plane[] planes;
    private readonly int rowsPerStrip;
    private readonly Action<int, ReadOnlySpan<byte>> write;
    private readonly int pixelBytes;
    private readonly int rowBytes;
    private readonly byte* row;
    private readonly byte* strip;
    private readonly Deflater deflater;

    public TiffStripEncoder(Plane[] planes, int rowsPerStrip, Action<int, ReadOnlySpan<byte>> write, Scratch scratch)
    {
        this.planes = planes;
        this.rowsPerStrip = rowsPerStrip;
        this.write = write;
        pixelBytes = planes.Length * planes[0].SampleType.Bytes();
        rowBytes = checked(pixelBytes * planes[0].Width);
        row = scratch.TakeZeroed<byte>((long)pixelBytes + rowBytes) + pixelBytes;
        strip = scratch.Take<byte>((long)rowBytes * rowsPerStrip);
        deflater = new Deflater((long)rowBytes * rowsPerStrip, findRepeats: planes[0].SampleType == SampleType.Single, scratch);
    }

    public ReadOnlySpan<byte> Encode(int band)
    {
        SampleType type = planes[0].SampleType;
        int rows = Math.Min(rowsPerStrip, planes[0].Height - band * rowsPerStrip);
        for (int i = 0; i < rows; i++)
        {
            byte* target = strip + (long)i * rowBytes;
            Interleaving.Join(planes, band * rowsPerStrip + i, new Span<byte>(type == SampleType.Single ? target : row, rowBytes));
            if (type != SampleType.Single)
            {
                Subtract(target, type == SampleType.UInt16);
            }
        }

        return deflater.Pack(new ReadOnlySpan<byte>(strip, checked(rows * rowBytes)), last: true);
    }

    public void Write(int band, ReadOnlySpan<byte> encoded) => write(band, encoded);

    [MethodImpl(Hot)]
    private void Subtract(byte* target, bool wide)
    {
        for (nint at = 0; at < rowBytes; at += Vector<byte>.Count)
        {
            Vector<byte> here = *(Vector<byte>*)(row + at), before = *(Vector<byte>*)(row + at - pixelBytes);
            *(Vector<byte>*)(target + at) = wide ? Vector.AsVectorByte(Vector.AsVectorUInt16(here) - Vector.AsVectorUInt16(before)) : here - before;
        }
    }
}
