using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;

namespace OrderFilters.Formats.Codecs.Bmp;

/// <summary>Decodes and encodes run-length BMP.</summary>
internal static unsafe class BmpRuns
{
    private const int EndOfRow = 0;
    private const int EndOfPicture = 1;
    private const int Skip = 2;

    // Runs can skip any area, so a picture of up to this many pixels is believed whatever its length.
    private const double PixelsTakenOnTrust = 1 << 24;
    private const double LongestRunPerByte = byte.MaxValue / 2.0;

    /// <summary>Gives the indices. Skipped pixels have 0.</summary>
    public static Plane Decode(BmpHeader header, ByteSource source, ReadJob job)
    {
        job.RequireData(header.DataOffset + Math.Max(0, (double)header.Width * header.Height - PixelsTakenOnTrust) / LongestRunPerByte, source);
        Plane indices = job.NewPlanes((int)header.Width, (int)header.Height, 1, SampleType.Byte)[0];
        RowBands.ForEachRow(indices, y => indices.RowSpan<byte>(y).Clear(), job.Cancellation);
        source.Position = header.DataOffset;
        ReadRuns(header, source, indices, job.Cancellation);
        return indices;
    }

    /// <summary>Codes a row of indices in at most two bytes for each and two more, and gives the length.</summary>
    [MethodImpl(Hot)]
    public static int Encode(ReadOnlySpan<byte> row, int bits, bool isLast, byte* target)
    {
        byte* next = target;
        while (!row.IsEmpty)
        {
            int count = LiteralLength(row, bits);
            if (count > Skip)
            {
                next = WriteLiteral(row[..count], bits, next);
            }
            else
            {
                count = RunLength(row, bits);
                *next++ = (byte)count;
                *next++ = bits == 8 ? row[0] : (byte)(row[0] << 4 | row[Math.Min(1, count - 1)] & 15);
            }

            row = row[count..];
        }

        *next++ = 0;
        *next++ = (byte)(isLast ? EndOfPicture : EndOfRow);
        return (int)(next - target);
    }

    // A run repeats a byte, and so one index of 8 bits or two of 4.
    private static int RunLength(ReadOnlySpan<byte> row, int bits)
    {
        int period = Math.Min(8 / bits, row.Length);
        return period + row[period..Math.Min(row.Length, byte.MaxValue)].CommonPrefixLength(row);
    }

    // Up to the next run that is long enough to pay for ending the literal.
    private static int LiteralLength(ReadOnlySpan<byte> row, int bits)
    {
        int count = 0;
        while (count < Math.Min(row.Length, byte.MaxValue - 3) && RunLength(row[count..], bits) < (count == 0 ? 24 : 32) / bits)
        {
            count++;
        }

        // Pillow misreads an odd number of 4-bit indices.
        return bits == 4 ? count & ~1 : count;
    }

    private static byte* WriteLiteral(ReadOnlySpan<byte> indices, int bits, byte* target)
    {
        int length = (indices.Length * bits + 15) / 16 * 2;
        *target++ = 0;
        *target++ = (byte)indices.Length;
        NativeMemory.Clear(target, (nuint)length);
        for (int i = 0; i < indices.Length; i++)
        {
            target[i * bits / 8] |= (byte)(bits == 4 && i % 2 == 0 ? indices[i] << 4 : indices[i]);
        }

        return target + length;
    }

    [MethodImpl(Hot)]
    private static void ReadRuns(BmpHeader header, ByteSource source, Plane indices, CancellationToken cancellation)
    {
        Span<byte> packed = stackalloc byte[byte.MaxValue + 1];
        for (long x = 0, y = 0; y < indices.Height;)
        {
            cancellation.ThrowIfCancellationRequested();
            int count = source.ReadByte(), value = source.ReadByte();
            if (count > 0)
            {
                packed[..count].Fill((byte)value);
            }
            else if (value > Skip)
            {
                count = value;
                source.Read(packed[..((count * header.Bits + 15) / 16 * 2)]);
            }
            else
            {
                (x, y) = value switch
                {
                    EndOfRow => (0, y + 1),
                    EndOfPicture => (0, indices.Height),
                    _ => (x + source.ReadByte(), y + source.ReadByte()),
                };
                continue;
            }

            Span<byte> row = indices.RowSpan<byte>((int)(header.TopDown ? y : indices.Height - 1 - y));
            for (int i = 0; i < count && x + i < row.Length; i++)
            {
                row[(int)x + i] = header.Bits == 8 ? packed[i] : (byte)(packed[i / 2] >> (i % 2 == 0 ? 4 : 0) & 15);
            }

            x += count;
            if (x > BmpHeader.RowBytes(header.Width, header.Bits) * 8 / header.Bits)
            {
                throw ImageFileException.Corrupt("a run goes past the end of its row");
            }
        }
    }
}
