using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tests;

public class MeanTests
{
    // Both sides of each switch: direct sums, 16-bit lanes, spans of 4 and 16, and the scan along the row.
    private static readonly int[] Widths = [1, 2, 3, 5, 6, 7, 8, 12, 13, 17, 31, 32, 79, 80, 101];
    private static readonly int[] Heights = [1, 2, 3, 4, 5, 8, 9];

    [Fact]
    public void BoxesMatchBruteForce() => Trial.Sweep(6, trial =>
    {
        int width = trial.Random.Pick(Widths);
        Check(trial, trial.Picture(width > 17 ? 4 : 14), width, width > 17 ? trial.Random.Pick(1, 2, 5) : trial.Random.Pick(Heights));
    });

    // Floats are scanned in place from a width plus height of 23, while the image is four boxes wide and one high, and holds no NaN.
    [Fact]
    public void FloatsInImagesAroundFourBoxesWideMatchBruteForce() => Trial.Sweep(4, trial =>
    {
        (int width, int height) = trial.Random.Pick((6, 6), (7, 6), (1, 12), (12, 1), (11, 11), (12, 11), (1, 22), (22, 1), (17, 3), (20, 3), (20, 5), (32, 2), (80, 2));
        int imageHeight = trial.Random.Pick(Math.Max(1, height - 1), height, 2 * height + 1);
        Picture picture = Picture.Random(trial.Random, trial.Type, 4 * width + trial.Random.Pick(-1, 0, 1, 9), imageHeight, oddFloats: false);
        picture.Samples[trial.Random.Next(picture.Samples.Length)] = trial.Random.Pick(0, 0, float.MaxValue, double.PositiveInfinity, double.NaN);
        Check(trial, picture, width, height);
    }, [SampleType.Single]);

    // Large samples that cancel show the order of the additions. A NaN in the last column sends the image down the general path.
    [Fact]
    public void FloatsScannedInPlaceRoundAsOnTheGeneralPath() => Trial.Sweep(2, trial =>
    {
        FilterWindow box = FilterWindow.Box(23, trial.Random.Next(1, 7));
        Picture picture = Picture.Of(trial.Type, 100, 14, (x, _) => x < 30 ? -0.0 : trial.Random.Pick(1e12f, -1e12f, trial.Random.NextSingle(), trial.Random.NextSingle()));
        long[] BitsFarFromTheEnds() =>
            [.. picture.Through(image => Mean.Arithmetic(image, box, trial.Options)).Samples.Where((_, i) => i % 100 is > 11 and < 87).Select(BitConverter.DoubleToInt64Bits)];

        long[] inPlace = BitsFarFromTheEnds();
        picture.Samples[^1] = double.NaN;
        Assert.Equal(BitsFarFromTheEnds(), inPlace);
    }, [SampleType.Single]);

    [Fact]
    public void VolumesMatchBruteForce() => Trial.Sweep(1, trial =>
        Check(trial, trial.Picture(4, trial.Random.Next(1, 5)), trial.Random.Next(1, 4), trial.Random.Pick(1, 2, 5), trial.Random.Pick(2, 3, 11)));

    [Fact]
    public void WindowsFarLargerThanTheImageMatchBruteForce() => Trial.Sweep(1, trial =>
        Check(trial, Picture.Random(trial.Random, trial.Type, trial.Random.Next(1, 6), trial.Random.Next(1, 6)), 40, 33));

    [Fact]
    public void SumsPastThirtyTwoBitsMatchBruteForce() => Trial.Sweep(
        1, trial => Check(trial, Picture.Random(trial.Random, trial.Type, 2, 2), 181, trial.Random.Pick(181, 182)), [SampleType.UInt16]);

