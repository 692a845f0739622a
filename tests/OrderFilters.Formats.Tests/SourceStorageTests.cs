using OrderFilters.Ground.Images;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using static OrderFilters.Formats.Tests.Forgery;

namespace OrderFilters.Formats.Tests;

/// <summary>A result is stored and coded as its source was, wherever that holds it.</summary>
public class SourceStorageTests : TripTests
{
    [Theory]
    [InlineData("Kept/scan_palette.png")]
    [InlineData("Kept/classes.png")]
    [InlineData("Kept/counts_12bit.pgm")]
    [InlineData("palette.png")]
    [InlineData("keyed.png")]
    [InlineData("interlaced2.png")]
    [InlineData("runs.bmp")]
    [InlineData("interlaced.gif")]
    [InlineData("plain.pbm")]
    public void TheDepthAndPaletteComeBackWithOrWithoutRaw(string name) => Assert.All([false, true], raw =>
    {
        byte[] source = Sample(name), written = Write(Read(source, raw), Path.GetExtension(name));
        Assert.Empty(FileParts.Of(source).Except(FileParts.Of(written)));
        Pictures.AssertSame(Read(source), Read(written));
        Assert.Empty(Warnings);
    });

    [Fact]
    public void RawGivesTheStoredNumbers()
    {
        Assert.Equal(new ushort[] { 16004 }, Read(Sample("Kept/counts_12bit.pgm")).GetPixel(0, 0));
        Assert.Equal(new ushort[] { 1000 }, Read(Sample("Kept/counts_12bit.pgm"), raw: true).GetPixel(0, 0));
        Assert.Equal([1, 0], Read(Bytes("P1 2 1 1 0\n"), raw: true).Bytes());
    }

    [Theory]
    [InlineData(".png")]
    [InlineData(".gif")]
    [InlineData(".bmp")]
    public void RawIndicesAreWrittenUnderTheirPalette(string extension)
    {
        using FilterImage classes = Read(Sample("Kept/classes.png"), raw: true);
        using FilterImage back = Read(Write(Filtered(classes, classes.Map(_ => 2)), extension), raw: true);
        Assert.All(back.Bytes(), index => Assert.Equal(2, index));
        Assert.Equal(classes.Frames()[0].Metadata.Storage.Palette, back.Frames()[0].Metadata.Storage.Palette);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("Kept/classes.png", ".pgm", "the palette")]
    [InlineData("Kept/counts_12bit.pgm", ".png", "the full scale of 4095")]
    [InlineData("plain.pbm", ".png", "0 is white")]
    public void RawNumbersThatLoseTheirMeaningDrawAWarning(string name, string extension, string meaning)
    {
        Write(Read(Sample(name), raw: true), extension);
        Assert.Contains(Warnings, warning => warning.Contains(meaning));
    }

