using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Bmp;

/// <summary>Writes uncompressed BMP: 1 bit for black and white, 8 for grey, 24 for colour and 32 with alpha.</summary>
internal static unsafe class BmpWriter
{
    // "sRGB".
    private const int StandardColorSpace = 0x73524742;

    public static void Write(WriteJob job)
    {
        job.RequireCanvas("BMP", int.MaxValue, animated: false);
        job.Fit("BMP", job.Channels, SampleType.Byte);
        Frame frame = job.Frames[0];
        Plane[] planes = frame.Planes;
        Plane[] stored = PlaneSurvey.IsGrey(planes) ? [planes[0]]
            : planes.Length == 2 ? [planes[0], planes[0], planes[0], planes[1]]
            : [planes[2], planes[1], planes[0], .. planes[3..]];
        int bits = PlaneSurvey.IsBilevel(stored) ? 1 : 8 * stored.Length;
        byte[] profile = job.IccProfile(color: true) ?? [];
        WriteHeaders(frame, bits, profile.Length, job.Output);

        using var scratch = new Scratch();
        int rowBytes = (int)BmpHeader.RowBytes(frame.Width, bits);
        byte* row = scratch.TakeZeroed<byte>(rowBytes);
        for (int y = frame.Height - 1; y >= 0; y--)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            PackedRows.Load(stored, y, bits, bigEndian: false, blackIsOne: false, row);
            job.Output.Write(new ReadOnlySpan<byte>(row, rowBytes));
        }

        job.Output.Write(profile);
    }

    private static void WriteHeaders(Frame frame, int bits, int profileLength, Stream output)
    {
        int colors = bits <= 8 ? 1 << bits : 0, infoLength = bits == 32 || profileLength > 0 ? BmpHeader.Version5Length : BmpHeader.InfoLength;
        int dataOffset = BmpHeader.FileHeaderLength + infoLength + 4 * colors;
        long dataLength = BmpHeader.RowBytes(frame.Width, bits) * frame.Height, fileLength = dataOffset + dataLength + profileLength;
        if (fileLength > int.MaxValue)
        {
            throw ImageFileException.CannotHold("BMP holds at most 2 GB, and the image needs more. Write PNG or TIFF.");
        }

        (int across, int down) = frame.Resolution is { } dpi ? (Resolutions.PerMeter(dpi.X), Resolutions.PerMeter(dpi.Y)) : (0, 0);
        int[] masks = bits == 32 ? [0xFF0000, 0xFF00, 0xFF, 0xFF << 24] : new int[4];
        int[] fileHeader = [(int)fileLength, 0, dataOffset];
        int[] info =
        [
            infoLength, frame.Width, frame.Height, bits << 16 | 1, bits == 32 ? BmpHeader.BitFields : 0, (int)dataLength, across, down, colors, 0,
            .. masks, profileLength > 0 ? BmpHeader.EmbeddedProfile : StandardColorSpace,

            // Primaries and gammas, unused; then the intent, the profile's place and length, and a reserved field.
            .. new int[12], 4, profileLength > 0 ? (int)(dataOffset + dataLength) - BmpHeader.FileHeaderLength : 0, profileLength, 0,
        ];
        output.Write("BM"u8);
        output.Write(MemoryMarshal.AsBytes(fileHeader.AsSpan()));
        output.Write(MemoryMarshal.AsBytes(info.AsSpan())[..infoLength]);
        for (int index = 0; index < colors; index++)
        {
            byte grey = (byte)(index * byte.MaxValue / (colors - 1));
            output.Write([grey, grey, grey, 0]);
        }
    }
}
