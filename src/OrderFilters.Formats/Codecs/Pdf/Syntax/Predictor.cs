using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Compression;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Pdf.Syntax;

/// <summary>Undoes the prediction under a Flate or LZW stream: TIFF's, or PNG's, whose rows each start with a byte that names a filter.</summary>
internal sealed unsafe class Predictor
{
    public const int PngWithAnyFilter = 15;

    private const int FirstOfPng = 10;
    private const int Horizontal = 2;

    private readonly int kind;
    private readonly int bits;
    private readonly int rowBytes;
    private readonly int pixelBytes;

    public Predictor(PdfDictionary parameters)
    {
        kind = parameters.Integer("Predictor", 1);
        bits = parameters.Integer("BitsPerComponent", 8);
        int colors = parameters.Integer("Colors", 1);
        int columns = parameters.Integer("Columns", 1);
        if (kind < Horizontal)
        {
            return;
        }

        if (colors is < 1 or > 8 || columns is < 1 or > 1 << 24 || bits is not (1 or 2 or 4 or 8 or 16) || kind is > Horizontal and < FirstOfPng)
        {
            throw ImageFileException.Corrupt("a stream's predictor is invalid");
        }

        rowBytes = kind == Horizontal && bits < 8 ? throw ImageFileException.Unsupported($"TIFF's predictor on {bits}-bit samples") : PackedRows.Bytes((long)columns * colors, bits);
        pixelBytes = PackedRows.Bytes(colors, bits);
    }

    /// <summary>Gets how many predicted bytes give a number of plain ones.</summary>
    public long LengthBefore(long length) => kind < FirstOfPng ? length : length + (length + rowBytes - 1) / rowBytes;

    public byte[] Undo(byte[] predicted, CancellationToken cancellation)
    {
        if (kind < Horizontal)
        {
            return predicted;
        }

        using var scratch = new Scratch();
        byte* data = ByteRange.Of(predicted).Load(scratch, cancellation);
        return new Span<byte>(data, (int)Undo(data, predicted.Length, cancellation)).ToArray();
    }

    /// <summary>Works in place on a scratch buffer, and returns the new length.</summary>
    public long Undo(byte* data, long length, CancellationToken cancellation)
    {
        if (kind >= FirstOfPng)
        {
            return UndoPng(data, length, cancellation);
        }

        for (long at = 0; kind == Horizontal && at < length; at += rowBytes)
        {
            cancellation.ThrowIfCancellationRequested();
            Accumulate(new Span<byte>(data + at, (int)Math.Min(rowBytes, length - at)));
        }

        return length;
    }

    private long UndoPng(byte* data, long length, CancellationToken cancellation)
    {
        using var scratch = new Scratch();
        int longest = (int)Math.Min(rowBytes, length);
        byte* row = PngFilters.NewRow(longest, scratch);
        byte* above = PngFilters.NewRow(longest, scratch);
        long written = 0;
        for (long at = 0; at + 1 < length; at += 1 + rowBytes)
        {
            cancellation.ThrowIfCancellationRequested();
            int count = (int)Math.Min(rowBytes, length - at - 1);
            PngFilters.Undo(data[at], data + at + 1, above, count, pixelBytes, row);
            Buffer.MemoryCopy(row, data + written, count, count);
            written += count;
            byte* free = above;
            above = row;
            row = free;
        }

        return written;
    }

    [MethodImpl(Hot)]
    private void Accumulate(Span<byte> row)
    {
        for (int at = pixelBytes; bits == 8 && at < row.Length; at++)
        {
            row[at] += row[at - pixelBytes];
        }

        for (int at = pixelBytes; bits == 16 && at + 1 < row.Length; at += 2)
        {
            WriteUInt16BigEndian(row[at..], (ushort)(ReadUInt16BigEndian(row[at..]) + ReadUInt16BigEndian(row[(at - pixelBytes)..])));
        }
    }
}
