using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;
using OrderFilters.Tools.Comparison;

namespace OrderFilters.Tests;

public class ComparisonOptionsTests
{
    [Fact]
    public void ModesShiftsRegionsAndMissingSamplesMatchBruteForce() => Trial.Sweep(2, trial =>
    {
        Random random = trial.Random;
        int width = random.Next(6) == 0 ? Stretches.Length + random.Next(-1, 2) : random.Next(2, 20);
        Picture reference = Picture.Random(random, trial.Type, width, random.Next(1, 6), random.Next(1, 5), random.Pick(1, 1, 2));
        var options = new ComparisonOptions
        {
            Mode = random.Pick(ComparisonMode.Exact, ComparisonMode.Visible),
            MaximumShift = random.Pick(0, 0, 1, 2),
            FewestPixelsForFloats = random.Pick(0, 0, 0, int.MaxValue),
            VectorWidth = trial.Options.VectorWidth,
        };
        bool isOtherKind = options.Mode == ComparisonMode.Visible && random.Next(2) == 0;
        Picture noise = Picture.Random(
            random, isOtherKind ? random.Pick(Enum.GetValues<SampleType>()) : trial.Type, width, reference.Height, isOtherKind ? random.Next(1, 5) : reference.Channels, reference.Frames);

        // Rows that repeat the one above take a short cut.
        reference = random.Next(3) == 0 ? reference.Map((x, y, channel, frame) => reference[x, y / 2, channel, frame]) : reference;

        // The first of two frames stays equal, so that its colours are measured last.
        Picture image = isOtherKind ? noise : reference.Map((x, y, channel, frame) => (frame == reference.Frames - 1 && y != 1 && random.Next(4) == 0 ? noise : reference)[x, y, channel, frame]);
        double? noData = !isOtherKind && random.Next(3) == 0 && !double.IsNaN(reference.Samples[0]) ? reference.Samples[0] : null;
        int ignoredColumns = random.Pick(0, 0, random.Next(width));
        AssertMatchesBruteForce(image, reference, options, noData, ignoredColumns);
    });

    [Fact]
    public void AShiftReachesAcrossBands()
    {
        // The first band ends after 128 rows, where the line crosses over.
        Picture Line(int row) => Picture.Of(SampleType.Byte, 1024, 140, (x, y) => y == row ? x % 200 + 50 : 0);
        using FilterImage reference = Line(127).ToImage();
        using FilterImage moved = Line(129).ToImage();
        Assert.Equal(2048, ImageComparison.Of(moved, reference, new ComparisonOptions { MaximumShift = 1 }).DifferentPixels);
        Assert.True(ImageComparison.Of(moved, reference, new ComparisonOptions { MaximumShift = 2 }).Equal);
    }

    [Theory]
    [InlineData(SampleType.UInt16, 1)]
    [InlineData(SampleType.Single, 1e-6)]
    public void TheSmallestStepOfColorKeepsFiveDigits(SampleType type, double step)
    {
        for (double level = 0.01; level < 1; level += 0.037)
        {
            double sample = type == SampleType.Single ? (float)level : Math.Round(level * type.FullScale());
            var reference = new Picture(type, 1, 1, 3, 1, [sample, sample, sample]);
            var image = reference with { Samples = [sample, (float)(sample + step), sample] };
            var plain = new PlainComparison(image, reference, new ComparisonOptions(), null, (_, _) => false);
            Assert.Equal(1, ImageComparison.Of(image.ToImage(), reference.ToImage()).NormalizedColorDifference * plain.Length / plain.Distance, 1e-6);
        }
    }

    [Fact]
    public void FloatsKeepFiveDigitsOfTheSmallestStepOfAnyColor()
    {
        var random = new Random(3);
        var options = new ComparisonOptions { FewestPixelsForFloats = 0 };
        double worst = 0;
        for (int round = 0; round < 1500; round++)
        {
            // Around level 23, the cube root gives way to a line.
            int brightest = random.Pick(3, 40, 255);
            int channels = random.Pick(1, 3, 3);
            var reference = new Picture(SampleType.Byte, 1, 1, channels, 1, [.. Enumerable.Range(0, channels).Select(_ => (double)random.Next(1, brightest))]);
            Picture image = reference.Map((_, _, channel, _) => reference.Samples[channel] + (channel == round % channels ? 1 : random.Next(-1, 2)));
            var plain = new PlainComparison(image, reference, options, null, (_, _) => false);
            using FilterImage first = image.ToImage(), second = reference.ToImage();
            worst = Math.Max(worst, Math.Abs(ImageComparison.Of(first, second, options).NormalizedColorDifference * plain.Length / plain.Distance - 1));
        }

        Assert.InRange(worst, 0, 5e-5);
    }

    [Fact]
    public void FloatsSumTheLargestErrorsExactly()
    {
        using FilterImage white = FilterImage.FromSamples(Enumerable.Repeat(byte.MaxValue, 300 * 300 * 4).ToArray(), 300, 300, 4);
        using FilterImage dark = FilterImage.FromSamples(Enumerable.Range(0, 300 * 300 * 4).Select(i => (byte)(i % 4 == 0 ? 1 : 0)).ToArray(), 300, 300, 4);
        Assert.Equal((3 * 255 * 255 + 254 * 254) / 4.0, ImageComparison.Of(dark, white).MeanSquaredError);
    }

