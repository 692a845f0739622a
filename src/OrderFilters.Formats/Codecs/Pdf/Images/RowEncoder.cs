using System.IO.Compression;
using OrderFilters.Formats.Common.Compression;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Pdf.Images;

/// <summary>Writes planes row by row without loss: plain, as LZW or as Flate, and with or without PNG's predictors.</summary>
internal static unsafe class RowEncoder
{
    private const int RowsPerChoice = 8;

    private delegate void RowHandler(ReadOnlySpan<byte> row);

    public static void Write(Plane[] planes, int bits, bool predicts, CodingMethod method, Stream output, CancellationToken cancellation)
    {
        if (method == CodingMethod.None)
        {
            ForEachRow(planes, bits, predicts, output.Write, cancellation);
        }
        else if (method == CodingMethod.Lzw)
        {
            var lzw = new LzwEncoder(output, tiffOrder: true);
            ForEachRow(planes, bits, predicts, lzw.Write, cancellation);
            lzw.Finish();
        }
        else
        {
            // Looking for more than runs is slow, and gains little on predicted scans.
            var options = new ZLibCompressionOptions { CompressionLevel = 6, CompressionStrategy = predicts ? ZLibCompressionStrategy.RunLengthEncoding : ZLibCompressionStrategy.Default };
            using var zlib = new ZLibStream(output, options, leaveOpen: true);
            ForEachRow(planes, bits, predicts, zlib.Write, cancellation);
        }
    }

    private static void ForEachRow(Plane[] planes, int bits, bool predicts, RowHandler write, CancellationToken cancellation)
    {
        using var scratch = new Scratch();
        int count = checked(planes[0].Width * planes.Length);
        int rowBytes = PackedRows.Bytes(count, bits);
        int pixelBytes = PackedRows.Bytes(planes.Length, bits);
        byte* row = PngFilters.NewRow(Math.Max(count, rowBytes), scratch);
        byte* above = PngFilters.NewRow(Math.Max(count, rowBytes), scratch);
        byte* line = scratch.Take<byte>(1L + rowBytes);
        for (int y = 0; y < planes[0].Height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            PackedRows.Load(planes, y, Math.Max(bits, 8), bigEndian: true, blackIsOne: false, row);
            if (bits < 8)
            {
                PackedRows.PackBits(row, count, bits, row);
            }

            if (!predicts)
            {
                write(new ReadOnlySpan<byte>(row, rowBytes));
                continue;
            }

            // The first row has nothing above it, so it says little about the second.
            if (y % RowsPerChoice == 0 || y == 1)
            {
                line[0] = PngFilters.Choose(row, above, rowBytes, pixelBytes, line + 1);
            }

            PngFilters.Apply(line[0], row, above, rowBytes, pixelBytes, line + 1);
            write(new ReadOnlySpan<byte>(line, 1 + rowBytes));
            byte* free = above;
            above = row;
            row = free;
        }
    }
}