    [Theory]
    [InlineData(SampleType.Byte, 3, 2)]
    [InlineData(SampleType.Byte, 8, 16)]
    [InlineData(SampleType.Byte, 10, 13)]
    [InlineData(SampleType.Byte, 4096, 2048)]
    [InlineData(SampleType.Byte, 4096, 2049)]
    [InlineData(SampleType.UInt16, 256, 128)]
    [InlineData(SampleType.UInt16, 254, 129)]
    [InlineData(SampleType.UInt16, 256, 129)]
    [InlineData(SampleType.UInt16, 32767, 32766)]
    public void HalvesRoundUpAtTheTopOfEachLane(SampleType type, int width, int height)
    {
        // Stripes across the even side make every mean half a level below white; one darker sample tips it down.
        double white = type.FullScale();
        Picture halves = Picture.Of(type, 70, 2, (x, y) => white - (width % 2 == 0 ? x : y) % 2);
        Picture tipped = halves.Map((x, y, _, _) => halves[x, y] - (x + y == 0 ? 1 : 0)), blank = halves.Map((_, _, _, _) => white);
        foreach (VectorWidth vectors in Trial.VectorWidths)
        {
            var options = new FilterOptions { Border = BorderMode.Wrap, VectorWidth = vectors };
            Picture Filter(Picture picture) => picture.Through(image => Mean.Arithmetic(image, FilterWindow.Box(width, height), options));
            Filter(halves).ShouldBe(blank);
            Assert.Equal(white - 1, Filter(tipped)[0, 0]);
            Filter(blank).ShouldBe(blank);
        }
    }

    [Theory]
    [InlineData(SampleType.Byte, BorderMode.Ignore)]
    [InlineData(SampleType.UInt16, BorderMode.Mirror)]
    [InlineData(SampleType.Single, BorderMode.Ignore)]
    [InlineData(SampleType.Single, BorderMode.Wrap)]
    [InlineData(SampleType.Single, BorderMode.Constant)]
    public void BandsAndStripsJoinWithoutSeams(SampleType type, BorderMode border)
    {
        var trial = new Trial(new Random(1), type, new FilterOptions { Border = border, BorderValue = 1, ThreadCount = 4 });
        Picture tall = Picture.Random(trial.Random, type, 1100, 130, oddFloats: false), wide = Picture.Random(trial.Random, type, 33000, 2, oddFloats: false);
        Check(trial, tall, 2, 5);
        Check(trial, wide, 4, 3);
        Check(trial, wide, 23, 1);
        Check(trial, Picture.Random(trial.Random, type, 2300, 2), 83, 2);

        // One NaN, met last, sends all the tiles down another path.
        tall.Samples[^1] = wide.Samples[^1] = type == SampleType.Single ? double.NaN : 0;
        Check(trial, tall, 2, 5);
        Check(trial, wide, 23, 1);
    }

    [Fact]
    public void FloatsNeitherOverflowNorSpillIntoOtherWindows()
    {
        double[] row = [float.MaxValue, float.MaxValue, float.MaxValue, 1e-30f, 1e-30f, 1e-30f, double.PositiveInfinity, 0.1f, 0.1f, 0.1f];
        Picture result = Picture.Of(SampleType.Single, row.Length, 1, (x, _) => row[x]).Through(image => Mean.Arithmetic(image, FilterWindow.Box(3, 7)));
        Assert.Equal([float.MaxValue, 1e-30f, double.PositiveInfinity, 0.1f], (double[])[result[1, 0], result[4, 0], result[6, 0], result[8, 0]]);
    }

    [Fact]
    public void OtherShapesAndBoundlessVolumesAreRefused()
    {
        using FilterImage image = FilterImage.FromSamples(new byte[4], 2, 2);
        Assert.Contains("over a box", Assert.Throws<ArgumentException>(() => Mean.Arithmetic(image, FilterWindow.Disk(2))).Message);
        Assert.Contains("at most", Assert.Throws<ArgumentException>(() => Mean.Arithmetic(image, FilterWindow.Box(32767, 32767, 3))).Message);
    }

    private static void Check(Trial trial, Picture picture, int width, int height, int depth = 1)
    {
        bool areFloats = trial.Type == SampleType.Single;
        Picture expected = Plain.Filter(picture, Plain.Box(width, height, depth), trial.Options, (samples, _) =>
            areFloats ? (float)(samples.Sum() / samples.Count) : Math.Floor(samples.Sum() / samples.Count + 0.5));
        picture.Through(image => Mean.Arithmetic(image, FilterWindow.Box(width, height, depth), trial.Options)).ShouldBe(expected, areFloats ? 3e-7 : 0);
    }
}
