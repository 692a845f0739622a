using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Compression;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Png;

/// <summary>Streams the pixel data of one picture into planes. While one band is inflated, the one before is unfiltered.</summary>
internal sealed unsafe class PngRowDecoder
{
    private readonly PngHeader header;
    private readonly Plane[] planes;
    private readonly Inflater inflater;
    private readonly CancellationToken cancellation;

    private PngRowDecoder(PngHeader header, Plane[] planes, Inflater inflater, CancellationToken cancellation)
    {
        this.header = header;
        this.planes = planes;
        this.inflater = inflater;
        this.cancellation = cancellation;
    }

    // For each pass of Adam7: the first column and row, and the steps across and down.
    private static ReadOnlySpan<byte> Passes => [0, 0, 8, 8, 4, 0, 8, 8, 0, 4, 4, 8, 2, 0, 4, 4, 0, 2, 2, 4, 1, 0, 2, 2, 0, 1, 1, 2];

    /// <summary>Fills the planes with the stored samples, unscaled.</summary>
    public static void Decode(PngHeader header, List<PngChunk> data, Plane[] planes, CancellationToken cancellation)
    {
        using ForwardStream packed = PngChunk.Join(data);
        using var inflater = new Inflater(packed);
        var decoder = new PngRowDecoder(header, planes, inflater, cancellation);
        for (ReadOnlySpan<byte> pass = header.Interlaced ? Passes : [0, 0, 1, 1]; !pass.IsEmpty; pass = pass[4..])
        {
            decoder.DecodePass(pass[0], pass[1], pass[2], pass[3]);
        }

        inflater.Finish();
        for (byte[] rest = new byte[4096]; packed.Read(rest) > 0;)
        {
            cancellation.ThrowIfCancellationRequested();
        }
    }

    private void DecodePass(int left, int top, int across, int down)
    {
        int width = Integers.DivideUp(planes[0].Width - left, across), height = Integers.DivideUp(planes[0].Height - top, down);
        if (width <= 0 || height <= 0)
        {
            return;
        }

        using var scratch = new Scratch();
        int rowBytes = header.RowBytes(width), rows = Math.Min(height, RowBands.Height(width)), bands = Integers.DivideUp(height, rows);
        long line = 1L + rowBytes;
        byte* filling = scratch.Take<byte>(rows * line), filled = scratch.Take<byte>(rows * line);
        byte* row = PngFilters.NewRow(rowBytes, scratch), above = PngFilters.NewRow(rowBytes, scratch);
        byte* samples = scratch.Take<byte>(2L * width * header.Channels);
        int band = 0;
        for (Inflate(); band < bands;)
        {
            byte* free = filled;
            filled = filling;
            filling = free;
            band++;
            Workers.Run(band < bands ? 2 : 1, CodecThreads.Count, _ => DoStage, null, cancellation);
        }

        void Inflate() => inflater.ReadExactly(filling, Math.Min(rows, height - band * rows) * line, cancellation);

        // The calling thread takes stage 0, which is the longer one.
        void DoStage(int stage)
        {
            if (stage == 0 && band < bands)
            {
                Inflate();
                return;
            }

            byte* stored = filled;
            for (int y = (band - 1) * rows; y < Math.Min(height, band * rows); y++, stored += line)
            {
                byte* free = above;
                above = row;
                row = free;
                PngFilters.Undo(stored[0], stored + 1, above, rowBytes, header.PixelBytes, row);
                PackedRows.Store(PackedRows.Unpack(row, width * header.Channels, header.Bits, bigEndian: true, samples), width, planes, top + y * down, left, across);
            }
        }
    }
}
