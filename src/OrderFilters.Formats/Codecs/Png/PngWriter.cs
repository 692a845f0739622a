using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Png;

/// <summary>Writes PNG, or APNG for more than one frame.</summary>
internal sealed class PngWriter(WriteJob job, PngLayout layout)
{
    // A frame that has grown by more than this is packed again with more care, if a trial promises that much less.
    private const double ToleratedGrowth = 1.15;
    private const double WorthwhileSize = 0.93;
    private const int BandsPerTrial = 16;

    private int frameIndex;
    private int sequence;

    /// <summary>Gets or sets the Adler-32 checksum of the frame's bands so far.</summary>
    public uint Checksum { get; set; }

    private bool IsAnimated => job.FrameCount > 1 || (job.Metadata.IsAnimation && job.Frames[0].Metadata.Coding?.Method == CodingMethod.Deflate);

    public static void Write(WriteJob job)
    {
        job.RequireCanvas("PNG", int.MaxValue, animated: true);
        job.Fit("PNG", job.Channels, SampleType.UInt16);
        job.Keep(Traits.Timing | (job.Options.Compression == FileCompression.Deflate ? Traits.Compression : Traits.None));
        using var layout = new PngLayout(job);
        new PngWriter(job, layout).WriteFile();
    }

    public void WriteData(ReadOnlySpan<byte> packed) =>
        PngChunk.Write(job.Output, frameIndex == 0 ? "IDAT"u8 : "fdAT"u8, frameIndex == 0 ? [] : PngChunk.Words(sequence++), packed);

    private void WriteFile()
    {
        var metadata = new PngMetadataWriter(job, layout);
        job.Output.Write(PngHeader.Signature);
        PngChunk.Write(job.Output, "IHDR"u8, layout.HeaderChunk);
        metadata.WriteBeforePixels();
        if (IsAnimated)
        {
            PngChunk.Write(job.Output, "acTL"u8, PngChunk.Words(job.FrameCount, job.Metadata.PlayCount));
        }

        for (; frameIndex < job.FrameCount; frameIndex++)
        {
            WriteFrame(job.Frames[frameIndex]);
        }

        metadata.WriteAfterPixels();
        PngChunk.Write(job.Output, "IEND"u8, []);
    }

    private void WriteFrame(Frame frame)
    {
        PixelRectangle area = Patches.Changed(frameIndex == 0 ? null : layout.Planes[frameIndex - 1], layout.Planes[frameIndex]);
        if (IsAnimated)
        {
            WriteFrameControl(area, frame.DelayMilliseconds);
        }

        using var patch = new Frame(Patches.Cut(layout.Planes[frameIndex], area));
        WritePixels(patch.Planes, ExpectedBytes(frame.Metadata));
    }

    // The source's length, in proportion if the pixels no longer fit its storage; 0 if that says nothing.
    private long ExpectedBytes(FrameMetadata source)
    {
        if (source is not { Coding: { Method: CodingMethod.Deflate } coding, Storage: { } storage })
        {
            return 0;
        }

        int sourceBits = storage.Bits * (storage.Palette is null ? storage.Channels : 1);
        return coding.Bytes * Math.Max(sourceBits, layout.Header.Bits * layout.Header.Channels) / sourceBits;
    }

    // The quick recipe suits photos and scans. Screenshots and drawings show themselves by outgrowing their source.
    private void WritePixels(Plane[] planes, long expectedBytes)
    {
        PngHeader header = layout.Header;
        PngRecipe[][] ladder = PngRecipe.Ladder(layout);
        int width = planes[0].Width, bandHeight = RowBands.Height(header.Bits < 8 ? header.RowBytes(width) : width);
        int bands = Integers.DivideUp(planes[0].Height, bandHeight), firstSequence = sequence;
        long start = job.Output.Position;
        for (int rung = 0; ; rung++)
        {
            PngRecipe[] recipes = ladder[rung];
            OrderedBands.Run(bands, scratch => new PngBandEncoder(this, header, planes, bandHeight, recipes, scratch), job.Cancellation);
            bool hasGrown = expectedBytes > 0 && job.Output.Position - start > ToleratedGrowth * expectedBytes;
            if (!hasGrown || rung + 1 == ladder.Length || (bands >= BandsPerTrial / 2 && TrialSize(ladder[rung + 1]) > WorthwhileSize * TrialSize(recipes)))
            {
                return;
            }

            job.Output.SetLength(start);
            job.Output.Position = start;
            sequence = firstSequence;
        }

        // Packs a sixteenth of the rows, in thin strips from all over the frame.
        long TrialSize(PngRecipe[] recipes)
        {
            using var scratch = new Scratch();
            int stripHeight = Integers.DivideUp(bandHeight, 4), strips = planes[0].Height / stripHeight;
            var encoder = new PngBandEncoder(this, header, planes, stripHeight, recipes, scratch);
            long size = 0;
            for (int strip = BandsPerTrial / 2; strip < strips; strip += BandsPerTrial)
            {
                job.Cancellation.ThrowIfCancellationRequested();
                size += encoder.Encode(strip).Length;
            }

            return size;
        }
    }

    private void WriteFrameControl(PixelRectangle area, int delayMilliseconds)
    {
        int unit = delayMilliseconds <= ushort.MaxValue ? 1 : 1000;
        int delay = ushort.CreateSaturating(delayMilliseconds / unit) << 16 | 1000 / unit;

        // The patch replaces what it covers, and stays.
        PngChunk.Write(job.Output, "fcTL"u8, PngChunk.Words(sequence++, area.Width, area.Height, area.X, area.Y, delay), [0, 0]);
    }
}
