using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tests;

public class RankTests
{
    public static TheoryData<RankAlgorithm> Algorithms { get; } = [.. Enum.GetValues<RankAlgorithm>()];

    public static TheoryData<RankAlgorithm> AnyShape { get; } = [RankAlgorithm.Auto, RankAlgorithm.Network, RankAlgorithm.Bitwise, RankAlgorithm.Ordinal, RankAlgorithm.Sliding];

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void BoxesAndVolumesMatchBruteForce(RankAlgorithm algorithm) => Trial.Sweep(
        3,
        trial =>
        {
            int depth = trial.Random.Pick(1, 1, 1, 2, 3), longest = depth > 1 ? 4 : 8;
            (int width, int height) = (trial.Random.Next(1, longest), trial.Random.Next(1, longest));
            Check(trial, trial.Picture(7, trial.Random.Next(1, 2 * depth)), FilterWindow.Box(width, height, depth), Plain.Box(width, height, depth), algorithm);
        },
        algorithm == RankAlgorithm.Histogram ? [SampleType.Byte] : null);

    [Fact]
    public void TheThreeByThreeMedianMatchesBruteForce() => Trial.Sweep(6, trial =>
    {
        Picture picture = Picture.Random(trial.Random, trial.Type, trial.AwkwardWidth() + trial.Random.Next(4), trial.Random.Next(1, 7));
        picture.Through(image => Ranking.Median(image, FilterWindow.Box(3, 3), trial.Options)).ShouldBe(Plain.Select(picture, Plain.Box(3, 3), m => m / 2, trial.Options));
    });

    [Fact]
    public void EveryThreeByThreeRankMatchesBruteForce() => Trial.Sweep(9, trial =>
        Check(trial, Picture.Random(trial.Random, trial.Type, trial.AwkwardWidth() + 3, trial.Random.Next(1, 6)), FilterWindow.Box(3, 3), Plain.Box(3, 3), RankAlgorithm.Auto));

    // Ordinal's table has bytes up to a radius of 64, and bits beyond.
    [Theory]
    [InlineData(7)]
    [InlineData(15)]
    [InlineData(64)]
    [InlineData(65)]
    public void RoundWindowsMatchBruteForceAtEveryVectorWidth(int radius)
    {
        foreach (VectorWidth width in Trial.VectorWidths)
        {
            Trial trial = TrialFor((SampleType)(radius % 3), BorderMode.Reflect, radius);
            trial = trial with { Options = trial.Options with { VectorWidth = width } };
            Picture picture = Picture.Random(trial.Random, trial.Type, radius < 20 ? 17 : 9, radius < 20 ? 9 : 2);
            Check(trial, picture, FilterWindow.Disk(radius), Plain.Disk(radius), RankAlgorithm.Ordinal);
            Check(trial, picture, FilterWindow.Diamond(radius), [.. Plain.Disk(radius).Where(at => Math.Abs(at.X) + Math.Abs(at.Y) <= radius)], RankAlgorithm.Ordinal);
        }
    }

    [Theory]
    [MemberData(nameof(AnyShape))]
    public void MasksWeightsAndDisksMatchBruteForce(RankAlgorithm algorithm) => Trial.Sweep(1, trial =>
    {
        int[][] rows = trial.Random.Next(2) == 0 ? trial.Rows(8) : trial.Rows(5, 4);
        Check(trial, trial.Picture(7), FilterWindow.FromRows(rows), Plain.Rows(rows), algorithm);
        double radius = trial.Random.Pick(1, 2, 2.3, 3.7);
        Check(trial, trial.Picture(7), FilterWindow.Disk(radius), Plain.Disk(radius), algorithm);
    });

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void TilesJoinWithoutSeams(RankAlgorithm algorithm)
    {
        foreach ((SampleType type, int width, int height) in new[] { (SampleType.Byte, 4200, 9), (SampleType.Byte, 70, 300), (SampleType.Single, 1100, 70) })
        {
            Trial trial = TrialFor(algorithm == RankAlgorithm.Histogram ? SampleType.Byte : type, BorderMode.Ignore, width);
            Check(trial, Picture.Random(trial.Random, trial.Type, width, height), FilterWindow.Box(4, 3), Plain.Box(4, 3), algorithm);
        }
    }

