using OrderFilters.Formats.Codecs.Jpeg;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Tiff.Reading;

/// <summary>
/// Reads old-style JPEG in several strips, as Wang and Kodak Imaging wrote it. The strips are bare coded data,
/// each starting afresh, so they become the restart intervals of one stream under the page's JPEG header.
/// </summary>
internal static unsafe class OldJpegStrips
{
    private const int LongestHeader = 1 << 16;

    public static bool Reads(TiffPage page, TiffSegments segments) =>
        page is { Compression: TiffCompression.OldJpeg, Planar: false }
        && segments.Width == page.Width
        && segments.Height < page.Height
        && segments.Offsets.Length == Integers.DivideUp(page.Height, segments.Height)
        && segments.Lengths.Length == segments.Offsets.Length
        && page.Small(TiffTags.OldJpegHeader, 0) > 0
        && page.Small(TiffTags.OldJpegRestartInterval, 0) == 0
        && Segments(Header(page), out _) is var header
        && header.Exists(segment => segment[1] == JpegMarkers.Baseline && segment.Length > 11)
        && !header.Exists(segment => segment[1] == JpegMarkers.RestartInterval);

    public static DecodedPage Decode(TiffPage page, TiffSegments segments, ReadJob job)
    {
        byte[] stream = Join(page, segments);
        using var scratch = new Scratch();
        byte* data = scratch.Take<byte>(stream.Length);
        stream.CopyTo(new Span<byte>(data, stream.Length));
        JpegFrame frame = new JpegDecoder(scratch, job).Decode(data, stream.Length, Admit) ?? throw ImageFileException.DataEndsEarly();
        Plane[] planes = job.NewPlanes(page.Width, page.Height, page.Samples, SampleType.Byte);
        if (page.Samples == 1)
        {
            frame.Render(planes, fromYCbCr: false, job.Cancellation);
        }
        else
        {
            // These files call their colours RGB at times, and are YCbCr all the same.
            var colors = new TiffYCbCr(page.Directory);
            RowBands.ForEachRow(planes[0], y => StoreRow(frame.Components, colors, planes, y), job.Cancellation);
        }

        return new DecodedPage(planes, frame.Settings(fromYCbCr: page.Samples == 3));

        void Admit(JpegFrame header)
        {
            bool fits = header.Width == page.Width && header.Height == page.Height && header.Components.Length == page.Samples;
            if (!fits || header.Progressive || header.Blocks > 8L * stream.Length)
            {
                throw ImageFileException.Corrupt("its JPEG header does not match its page");
            }
        }
    }

    [MethodImpl(Hot)]
    private static void StoreRow(JpegComponent[] components, TiffYCbCr colors, Plane[] planes, int y)
    {
        for (int x = 0; x < planes[0].Width; x++)
        {
            colors.Store(At(components[0], x, y), At(components[1], x, y), At(components[2], x, y), planes, x, y);
        }

        static byte At(JpegComponent component, int x, int y) => component.Samples[y / component.StepY * component.Stride + x / component.StepX];
    }

    private static byte[] Header(TiffPage page)
    {
        ByteSource source = page.Directory.Structure.Source;
        long offset = page.Directory.Number(TiffTags.OldJpegHeader, 0);
        return source.ReadAt(offset, Math.Min(LongestHeader, source.Length - offset));
    }

    private static byte[] Join(TiffPage page, TiffSegments segments)
    {
        ByteSource source = page.Directory.Structure.Source;
        List<byte[]> header = Segments(Header(page), out _);
        byte[] frame = header.Find(segment => segment[1] == JpegMarkers.Baseline && segment.Length > 11)!;
        WriteUInt16BigEndian(frame.AsSpan(5), (ushort)page.Height);
        WriteUInt16BigEndian(frame.AsSpan(7), (ushort)page.Width);
        int sampling = page.Samples == 1 ? 0x11 : frame[11];
        long units = (long)Units(page.Width, sampling >> 4) * Units(segments.Height, sampling & 15);
        if (units > ushort.MaxValue)
        {
            throw ImageFileException.Unsupported("old-style JPEG in very large strips");
        }

        var stream = new MemoryStream();
        for (int strip = 0; strip < segments.Offsets.Length; strip++)
        {
            byte[] coded = source.ReadAt(segments.Offsets[strip], segments.Lengths[strip]);
            List<byte[]> own = Segments(coded, out int start);
            if (strip == 0)
            {
                byte[] scan = own.Find(IsScan) ?? header.Find(IsScan) ?? throw ImageFileException.Corrupt("its old-style JPEG data has no scan header");
                header.FindAll(segment => !IsScan(segment)).ForEach(segment => stream.Write(segment));
                JpegMarkers.WriteSegment(stream, JpegMarkers.RestartInterval, [(byte)(units >> 8), (byte)units]);
                stream.Write(scan);
            }

            // Some writers end a strip with a marker of their own.
            bool endsInMarker = coded.Length >= start + 2 && coded[^2] == 0xFF && coded[^1] is >= JpegMarkers.FirstRestart and <= JpegMarkers.EndOfImage;
            stream.Write(coded.AsSpan(start..^(endsInMarker ? 2 : 0)));
            stream.Write([0xFF, strip + 1 < segments.Offsets.Length ? (byte)(JpegMarkers.FirstRestart + strip % 8) : JpegMarkers.EndOfImage]);
            if (stream.Length > 2 * source.Length + LongestHeader)
            {
                throw ImageFileException.Corrupt("its strips overlap");
            }
        }

        return stream.ToArray();

        static int Units(int pixels, int blocks) => Integers.DivideUp(pixels, JpegTables.BlockSide * Math.Max(1, blocks));
    }

    private static bool IsScan(byte[] segment) => segment[1] == JpegMarkers.StartOfScan;

    // Takes the marker segments at the start of some bytes, up to the coded data.
    private static List<byte[]> Segments(byte[] bytes, out int end)
    {
        var segments = new List<byte[]>();
        end = 0;
        while (bytes.AsSpan(end) is [0xFF, >= JpegMarkers.Baseline and < 0xFF and var marker, var high, var low, ..] && !(segments is [.., var last] && IsScan(last)))
        {
            bool isBare = marker is >= JpegMarkers.FirstRestart and <= JpegMarkers.EndOfImage;
            int length = isBare ? 2 : Math.Min(2 + (high << 8 | low), bytes.Length - end);
            if (!isBare)
            {
                segments.Add(bytes[end..(end + length)]);
            }

            end += length;
        }

        return segments;
    }
}
