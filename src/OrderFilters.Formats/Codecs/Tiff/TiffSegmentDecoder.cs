using OrderFilters.Formats.Codecs.Jpeg;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Compression;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Tiff;

/// <summary>Decodes strips or tiles into planes, on one thread.</summary>
internal sealed unsafe class TiffSegmentDecoder(TiffPage page, TiffSegments segments, Plane[] planes, Scratch scratch, ReadJob job)
{
    private readonly ByteSource source = page.Directory.Structure.Source;
    private readonly TiffRowDecoder rowDecoder = new(page, segments, scratch, job);
    private readonly int heldRows = Math.Min(page.Compression == TiffCompression.None ? RowBands.Height(segments.Width) : page.Height, Math.Min(segments.Height, page.Height));
    private LzwDecoder? lzw;
    private byte* rows;
    private byte* packed;

    /// <summary>Fills planes with a page's stored samples, on all cores.</summary>
    /// <param name="page">The page.</param>
    /// <param name="segments">Its strips or tiles.</param>
    /// <param name="shift">How far past their listed offsets to read them, for the later slices of an ImageJ stack.</param>
    /// <param name="job">The job.</param>
    public static Plane[] DecodeAll(TiffPage page, TiffSegments segments, long shift, ReadJob job)
    {
        Plane[] planes = job.NewPlanes(page.Width, page.Height, page.Samples, page.SampleType);
        int threads = (long)page.Width * page.Height > 1 << 18 ? Environment.ProcessorCount : 1;
        Workers.Run(segments.Offsets.Length, threads, Start, null, job.Cancellation);
        return planes;

        Action<int> Start(Scratch scratch)
        {
            var decoder = new TiffSegmentDecoder(page, segments, planes, scratch, job);
            return segment => decoder.Decode(segment, segments.Offsets[segment] + shift);
        }
    }

    [MethodImpl(Hot)]
    private static void ReverseBits(byte* bytes, long count)
    {
        for (ulong* word = (ulong*)bytes; word < bytes + count; word++)
        {
            ulong bits = (*word & 0x5555555555555555) << 1 | (*word >> 1 & 0x5555555555555555);
            bits = (bits & 0x3333333333333333) << 2 | (bits >> 2 & 0x3333333333333333);
            *word = (bits & 0x0F0F0F0F0F0F0F0F) << 4 | (bits >> 4 & 0x0F0F0F0F0F0F0F0F);
        }
    }

    private void Decode(int segment, long offset)
    {
        rows = rows is null ? scratch.Take<byte>((long)heldRows * segments.RowBytes) : rows;
        Plane[] targets = page.Planar ? [planes[segments.Channel(segment)]] : planes;
        for (int first = 0; first < segments.Rows(segment); first += heldRows)
        {
            int count = Math.Min(heldRows, segments.Rows(segment) - first);
            if (page.Compression == TiffCompression.None)
            {
                Load(offset + (long)first * segments.RowBytes, (long)count * segments.RowBytes, rows);
            }
            else
            {
                Decompress(offset, segments.Lengths[segment], count);
            }

            int left = segments.Left(segment), width = Math.Min(segments.Width, page.Width - left);
            for (int row = 0; row < count; row++)
            {
                job.Cancellation.ThrowIfCancellationRequested();
                PackedRows.Store(rowDecoder.Decode(rows + (long)row * segments.RowBytes, width), width, targets, segments.Top(segment) + first + row, left);
            }
        }
    }

    private void Load(long offset, long length, byte* target)
    {
        source.Load(offset, length, target, job.Cancellation);
        if (page.Compression != TiffCompression.Jpeg && page.ReversesBits)
        {
            ReverseBits(target, length);
        }
    }

    private void Decompress(long offset, long length, int rowCount)
    {
        packed = packed is null ? scratch.Take<byte>(segments.Lengths.Max()) : packed;
        Load(offset, length, packed);
        long wanted = (long)rowCount * segments.RowBytes;
        switch (page.Compression)
        {
            case TiffCompression.Lzw:
                // Writers before TIFF 6 packed codes as GIF does, which shows in the opening clear code.
                bool oldStyle = packed[0] == 0 && packed[1] % 2 == 1;
                (lzw ??= new LzwDecoder(scratch)).Decode(packed, length, rows, wanted, 8, !oldStyle, job.Cancellation);
                break;
            case TiffCompression.Deflate:
                Inflate(length, wanted);
                break;
            case TiffCompression.PackBits:
                PackBits.Decode(packed, length, rows, wanted, job.Cancellation);
                break;
            case TiffCompression.Jpeg:
                DecodeJpeg(checked((int)length), rowCount);
                break;
            default:
                LibTiffCodecs.DecodeStrip(page, new ReadOnlySpan<byte>(packed, checked((int)length)), segments.Width, rowCount, job).CopyTo(new Span<byte>(rows, checked((int)wanted)));
                break;
        }
    }

    private void Inflate(long length, long wanted)
    {
        using var stream = new UnmanagedMemoryStream(packed, length);
        using var inflater = new Inflater(stream);
        inflater.ReadExactly(rows, wanted, job.Cancellation);
        inflater.Finish();
    }

    private void DecodeJpeg(int length, int rowCount)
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

        JpegFrame frame = decoder.Decode(packed, length, Admit) ?? throw ImageFileException.DataEndsEarly();
        using var decoded = new Frame(Frame.AllocatePlanes(frame.Width, frame.Height, segments.Samples, SampleType.Byte));
        frame.Render(decoded.Planes, page.Photometric == TiffPhotometric.YCbCr, job.Cancellation);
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
