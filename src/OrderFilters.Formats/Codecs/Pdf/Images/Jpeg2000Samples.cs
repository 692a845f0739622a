using OrderFilters.Formats.Codecs.Pdf.Syntax;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Memory;
using Sdcb.SimdCodecs.Jpeg2000;

namespace OrderFilters.Formats.Codecs.Pdf.Images;

/// <summary>Decodes JPEG 2000 through Sdcb.SimdCodecs, which is loaded only if this class is used.</summary>
internal static class Jpeg2000Samples
{
    // The decoder takes some 20 bytes for each pixel of a colour page, and uses all cores by itself.
    private static readonly SemaphoreSlim OneAtATime = new(1);

    public static Header ReadHeader(CodedData data, WorkBudget budget)
    {
        using var scratch = new Scratch();
        Span<byte> stream = data.LoadCompressed(scratch, budget.Cancellation);
        try
        {
            Jpeg2000Info info = Jpeg2000Decoder.ReadInfo(stream);
            if (info.Colour?.EnumeratedColourSpace == Jp2EnumeratedColourSpace.Sycc)
            {
                throw ImageFileException.Unsupported("JPEG 2000 in the sYCC colour space");
            }

            bool hasOpacity = info.Channels?.Any(channel => channel.Type != Jp2ChannelType.Colour) ?? false;
            int colors = info.Components < 3 ? 1 : info.Components == 3 || hasOpacity ? 3 : 4;
            var space = new ColorSpace(colors) { Profile = colors == 4 ? null : info.Colour?.IccProfile };
            return new Header(info.Width, info.Height, info.BitDepth, info.Components, space);
        }
        catch (Exception exception) when (ForeignCode.BlamesData(exception))
        {
            throw SampleDecoder.Refusal("JPEG 2000", exception);
        }
    }

    public static Plane[] Decode(PdfImage image, ReadOnlySpan<byte> stream, ReadJob job)
    {
        OneAtATime.Wait(job.Cancellation);
        try
        {
            Plane[] planes = ToPlanes(image, Jpeg2000Decoder.Decode(stream, job.Cancellation), job);
            LibraryGarbage.Note(6L * image.Width * image.Height * planes.Length);
            return planes;
        }
        catch (Exception exception) when (ForeignCode.BlamesData(exception))
        {
            throw SampleDecoder.Refusal("JPEG 2000", exception);
        }
        finally
        {
            OneAtATime.Release();
        }
    }

    private static Plane[] ToPlanes(PdfImage image, Jpeg2000Image decoded, ReadJob job)
    {
        int channels = image.Space.Components + (image.HasAlphaInData ? 1 : 0);
        if (decoded.Width != image.Width || decoded.Height != image.Height || decoded.BitDepth != image.Bits || decoded.Components < channels)
        {
            throw SampleDecoder.Mismatch();
        }

        Plane[] planes = job.NewPlanes(image.Width, image.Height, channels, PackedRows.TypeFor(image.Bits));
        int rowLength = image.Width * decoded.Components;
        RowBands.ForEachRow(planes[0], y => StoreRow(decoded.Samples.AsSpan(y * rowLength, rowLength), decoded.Components, planes, y), job.Cancellation);
        return planes;
    }

    [MethodImpl(Hot)]
    private static unsafe void StoreRow(ReadOnlySpan<ushort> pixels, int step, Plane[] planes, int y)
    {
        for (int channel = 0; channel < planes.Length; channel++)
        {
            Plane plane = planes[channel];
            byte* row = plane.Row<byte>(y);
            bool wide = plane.SampleType == SampleType.UInt16;
            for (int x = 0, at = channel; at < pixels.Length; x++, at += step)
            {
                if (wide)
                {
                    ((ushort*)row)[x] = pixels[at];
                }
                else
                {
                    row[x] = (byte)pixels[at];
                }
            }
        }
    }

    /// <summary>What the data says of itself. Its colour space counts only where the PDF names none.</summary>
    internal sealed record Header(int Width, int Height, int Bits, int Components, ColorSpace Space);
}
