using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Tests;

/// <summary>The storage and compression of written pages, as LibTiff reads them.</summary>
public class TiffCodingTests : TiffTests
{
    [Theory]
    [InlineData(FileCompression.None, 1)]
    [InlineData(FileCompression.Lzw, 5)]
    [InlineData(FileCompression.Deflate, 8)]
    public void ANamedCompressionHoldsEverySample(object compression, int code)
    {
        // The last size fills LZW's table several times, and takes two strips.
        foreach ((int width, int height, int channels, SampleType type) in new[] { (1, 1, 1, SampleType.Byte), (33, 5, 4, SampleType.UInt16), (17, 3, 3, SampleType.Single), (700, 400, 1, SampleType.Byte) })
        {
            using FilterImage image = Pictures.Make(width, height, channels, type);
            TiffFacts written = Written(image, new WriteOptions { Compression = (FileCompression)compression });
            Assert.Equal([code], written.Numbers(TiffTags.Compression));
            Assert.True(image.ToArray().Cast<IConvertible>().Select(sample => sample.ToDouble(null)).SequenceEqual(written.Pixels()));
        }
    }

    [Theory]
    [InlineData("fax.tif")]
    [InlineData("mixed_pages.tif")]
    [InlineData("zstandard.tif")]
    [InlineData("composite.tif")]
    [InlineData("../../Samples/packbits-planar.tif")]
    public void SourceTakesEachPagesCompression(string name)
    {
        using FilterImage image = Read(TiffSample(name));
        string path = Write(image, new WriteOptions { Compression = FileCompression.Source });
        Assert.Equal(Codings(TiffSample(name)), Codings(path));
        Pictures.AssertSame(image, Read(path));

        static IEnumerable<(long, long)> Codings(string file) =>
            new TiffFacts(file).Directories.Select(page => (page.Number(TiffTags.Compression, 1), page.Number(TiffTags.Predictor, 1)));
    }

    [Fact]
    public void UncompressedSlicesLieEndToEndAsImageJReadsThem()
    {
        TiffFacts written = Trip("composite.tif", "median", new WriteOptions { Compression = FileCompression.None });
        long[] offsets = [.. written.Directories.Select(page => page.Number(TiffTags.StripOffsets, 0))];
        Assert.Equal(Enumerable.Range(0, 16).Select(slice => offsets[0] + slice * 8 * 6 * 2), offsets);
    }

