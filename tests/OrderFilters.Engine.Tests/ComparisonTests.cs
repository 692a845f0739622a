using OrderFilters.Ground.Images;
using OrderFilters.Ground.Windows;
using OrderFilters.Tools.Comparison;

namespace OrderFilters.Tests;

public class ComparisonTests
{
    // The Lab values are those of scikit-image's rgb2lab. Its white is (100, -0.002455, 0.004653).
    [Theory]
    [InlineData(255, 0, 0, 53.240588, 80.092308, 67.202751)]
    [InlineData(0, 255, 0, 87.735099, -86.183030, 83.179703)]
    [InlineData(0, 0, 255, 32.295673, 79.185591, -107.857300)]
    [InlineData(5, 9, 3, 2.115605, -1.880417, 1.902284)]
    [InlineData(200, 120, 40, 57.912293, 25.295217, 54.082782)]
    public void ColorDifferenceFollowsScikitImage(int red, int green, int blue, double l, double a, double b)
    {
        double expected = Math.Sqrt(Math.Pow(l - 100, 2) + Math.Pow(a + 0.002455, 2) + Math.Pow(b - 0.004653, 2)) / Math.Sqrt(l * l + a * a + b * b);
        foreach (SampleType type in Enum.GetValues<SampleType>())
        {
            FilterImage Pixel(params int[] color) => new Picture(type, 1, 1, 3, 1, [.. color.Select(level => level * type.FullScale() / 255)]).ToImage();
            Assert.Equal(1, ImageComparison.Of(Pixel(255, 255, 255), Pixel(red, green, blue)).NormalizedColorDifference / expected, 1e-6);
        }
    }

    [Theory]
    [InlineData(SampleType.Byte, 1)]
    [InlineData(SampleType.UInt16, 4)]
    [InlineData(SampleType.Single, 2)]
    public void MetricsMatchPlainSumsAcrossTilesAndFrames(SampleType type, int channels)
    {
        var random = new Random(2);
        Picture reference = Picture.Random(random, type, 1040, 135, channels, frames: 2, oddFloats: false);
        Picture changed = reference.Map((x, y, channel, frame) => x is > 6 and < 1030 && y is > 2 and < 131 && random.Next(9) == 0 ? 0 : reference[x, y, channel, frame]);
        double[] errors = [.. changed.Samples.Zip(reference.Samples, (value, expected) => Math.Abs(value - expected))];

        ImageComparison result = ImageComparison.Of(changed.ToImage(), reference.ToImage());
        Assert.Equal(errors.Chunk(channels).Count(pixel => pixel.Max() > 0), result.DifferentPixels);
        Assert.Equal(errors.Max(), result.MaximumError);
        Assert.Equal(1, result.MeanAbsoluteError / errors.Average(), 1e-9);
        Assert.Equal(1, result.MeanSquaredError / errors.Average(error => error * error), 1e-9);

        Differences found = Differences.Of(new ImagePair(changed.ToImage(), reference.ToImage(), new ComparisonOptions()), measureColors: false, default);
        (int worstX, int worstY, int worstFrame) = found.LargestAt;
        Assert.Equal(new Patch(7, 3, 1023, 128), found.Bounds);
        Assert.Equal(errors.Max(), errors.AsSpan(((worstFrame * 135 + worstY) * 1040 + worstX) * channels, channels).ToArray().Max());
    }

    [Theory]
    [InlineData(double.NaN, double.NaN, 0)]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity, 0)]
    [InlineData(-0.0, 0, 0)]
    [InlineData(double.NaN, 1, double.PositiveInfinity)]
    [InlineData(1, double.NaN, double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity, double.PositiveInfinity, double.PositiveInfinity)]
    public void OddFloatsGiveNoNaN(double value, double expected, double error)
    {
        static FilterImage Row(double first, double second) => new Picture(SampleType.Single, 2, 1, 1, 1, [first, second]).ToImage();
        ImageComparison result = ImageComparison.Of(Row(value, 0.25), Row(expected, 0.5));
        Assert.Equal(Math.Max(error, 0.25), result.MaximumError);
        Assert.Equal(error > 0 ? 2 : 1, result.DifferentPixels);
        Assert.DoesNotContain(double.NaN, new[] { result.MeanSquaredError, result.PeakSignalToNoiseRatio, result.NormalizedColorDifference });
    }
}