    // Around the largest network, the counters of a byte, and the thinnest box that Ordinal takes in blocks.
    [Theory]
    [InlineData(RankAlgorithm.Auto, 10, 10)]
    [InlineData(RankAlgorithm.Auto, 12, 13)]
    [InlineData(RankAlgorithm.Auto, 15, 17)]
    [InlineData(RankAlgorithm.Auto, 16, 16)]
    [InlineData(RankAlgorithm.Network, 11, 11)]
    [InlineData(RankAlgorithm.Network, 150, 1)]
    [InlineData(RankAlgorithm.Network, 1, 150)]
    [InlineData(RankAlgorithm.Bitwise, 15, 17)]
    [InlineData(RankAlgorithm.Bitwise, 16, 16)]
    [InlineData(RankAlgorithm.Ordinal, 95, 3)]
    [InlineData(RankAlgorithm.Ordinal, 96, 3)]
    [InlineData(RankAlgorithm.Ordinal, 2, 63)]
    [InlineData(RankAlgorithm.Ordinal, 2, 64)]
    [InlineData(RankAlgorithm.GilWerman, 31, 20)]
    public void MiddleSizesMatchBruteForce(RankAlgorithm algorithm, int width, int height)
    {
        foreach (SampleType type in Enum.GetValues<SampleType>())
        {
            Trial trial = TrialFor(type, (BorderMode)((width + (int)type) % 6), width);
            Check(trial, Picture.Random(trial.Random, type, 95, 12), FilterWindow.Box(width, height), Plain.Box(width, height), algorithm);
        }
    }

    [Theory]
    [InlineData(RankAlgorithm.Histogram, SampleType.Byte, BorderMode.Reflect, 255, 257)]
    [InlineData(RankAlgorithm.Histogram, SampleType.Byte, BorderMode.Replicate, 256, 256)]
    [InlineData(RankAlgorithm.Histogram, SampleType.Byte, BorderMode.Ignore, 301, 299)]
    [InlineData(RankAlgorithm.Ordinal, SampleType.UInt16, BorderMode.Mirror, 301, 260)]
    [InlineData(RankAlgorithm.Ordinal, SampleType.Single, BorderMode.Wrap, 257, 257)]
    [InlineData(RankAlgorithm.GilWerman, SampleType.Single, BorderMode.Constant, 257, 257)]
    [InlineData(RankAlgorithm.Sliding, SampleType.UInt16, BorderMode.Reflect, 300, 301)]
    [InlineData(RankAlgorithm.Auto, SampleType.UInt16, BorderMode.Replicate, 32767, 2)]
    [InlineData(RankAlgorithm.Auto, SampleType.Byte, BorderMode.Constant, 2, 32767)]
    public void WindowsPast255MatchBruteForce(RankAlgorithm algorithm, SampleType type, BorderMode border, int width, int height)
    {
        Trial trial = TrialFor(type, border, width);
        Check(trial, Picture.Random(trial.Random, type, 7, 5), FilterWindow.Box(width, height), Plain.Box(width, height), algorithm);
    }

    [Theory]
    [InlineData(15)]
    [InlineData(181)]
    public void LargeDisksMatchBruteForce(double radius)
    {
        Trial trial = TrialFor(SampleType.UInt16, BorderMode.Wrap, (int)radius);
        Check(trial, Picture.Random(trial.Random, trial.Type, radius < 20 ? 80 : 5, radius < 20 ? 70 : 4), FilterWindow.Disk(radius), Plain.Disk(radius), RankAlgorithm.Ordinal);
    }

    [Fact]
    public void HeavyWeightsMatchBruteForce()
    {
        Trial trial = TrialFor(SampleType.UInt16, BorderMode.Ignore, 1);
        int[][] rows = [[20_000, 1, 30_000], [7, 40_000, 0]];
        Check(trial, Picture.Random(trial.Random, trial.Type, 6, 5), FilterWindow.FromRows(rows), Plain.Rows(rows), RankAlgorithm.Auto);
    }

    // A network takes the first. Over the second it would read millions of keys for each tile.
    [Theory]
    [InlineData(1401)]
    [InlineData(1501)]
    public void AFewSamplesFarApartMatchBruteForce(int side)
    {
        int[][] rows = [.. Enumerable.Range(0, side).Select(_ => new int[side])];
        rows[0][0] = rows[side / 2][side / 2] = rows[^1][^1] = 1;
        Offset[] offsets = [new(-side / 2, -side / 2), new(0, 0), new(side / 2, side / 2)];
        Trial trial = TrialFor(SampleType.UInt16, BorderMode.Wrap, side);
        Check(trial, Picture.Random(trial.Random, trial.Type, 9, 11), FilterWindow.FromRows(rows), offsets, RankAlgorithm.Auto);
    }

    [Fact]
    public void BitwiseCountsWeightsTooHeavyForAByte() => Trial.Sweep(
        1,
        trial =>
        {
            int[][] rows = trial.Rows(3, trial.Random.Pick(100, 255, 256, 700));
            Check(trial, trial.Picture(2), FilterWindow.FromRows(rows), Plain.Rows(rows), RankAlgorithm.Bitwise);
        },
        [SampleType.Byte]);

