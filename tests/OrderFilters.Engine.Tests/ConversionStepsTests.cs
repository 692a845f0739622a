using OrderFilters.Ground.Images;

namespace OrderFilters.Tests;

public class ConversionStepsTests
{
    [Fact]
    public void EveryTypeAndGreyMatchTheFormulaAtEveryVectorWidth() => Trial.Sweep(2, trial =>
    {
        Picture picture = Picture.Random(trial.Random, trial.Type, trial.AwkwardWidth(), 2, trial.Random.Pick(1, 3));
        SampleType type = trial.Random.Pick(Enum.GetValues<SampleType>());
        Picture expected = Picture.Of(type, picture.Width, 2, (x, y) =>
        {
            double sum = picture.Channels == 1 ? picture[x, y] : 299 * picture[x, y, 0] + 587 * picture[x, y, 1] + 114 * picture[x, y, 2];
            return Store(sum * type.FullScale() / (trial.Type.FullScale() * (picture.Channels == 1 ? 1 : 1000)), type);
        });
        Convert(picture, new ConversionSteps { Channels = 1, SampleType = type }, trial.Options).ShouldBe(expected);
    });

    [Fact]
    public void GreyBytesRoundRightlyAtEveryHalf()
    {
        int[][] colors = [.. from red in Enumerable.Range(48, 16) from green in Enumerable.Range(224, 32) from blue in Enumerable.Range(0, 256)
                             where (299 * (4 * red + 3) + 587 * green + 114 * blue) % 1000 is 499 or 500
                             select new[] { 4 * red + 3, green, blue }];
        var picture = new Picture(SampleType.Byte, colors.Length, 1, 3, 1, [.. colors.SelectMany(color => color).Select(level => (double)level)]);
        Assert.Equal(
            colors.Select(color => (double)((299 * color[0] + 587 * color[1] + 114 * color[2] + 500) / 1000)), Convert(picture, new ConversionSteps { Channels = 1 }).Samples);
    }

    [Fact]
    public void EveryWordRoundsRightlyToAByte() => Convert(Picture.Of(SampleType.UInt16, 65536, 1, (x, _) => x), new ConversionSteps { SampleType = SampleType.Byte })
        .ShouldBe(Picture.Of(SampleType.Byte, 65536, 1, (x, _) => (x + 128) / 257));

    [Fact]
    public void CropAndInvertMatchTheirDefinitions() => Trial.Sweep(1, trial =>
    {
        Picture picture = trial.Picture(5, frames: 2);
        int left = trial.Random.Next(Math.Min(3, picture.Width));
        int top = trial.Random.Next(picture.Height);
        var crop = new PixelRectangle(left, top, trial.Random.Next(1, picture.Width - left + 1), trial.Random.Next(1, picture.Height - top + 1));
        Picture cropped = new Picture(picture.Type, crop.Width, crop.Height, picture.Channels, 2, new double[crop.Width * crop.Height * picture.Channels * 2])
            .Map((x, y, channel, frame) => picture[left + x, top + y, channel, frame]);
        Picture inverted = cropped with { Samples = Array.ConvertAll(cropped.Samples, sample => (double)(float)(trial.Type.FullScale() - sample)) };
        Convert(picture, new ConversionSteps { Crop = crop, Invert = true }, trial.Options).ShouldBe(inverted.WithAlphaOf(cropped, new FilterOptions()));
    });

    [Fact]
    public void AStretchMapsEachFramesPercentilesToBlackAndWhite() => Trial.Sweep(1, trial =>
    {
        Picture picture = Picture.Random(trial.Random, trial.Type, trial.AwkwardWidth() + 20, 2, trial.Random.Pick(1, 3), frames: 2, oddFloats: false);
        SampleType type = trial.Random.Pick(Enum.GetValues<SampleType>());
        double[][] sorted = [.. picture.Samples.Chunk(picture.Samples.Length / 2).Select(frame => frame.Order().ToArray())];
        Picture expected = (picture with { Type = type }).Map((x, y, channel, frame) =>
        {
            double black = sorted[frame][sorted[frame].Length * 5 / 100];
            double white = sorted[frame][sorted[frame].Length * 90 / 100];
            return Store(Math.Clamp((picture[x, y, channel, frame] - black) * type.FullScale() / (white - black), 0, type.FullScale()), type);
        });
        Convert(picture, new ConversionSteps { Stretch = (5, 90), SampleType = type }, trial.Options).ShouldBe(expected);
    });

