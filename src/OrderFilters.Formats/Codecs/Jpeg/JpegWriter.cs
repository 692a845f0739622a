using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>Writes baseline JPEG files, with their metadata.</summary>
internal sealed class JpegWriter(WriteJob job)
{
    private readonly CanvasMetadata metadata = new(job);

    public static void Write(WriteJob job)
    {
        job.RequireCanvas("JPEG", JpegEncoder.LongestSide, animated: false);
        job.Fit("JPEG", job.Channels < 3 ? 1 : 3, SampleType.Byte);
        job.Keep(job.Options.Compression == FileCompression.Jpeg ? Traits.Compression : Traits.None);
        new JpegWriter(job).WriteFile();
    }

    private static ushort Dots(double dots) => (ushort)Math.Clamp(Math.Round(dots), 1, ushort.MaxValue);

    private static bool IsWhole(double dots) => Math.Abs(dots - Math.Round(dots)) < 1e-6;

    private static bool ContinuesExif(CarriedItem segment) => segment.Bytes.AsSpan().StartsWith([JpegMarkers.Exif, .. ExifBlock.Prefix]);

    private void WriteFile()
    {
        Frame frame = job.Frames[0];
        JpegSettings settings = JpegEncoder.SettingsFor(job, frame);

        // JFIF declares luma and chroma, so RGB must do without it and without its field for the resolution.
        bool isRgb = settings.IsRgb && job.Channels == 3 && (frame.Resolution is null || metadata.ExifHoldsResolution);
        job.Output.Write([0xFF, JpegMarkers.StartOfImage]);
        job.Keep(Traits.Resolution);
        if (!isRgb)
        {
            WriteJfif(frame.Resolution);
        }

        WriteMetadata();
        if (!isRgb && metadata.TakeOne(JpegItems.AdobeFlags) is { } adobe)
        {
            WriteWhole("Adobe segment", JpegMarkers.Adobe, [], [.. adobe.Bytes, (byte)(job.Channels == 3 ? 1 : 0)]);
        }

        JpegEncoder.WritePicture(job.Output, frame.Planes, settings with { IsRgb = isRgb }, .., job.Cancellation);
        job.Output.Write(metadata.TakeOne(JpegItems.Trailer)?.Bytes);
    }

    private void WriteJfif(Resolution? dpi)
    {
        Resolution? density = metadata.TakeDensity();
        (byte unit, Resolution dots) = density is null && dpi is not null ? InBestUnit(dpi) : ((byte)0, Resolutions.AsWholeNumbers(density, ushort.MaxValue));

        // Version 1.1, the unit, the dots, and no thumbnail.
        byte[] fields = [1, 1, unit, 0, 0, 0, 0, 0, 0];
        WriteUInt16BigEndian(fields.AsSpan(3), Dots(dots.X));
        WriteUInt16BigEndian(fields.AsSpan(5), Dots(dots.Y));
        JpegMarkers.WriteSegment(job.Output, JpegMarkers.Jfif, JpegMarkers.JfifPrefix, fields);

        static (byte, Resolution) InBestUnit(Resolution dpi)
        {
            var perCentimeter = new Resolution(dpi.X / Resolutions.Centimeter, dpi.Y / Resolutions.Centimeter);
            bool fitsInches = IsWhole(dpi.X) && IsWhole(dpi.Y) && Math.Max(dpi.X, dpi.Y) <= ushort.MaxValue;
            return !fitsInches && IsWhole(perCentimeter.X) && IsWhole(perCentimeter.Y) ? ((byte)2, perCentimeter) : ((byte)1, dpi);
        }
    }

    private void WriteMetadata()
    {
        WriteWhole("EXIF data", JpegMarkers.Exif, ExifBlock.Prefix, metadata.TakeExifWithTexts(withResolution: false));

        // An EXIF block that is too long for one segment goes on in the very next.
        CarriedItem[] segments = metadata.Take(JpegItems.Segment);
        Array.ForEach(Array.FindAll(segments, ContinuesExif), WriteCarried);
        WriteWhole("XMP data", JpegMarkers.Exif, JpegMarkers.XmpPrefix, metadata.TakeXmp());
        if (job.IccProfile(job.Channels == 3) is { } profile)
        {
            WriteProfile(profile);
        }

        Array.ForEach(Array.FindAll(segments, segment => !ContinuesExif(segment)), WriteCarried);
        WriteInPieces(JpegMarkers.Photoshop, JpegMarkers.PhotoshopPrefix, metadata.TakePhotoshopResources());
        foreach (CarriedItem comment in metadata.TakeComments())
        {
            WriteInPieces(JpegMarkers.Comment, [], comment.Bytes);
        }
    }

    private void WriteCarried(CarriedItem segment)
    {
        if (segment.Bytes is [byte marker, .. byte[] content])
        {
            WriteWhole($"segment {segment.Key}", marker, [], content);
        }
    }

    private void WriteProfile(byte[] profile)
    {
        int room = JpegMarkers.LongestSegment - JpegMarkers.IccPrefix.Length - 2;
        int pieces = Fits("ICC profile", profile, byte.MaxValue * room) ? Integers.DivideUp(profile.Length, room) : 0;
        for (int i = 0; i < pieces; i++)
        {
            byte[] label = [.. JpegMarkers.IccPrefix, (byte)(i + 1), (byte)pieces];
            JpegMarkers.WriteSegment(job.Output, JpegMarkers.Icc, label, profile.AsSpan(i * room, Math.Min(room, profile.Length - i * room)));
        }
    }

    private void WriteWhole(string name, byte marker, ReadOnlySpan<byte> prefix, byte[]? block)
    {
        if (block is not null && Fits(name, block, JpegMarkers.LongestSegment - prefix.Length))
        {
            JpegMarkers.WriteSegment(job.Output, marker, prefix, block);
        }
    }

    private void WriteInPieces(byte marker, ReadOnlySpan<byte> prefix, byte[] block)
    {
        int room = JpegMarkers.LongestSegment - prefix.Length;
        for (int start = 0; start < block.Length; start += room)
        {
            JpegMarkers.WriteSegment(job.Output, marker, prefix, block.AsSpan(start, Math.Min(room, block.Length - start)));
        }
    }

    private bool Fits(string name, byte[] block, int room)
    {
        if (block.Length > room)
        {
            job.Warn($"The {name} was left out, because JPEG cannot hold its {block.Length:N0} bytes.");
        }

        return block.Length <= room;
    }
}
