using BitMiracle.LibTiff.Classic;
using OrderFilters.Formats.Codecs.Tiff.Tags;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Compression.Fax;
using OrderFilters.Formats.Common.Metadata.Directories;

namespace OrderFilters.Formats.Tests;

/// <summary>Holds our fax coding against LibTiff's.</summary>
public sealed class FaxTests
{
    private static readonly int[] Widths = [1, 2, 7, 31, 32, 33, 63, 64, 65, 127, 128, 129, 1728, 5300];

    [Theory]
    [InlineData(Compression.CCITTFAX4, 0)]
    [InlineData(Compression.CCITTRLE, 0)]
    [InlineData(Compression.CCITTFAX3, 0)]
    [InlineData(Compression.CCITTFAX3, 4)]
    [InlineData(Compression.CCITTFAX3, 1)]
    public void OurStreamsAreLibTiffsByteForByte(Compression compression, int options)
    {
        FaxCoding coding = TiffFax.CodingOf((TiffCompression)compression, options);
        foreach (FilterImage page in Pages())
        {
            byte[] expected = CodeWithLibTiff(page, compression, options);
            Assert.Equal(expected, Encode(page, coding));
            Assert.Equal(expected, Encode(page.Map(sample => 255 - sample), coding with { Inverted = true }));
        }
    }

    [Theory]
    [InlineData(Compression.CCITTFAX4, 0, FaxScheme.Group4, false)]
    [InlineData(Compression.CCITTRLE, 0, FaxScheme.OneDimensional, true)]
    [InlineData(Compression.CCITTFAX3, 0, FaxScheme.OneDimensional, false)]
    [InlineData(Compression.CCITTFAX3, 4, FaxScheme.OneDimensional, true)]
    [InlineData(Compression.CCITTFAX3, 1, FaxScheme.Mixed, false)]
    [InlineData(Compression.CCITTFAX3, 5, FaxScheme.Mixed, true)]
    public void LibTiffsStreamsAreReadAndHalfOfOneIsAnError(Compression compression, int options, object scheme, bool aligned)
    {
        var coding = new FaxCoding((FaxScheme)scheme) { ByteAligned = aligned };
        foreach (FilterImage page in Pages())
        {
            byte[] stream = CodeWithLibTiff(page, compression, options);
            Assert.Equal(page.Bytes(), Decode(stream, coding, page, sound: true));
            Assert.Equal(page.Map(sample => 255 - sample).Bytes(), Decode(stream, coding with { Inverted = true }, page, sound: true));
            Assert.Contains("ends before", Assert.Throws<ImageFileException>(() => Decode(stream[..(stream.Length / 2)], coding, page, sound: true)).Message);
        }
    }

    [Fact]
    public void Group4RowsMayStartAtWholeBytes()
    {
        // Two white runs and two black, as a horizontal code; then the same row again, as two vertical ones.
        byte[] stream = [0b001_0111_1, 0b1_0000000, 0b11_000000];
        using FilterImage page = FilterImage.FromSamples(new byte[] { 255, 255, 0, 0, 255, 255, 0, 0 }, 4, 2);
        Assert.Equal(page.Bytes(), Decode(stream, new FaxCoding(FaxScheme.Group4) { ByteAligned = true }, page, sound: true));
    }

    [Fact]
    public void Group3GoesOnAfterADamagedRow()
    {
        FilterImage page = Speckled(1728, 1);
        byte[] stream = CodeWithLibTiff(page, Compression.CCITTFAX3, 0);
        stream.AsSpan(4, 6).Fill(0b11011_110);
        byte[] read = Decode(stream, new FaxCoding(FaxScheme.OneDimensional), page, sound: false);
        Assert.Equal(page.Bytes()[page.Width..], read[page.Width..]);
    }

