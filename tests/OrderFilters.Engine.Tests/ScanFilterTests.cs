using OrderFilters.Ground.Images;

namespace OrderFilters.Tests;

public class ScanFilterTests
{
    [Theory]
    [InlineData(100)]
    [InlineData(150)]
    [InlineData(200)]
    [InlineData(300)]
    [InlineData(600)]
    public void StrokesDotsAndHeadingsSurviveUnevenLightAtAnyResolution(int dpi)
    {
        DrawnPage page = new DrawnPage(dpi).Write(58, 71).Ring(36, 25, 11, 13).Stroke(76, 24, 104, 24, 26);
        page.ShouldBeReadFrom(page.Clean(page.Scan((x, _, cover) => (0.92 - x / 300) * (1 - 0.85 * cover), noise: 4)));
    }

    [Theory]
    [InlineData(100, 0)]
    [InlineData(100, 5)]
    [InlineData(300, 15)]
    public void ABlankPageComesOutBlank(int dpi, double noise)
    {
        var page = new DrawnPage(dpi);
        byte[] scan = page.Scan((x, y, _) => x < 5 + y / 20 ? 0.05 : 0.85 - x / 400, noise);
        Assert.DoesNotContain(byte.MinValue, page.Clean(scan));
        Assert.InRange(page.Clean(scan, ScanOutput.Grey).Average(sample => sample), 254.5, 255);
    }

    [Fact]
    public void DustGoesFromBlankAndWrittenPages()
    {
        foreach (DrawnPage page in new[] { new DrawnPage(300), new DrawnPage(300).Write(20, 33, 46) })
        {
            byte[] scan = page.Scan((_, _, cover) => 0.9 - 0.8 * cover, noise: 3);
            int[] specks = [.. Enumerable.Range(1, 12).Select(i => page.PixelAt(10 * i, 60 + i))];
            Array.ForEach(specks, speck => scan[speck] = 0);
            byte[] result = page.Clean(scan);
            Assert.All(specks, speck => Assert.Equal(255, result[speck]));
        }
    }

    [Theory]
    [InlineData(100)]
    [InlineData(300)]
    public void ACleanPageIsUnharmed(int dpi)
    {
        DrawnPage page = new DrawnPage(dpi).Write(58, 71).Ring(36, 25, 11, 13).Stroke(76, 24, 104, 24, 26);
        byte[] twoLevels = page.Scan((_, _, cover) => cover < 0.5 ? 1 : 0, isSoft: false);
        Assert.Equal(twoLevels, page.Clean(twoLevels));

        byte[] smooth = page.Scan((_, _, cover) => 1 - cover, isSoft: false);
        Assert.Equal(smooth, page.Clean(smooth, ScanOutput.Grey));
        Assert.DoesNotContain(smooth.Zip(page.Clean(smooth)), pair => pair is ( < 120, 255) or ( > 200, 0));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(11)]
    public void DarkMarginsGo(double margin)
    {
        DrawnPage page = new DrawnPage(300).Write(30, 43, 56);
        bool InMargin(double x, double y) => x < margin + y / 40 || y > 80 - margin || y < margin * x / 130;
        byte[] scan = page.Scan((x, y, cover) => InMargin(x, y) ? 0.06 : 0.9 - 0.8 * cover, noise: 5);
        page.ShouldBeReadFrom(page.Clean(scan));
        Assert.InRange(page.Clean(scan, ScanOutput.Grey).Where((_, i) => i % page.Width < 55).Average(sample => sample), 254, 255);
    }

    [Fact]
    public void TheShadowOfThePapersEdgeGoes()
    {
        DrawnPage page = new DrawnPage(300).Write(30, 43, 56);
        page.ShouldBeReadFrom(page.Clean(page.Scan((x, _, cover) => x is > 128.5 and < 129.3 ? 0.2 : 0.9 - 0.8 * cover, noise: 3)));
    }

