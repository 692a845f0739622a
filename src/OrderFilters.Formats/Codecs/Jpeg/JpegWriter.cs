using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>Writes baseline JFIF: grey, or colour with 4:2:0 chroma.</summary>
internal static class JpegWriter
{
    private const int DefaultQuality = 95;
    private const int LongestSegment = ushort.MaxValue - 2;

    // The format allows 65,535, but common decoders stop here.
    private const int LongestSide = 65500;

    public static void Write(WriteJob job)
    {
        job.RequireCanvas("JPEG", LongestSide, animated: false);
        job.Fit("JPEG", job.Channels < 3 ? 1 : 3, SampleType.Byte);
        Frame frame = job.Frames[0];
        job.Output.Write([0xFF, JpegMarkers.StartOfImage]);
        WriteMetadata(job);
        JpegEncoder.WritePicture(job.Output, frame.Planes, JpegEncoder.SettingsFor(job, frame) with { IsRgb = false }, .., job.Cancellation);
    }

    private static void WriteMetadata(WriteJob job)
    {
        // Version 1.1, the unit, the density, and no thumbnail.
        Resolution? dpi = job.Frames[0].Resolution;
        byte[] fields = Words([1, 1, (byte)(dpi is null ? 0 : 1)], Density(dpi is null ? 1 : dpi.X), Density(dpi is null ? 1 : dpi.Y));
        Array.Resize(ref fields, fields.Length + 2);
        WriteSegment(job, JpegMarkers.Jfif, JpegMarkers.JfifPrefix, fields);
        if (job.Metadata.Exif is { } exif && Fits(job, "EXIF data", exif, LongestSegment - ExifBlock.Prefix.Length))
        {
            WriteSegment(job, JpegMarkers.Exif, ExifBlock.Prefix, exif);
        }

        if (job.IccProfile(job.Channels == 3) is { } profile)
        {
            WriteProfile(job, profile);
        }

        static int Density(double dots) => (int)Math.Clamp(Math.Round(dots), 1, ushort.MaxValue);
    }

    private static void WriteProfile(WriteJob job, byte[] profile)
    {
        int room = LongestSegment - JpegMarkers.IccPrefix.Length - 2;
        int pieces = Fits(job, "ICC profile", profile, byte.MaxValue * room) ? Integers.DivideUp(profile.Length, room) : 0;
        for (int i = 0; i < pieces; i++)
        {
            byte[] label = [.. JpegMarkers.IccPrefix, (byte)(i + 1), (byte)pieces];
            WriteSegment(job, JpegMarkers.Icc, label, profile.AsSpan(i * room, Math.Min(room, profile.Length - i * room)));
        }
    }

    private static bool Fits(WriteJob job, string name, byte[] block, int room)
    {
        if (block.Length > room)
        {
            job.Warn($"The {name} was left out, because JPEG cannot hold its {block.Length:N0} bytes.");
        }

        return block.Length <= room;
    }

    private static byte[] Words(ReadOnlySpan<byte> before, int first, int second)
    {
        byte[] bytes = new byte[before.Length + 4];
        before.CopyTo(bytes);
        WriteInt32BigEndian(bytes.AsSpan(before.Length), first << 16 | second);
        return bytes;
    }

    private static void WriteSegment(WriteJob job, byte marker, ReadOnlySpan<byte> first, ReadOnlySpan<byte> second)
    {
        job.Output.Write(Words([], 0xFF00 | marker, 2 + first.Length + second.Length));
        job.Output.Write(first);
        job.Output.Write(second);
    }
}
