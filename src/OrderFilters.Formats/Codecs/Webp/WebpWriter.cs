using System.Text;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Webp;

/// <summary>
/// Writes WebP, lossless unless a quality or the source's coding is asked for. Each frame is coded as a still;
/// the container is made here, so that equal frames are not merged and the colour under clear pixels is kept.
/// </summary>
internal sealed class WebpWriter(WriteJob job)
{
    private const int LongestSide = 16383;
    private const int ExtendedHeaderLength = 18;
    private const int LongestDelay = 0xFFFFFF;
    private const byte ReplaceWithoutBlending = 2;

    private readonly CanvasMetadata metadata = new(job);
    private readonly Stream output = job.Output;

    private bool IsAnimated => job.FrameCount > 1;

    public static void Write(WriteJob job)
    {
        job.RequireCanvas("WebP", LongestSide, animated: true);
        job.Fit("WebP", job.Channels < 3 ? job.Channels + 2 : job.Channels, SampleType.Byte);
        job.Keep(Traits.Timing | Traits.Quality);
        new WebpWriter(job).WriteFile();
    }

    private static byte[] Number(int value, int length) => BitConverter.GetBytes(value)[..length];

    private void WriteFile()
    {
        byte[]? profile = job.IccProfile(color: true), exif = metadata.TakeExifWithTexts(withResolution: true), xmp = metadata.TakeXmp();
        CarriedItem[] others = metadata.Take(WebpItems.Chunk);
        int features = (profile is null ? 0 : 0x20) | (job.Channels == 4 ? 0x10 : 0) | (exif is null ? 0 : 0x08) | (xmp is null ? 0 : 0x04) | (IsAnimated ? 0x02 : 0);
        output.Write("RIFF\0\0\0\0WEBP"u8);
        if (features != 0 || others.Length > 0)
        {
            WriteChunk("VP8X", [.. Number(features, 4), .. Number(job.Frames[0].Width - 1, 3), .. Number(job.Frames[0].Height - 1, 3)]);
        }

        WriteChunk("ICCP", profile);
        if (IsAnimated)
        {
            WriteChunk("ANIM", [.. metadata.TakeOne(WebpItems.Background)?.Bytes ?? new byte[4], .. Number(Math.Min(job.Metadata.PlayCount, ushort.MaxValue), 2)]);
        }

        for (int index = 0; index < job.FrameCount; index++)
        {
            WriteFrame(job.Frames[index], index == 0 ? null : job.Frames[index - 1]);
        }

        WriteChunk("EXIF", exif);
        WriteChunk("XMP ", xmp);
        Array.ForEach(others, chunk => WriteChunk(chunk.Key, chunk.Bytes));
        int length = output.Position <= int.MaxValue ? (int)output.Position : throw ImageFileException.CannotHold("WebP holds at most 2 GB, and the image needs more. Write TIFF.");
        output.Position = 4;
        output.Write(Number(length - 8, 4));
    }

    private void WriteFrame(Frame frame, Frame? previous)
    {
        PageCoding? source = frame.Metadata.Coding;
        bool followsSource = job.Options.Compression == FileCompression.Source && source?.Method == CodingMethod.LossyWebp;
        int? quality = job.Options.Quality ?? (followsSource ? source!.Quality : null);

        // A patch starts at even coordinates. Lossy patches would show their edges.
        PixelRectangle changed = Patches.Changed(quality is null ? previous?.Planes : null, frame.Planes);
        var area = new PixelRectangle(changed.X & ~1, changed.Y & ~1, changed.Width + changed.X % 2, changed.Height + changed.Y % 2);
        using var patch = new Frame(Patches.Cut(frame.Planes, area));
        var encoder = new WebpFrameEncoder(patch, job.Cancellation);
        byte[] still = quality is int lossy ? encoder.Lossy(lossy) : encoder.Lossless(source?.Method == CodingMethod.LosslessWebp ? source.Bytes : 0);
        ReadOnlySpan<byte> chunks = still.AsSpan(WebpChunks.RiffHeaderLength);
        chunks = chunks[(chunks.StartsWith("VP8X"u8) ? ExtendedHeaderLength : 0)..];
        if (!IsAnimated)
        {
            output.Write(chunks);
            return;
        }

        int[] fields = [area.X / 2, area.Y / 2, area.Width - 1, area.Height - 1, Math.Min(frame.DelayMilliseconds, LongestDelay)];
        WriteChunk("ANMF", [.. fields.SelectMany(value => Number(value, 3)), ReplaceWithoutBlending, .. chunks]);
    }

    private void WriteChunk(string type, byte[]? data)
    {
        if (data is not null)
        {
            output.Write([.. Encoding.Latin1.GetBytes(type), .. Number(data.Length, 4)]);
            output.Write(data);
            output.Write(new byte[data.Length % 2]);
        }
    }
}
