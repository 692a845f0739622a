using OrderFilters.Formats.Common.Compression;
using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Png;

/// <summary>Writes PNG, or APNG for more than one frame.</summary>
internal sealed class PngWriter(WriteJob job)
{
    private int frameIndex;
    private int sequence;

    /// <summary>Gets or sets the Adler-32 checksum of the frame's bands so far.</summary>
    public uint Checksum { get; set; }

    private static ReadOnlySpan<byte> ColorTypeByChannels => [0, 0, 4, 2, 6];

    public static void Write(WriteJob job)
    {
        job.RequireCanvas("PNG", int.MaxValue, animated: true);
        job.Fit("PNG", job.Channels, SampleType.UInt16);
        new PngWriter(job).WriteFile();
    }

    public void WriteData(ReadOnlySpan<byte> packed) =>
        PngChunk.Write(job.Output, frameIndex == 0 ? "IDAT"u8 : "fdAT"u8, frameIndex == 0 ? [] : Words(sizeof(int), sequence++), packed);

    // Big-endian numbers at the start of a chunk's data.
    private static byte[] Words(int length, int first, int second = 0, int third = 0)
    {
        byte[] bytes = new byte[Math.Max(length, 12)];
        WriteInt32BigEndian(bytes, first);
        WriteInt32BigEndian(bytes.AsSpan(4), second);
        WriteInt32BigEndian(bytes.AsSpan(8), third);
        return bytes.AsSpan(0, length).ToArray();
    }

    private void WriteFile()
    {
        Frame first = job.Frames[0];
        byte[] fields = Words(PngHeader.Length, first.Width, first.Height);
        fields[8] = (byte)(job.IsBilevel() ? 1 : 8 * job.SampleType.Bytes());
        fields[9] = ColorTypeByChannels[job.Channels];
        var header = new PngHeader(fields);
        job.Output.Write(PngHeader.Signature);
        PngChunk.Write(job.Output, "IHDR"u8, fields);
        WriteMetadata(first.Resolution);
        int bandHeight = RowBands.Height(header.Bits == 1 ? header.RowBytes(first.Width) : first.Width);
        foreach (Frame frame in job.Frames)
        {
            if (job.Frames.Length > 1)
            {
                WriteFrameControl(frame);
            }

            OrderedBands.Run(Integers.DivideUp(frame.Height, bandHeight), scratch => new PngBandEncoder(this, header, frame.Planes, bandHeight, scratch), job.Cancellation);
            frameIndex++;
        }

        PngChunk.Write(job.Output, "IEND"u8, []);
    }

    private void WriteMetadata(Resolution? resolution)
    {
        if (job.IccProfile(job.Channels >= 3) is { Length: > 0 } profile)
        {
            using var scratch = new Scratch();
            PngChunk.Write(job.Output, "iCCP"u8, "ICC profile\0\0"u8, new Deflater(profile.Length, findRepeats: true, scratch).Pack(profile, last: true));
        }

        if (resolution is not null)
        {
            PngChunk.Write(job.Output, "pHYs"u8, Words(8, Resolutions.PerMeter(resolution.X), Resolutions.PerMeter(resolution.Y)), [1]);
        }

        if (job.Metadata.Exif is { } exif)
        {
            PngChunk.Write(job.Output, "eXIf"u8, exif);
        }
    }

    private void WriteFrameControl(Frame frame)
    {
        if (frameIndex == 0)
        {
            PngChunk.Write(job.Output, "acTL"u8, Words(8, job.Frames.Length, job.Metadata.PlayCount));
        }

        byte[] control = Words(PngAnimation.FrameControlLength, sequence++, frame.Width, frame.Height);
        int unit = frame.DelayMilliseconds <= ushort.MaxValue ? 1 : 1000;
        WriteUInt16BigEndian(control.AsSpan(20), ushort.CreateSaturating(frame.DelayMilliseconds / unit));
        WriteUInt16BigEndian(control.AsSpan(22), (ushort)(1000 / unit));
        PngChunk.Write(job.Output, "fcTL"u8, control);
    }
}