    [Fact]
    public void TheLargestWindowSeesAWrappedImageEvenly()
    {
        // 32,767 is 7 x 4,681, so each sample counts equally often.
        Picture picture = Picture.Random(new Random(1), SampleType.UInt16, 7, 7, frames: 7);
        double median = picture.Samples.Order().ElementAt(343 / 2);
        picture.Through(image => Ranking.Median(image, FilterWindow.Box(32767, 32767, 32767), new FilterOptions { Border = BorderMode.Wrap }))
            .ShouldBe(picture.Map((_, _, _, _) => median));
    }

    // Gil and Werman, section 3. Each step right turns one low filler into a high one, and each step down turns p.
    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(12)]
    public void TheMedianFilterSortsThroughTheLowerBoundMatrix(int p)
    {
        var random = new Random(p);
        double[] numbers = [.. Enumerable.Range(0, p * p).Select(_ => (double)random.NextSingle())];
        int side = 3 * p - 2, window = 2 * p - 1;
        int[,] isHigh = LowerBoundFillers(p);
        Picture matrix = Picture.Of(SampleType.Single, side, side, (x, y) =>
            x >= p - 1 && x < window && y >= p - 1 && y < window ? numbers[(y - p + 1) * p + x - p + 1] : isHigh[y, x] == 1 ? 2 : -1);

        Picture medians = matrix.Through(image => Ranking.Median(image, FilterWindow.Box(window, window), null, RankAlgorithm.GilWerman));

        Assert.Equal(numbers.Order(), Enumerable.Range(0, p * p).Select(i => medians[p - 1 + i % p, p - 1 + i / p]));
    }

    [Theory]
    [InlineData(RankAlgorithm.Network, SampleType.Byte, 13, "at most 150 samples")]
    [InlineData(RankAlgorithm.Bitwise, SampleType.Byte, 256, "at most 65535 samples")]
    [InlineData(RankAlgorithm.Histogram, SampleType.UInt16, 3, "only Byte samples")]
    [InlineData(RankAlgorithm.Ordinal, SampleType.Single, 4097, "span at most")]
    [InlineData(RankAlgorithm.GilWerman, SampleType.Single, 2000, "span at most")]
    public void AnAlgorithmThatCannotDoTheJobSaysWhy(RankAlgorithm algorithm, SampleType type, int size, string reason)
    {
        using FilterImage image = Picture.Of(type, 2, 2, (_, _) => 0).ToImage();
        Assert.Contains(reason, Assert.Throws<UnsuitableImageException>(() => Ranking.Median(image, FilterWindow.Box(size, size), null, algorithm)).Message);
    }

    [Fact]
    public void APercentileTypedAsADecimalLandsOnItsIndex()
    {
        // 375 x 18.4 / 100 is exactly 69, but a hair less in doubles.
        Picture ramp = Picture.Of(SampleType.UInt16, 375, 1, (x, _) => x);
        Assert.Equal(69, ramp.Through(image => Ranking.Percentile(image, FilterWindow.Box(375, 1), 18.4))[187, 0]);
    }

    // The top-left window's corner is high. The strips right of it and below it each add one or p highs to what they push out.
    private static int[,] LowerBoundFillers(int p)
    {
        int window = 2 * p - 1;
        int[,] isHigh = new int[3 * p - 2, 3 * p - 2];
        for (int y = 0; y < p - 1; y++)
        {
            for (int x = 0; x < p - 1; x++)
            {
                isHigh[y, x] = isHigh[y, x + window] = isHigh[y + window, x] = isHigh[y + window, x + window] = 1;
            }

            isHigh[p - 1, window + y] = 1;
            for (int x = p - 1; x < window; x++)
            {
                isHigh[window + y, x] = 1;
            }
        }

        return isHigh;
    }

    private static Trial TrialFor(SampleType type, BorderMode border, int seed) => new(new Random(seed), type, new FilterOptions { Border = border, BorderValue = 1, ThreadCount = 3 });

    private static void Check(Trial trial, Picture picture, FilterWindow window, Offset[] offsets, RankAlgorithm algorithm)
    {
        int n = offsets.Sum(offset => offset.Weight), rank = trial.Random.Next(-n, n), percentile = trial.Random.Pick(0, 100, trial.Random.Next(101));
        (Func<FilterImage, FilterImage> filter, Func<long, long> index) = trial.Random.Pick<(Func<FilterImage, FilterImage>, Func<long, long>)>(
            (image => Ranking.Median(image, window, trial.Options, algorithm), m => m / 2),
            (image => Ranking.Rank(image, window, rank, trial.Options, algorithm), m => (long)(((rank + n) % n + 0.5m) * m / n)),
            (image => Ranking.Percentile(image, window, percentile, trial.Options, algorithm), m => Math.Min(m * percentile / 100, m - 1)));
        picture.Through(filter).ShouldBe(Plain.Select(picture, offsets, index, trial.Options));
    }
}
