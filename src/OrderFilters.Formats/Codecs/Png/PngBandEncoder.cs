using OrderFilters.Formats.Common.Compression;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Png;

/// <summary>Filters and packs bands of a frame, each by itself, so that together they are one zlib stream.</summary>
internal sealed unsafe class PngBandEncoder : IBandEncoder
{
    private const int RowsPerChoice = 8;

    private readonly PngWriter writer;
    private readonly PngHeader header;
    private readonly Plane[] planes;
    private readonly Deflater deflater;
    private readonly int rowBytes;
    private readonly int bandHeight;
    private readonly byte* filtered;
    private byte* row;
    private byte* above;
    private int filteredLength;

    public PngBandEncoder(PngWriter writer, PngHeader header, Plane[] planes, int bandHeight, Scratch scratch)
    {
        this.writer = writer;
        this.header = header;
        this.planes = planes;
        this.bandHeight = bandHeight;
        rowBytes = header.RowBytes(header.Width);
        long longestBand = (1L + rowBytes) * Math.Min(bandHeight, header.Height);
        filtered = scratch.Take<byte>(longestBand);
        row = PngFilters.NewRow(rowBytes, scratch);
        above = PngFilters.NewRow(rowBytes, scratch);
        deflater = new Deflater(longestBand, findRepeats: header.Bits == 1, scratch);
    }

    public ReadOnlySpan<byte> Encode(int band)
    {
        int top = band * bandHeight, bottom = Math.Min(header.Height, top + bandHeight);
        byte filter = PngFilters.None;
        byte* line = filtered;
        if (top > 0)
        {
            LoadRow(top - 1);
        }

        for (int y = top; y < bottom; y++, line += 1L + rowBytes)
        {
            LoadRow(y);

            // The first row has nothing above it, so it says little about the second.
            if (header.Bits >= 8 && ((y - top) % RowsPerChoice == 0 || y == 1))
            {
                filter = PngFilters.Choose(row, above, rowBytes, header.PixelBytes, line + 1);
            }

            line[0] = filter;
            PngFilters.Apply(filter, row, above, rowBytes, header.PixelBytes, line + 1);
        }

        filteredLength = checked((int)(line - filtered));
        return deflater.Pack(new ReadOnlySpan<byte>(filtered, filteredLength), last: bottom == header.Height)[(band == 0 ? 0 : Deflater.HeaderBytes)..];
    }

    public void Write(int band, ReadOnlySpan<byte> encoded)
    {
        writer.Checksum = band == 0 ? deflater.Checksum : Deflater.JoinChecksums(writer.Checksum, deflater.Checksum, filteredLength);
        if ((band + 1) * bandHeight >= header.Height)
        {
            deflater.ReplaceChecksum(writer.Checksum);
        }

        writer.WriteData(encoded);
    }

    private void LoadRow(int y)
    {
        byte* free = above;
        above = row;
        row = free;
        PackedRows.Load(planes, y, header.Bits, bigEndian: true, blackIsOne: false, row);
    }
}