    [Fact]
    public void ABackgroundShowsThroughAlpha() => Trial.Sweep(1, trial =>
    {
        Picture picture = Picture.Random(trial.Random, trial.Type, trial.AwkwardWidth(), 2, trial.Random.Pick(2, 4), oddFloats: false);
        double white = trial.Type.FullScale();
        double[] color = trial.Random.Pick<double[]>([white], [white, 0, trial.Options.BorderValue]);
        int channels = Math.Max(color.Length, picture.Channels - 1);
        Picture expected = new Picture(trial.Type, picture.Width, 2, channels, 1, new double[picture.Width * 2 * channels]).Map((x, y, channel, _) =>
        {
            double alpha = picture[x, y, picture.Channels - 1];
            return Store((picture[x, y, channel % (picture.Channels - 1)] * alpha + color[channel % color.Length] * (white - alpha)) / white, trial.Type);
        });
        Convert(picture, new ConversionSteps { Background = color }, trial.Options).ShouldBe(expected);
    });

    [Theory]
    [InlineData(SampleType.Byte, 0, "0 255 7", SampleType.Byte, true, 0, "0 1 248")]
    [InlineData(SampleType.Byte, 255, "255 1 7", SampleType.UInt16, false, 65535, "65535 257 1799")]
    [InlineData(SampleType.UInt16, 65535, "65535 65534 0", SampleType.Byte, false, 255, "255 254 0")]
    [InlineData(SampleType.Single, -9999, "-9999 0 1 NaN", SampleType.Byte, false, 0, "0 1 255 0")]
    [InlineData(SampleType.Single, -9999, "-9999 0.25 NaN", SampleType.Single, true, -9999, "-9999 0.75 NaN")]
    public void TheSameSamplesStayMissing(SampleType from, double noData, string samples, SampleType to, bool invert, double expectedNoData, string expected)
    {
        using FilterImage image = Row(from, samples).WithNoData(noData);
        FilterImage result = new ConversionSteps { SampleType = to, Invert = invert }.Apply(image);
        Assert.Equal(expectedNoData, result.NoData);
        result.Take().ShouldBe(Row(to, expected));
    }

    [Fact]
    public void AStretchLeavesNoDataOut()
    {
        using FilterImage heights = Row(SampleType.Single, "12 -9999 19 15.5").WithNoData(-9999);
        new ConversionSteps { Stretch = (0, 100) }.Apply(heights).Take().ShouldBe(Row(SampleType.Single, "0 -9999 1 0.5"));
    }

    [Fact]
    public void ALongDocumentIsConvertedOnDemandAndItsClippingIsKeptForTheExport()
    {
        List<int> asked = [];
        List<string> warnings = [];
        using FilterImage document = new Picture(SampleType.Single, 2, 1, 1, 3, [0, 1, 0, 0.5, 0, 7]).AsDocument(asked.Add);
        var steps = new ConversionSteps { SampleType = SampleType.Byte, Frames = [0, -1], Crop = new PixelRectangle(1, 0, 1, 1) };
        using FilterImage result = steps.Apply(document, new FilterOptions { Warn = warnings.Add });
        Assert.Equal([0], asked);
        Assert.Empty(warnings);

        using FilterImage.Lease lease = result.Use();
        using Frame last = lease.Take(1, default);
        Assert.Equal([0, 2], asked);
        Assert.Equal((new FrameSize(1, 1), 1), (result.SizeOf(1), last.Metadata.CropLeft));
        Assert.Contains("clipped", Assert.Single(last.Metadata.Losses).Message, StringComparison.Ordinal);
    }

    private static Picture Row(SampleType type, string samples)
    {
        double[] values = Array.ConvertAll(samples.Split(' '), text => double.Parse(text, System.Globalization.CultureInfo.InvariantCulture));
        return new Picture(type, values.Length, 1, 1, 1, values);
    }

    private static Picture Convert(Picture picture, ConversionSteps steps, FilterOptions options = null) => picture.Through(image => steps.Apply(image, options));

    private static double Store(double value, SampleType type) =>
        type == SampleType.Single ? (float)value : double.IsNaN(value) ? 0 : Math.Clamp(Math.Floor(value + 0.5), 0, type.FullScale());
}