    [Fact]
    public void JpegIsKeptOnlyWhenAskedFor()
    {
        using FilterImage scan = Read(TiffSample("scan_jpeg.tif"));
        Pictures.AssertSame(scan, Read(Write(scan, new WriteOptions())));
        string path = Write(scan, new WriteOptions { Compression = FileCompression.Source });
        Assert.InRange((double)new FileInfo(path).Length / new FileInfo(TiffSample("scan_jpeg.tif")).Length, 0.8, 1.2);
        Assert.Equal("8/1/2/1/", new TiffFacts(path).Get("storage"));
        Assert.InRange(scan.Bytes().Zip(Read(path).Bytes()).Average(pair => Math.Abs(pair.First - pair.Second)), 0, 1);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void JpegLeavesBlackAndWhitePagesAsFax()
    {
        TiffFacts written = Trip("mixed_pages.tif", "", new WriteOptions { Compression = FileCompression.Jpeg, Subsampling = (2, 1) });
        Assert.Equal([7, 4, 4, 4], written.Directories.Select(page => page.Number(TiffTags.Compression, 0)));
        Assert.Equal([2, 1], written.Numbers(TiffTags.YCbCrSubsampling));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Group4TakesAnyBlackAndWhiteAndNothingElse()
    {
        var options = new WriteOptions { Compression = FileCompression.Group4 };
        Assert.Equal("1/1/0/1/", Trip("mask_0_255.tif", "", options).Get("storage"));
        AssertRefused(ImageFileError.FormatCannotHold, "page 1 has more", () => Trip("mixed_pages.tif", "", options));
    }

    [Theory]
    [InlineData("dem_int16.tif", "mean", "32/3/1/1/")]
    [InlineData("bands.tif", "mean", "16/1/1/2/00")]
    [InlineData("bands.tif", "raw mean", "12/1/1/2/00")]
    [InlineData("cells_lut.tif", "", "8/1/3/1/")]
    [InlineData("cells_lut.tif", "mean", "8/1/2/1/")]
    [InlineData("mixed_pages.tif", "mean", "8/1/2/1/,8/1/1/1/,8/1/1/1/,8/1/1/1/")]
    [InlineData("points.tif", "threshold", "1/1/1/1/")]
    [InlineData("print_cmyk.tif", "threshold", "1/1/0/1/")]
    public void TheSourcesStorageIsTakenOnlyWhereItHoldsTheResult(string name, string steps, string storage)
    {
        var reading = new ReadOptions { Raw = steps.Contains("raw") };
        using FilterImage result = Apply(ImageFile.Read(TiffSample(name), reading), steps);
        string path = Write(result, new WriteOptions());
        Assert.Equal(storage, new TiffFacts(path).Get("storage"));
        FilterImage back = ImageFile.Read(path, reading);
        Pictures.AssertSame(result, back);
        Assert.Equal(result.NoData, back.NoData);
    }

    [Fact]
    public void AStackFallsBackAsAWhole()
    {
        // One slice is no longer of integers, and the others still are.
        FilterImage stack = Read(TiffSample("channels.ome.tif"));
        Frame[] slices = Pictures.Stack(stack).Frames();
        slices[9] = Apply(stack, "mean").Frames()[9];
        TiffFacts written = Written(new FilterImage(slices, stack.Metadata));
        Assert.All(written.Directories, page => Assert.Equal(3, page.Number(TiffTags.SampleFormat, 1)));
        Assert.StartsWith("float,", (string)written.Get("ome"));
    }

    [Fact]
    public void EveryDepthAndPolarityIsWrittenBack()
    {
        var random = new Random(3);
        foreach ((int bits, int format) in Enumerable.Range(1, 16).Select(bits => (bits, 1)).Concat([(8, 2), (16, 2), (24, 1), (24, 2)]))
        {
            foreach ((int photometric, bool raw) in new[] { (0, false), (0, true), (1, false), (1, true) })
            {
                byte[] stored = new byte[bits * 5 * 2];
                random.NextBytes(stored);
                byte[] file = TinyTiff.Of(TinyTiff.Page(40, 2, stored, (TiffTags.BitsPerSample, bits), (TiffTags.SampleFormat, format), (TiffTags.Photometric, photometric)));
                TiffDirectory page = Written(ImageFile.Read(file, new() { Raw = raw }), new WriteOptions { Compression = FileCompression.None }).Directories[0];
                Assert.Equal((bits, format, photometric), (page.Number(TiffTags.BitsPerSample, 1), page.Number(TiffTags.SampleFormat, 1), page.Number(TiffTags.Photometric, -1)));
                Assert.Equal(stored, page.Structure.Source.ReadAt(page.Number(TiffTags.StripOffsets, 0), stored.Length));
            }
        }

        Assert.Empty(Warnings);
    }

    [Fact]
    public void ARepetitivePictureDoesNotSwell()
    {
        // Runs of differences gain nothing on it, and a search for repeats nearly all.
        byte[] pattern = new byte[97];
        new Random(1).NextBytes(pattern);
        using FilterImage tiles = FilterImage.FromSamples(Enumerable.Range(0, 300 * 300).Select(i => pattern[i % 97]).ToArray(), 300, 300);
        string source = Write(tiles, new WriteOptions { Compression = FileCompression.Lzw });
        string target = Write(Read(source), new WriteOptions());
        Assert.InRange(new FileInfo(target).Length, 0, new FileInfo(source).Length);
        Pictures.AssertSame(tiles, Read(target));
    }
}