    [Fact]
    public void AnyBytesGiveRowsOrARefusal()
    {
        var random = new Random(5);
        int refused = 0;
        using FilterImage shape = FilterImage.Allocate(9, 4, 1, 1, SampleType.Byte);
        for (int round = 0; round < 600; round++)
        {
            byte[] stream = new byte[random.Next(40)];
            random.NextBytes(stream);
            Exception failure = Record.Exception(() => FaxDecoder.Decode(stream, new FaxCoding((FaxScheme)(round % 3)), shape.Frames()[0].Planes[0], default));
            Assert.True(failure is null or ImageFileException);
            refused += failure is null ? 0 : 1;
        }

        Assert.InRange(refused, 1, 599);
    }

    private static byte[] Encode(FilterImage page, FaxCoding coding)
    {
        var stream = new MemoryStream();
        FaxEncoder.Encode(page.Frames()[0].Planes[0], coding, stream, default);
        return stream.ToArray();
    }

    private static byte[] Decode(byte[] stream, FaxCoding coding, FilterImage like, bool sound)
    {
        using FilterImage image = FilterImage.Allocate(like.Width, like.Height, 1, 1, SampleType.Byte);
        Assert.Equal(sound, FaxDecoder.Decode(stream, coding, image.Frames()[0].Planes[0], default));
        return image.Bytes();
    }

    private static IEnumerable<FilterImage> Pages() => [.. Widths.Select(width => Speckled(width, width)), EveryRun()];

    // Rows of short and long runs, of which some are new and some nearly repeat the row above.
    private static FilterImage Speckled(int width, int seed)
    {
        const int Height = 48;
        var random = new Random(seed);
        byte[] samples = new byte[width * Height];
        for (int at = 0; at < samples.Length;)
        {
            int y = at / width;
            int run = Math.Min(1 + random.Next(1 << (1 + y % 7)), samples.Length - at);
            int shift = random.Next(-4, 5);
            byte color = (byte)(255 * random.Next(2));
            for (int end = at + run; at < end; at++)
            {
                samples[at] = y % 3 == 0 ? color : samples[Math.Max(0, at - width + shift)];
            }
        }

        return FilterImage.FromSamples(samples, width, Height);
    }

    // A white and a black run for every code, with white rows between so that no row can follow another.
    private static FilterImage EveryRun()
    {
        const int Width = 5400;
        int[] runs = [.. Enumerable.Range(1, 63), .. Enumerable.Range(1, 42).Select(steps => 64 * steps)];
        byte[] samples = new byte[Width * 2 * runs.Length];
        samples.AsSpan().Fill(255);
        for (int i = 0; i < runs.Length; i++)
        {
            samples.AsSpan(2 * i * Width + runs[i], runs[i]).Clear();
        }

        return FilterImage.FromSamples(samples, Width, 2 * runs.Length);
    }

    private static byte[] CodeWithLibTiff(FilterImage page, Compression compression, int options)
    {
        var file = new MemoryStream();
        using Tiff tiff = Tiff.ClientOpen("page", "w", file, new TiffStream());
        tiff.SetField(TiffTag.IMAGEWIDTH, page.Width);
        tiff.SetField(TiffTag.IMAGELENGTH, page.Height);
        tiff.SetField(TiffTag.ROWSPERSTRIP, page.Height);
        tiff.SetField(TiffTag.BITSPERSAMPLE, 1);
        tiff.SetField(TiffTag.PLANARCONFIG, PlanarConfig.CONTIG);
        tiff.SetField(TiffTag.COMPRESSION, compression);
        if (compression == Compression.CCITTFAX3)
        {
            tiff.SetField(TiffTag.GROUP3OPTIONS, options);
        }

        int y = 0;
        foreach (byte[] row in page.Bytes().Chunk(page.Width))
        {
            byte[] bits = new byte[(page.Width + 7) / 8];
            for (int x = 0; x < row.Length; x++)
            {
                bits[x / 8] |= (byte)(~row[x] & 0x80 >> (x % 8));
            }

            Assert.True(tiff.WriteScanline(bits, y++));
        }

        Assert.True(tiff.FlushData());
        return file.GetBuffer().AsSpan(tiff.GetField(TiffTag.STRIPOFFSETS)[0].ToIntArray()[0], (int)tiff.RawStripSize(0)).ToArray();
    }
}
