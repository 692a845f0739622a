using System.Collections.Concurrent;
using OrderFilters.Formats.Codecs.Jpeg;
using OrderFilters.Formats.Codecs.Pdf.Syntax;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Compression.Fax;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Pdf.Images;

/// <summary>A coded image, which still lacks its colour space.</summary>
/// <param name="Image">Its dictionary and data.</param>
/// <param name="Colors">1 or 3: the components of its samples, or of its palette's entries.</param>
/// <param name="Palette">Red, green and blue for each index.</param>
/// <param name="Buffers">What holds its data, and that of its mask.</param>
internal sealed record CodedImage(PdfDictionary Image, int Colors, byte[]? Palette, MemoryStream[] Buffers)
{
    /// <summary>Names the space of the colours, or else takes the device's.</summary>
    public void SetColorSpace(PdfValue? calibrated)
    {
        PdfValue space = calibrated ?? new PdfName(Colors == 1 ? "DeviceGray" : "DeviceRGB");
        Image["ColorSpace"] = Palette is null ? space : new PdfArray(new PdfName("Indexed"), space, Palette.Length / 3 - 1, new PdfString(Palette));
    }
}

/// <summary>Codes frames as PDF images: Group 4 for black and white, JPEG for what was JPEG, and otherwise Flate. Safe to call from many threads.</summary>
internal sealed class ImageEncoder(WriteJob job)
{
    private const int ByteToWord = 257;

    // A new buffer for each page would leave as much garbage as the file is long.
    private readonly ConcurrentStack<MemoryStream> spareBuffers = [];

    /// <summary>Codes an upright frame as it must lie for a page to show it upright, if the page gives it a turn.</summary>
    public CodedImage Encode(Frame frame, int turn)
    {
        CodingMethod method = MethodFor(frame);
        PageStorage? storage = UsableStorage(frame.Metadata.Storage, method);
        Plane[]? restored = storage is null ? null : StoredSamples.TryRestore(frame, storage, job.Cancellation);
        Plane[] planes = restored ?? Array.ConvertAll(Narrowed(frame), plane => plane.Share());

        // Only the two quarter turns are not their own inverse.
        int back = turn == 6 ? 8 : turn == 8 ? 6 : turn;
        planes = back == 1 ? planes : Orientation.Upright(planes, back, (width, height) => Frame.AllocatePlanes(width, height, 1, planes[0].SampleType)[0], job.Cancellation);
        using var owner = new Frame(planes);
        storage = restored is null ? null : storage;
        method = method == CodingMethod.Jpeg && planes[0].SampleType != SampleType.Byte ? CodingMethod.Deflate : method;

        Plane[] colors = planes[..(planes.Length < 3 ? 1 : 3)];
        MemoryStream[] buffers = planes.Length > colors.Length ? [NewBuffer(), NewBuffer()] : [NewBuffer()];
        PdfDictionary image = Code(frame, colors, storage?.Bits, method, buffers[0]);
        if (planes.Length > colors.Length)
        {
            PdfDictionary mask = Code(frame, planes[^1..], null, method == CodingMethod.Jpeg ? CodingMethod.Deflate : method, buffers[1]);
            mask["ColorSpace"] = new PdfName("DeviceGray");
            image["SMask"] = mask;
        }

        if (storage is not null)
        {
            job.Keep(storage);
            image["Decode"] = storage is { IsRaw: true, MinIsWhite: true, Palette: null } ? new PdfArray(1, 0) : null;
        }

        byte[]? palette = storage?.Palette is { } tables ? Interleaved(tables, 1 << storage.Bits) : null;
        return new CodedImage(image, palette is null ? colors.Length : 3, palette, buffers);
    }

    /// <summary>Takes back the buffers of an image that is written.</summary>
    public void Recycle(CodedImage coded) => spareBuffers.PushRange(coded.Buffers);

    // Undoes what made a page agree with the others: an opaque alpha, or grey three times over.
    private static Plane[] Narrowed(Frame frame)
    {
        int stored = frame.Metadata.Storage?.Channels ?? frame.Planes.Length;
        Plane[] colors = frame.Planes[..(frame.Planes.Length < 3 ? 1 : 3)];
        Plane[] alpha = frame.Planes[colors.Length..];
        return [.. stored < 3 && PlaneSurvey.IsGrey(colors) ? colors[..1] : colors, .. alpha is [var only] && stored % 2 == 1 && PlaneSurvey.IsOpaque(only) ? [] : alpha];
    }

