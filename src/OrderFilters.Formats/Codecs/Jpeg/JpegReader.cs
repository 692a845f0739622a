using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>Reads JPEG files: their metadata, and what their channels mean.</summary>
internal sealed unsafe class JpegReader(ReadJob job)
{
    private const int AdobeUntransformed = 0;

    private byte[]?[]? profilePieces;
    private Resolution? resolution;
    private bool isJfif;
    private int adobeTransform = -1;

    public static void Read(ByteSource source, ReadJob job)
    {
        using var scratch = new Scratch();
        int length = checked((int)source.Length);
        byte* data = scratch.Take<byte>(length);
        source.Load(0, length, data, job.Cancellation);
        var reader = new JpegReader(job);
        JpegFrame frame = new JpegDecoder(scratch, job) { OnOtherSegment = reader.Take }.Decode(data, length, Admit)
            ?? throw ImageFileException.Corrupt("it has no header");
        Plane[] planes = job.NewPlanes(frame.Width, frame.Height, frame.Components.Length, SampleType.Byte);
        bool fromYCbCr = reader.IsYCbCr(frame.Components);
        frame.Render(planes, fromYCbCr, job.Cancellation);
        scratch.Dispose();
        job.IccProfile = planes.Length == 4 ? null : reader.JoinProfile();
        job.AddFrame(planes.Length == 4 ? reader.RgbFromInks(planes, fromYCbCr) : planes, reader.resolution);

        void Admit(JpegFrame header)
        {
            job.Claim(header.Width, header.Height);
            job.RequireData(header.Blocks / 8.0, source);
        }
    }

    private void Take(byte marker, ReadOnlySpan<byte> segment)
    {
        if (marker == JpegMarkers.Jfif && segment.Length >= 12 && segment.StartsWith(JpegMarkers.JfifPrefix))
        {
            isJfif = true;
            double unit = segment[7] == 1 ? Resolutions.Inch : segment[7] == 2 ? Resolutions.Centimeter : 0;
            resolution = Resolutions.From(ReadUInt16BigEndian(segment[8..]), ReadUInt16BigEndian(segment[10..]), unit);
        }
        else if (marker == JpegMarkers.Exif && job.Exif is null && segment.StartsWith(ExifBlock.Prefix))
        {
            job.SetExif(segment);
        }
        else if (marker == JpegMarkers.Icc && segment.Length >= 14 && segment.StartsWith(JpegMarkers.IccPrefix))
        {
            profilePieces ??= new byte[]?[segment[13]];
            if (segment[12] >= 1 && segment[12] <= profilePieces.Length)
            {
                profilePieces[segment[12] - 1] = segment[14..].ToArray();
            }
        }
        else if (marker == JpegMarkers.Adobe && segment.Length >= 12 && segment.StartsWith("Adobe"u8))
        {
            adobeTransform = segment[11];
        }
    }

    private bool IsYCbCr(JpegComponent[] components) => components.Length == 4
        ? adobeTransform > AdobeUntransformed
        : components.Length == 3 && (isJfif || (adobeTransform < 0 ? components[0].Id != 'R' || components[2].Id != 'B' : adobeTransform != AdobeUntransformed));

    // JPEG stores 0 for full ink, and YCCK inverts the three colours once more.
    private Plane[] RgbFromInks(Plane[] planes, bool fromYCbCr)
    {
        for (int channel = 0; fromYCbCr && channel < 3; channel++)
        {
            ColorModels.Invert(planes[channel], job.Cancellation);
        }

        return ColorModels.RgbFromInvertedCmyk(planes, job.Cancellation);
    }

    private byte[]? JoinProfile()
    {
        var profile = new MemoryStream();
        foreach (byte[]? piece in profilePieces ?? [])
        {
            if (piece is null)
            {
                job.Warn("The ICC profile is incomplete, and was left out.");
                return null;
            }

            profile.Write(piece);
        }

        return profile.Length > 0 ? profile.ToArray() : null;
    }
}
