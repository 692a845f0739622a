using OrderFilters.Formats.Common.Compression;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Gif;

/// <summary>Writes GIF, each frame whole and with its own palette.</summary>
internal static class GifWriter
{
    private const byte FullPalette = GifBlocks.HasPalette | 7;

    public static void Write(WriteJob job)
    {
        job.RequireCanvas("GIF", ushort.MaxValue, animated: true);
        job.Fit("GIF", job.Channels, SampleType.Byte);
        if (job.Channels % 2 == 0 && !Array.TrueForAll(job.Frames, frame => PlaneSurvey.HoldsOnly(frame.Planes[^1], 0, byte.MaxValue)))
        {
            job.Warn("GIF cannot hold partial alpha, so each pixel became opaque or transparent.");
        }

        bool reduced = false;
        for (int i = 0; i < job.Frames.Length; i++)
        {
            GifPalette? exact = GifPalette.Exact(job.Frames[i].Planes, job.Cancellation);
            reduced |= exact is null;
            WriteFrame(job.Frames[i], exact ?? GifQuantizer.Reduce(job.Frames[i].Planes, job.Cancellation), isFirst: i == 0, job);
        }

        job.Output.WriteByte(GifBlocks.Trailer);
        if (reduced)
        {
            job.Warn("GIF holds 256 colours a frame, so colours were lost.");
        }
    }

    private static byte[] Word(int value) => [(byte)Math.Min(value, ushort.MaxValue), (byte)(Math.Min(value, ushort.MaxValue) >> 8)];

    // The first frame's palette is the file's.
    private static void WriteFrame(Frame frame, GifPalette palette, bool isFirst, WriteJob job)
    {
        Stream output = job.Output;
        byte[] size = [.. Word(frame.Width), .. Word(frame.Height)];
        if (isFirst)
        {
            output.Write([.. "GIF89a"u8, .. size, FullPalette | 0x70, 0, 0, .. palette.Triples]);
        }

        if (isFirst && job.Frames.Length > 1 && job.Metadata.PlayCount != 1)
        {
            int repeats = Math.Max(0, job.Metadata.PlayCount - 1);
            output.Write([GifBlocks.Extension, GifBlocks.Application, (byte)GifBlocks.Looping.Length, .. GifBlocks.Looping, 3, 1, .. Word(repeats), 0]);
        }

        // With alpha, a frame must go before the next is drawn, or it would show through.
        byte flags = (byte)((job.Channels % 2 == 0 ? GifBlocks.DisposeToBackground << 2 : 0) | (palette.HasClear ? 1 : 0));
        int ticks = (int)Math.Round((double)frame.DelayMilliseconds / GifBlocks.MillisecondsPerTick);
        output.Write([GifBlocks.Extension, GifBlocks.GraphicControl, 4, flags, .. Word(ticks), GifPalette.ClearIndex, 0]);
        output.Write([GifBlocks.Picture, 0, 0, 0, 0, .. size, isFirst ? (byte)0 : FullPalette, .. isFirst ? [] : palette.Triples]);
        var encoder = new LzwEncoder(output);
        for (int y = 0; y < frame.Height; y++)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            encoder.Write(palette.Indices.AsSpan(y * frame.Width, frame.Width));
        }

        encoder.Finish();
    }
}
