using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>A decoded JPEG stream, whether a file or a part of a PDF.</summary>
/// <param name="Planes">Grey, RGB, or four inks as they were before any colour transform. They belong to the job.</param>
/// <param name="Settings">How it was coded.</param>
internal sealed record JpegPicture(Plane[] Planes, JpegSettings Settings)
{
    private const int AdobeUntransformed = 0;

    /// <summary>Gets how many bytes the stream took, up to and with its end marker.</summary>
    public int Length { get; private init; }

    /// <summary>Decodes a stream in memory. It neither claims pixels nor adds a frame.</summary>
    /// <param name="stream">The stream.</param>
    /// <param name="job">What owns the planes, and is told of flaws.</param>
    /// <param name="fromYCbCr">Whether the colours are transformed, for a stream that has no Adobe marker to say; null to go by custom.</param>
    /// <param name="admit">Sees the header before anything is allocated, and throws to refuse it.</param>
    public static JpegPicture Decode(byte[] stream, ReadJob job, bool? fromYCbCr = null, Action<JpegFrame>? admit = null) =>
        Decode(new ByteSource(new MemoryStream(stream)), job, fromYCbCr, admit ?? (_ => { }), null);

    /// <summary>Decodes a stream, and shows a handler the segments that do not concern decoding.</summary>
    public static unsafe JpegPicture Decode(ByteSource source, ReadJob job, bool? fromYCbCr, Action<JpegFrame> admit, JpegDecoder.SegmentHandler? onSegment)
    {
        using var scratch = new Scratch();
        int length = checked((int)source.Length);
        byte* data = scratch.Take<byte>(length);
        source.Load(0, length, data, job.Cancellation);
        bool isJfif = false;
        int? adobeTransform = null;
        var decoder = new JpegDecoder(scratch, job) { OnOtherSegment = Take };
        JpegFrame frame = decoder.Decode(data, length, admit) ?? throw ImageFileException.Corrupt("it has no header");
        Plane[] planes = job.NewPlanes(frame.Width, frame.Height, frame.Components.Length, SampleType.Byte);
        bool transformed = IsYCbCr(frame.Components, isJfif, adobeTransform, fromYCbCr);
        frame.Render(planes, transformed, job.Cancellation);

        // YCCK inverts the three colours before it transforms them.
        for (int channel = 0; transformed && planes.Length == 4 && channel < 3; channel++)
        {
            ColorModels.Invert(planes[channel], job.Cancellation);
        }

        return new JpegPicture(planes, frame.Settings(transformed)) { Length = decoder.End };

        void Take(byte marker, ReadOnlySpan<byte> segment)
        {
            isJfif |= marker == JpegMarkers.Jfif && segment.Length >= 12 && segment.StartsWith(JpegMarkers.JfifPrefix);
            if (marker == JpegMarkers.Adobe && segment.Length >= 12 && segment.StartsWith("Adobe"u8))
            {
                adobeTransform = segment[11];
            }

            onSegment?.Invoke(marker, segment);
        }
    }

    private static bool IsYCbCr(JpegComponent[] components, bool isJfif, int? adobeTransform, bool? stated)
    {
        if (components.Length == 1)
        {
            return false;
        }

        if (components.Length == 3 && isJfif && stated is null)
        {
            return true;
        }

        if (adobeTransform is int transform)
        {
            return transform != AdobeUntransformed;
        }

        return stated ?? (components.Length == 3 && (components[0].Id != 'R' || components[2].Id != 'B'));
    }
}
