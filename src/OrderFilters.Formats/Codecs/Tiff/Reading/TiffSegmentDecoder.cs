using OrderFilters.Formats.Codecs.Jpeg;
using OrderFilters.Formats.Codecs.Tiff.Tags;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Compression.Fax;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Tiff.Reading;

/// <summary>A page's samples as they come out of its strips or tiles.</summary>
/// <param name="Planes">The samples. They belong to the job.</param>
/// <param name="Jpeg">How the page was coded, if that was JPEG.</param>
internal sealed record DecodedPage(Plane[] Planes, JpegSettings? Jpeg = null);

/// <summary>Decodes strips or tiles into planes, on one thread.</summary>
internal sealed unsafe class TiffSegmentDecoder(TiffPage page, TiffSegments segments, Plane[] planes, Scratch scratch, ReadJob job)
{
    private readonly TiffDecompressor decompressor = new(page, segments, scratch, job);
    private readonly TiffRowDecoder rowDecoder = new(page, segments, scratch, job);
    private readonly int heldRows = Math.Min(page.Compression == TiffCompression.None ? RowBands.Height(segments.Width) : page.Height, Math.Min(segments.Height, page.Height));
    private JpegSettings? jpeg;
    private byte* rows;

    /// <summary>Fills planes with a page's stored samples, on all cores. A fax gives 0 and 255, already inverted if the page is to be.</summary>
    /// <param name="page">The page.</param>
    /// <param name="segments">Its strips or tiles.</param>
    /// <param name="shift">How far past their listed offsets to read them, for the later slices of a stack with one directory.</param>
    /// <param name="job">The job.</param>
    public static DecodedPage DecodeAll(TiffPage page, TiffSegments segments, long shift, ReadJob job)
    {
        Plane[] planes = job.NewPlanes(page.Width, page.Height, page.Samples, page.SampleType);
        int threads = (long)page.Width * page.Height > 1 << 18 ? CodecThreads.Count : 1;
        JpegSettings? firstJpeg = null;
        Workers.Run(segments.Offsets.Length, threads, Start, null, job.Cancellation);
        return new DecodedPage(planes, firstJpeg);

        Action<int> Start(Scratch scratch)
        {
            var decoder = new TiffSegmentDecoder(page, segments, planes, scratch, job);
            return segment =>
            {
                using CodecThreads.Scope inner = CodecThreads.Limit(threads);
                decoder.Decode(segment, shift);
                if (segment == 0)
                {
                    firstJpeg = decoder.jpeg;
                }
            };
        }
    }

    private void Decode(int segment, long shift)
    {
        int left = segments.Left(segment);
        int width = Math.Min(segments.Width, page.Width - left);
        if (page.IsFax)
        {
            DecodeFax(segment, left, width);
            return;
        }

        rows = rows is null ? scratch.Take<byte>((long)heldRows * segments.RowBytes) : rows;
        int channel = segments.Channel(segment);
        Plane[] targets = page.Planar ? [planes[channel]] : planes;
        for (int first = 0; first < segments.Rows(segment); first += heldRows)
        {
            int count = Math.Min(heldRows, segments.Rows(segment) - first);
            FillRows(segment, shift + (long)first * segments.RowBytes, count);
            for (int row = 0; row < count; row++)
            {
                job.Cancellation.ThrowIfCancellationRequested();
                byte* samples = rowDecoder.Decode(rows + (long)row * segments.RowBytes, width, channel);
                PackedRows.Store(samples, width, targets, segments.Top(segment) + first + row, left);
            }
        }
    }

    // Only plain data is taken in parts, and so at an offset.
    private void FillRows(int segment, long offset, int count)
    {
        long wanted = (long)count * segments.RowBytes;
        switch (page.Compression)
        {
            case TiffCompression.None:
                decompressor.Load(segments.Offsets[segment] + offset, wanted, rows);
                break;
            case TiffCompression.Jpeg:
                DecodeJpeg(decompressor.Load(segment), checked((int)segments.Lengths[segment]), count);
                break;
            case TiffCompression.ThunderScan:
                LibTiffCodecs.DecodeStrip(page, Coded(segment), segments.Width, count, job).CopyTo(new Span<byte>(rows, checked((int)wanted)));
                break;
            default:
                decompressor.Decompress(segment, rows, wanted);
                break;
        }
    }

    private ReadOnlySpan<byte> Coded(int segment) => new(decompressor.Load(segment), checked((int)segments.Lengths[segment]));

    private void DecodeFax(int segment, int left, int width)
    {
        using var lists = new Scratch();
        FaxCoding coding = TiffFax.CodingOf(page.Compression, page.Small(TiffTags.Group3Options, 0)) with { Inverted = !page.Inverts };
        var decoder = new FaxDecoder(Coded(segment), coding, segments.Width, lists);
        int top = segments.Top(segment);
        int bottom = top + segments.Rows(segment);
        for (int y = top; y < bottom; y++)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            decoder.ReadRow()[..width].CopyTo(planes[0].RowSpan<byte>(y)[left..]);
        }

        if (!decoder.IsSound)
        {
            job.Warn("Some lines of the fax are damaged, and were read as far as they go.");
        }
    }

    private void DecodeJpeg(byte* coded, int length, int rowCount)
    {
        using var samples = new Scratch();
        var decoder = new JpegDecoder(samples, job);
        if (page.Directory.Bytes(TiffTags.JpegTables) is { } tables)
        {
            fixed (byte* start = tables)
            {
                decoder.Decode(start, tables.Length, _ => throw ImageFileException.Corrupt("its JPEG tables hold a picture"));
            }
        }

        JpegFrame frame = decoder.Decode(coded, length, Admit) ?? throw ImageFileException.DataEndsEarly();
        using var decoded = new Frame(Frame.AllocatePlanes(frame.Width, frame.Height, segments.Samples, SampleType.Byte));
        bool fromYCbCr = page.Photometric == TiffPhotometric.YCbCr;
        frame.Render(decoded.Planes, fromYCbCr, job.Cancellation);
        jpeg ??= frame.Settings(fromYCbCr);
        for (int y = 0; y < rowCount; y++)
        {
            Interleaving.Join(decoded.Planes, y, new Span<byte>(rows + (long)y * segments.RowBytes, segments.RowBytes));
        }

        void Admit(JpegFrame header)
        {
            if (header.Width != segments.Width || header.Height < rowCount || header.Components.Length != segments.Samples || header.Blocks > 8L * length)
            {
                throw ImageFileException.Corrupt("a JPEG strip or tile does not match its page");
            }
        }
    }
}
