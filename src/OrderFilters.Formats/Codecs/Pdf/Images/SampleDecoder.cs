using OrderFilters.Formats.Codecs.Jpeg;
using OrderFilters.Formats.Codecs.Pdf.Syntax;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Compression.Fax;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using Sdcb.SimdCodecs.Jbig2;

namespace OrderFilters.Formats.Codecs.Pdf.Images;

/// <summary>An image's stored numbers, a plane for each component.</summary>
/// <param name="Planes">The numbers.</param>
/// <param name="Maximum">What stands for the highest stored number. Black-and-white codings give 255 for 1.</param>
/// <param name="Coding">How they were compressed.</param>
internal sealed record Samples(Plane[] Planes, int Maximum, PageCoding Coding);

/// <summary>Undoes an image's compression.</summary>
internal static unsafe class SampleDecoder
{
    private const int UsualFaxColumns = 1728;

    // Some scanners code whole blocks or bytes, and give the true size only in the PDF.
    private const int MostPadding = 64;

    public static Samples Decode(PdfImage image, ReadJob job)
    {
        using var scratch = new Scratch();
        int maximum = (1 << image.Bits) - 1;
        Samples samples = image.Data.Compression switch
        {
            { Name: CodedData.Fax } fax => new([DecodeFax(image, Compressed(), fax.Parameters, job)], byte.MaxValue, new(CodingMethod.Group4)),
            { Name: CodedData.Jbig2 } => new([DecodeJbig2(image, Compressed(), job)], byte.MaxValue, new(CodingMethod.Jbig2)),
            { Name: CodedData.Jpeg } jpeg => DecodeJpeg(image, Compressed(), jpeg.Parameters, job),
            { Name: CodedData.Jpeg2000 } => new(Jpeg2000Samples.Decode(image, Compressed(), job), maximum, new(CodingMethod.Jpeg2000)),
            var other => new(DecodeRows(image, scratch, job), maximum, new(MethodOf(other?.Name))),
        };
        return samples.Planes.Length == image.Space.Components + (image.HasAlphaInData ? 1 : 0)
            ? samples with { Planes = Array.ConvertAll(samples.Planes, plane => WithoutPadding(plane, image, job)) }
            : throw Mismatch();

        Span<byte> Compressed() => image.Data.LoadCompressed(scratch, job.Cancellation);
    }

    public static ImageFileException Mismatch() => ImageFileException.Corrupt("its image data does not have the size or the channels that the PDF gives");

    /// <summary>Rewords what a library threw.</summary>
    public static ImageFileException Refusal(string coding, Exception exception) => exception is NotSupportedException
        ? ImageFileException.Unsupported($"a rare kind of {coding} ({exception.Message.TrimEnd('.')})")
        : ImageFileException.Corrupt($"its {coding} data is invalid ({exception.Message.TrimEnd('.')})", exception);

    private static CodingMethod MethodOf(string? filter) => filter switch
    {
        null => CodingMethod.None,
        CodedData.Lzw => CodingMethod.Lzw,
        CodedData.RunLength => CodingMethod.PackBits,
        _ => CodingMethod.Deflate,
    };

    private static Plane[] DecodeRows(PdfImage image, Scratch scratch, ReadJob job)
    {
        int count = checked(image.Width * image.Space.Components);
        long rowBytes = PackedRows.Bytes(count, image.Bits);
        byte* rows = image.Data.Unpack(rowBytes * image.Height, scratch, job.Cancellation);
        Plane[] planes = job.NewPlanes(image.Width, image.Height, image.Space.Components, PackedRows.TypeFor(image.Bits));
        RowBands.ForEachRow(image.Width, image.Height, Start, job.Cancellation);
        return planes;

        Action<int> Start(Scratch own)
        {
            byte* buffer = own.Take<byte>(2L * count);
            return y => PackedRows.Store(PackedRows.Unpack(rows + y * rowBytes, count, image.Bits, bigEndian: true, buffer), image.Width, planes, y);
        }
    }

    private static Plane DecodeFax(PdfImage image, ReadOnlySpan<byte> stream, PdfDictionary parameters, ReadJob job)
    {
        int columns = parameters.Integer("Columns", UsualFaxColumns);
        var coding = new FaxCoding(parameters.Integer("K", 0) switch { < 0 => FaxScheme.Group4, 0 => FaxScheme.OneDimensional, _ => FaxScheme.Mixed })
        {
            ByteAligned = parameters.IsTrue("EncodedByteAlign"),
            HasEndOfLines = parameters.IsTrue("EndOfLine"),
            Inverted = parameters.IsTrue("BlackIs1"),
        };
        RequireFit(image, columns, image.Height);

        // A row takes at least a bit.
        Plane plane = image.Height / 8 <= stream.Length ? job.NewPlanes(columns, image.Height, 1, SampleType.Byte)[0] : throw ImageFileException.DataEndsEarly();
        if (!FaxDecoder.Decode(stream, coding, plane, job.Cancellation))
        {
            job.Warn("Some lines of the fax are damaged, and were read as far as they go.");
        }

        return plane;
    }