    private static PageStorage? UsableStorage(PageStorage? storage, CodingMethod method)
    {
        if (storage is not { Bits: 1 or 2 or 4 or 8 or 16, MaximumValue: null, Channels: 1 or 3 } || method == CodingMethod.Group4)
        {
            return null;
        }

        bool paletteFits = storage.Palette is null || (storage is { Bits: <= 8, Palette.Length: 3 } && storage.Palette.All(table => table.All(entry => entry % ByteToWord == 0)));
        return paletteFits && (method != CodingMethod.Jpeg || storage is { Bits: 8, Palette: null }) ? storage : null;
    }

    private static byte[] Interleaved(ushort[][] tables, int most) =>
        [.. Enumerable.Range(0, Math.Min(most, tables[0].Length)).SelectMany(index => tables.Select(table => (byte)(table[index] / ByteToWord)))];

    private CodingMethod MethodFor(Frame frame)
    {
        FileCompression asked = job.Options.Compression;
        CodingMethod? source = frame.Metadata.Coding?.Method;
        bool fitsJpeg = Math.Max(frame.Width, frame.Height) <= JpegEncoder.LongestSide;
        return asked switch
        {
            FileCompression.None => CodingMethod.None,
            FileCompression.Lzw => CodingMethod.Lzw,
            FileCompression.Deflate => CodingMethod.Deflate,
            FileCompression.Jpeg when frame.Metadata.PrefersOneBit && IsBlackAndWhite() => CodingMethod.Group4,
            FileCompression.Jpeg => fitsJpeg ? CodingMethod.Jpeg : throw ImageFileException.CannotHold($"JPEG holds at most {JpegEncoder.LongestSide:N0} pixels a side."),
            FileCompression.Source when source is CodingMethod.None or CodingMethod.Lzw or CodingMethod.Deflate && !frame.Metadata.IsThresholded => source.Value,
            _ when IsBlackAndWhite() => CodingMethod.Group4,
            FileCompression.Group4 => throw ImageFileException.CannotHold("Group 4 holds only black and white. Use Invoke-ThresholdFilter first, or another -Compression."),
            _ => source == CodingMethod.Jpeg && fitsJpeg ? CodingMethod.Jpeg : CodingMethod.Deflate,
        };

        bool IsBlackAndWhite() => frame.Metadata.Storage?.RawMeaning is null && PlaneSurvey.IsBilevel(Narrowed(frame));
    }

    private MemoryStream NewBuffer()
    {
        MemoryStream buffer = spareBuffers.TryPop(out MemoryStream? spare) ? spare : new MemoryStream();
        buffer.SetLength(0);
        return buffer;
    }

    private PdfDictionary Code(Frame frame, Plane[] planes, int? storedBits, CodingMethod method, MemoryStream output)
    {
        int bits = method == CodingMethod.Group4 ? 1 : storedBits ?? 8 * planes[0].SampleType.Bytes();
        var image = new PdfDictionary
        {
            ["Type"] = new PdfName("XObject"),
            ["Subtype"] = new PdfName("Image"),
            ["Width"] = planes[0].Width,
            ["Height"] = planes[0].Height,
            ["BitsPerComponent"] = bits,
        };
        if (method == CodingMethod.Group4)
        {
            Group4Encoder.Encode(planes[0], inverted: false, output, job.Cancellation);
            image["Filter"] = new PdfName(CodedData.Fax);
            image["DecodeParms"] = new PdfDictionary { ["K"] = -1, ["Columns"] = planes[0].Width, ["Rows"] = planes[0].Height };
        }
        else if (method == CodingMethod.Jpeg)
        {
            JpegSettings settings = JpegEncoder.SettingsFor(job, frame, preferSource: true);
            JpegEncoder.Write(output, planes, settings, job.Cancellation);
            image["Filter"] = new PdfName(CodedData.Jpeg);
            image["DecodeParms"] = settings.IsRgb && planes.Length == 3 ? new PdfDictionary { ["ColorTransform"] = 0 } : null;
        }
        else
        {
            bool isContinuous = bits >= 8 && !(storedBits is not null && frame.Metadata.Storage?.Palette is not null);
            bool predicts = isContinuous && method != CodingMethod.None;
            RowEncoder.Write(planes, bits, predicts, method, output, job.Cancellation);
            image["Filter"] = method == CodingMethod.None ? null : new PdfName(method == CodingMethod.Lzw ? CodedData.Lzw : CodedData.Flate);
            image["DecodeParms"] = predicts
                ? new PdfDictionary { ["Predictor"] = Predictor.PngWithAnyFilter, ["Colors"] = planes.Length, ["BitsPerComponent"] = bits, ["Columns"] = planes[0].Width }
                : null;
        }

        image.Data = ByteRange.Of(new ArraySegment<byte>(output.GetBuffer(), 0, (int)output.Length));
        return image;
    }
}