    [Fact]
    public void AHardShadowGoesAndItsWritingStays()
    {
        DrawnPage page = new DrawnPage(200).Write(20, 33, 46, 59);
        page.ShouldBeReadFrom(page.Clean(page.Scan((x, y, cover) => (0.6 - 0.27 * Math.Tanh((x + y - 110) / 2)) * (1 - 0.8 * cover), noise: 3)));
    }

    [Fact]
    public void PaleWritingStaysWithItsDotsAndASoftStainGoes()
    {
        DrawnPage page = new DrawnPage(300).Write(16, 29, 55, 68);
        double Stain(double x, double y) => 1 - 0.45 * Math.Exp(-Math.Pow(double.Hypot(x - 60, y - 24) / 14, 2));
        page.ShouldBeReadFrom(page.Clean(page.Scan((x, y, cover) => 0.9 * Stain(x, y) * (1 - (y < 40 ? 0.9 : 0.3) * cover), noise: 3)));
    }

    [Fact]
    public void WritingOnAShadedBoxStaysLegible()
    {
        DrawnPage page = new DrawnPage(300).Write(30, 43, 56);
        page.ShouldBeReadFrom(page.Clean(page.Scan((x, y, cover) => (x is > 10 and < 120 && y is > 15 and < 65 ? 0.55 : 0.95) * (1 - 0.9 * cover), noise: 2)));
    }

    [Theory]
    [InlineData(ScanOutput.Grey)]
    [InlineData(ScanOutput.Color)]
    public void PhotosStampsAndPencilKeepTheirTonesOnWhitePaper(ScanOutput output)
    {
        DrawnPage page = new DrawnPage(200, 200, 110).Ring(160, 35, 18, 2).Stroke(120, 90, 180, 90, 1.5);
        double[] tint = [0.95, 0.9, 0.75];
        double Print(double x, double y, double cover, int channel) => x is > 15 and < 95 && y is > 15 and < 95
            ? 0.5 + 0.3 * Math.Sin(x / 9 + channel) * Math.Cos(y / 7)
            : 1 - cover * (y > 70 ? 0.25 : channel == 0 ? 0.1 : 0.7);
        byte[][] planes = [.. tint.Select((paper, channel) => page.Scan((x, y, cover) => paper * (1 - x / 600) * Print(x, y, cover, channel), noise: 2))];
        byte[] result = page.Clean([.. Enumerable.Range(0, 3 * page.Cover.Length).Select(i => planes[i % 3][i / 3])], output, channels: 3);

        (double X, double Y, double Cover)[] places = [(20, 20, 0), (55, 44, 0), (70, 66, 0), (90, 88, 0), (178, 35, 1), (150, 90, 1), (160, 35, 0), (110, 60, 0), (5, 100, 0)];
        foreach ((double x, double y, double cover) in places)
        {
            double[] color = [.. Enumerable.Range(0, 3).Select(channel => 255 * Print(x, y, cover, channel))];
            double[] expected = output == ScanOutput.Color ? color : [0.299 * color[0] + 0.587 * color[1] + 0.114 * color[2]];
            Assert.All(expected, (level, channel) => Assert.InRange(result[page.PixelAt(x, y) * expected.Length + channel], level == 255 ? 254 : level - 14, level + 14));
        }
    }

    [Theory]
    [InlineData(SampleType.UInt16, 257)]
    [InlineData(SampleType.UInt16, 16)]
    [InlineData(SampleType.Single, 1 / 255.0)]
    [InlineData(SampleType.Single, 1)]
    public void DeepSamplesAreReadWhateverTheirRange(SampleType type, double unit)
    {
        DrawnPage page = new DrawnPage(150).Write(30, 43);
        byte[] scan = page.Scan((_, _, cover) => 0.9 - 0.8 * cover, noise: 3);
        Picture deep = Picture.Of(type, page.Width, page.Height, (x, y) => scan[y * page.Width + x] * unit);
        page.ShouldBeReadFrom(Array.ConvertAll(deep.Through(image => ScanFilter.Apply(image)).Samples, sample => (byte)sample));

        Picture grey = deep.Through(image => ScanFilter.Apply(image, ScanOutput.Grey));
        Assert.Equal(type, grey.Type);
        Assert.Equal(type.FullScale(), grey.Samples.Order().ElementAt(scan.Length / 4));
    }