    private static Plane DecodeJbig2(PdfImage image, ReadOnlySpan<byte> stream, ReadJob job)
    {
        try
        {
            Jbig2Image decoded = Jbig2Decoder.Decode(stream, image.SharedSymbols, image.Width, image.Height, job.Cancellation);
            RequireFit(image, decoded.Width, decoded.Height);
            Plane plane = job.NewPlanes(decoded.Width, decoded.Height, 1, SampleType.Byte)[0];
            ReadOnlySpan<byte> blacks = decoded.Bits;
            for (int y = 0; y < plane.Height; y++)
            {
                Span<byte> row = plane.RowSpan<byte>(y);
                blacks.Slice(y * plane.Width, plane.Width).Replace(row, (byte)0, byte.MaxValue);
                row.Replace((byte)1, (byte)0);
            }

            LibraryGarbage.Note(2L * blacks.Length);
            return plane;
        }
        catch (Exception exception) when (ForeignCode.BlamesData(exception))
        {
            throw Refusal("JBIG2", exception);
        }
    }

    private static Samples DecodeJpeg(PdfImage image, Span<byte> stream, PdfDictionary parameters, ReadJob job)
    {
        SupplyHeight(stream, image.Height);
        bool? fromYCbCr = parameters.Number("ColorTransform") is { } transform ? transform != 0 : null;
        fixed (byte* bytes = stream)
        {
            var source = new ByteSource(stream.IsEmpty ? throw ImageFileException.DataEndsEarly() : new UnmanagedMemoryStream(bytes, stream.Length));
            try
            {
                JpegPicture picture = JpegPicture.Decode(source, job, fromYCbCr, Admit, null);
                JpegSettings settings = picture.Settings;

                // The tables of four inks do not suit RGB, but the first tells the quality.
                settings = picture.Planes.Length == 4 ? new JpegSettings(1, 1, [settings.Steps[0], settings.Steps[0], settings.Steps[0]]) : settings;
                return new Samples(picture.Planes, byte.MaxValue, new PageCoding(CodingMethod.Jpeg) { Jpeg = settings });
            }
            catch (ImageFileException exception) when (exception.Error == ImageFileError.FileCutShort)
            {
                throw ImageFileException.DataEndsEarly();
            }

            void Admit(JpegFrame header)
            {
                RequireFit(image, header.Width, header.Height);
                _ = header.Blocks / 8 <= source.Length ? 0 : throw ImageFileException.DataEndsEarly();
            }
        }
    }

    // A sheet-fed scanner writes its JPEG header before it knows how long the sheet is.
    private static void SupplyHeight(Span<byte> stream, int height)
    {
        for (int at = 2; at + 9 < stream.Length && stream[at] == 0xFF && stream[at + 1] != JpegMarkers.StartOfScan; at += 2 + ReadUInt16BigEndian(stream[(at + 2)..]))
        {
            Span<byte> field = stream[(at + 5)..];
            int stated = ReadUInt16BigEndian(field);
            if (stream[at + 1] is JpegMarkers.Baseline or JpegMarkers.Extended && (stated == 0 || stated - height > MostPadding) && height <= ushort.MaxValue)
            {
                WriteUInt16BigEndian(field, (ushort)height);
            }
        }
    }

    private static void RequireFit(PdfImage image, long width, long height)
    {
        if (width - image.Width is < 0 or > MostPadding || height - image.Height is < 0 or > MostPadding)
        {
            throw Mismatch();
        }
    }

    private static Plane WithoutPadding(Plane padded, PdfImage image, ReadJob job)
    {
        if (padded.Width == image.Width && padded.Height == image.Height)
        {
            return padded;
        }

        Plane plane = job.NewPlanes(image.Width, image.Height, 1, SampleType.Byte)[0];
        RowBands.ForEachRow(plane, y => padded.RowSpan<byte>(y)[..image.Width].CopyTo(plane.RowSpan<byte>(y)), job.Cancellation);
        padded.Dispose();
        return plane;
    }
}