    [Theory]
    [InlineData("Kept/scan_palette.png")]
    [InlineData("keyed.png")]
    [InlineData("interlaced2.png")]
    [InlineData("runs.bmp")]
    [InlineData("Kept/counts_12bit.pgm")]
    public void AResultThatTheStorageCannotHoldIsWrittenInFull(string name)
    {
        using FilterImage source = Read(Sample(name));
        using FilterImage result = Filtered(source, Pictures.Make(source.Width, source.Height, source.Channels, source.SampleType));
        Pictures.AssertSame(result, Read(Write(result, Path.GetExtension(name))));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void EightBitsStayEightUnlessAThresholdMadeTheSamples()
    {
        using FilterImage mask = Read([.. "P5 2 1 255 "u8, 0, 255]);
        Assert.Equal((8, 8, (byte)'5'), (Write(mask, ".png")[24], Write(mask, ".bmp")[28], Write(mask, ".pnm")[1]));
        Frame frame = mask.Frames()[0];
        Assert.Equal(1, Write(new FilterImage([frame.With(frame.Planes, frame.Metadata with { IsThresholded = true })], mask.Metadata), ".png")[24]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(8)]
    public void AnotherDecoderReadsNarrowPalettesAtEveryWidth(int bits)
    {
        ushort[][] palette = [.. Enumerable.Range(1, 3).Select(channel => Enumerable.Range(0, 1 << bits).Select(i => (ushort)((i * (2 * channel + 1) + channel) % 256 * 257)).ToArray())];
        var random = new Random(bits);
        foreach (int width in Enumerable.Range(1, 9).Append(300))
        {
            byte[] indices = [.. Enumerable.Range(0, 3 * width).Select(i => (byte)(i % 40 < 20 ? random.Next(1 << bits) : 1))];
            var page = new FrameMetadata { Storage = new(bits, 1) { Palette = palette, IsRaw = true }, Coding = new(CodingMethod.BmpRuns) };
            using var image = new FilterImage([new Frame(FilterImage.FromSamples(indices, width, 3).Frames()[0].Planes) { Metadata = page }], ImageMetadata.None);
            byte[] expected = [.. indices.SelectMany(index => palette.Select(table => (byte)table[index]))];
            Assert.All([".png", ".bmp", ".gif"], extension => Assert.Equal(expected, AsImageSharpReads(Write(image, extension))));
        }
    }

    [Theory]
    [InlineData(".png", 3)]
    [InlineData(".gif", 3)]
    [InlineData(".gif", 4)]
    [InlineData(".webp", 4)]
    public void AnAnimationStoresOnlyItsChanges(string extension, int channels)
    {
        const int Side = 60, Frames = 12;
        var random = new Random(channels);
        byte[] canvas = [.. Enumerable.Range(0, Side * Side * channels).Select(i => (byte)(i % channels == 3 ? 255 : 50 * random.Next(1, 5)))];
        List<byte> samples = [];
        for (int frame = 0; frame < Frames; frame++)
        {
            // One frame is repeated, and one opens a hole.
            canvas.AsSpan((Side * (3 + frame) + 5 + frame) * channels, frame == 3 ? 0 : 2 * channels).Fill((byte)(frame == 7 ? 0 : 255));
            samples.AddRange(canvas);
        }

        using FilterImage image = FilterImage.FromSamples(samples.ToArray(), Side, Side, channels, Frames);
        byte[] written = Write(image, extension);
        Pictures.AssertSame(image, Read(written));
        Assert.InRange(written.Length, 0, 5 * Write(FilterImage.FromSamples(canvas, Side, Side, channels), extension).Length);
    }

    [Theory]
    [InlineData(".png")]
    [InlineData(".webp")]
    public void AScreenshotDoesNotSwell(string extension)
    {
        byte[] source = Sample("Kept/screenshot" + extension), written = Trip(source, extension);
        Assert.InRange(written.Length, 0, 1.25 * source.Length);
        Pictures.AssertSame(Read(source), Read(written));
    }

    [Theory]
    [InlineData("Kept/red_lines_444.jpg")]
    [InlineData("quality30.jpg")]
    [InlineData("sampling2x1.jpg")]
    [InlineData("sampling1x2.jpg")]
    public void SourceTakesTheJpegsTablesAndSubsampling(string name)
    {
        static string Coding(byte[] file) => Convert.ToHexString([.. FileParts.JpegSegments(file).Where(segment => segment.Marker is 0xDB or 0xC0).SelectMany(segment => segment.Data)]);

        byte[] source = Sample(name), written = Write(Read(source), ".jpg", new() { Compression = FileCompression.Source });
        Assert.Equal(Coding(source), Coding(written));
        Assert.InRange(Read(source).Bytes().Zip(Read(written).Bytes(), (a, b) => Math.Abs(a - b)).Average(), 0, 3);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 1)]
    public void SubsamplingGivesThePixelsThatLibjpegGives(int across, int down)
    {
        // The pattern of make_samples.py.
        byte[] samples = [.. from y in Enumerable.Range(0, 21) from x in Enumerable.Range(0, 37) from c in Enumerable.Range(0, 3) select (byte)(x * (5 + c) + y * (9 - 2 * c) + x * y % 23)];
        byte[] written = Write(FilterImage.FromSamples(samples, 37, 21, 3), ".jpg", new() { Subsampling = (across, down) });
        Pictures.AssertSame(Read(Sample($"Kept/subsampled{across}x{down}.jpg")), Read(written));
    }

    [Fact]
    public void SourceKeepsALossyWebpAboutItsSize()
    {
        byte[] source = Sample("Kept/lossy.webp");
        Assert.InRange(Write(Read(source), ".webp", new() { Compression = FileCompression.Source }).Length, 0.75 * source.Length, 1.25 * source.Length);
        Pictures.AssertSame(Read(source), Read(Trip(source, ".webp")));
    }

    private static byte[] AsImageSharpReads(byte[] file)
    {
        using var image = Image.Load<Rgb24>(file);
        byte[] samples = new byte[3 * image.Width * image.Height];
        image.CopyPixelDataTo(samples);
        return samples;
    }
}