    [Fact]
    public void WhatIsMissingOrTransparentIsPaperInBlackAndWhiteAndStaysInGrey()
    {
        DrawnPage page = new DrawnPage(150).Write(30, 43);
        byte[] scan = page.Scan((_, _, cover) => 0.8 - 0.7 * cover, noise: 3);
        bool IsHole(int i) => i % 1009 == 0 || (i / page.Width is > 110 and < 130 && i % page.Width < 200);
        Picture holed = Picture.Of(SampleType.Single, page.Width, page.Height, (x, y) => IsHole(y * page.Width + x) ? double.NaN : scan[y * page.Width + x] / 255.0);
        page.ShouldBeReadFrom(Array.ConvertAll(holed.Through(image => ScanFilter.Apply(image)).Samples, sample => (byte)sample));
        Assert.Equal(holed.Samples.Select(double.IsNaN), holed.Through(image => ScanFilter.Apply(image, ScanOutput.Grey)).Samples.Select(double.IsNaN));

        byte[] inkOnNothing = [.. page.Cover.SelectMany(cover => new[] { byte.MinValue, (byte)(255 * cover) })];
        page.ShouldBeReadFrom(page.Clean(inkOnNothing, channels: 2));
        Assert.DoesNotContain(inkOnNothing.Chunk(2).Zip(page.Clean(inkOnNothing, ScanOutput.Grey, channels: 2).Chunk(2)), pair => pair.First[1] > 0 && !pair.First.SequenceEqual(pair.Second));
    }

    [Theory]
    [InlineData(ScanOutput.BlackAndWhite)]
    [InlineData(ScanOutput.Color)]
    public void TheResultDependsOnNeitherThreadsNorVectorsNorOtherFrames(ScanOutput output)
    {
        var random = new Random(7);
        DrawnPage page = new DrawnPage(200).Write(20, 33, 46, 59);
        byte[] scan = page.Scan((x, _, cover) => (0.9 - x / 300) * (1 - 0.5 * cover), noise: 9);
        List<Picture> pictures = [Picture.Of(SampleType.Byte, page.Width, page.Height, (x, y) => scan[y * page.Width + x])];
        foreach ((int width, int height) in new[] { (1, 1), (1, 40), (40, 1), (15, 3), (17, 97), (65, 9), (225, 5) })
        {
            pictures.Add(Picture.Random(random, random.Pick(Enum.GetValues<SampleType>()), width, height, random.Next(1, 5), frames: 2));
        }

        foreach (Picture picture in pictures)
        {
            Picture Clean(Picture source, FilterOptions options) => source.Through(image => ScanFilter.Apply(image, output, options));
            Picture expected = Clean(picture, new FilterOptions { ThreadCount = 1 });
            Assert.All(Trial.VectorWidths, width => Clean(picture, new FilterOptions { VectorWidth = width, ThreadCount = 3 }).ShouldBe(expected));

            Picture last = Clean(picture with { Frames = 1, Samples = picture.Samples[^(picture.Samples.Length / picture.Frames)..] }, null);
            Assert.Equal(expected.Samples[^last.Samples.Length..], last.Samples);
        }
    }

    [Theory]
    [InlineData(ScanOutput.BlackAndWhite)]
    [InlineData(ScanOutput.Grey)]
    public void ItReportsProgressAndStops(ScanOutput output)
    {
        DrawnPage page = new DrawnPage(100).Write(30);
        using FilterImage image = page.ToImage(page.Scan((_, _, cover) => 1 - cover));
        List<double> fractions = [];
        ScanFilter.Apply(image, output, new FilterOptions { Progress = fractions.Add }).Dispose();
        Assert.Equal(fractions.Order(), fractions);
        Assert.InRange(fractions[^1], 0.75, 1);

        using var stop = new CancellationTokenSource();
        Assert.ThrowsAny<OperationCanceledException>(() => ScanFilter.Apply(image, output, new FilterOptions { Progress = _ => stop.Cancel(), Cancellation = stop.Token }));
    }
}
