using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;

namespace OrderFilters.Formats.Codecs.Bmp;

/// <summary>Decodes run-length BMP. ImageSharp would spill the padding that ImageMagick puts in each row into the next.</summary>
internal static class BmpRuns
{
    private const int EndOfRow = 0;
    private const int EndOfPicture = 1;
    private const int Skip = 2;

    // Runs can skip any area, so a picture of up to this many pixels is believed whatever its length.
    private const double PixelsTakenOnTrust = 1 << 24;
    private const double LongestRunPerByte = byte.MaxValue / 2.0;

    /// <summary>Gives the colours. Skipped pixels have the palette's first.</summary>
    public static Plane[] Decode(BmpHeader header, ByteSource source, ReadJob job)
    {
        job.RequireData(header.DataOffset + Math.Max(0, (double)header.Width * header.Height - PixelsTakenOnTrust) / LongestRunPerByte, source);
        byte[] palette = header.ReadPalette(source);
        Plane indices = job.NewPlanes((int)header.Width, (int)header.Height, 1, SampleType.Byte)[0];
        RowBands.ForEachRow(indices, y => indices.RowSpan<byte>(y).Clear(), job.Cancellation);
        source.Position = header.DataOffset;
        ReadRuns(header, source, indices, job.Cancellation);
        return ColorModels.ExpandPalette(indices, ColorModels.PaletteTables(palette, null), job);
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