    [Fact]
    public void RootsHaveTenDigits()
    {
        for (double x = 0.008; x < 1e38; x *= 1.0173)
        {
            Assert.Equal(1, Roots<double, V1<double>>.CubeRoot(V1<double>.Of(x)).Lane / Math.Cbrt(x), 1e-10);
            Assert.Equal(1, Roots<double, V1<double>>.GammaPower(V1<double>.Of(x)).Lane / Math.Pow(x, 2.4), 1e-10);
        }
    }

    [Fact]
    public void FiguresDoNotDependOnTheVectorWidth()
    {
        var random = new Random(5);
        using FilterImage image = Picture.Random(random, SampleType.Single, 301, 9, 4, oddFloats: false).ToImage();
        using FilterImage reference = Picture.Random(random, SampleType.UInt16, 301, 9, 3).ToImage();
        Assert.Single(Trial.VectorWidths
            .Select(width => ImageComparison.Of(image, reference, new ComparisonOptions { Mode = ComparisonMode.Perceptual, VectorWidth = width }))
            .Select(result => (result.DifferentPixels, result.MeanSquaredError, result.NormalizedColorDifference))
            .Distinct());
    }

    [Fact]
    public void ALongDocumentIsComparedAFrameAtATime()
    {
        List<int> made = [];
        FilterImage Document(int oddPage)
        {
            Frame Page(int index, Effort effort)
            {
                made.Add(index);
                using FilterImage page = Picture.Of(SampleType.Byte, 4, 2, (x, _) => index == oddPage && x == 3 ? 9 : 0).ToImage();
                using FilterImage.Lease lease = page.Use();
                return lease.Take(0, effort);
            }

            return new FilterImage(Page(0, default), new DeferredFrames([.. Enumerable.Repeat(new FrameSize(4, 2), 4)], Page), ImageMetadata.None);
        }

        Differences found = Differences.Of(new ImagePair(Document(2), Document(-1), new ComparisonOptions()), measureColors: false, default);
        Assert.Equal((2, (3, 0, 2)), (found.Pixels, found.LargestAt));
        Assert.Equal([0, 0, 1, 1, 2, 2, 3, 3], made);
    }

    [Fact]
    public void EachImageMayHaveItsOwnNoData()
    {
        static FilterImage Row(double? noData, params double[] samples) => WithNoData(new Picture(SampleType.Byte, samples.Length, 1, 1, 1, samples), noData);
        Assert.True(ImageComparison.Of(Row(0, 0, 5), Row(255, 255, 5)).Equal);
        Assert.True(ImageComparison.Of(Row(0, 0, 5), Row(null, 0, 5)).Equal);
        Assert.Equal(double.PositiveInfinity, ImageComparison.Of(Row(0, 0, 5), Row(255, 0, 5)).MaximumError);
    }

    [Fact]
    public void ABandOfDataIsNotAlpha()
    {
        static FilterImage Pixel(params double[] samples) =>
            new Picture(SampleType.Byte, 1, 1, samples.Length, 1, samples).ToImage().Share(new ImageMetadata { LastChannelIsData = samples.Length == 4 });
        var perceptual = new ComparisonOptions { Mode = ComparisonMode.Perceptual };
        Assert.False(ImageComparison.Of(Pixel(200, 0, 0, 0), Pixel(0, 0, 0, 0), perceptual).Equal);
        Assert.False(ImageComparison.Of(Pixel(0, 0, 0, 9), Pixel(0, 0, 0, 0), perceptual).Equal);
        Assert.Throws<UnsuitableImageException>(() => ImageComparison.Of(Pixel(0, 0, 0, 255), Pixel(0, 0, 0), perceptual));
    }

    private static FilterImage WithNoData(Picture picture, double? noData) => picture.ToImage().Share(new ImageMetadata { NoData = noData });

    private static void AssertMatchesBruteForce(Picture image, Picture reference, ComparisonOptions options, double? noData, int ignoredColumns)
    {
        static void AssertClose(double expected, double actual) =>
            Assert.True(expected == actual || Math.Abs(actual / expected - 1) < 1e-5, $"Expected {expected}, but got {actual}.");

        var plain = new PlainComparison(image, reference, options, noData, (x, _) => x < ignoredColumns);
        FilterRegion region = ignoredColumns == 0 ? null : FilterRegion.FromRectangles(new PixelRectangle(0, 0, ignoredColumns, image.Height));
        ImageComparison result = ImageComparison.Of(WithNoData(image, noData), WithNoData(reference, noData), options with { IgnoreRegion = region });
        double[] errors = [.. plain.Errors.SelectMany(pixel => pixel)];
        Assert.Equal(plain.Errors.Count, result.CountedPixels);
        Assert.Equal(plain.Errors.Count(pixel => pixel.Max() > 0), result.DifferentPixels);
        Assert.Equal(errors.Max(), result.MaximumError);
        AssertClose(errors.Average(), result.MeanAbsoluteError);
        AssertClose(errors.Average(error => error * error), result.MeanSquaredError);
        AssertClose(plain.Distance == 0 ? 0 : plain.Distance / plain.Length, result.NormalizedColorDifference);
    }
}
