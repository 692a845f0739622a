using OrderFilters.Formats.Codecs.Jpeg;
using OrderFilters.Formats.Codecs.Tiff.Tags;
using OrderFilters.Formats.Common.Compression.Fax;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Basics;

namespace OrderFilters.Formats.Codecs.Tiff.Writing;

/// <summary>Cuts a page into strips, and writes them one straight after the other.</summary>
internal sealed class TiffStrips(StoredPage page, TiffCoding coding, bool bigEndian, Stream output)
{
    // A JPEG strip repeats its tables and is shared among threads by itself, so it is best large.
    private const int PixelsPerJpegStrip = 1 << 22;
    private const int TallestJpegUnit = 16;

    private readonly List<long> lengths = [];
    private int stride = 1;

    public StoredPage Page => page;

    public TiffCoding Coding => coding;

    public bool BigEndian => bigEndian;

    public int RowsPerStrip { get; } = Math.Min(page.Height, coding.Compression switch
    {
        TiffCompression.Jpeg => Math.Clamp(PixelsPerJpegStrip / page.Width, TallestJpegUnit, JpegEncoder.LongestSide) / TallestJpegUnit * TallestJpegUnit,
        _ when coding.Compression.IsFax() => page.Height,
        _ => RowBands.Height(page.IsBilevel ? Integers.DivideUp(page.Width, 8) : page.Width),
    });

    private int PerPlane => Integers.DivideUp(page.Height, RowsPerStrip);

    private int Count => PerPlane * (page.IsPlanar ? page.Planes.Length : 1);

    /// <summary>Writes all strips and adds the fields that describe them, with offsets as the output counts them.</summary>
    public void Write(TiffFields fields, CancellationToken cancellation)
    {
        double offset = output.Position;
        WriteSome(cancellation);
        double[] offsets = new double[lengths.Count];
        double[] counts = new double[lengths.Count];
        for (int strip = 0; strip < offsets.Length; strip++)
        {
            offsets[strip] = offset;
            counts[strip] = lengths[strip];
            offset += lengths[strip];
        }

        fields.SetLongs(TiffTags.RowsPerStrip, RowsPerStrip);
        fields.Set(TiffField.Of(TiffTags.StripOffsets, TiffType.Long8, offsets));
        fields.Set(TiffField.Of(TiffTags.StripByteCounts, TiffType.Long8, counts));
        coding.Describe(fields, page);
    }

    /// <summary>Writes a few strips from all over the page, and gives the bytes that all would take at that rate.</summary>
    public double Estimate(CancellationToken cancellation)
    {
        const int MostStrips = 6;
        stride = Integers.DivideUp(Count, MostStrips);
        WriteSome(cancellation);
        double rows = Enumerable.Range(0, lengths.Count).Sum(band => Locate(band).Rows);
        return lengths.Sum() / rows * page.Height * Count / PerPlane;
    }

    /// <summary>Gives the plane and the rows of the strip that is written at some turn.</summary>
    public (int Channel, int Top, int Rows) Locate(int band)
    {
        (int channel, int place) = Math.DivRem(band * stride, PerPlane);
        int top = place * RowsPerStrip;
        return (channel, top, Math.Min(RowsPerStrip, page.Height - top));
    }

    /// <summary>Writes the next strip.</summary>
    public void Add(ReadOnlySpan<byte> strip)
    {
        output.Write(strip);
        lengths.Add(strip.Length);
    }

    private void WriteSome(CancellationToken cancellation)
    {
        int bands = Integers.DivideUp(Count, stride);
        if (coding.Jpeg is null && !coding.Compression.IsFax())
        {
            OrderedBands.Run(bands, scratch => new TiffStripEncoder(this, scratch), cancellation);
            return;
        }

        for (int band = 0; band < bands; band++)
        {
            long start = output.Position;
            if (coding.Jpeg is { } settings)
            {
                (_, int top, int rows) = Locate(band);
                JpegEncoder.Write(output, page.Planes, settings, cancellation, top, rows);
            }
            else
            {
                // White runs stand for stored zeros, whichever colour those are.
                FaxCoding fax = TiffFax.CodingOf(coding.Compression, coding.Group3Options) with { Inverted = !page.Inverts };
                FaxEncoder.Encode(page.Planes[0], fax, output, cancellation);
            }

            lengths.Add(output.Position - start);
        }
    }
}
