using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;
using Sdcb.SimdCodecs.Abstractions;
using Sdcb.SimdCodecs.Webp;

namespace OrderFilters.Formats.Codecs.Webp;

/// <summary>
/// Writes WebP, lossless unless a quality is given. Sdcb.SimdCodecs codes each frame as a still; the container is made here,
/// so that equal frames are not merged and the colour under clear pixels is kept.
/// </summary>
internal static class WebpWriter
{
    private const int LongestSide = 16383;
    private const int RiffHeaderLength = 12;
    private const int ExtendedHeaderLength = 18;
    private const int LongestDelay = 0xFFFFFF;
    private const byte ReplaceWithoutBlending = 2;

    // Of 0 to 9. The library's default of 6 takes more than twice the time and memory on a photo.
    private const int LosslessEffort = 1;

    public static void Write(WriteJob job)
    {
        job.RequireCanvas("WebP", LongestSide, animated: true);
        job.Fit("WebP", job.Channels < 3 ? job.Channels + 2 : job.Channels, SampleType.Byte);
        byte[]? profile = job.IccProfile(color: true), exif = job.Metadata.Exif;
        bool animated = job.Frames.Length > 1;
        int features = (profile is null ? 0 : 0x20) | (job.Channels == 4 ? 0x10 : 0) | (exif is null ? 0 : 0x08) | (animated ? 0x02 : 0);
        byte[] size = [.. Number(job.Frames[0].Width - 1, 3), .. Number(job.Frames[0].Height - 1, 3)];
        Stream output = job.Output;
        output.Write("RIFF\0\0\0\0WEBP"u8);
        WriteChunk(output, "VP8X"u8, features == 0 ? null : [.. Number(features, 4), .. size]);
        WriteChunk(output, "ICCP"u8, profile);
        WriteChunk(output, "ANIM"u8, animated ? [0, 0, 0, 0, .. Number(Math.Min(job.Metadata.PlayCount, ushort.MaxValue), 2)] : null);
        foreach (Frame frame in job.Frames)
        {
            ReadOnlySpan<byte> chunks = Encode(frame, job).AsSpan(RiffHeaderLength);
            chunks = chunks[(chunks.StartsWith("VP8X"u8) ? ExtendedHeaderLength : 0)..];
            if (animated)
            {
                WriteChunk(output, "ANMF"u8, [.. new byte[6], .. size, .. Number(Math.Min(frame.DelayMilliseconds, LongestDelay), 3), ReplaceWithoutBlending, .. chunks]);
            }
            else
            {
                output.Write(chunks);
            }
        }

        WriteChunk(output, "EXIF"u8, exif);
        int length = output.Position <= int.MaxValue ? (int)output.Position : throw ImageFileException.CannotHold("WebP holds at most 2 GB, and the image needs more. Write TIFF.");
        output.Position = 4;
        output.Write(Number(length - 8, 4));
    }

    private static byte[] Encode(Frame frame, WriteJob job)
    {
        int width = frame.Width, height = frame.Height, stride = width * job.Channels;
        byte[] pixels = ForeignCode.NewBuffer<byte>((long)stride * height);
        RowBands.ForEachRow(frame.Planes[0], y => Interleaving.Join(frame.Planes, y, pixels.AsSpan(y * stride)), job.Cancellation);
        PixelFormat format = job.Channels == 4 ? PixelFormat.Rgba32 : PixelFormat.Rgb24;
        int? quality = job.Options.Quality;
        return ForeignCode.Run(
            () => quality is null
                ? WebpEncoder.EncodeLossless(pixels, width, height, format, new WebpLosslessEncodeOptions { Exact = true, Effort = LosslessEffort }, stride)
                : WebpEncoder.EncodeLossy(pixels, width, height, format, new WebpLossyEncodeOptions { Quality = Math.Clamp(quality.Value, 0, 100) }, stride),
            job.Cancellation);
    }

    private static byte[] Number(int value, int length) => BitConverter.GetBytes(value)[..length];

    private static void WriteChunk(Stream output, ReadOnlySpan<byte> type, byte[]? data)
    {
        if (data is not null)
        {
            output.Write([.. type, .. Number(data.Length, 4)]);
            output.Write(data);
            output.Write(new byte[data.Length % 2]);
        }
    }
}
