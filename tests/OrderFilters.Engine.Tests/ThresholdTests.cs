using System.Numerics;
using OrderFilters.Ground.Images;

namespace OrderFilters.Tests;

public class ThresholdTests
{
    [Fact]
    public void ALevelPartsTheSamplesAboveIt() => Trial.Sweep(2, trial =>
    {
        Picture picture = Grey(trial);
        double sample = trial.Random.Pick([.. picture.Samples.Where(double.IsFinite), 0]);
        double level = trial.Random.Pick(sample, sample, (float)(sample - 0.5), (float)(sample + 0.5), -1, -0.5, 0, picture.Type.FullScale(), 70000);
        picture.Through(image => Threshold.AtLevel(image, level, trial.Options)).ShouldBe(Above(picture, (_, _, _) => level));
    });

    [Fact]
    public void OtsuTakesTheLowestBestLevelOfEachFrame() => Trial.Sweep(2, trial =>
    {
        Picture picture = Grey(trial, tallest: 5);
        double[] levels = [.. picture.Samples.Chunk(picture.Width * picture.Height).Select(BestLevel)];
        picture.Through(image => Threshold.Otsu(image, trial.Options)).ShouldBe(Above(picture, (_, _, frame) => levels[frame]));
    });

    [Theory]
    [InlineData(SampleType.Byte, 1)]
    [InlineData(SampleType.UInt16, 257)]
    [InlineData(SampleType.Single, 0.125)]
    public void OtsuBreaksATieDownwardAndLeavesAFlatFrameWhite(SampleType type, double unit)
    {
        Assert.Equal([0, 255, 255], Picture.Of(type, 3, 1, (x, _) => (1 + x) * unit).Through(image => Threshold.Otsu(image)).Samples);
        Assert.Equal([255, 255], Picture.Of(type, 2, 1, (_, _) => unit).Through(image => Threshold.Otsu(image)).Samples);
        Assert.Equal([0, 0], Picture.Of(type, 2, 1, (_, _) => 0).Through(image => Threshold.Otsu(image)).Samples);
    }

    [Theory]
    [InlineData(SampleType.Byte)]
    [InlineData(SampleType.UInt16)]
    [InlineData(SampleType.Single)]
    public void OtsuCountsAllBandsOfALargeFrame(SampleType type)
    {
        // Either half alone would be split within itself.
        byte[] samples = [.. Enumerable.Range(0, 1100 * 1000).Select(i => (byte)(i % 50 + (i < 1_050_000 ? 0 : 200)))];
        using var image = FilterImage.FromSamples(
            type == SampleType.Byte ? samples : type == SampleType.UInt16 ? Array.ConvertAll(samples, v => (ushort)v) : Array.ConvertAll(samples, v => (float)v), 1100, 1000);
        using FilterImage result = Threshold.Otsu(image);
        Assert.True(Array.ConvertAll(samples, v => (byte)(v < 200 ? 0 : 255)).AsSpan().SequenceEqual((byte[])result.ToArray()));
    }

    [Fact]
    public void SauvolaMatchesItsFormula() => Trial.Sweep(2, trial =>
    {
        (int width, int height) = trial.Random.Next(6) == 0 ? (trial.Random.Next(30, 80), 2) : (trial.Random.Next(1, 8), trial.Random.Next(1, 12));
        CheckSauvola(Grey(trial, tallest: 6), width, height, trial.Random.Pick(0.2, 0.5, -0.3, 0), trial.Options);
    });

    [Fact]
    public void SauvolaHasNoSeamsBetweenBands() =>
        CheckSauvola(Picture.Random(new Random(1), SampleType.UInt16, 300, 460), 2, 3, 0.2, new FilterOptions { ThreadCount = 3 });

    [Theory]
    [InlineData(181)]
    [InlineData(183)]
    public void SauvolaHoldsTheSumsOfBrightBytesInALargeBox(int side) =>
        CheckSauvola(Picture.Of(SampleType.Byte, 4, 3, (x, y) => 255 - x * y % 3), side, side, 0.002, new FilterOptions());

    [Fact]
    public void SauvolaDecidesNearTiesOfBytesExactly()
    {
        // Nearly flat and bright, where floats lose most of the variance, and with the threshold a hair from the darker level.
        var random = new Random(2);
        CheckSauvola(Picture.Of(SampleType.Byte, 200, 40, (_, _) => random.Next(30) == 0 ? 254 : 255), 7, 7, 0.0037677, new FilterOptions());
    }

    private static void CheckSauvola(Picture picture, int width, int height, double k, FilterOptions options)
    {
        Picture result = picture.Through(image => Threshold.Sauvola(image, width, height, k, options));
        Picture margins = Plain.Filter(picture, Plain.Box(width, height), new FilterOptions { Border = BorderMode.Mirror }, (samples, sample) =>
        {
            double mean = samples.Sum() / samples.Count;
            double deviation = Math.Sqrt(samples.Sum(other => (other - mean) * (other - mean)) / samples.Count);
            return sample - mean * (1 + k * (deviation / (picture.Type.FullScale() / 2) - 1));
        });

        // Rounding may decide a near tie, but not a true one between integers.
        bool IsClose(double margin) => picture.Type == SampleType.Single ? Math.Abs(margin) < 1e-3 : margin != 0 && Math.Abs(margin) < 1e-9;
        result.ShouldBe(margins.Map((x, y, _, frame) => IsClose(margins[x, y, 0, frame]) ? result[x, y, 0, frame] : margins[x, y, 0, frame] > 0 ? 255 : 0) with { Type = SampleType.Byte });
    }

    private static Picture Grey(Trial trial, int tallest = 12) =>
        Picture.Random(trial.Random, trial.Type, trial.AwkwardWidth(), trial.Random.Next(1, tallest + 1), frames: trial.Random.Next(1, 3));

    private static Picture Above(Picture picture, Func<int, int, int, double> level) =>
        picture.Map((x, y, _, frame) => picture[x, y, 0, frame] > level(x, y, frame) ? 255 : 0) with { Type = SampleType.Byte };

    // In whole numbers, so that ties are ties. Every float of the test pictures is a multiple of 2^-80.
    private static double BestLevel(double[] samples)
    {
        double[] sorted = [.. samples.Where(double.IsFinite).Order()];
        BigInteger[] whole = Array.ConvertAll(sorted, sample => new BigInteger(Math.ScaleB(sample, 80)));
        BigInteger total = whole.Aggregate(BigInteger.Zero, BigInteger.Add);
        (double level, BigInteger best, BigInteger bestPairs, BigInteger lower) = (0, 0, 1, 0);
        for (int count = 1; count < sorted.Length; count++)
        {
            lower += whole[count - 1];
            BigInteger score = BigInteger.Pow((total - lower) * count - lower * (sorted.Length - count), 2);
            BigInteger pairs = count * (sorted.Length - count);
            if (sorted[count] > sorted[count - 1] && score * bestPairs > best * pairs)
            {
                (level, best, bestPairs) = (sorted[count - 1], score, pairs);
            }
        }

        return level;
    }
}
