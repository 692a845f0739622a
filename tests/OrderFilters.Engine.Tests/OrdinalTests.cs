using OrderFilters.Filters.Ranks;
using OrderFilters.Filters.Ranks.Ordinals;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;

namespace OrderFilters.Tests;

/// <summary>The paths of the Ordinal algorithm that only large windows, long windows or deep stacks take.</summary>
public class OrdinalTests
{
    // With so little room, a small window needs several bands, whose guesses miss and overflow.
    [Fact]
    public void NarrowBandsMatchBruteForce() => Trial.Sweep(1, trial =>
    {
        int[][] rows = trial.Random.Next(2) == 0 ? trial.Rows(7) : trial.Rows(4, 3);
        int side = trial.Random.Next(2, 6);
        (FilterWindow window, Offset[] offsets) = trial.Random.Pick(
            (FilterWindow.FromRows(rows), Plain.Rows(rows)),
            (FilterWindow.Box(side + 6, side), Plain.Box(side + 6, side)),
            (FilterWindow.Box(side, 2, 2), Plain.Box(side, 2, 2)));
        Picture picture = Content(trial, trial.Random.Next(20, 45), trial.Random.Next(9, 36), window.Depth);
        Func<long, long> index = AnyIndex(trial.Random);

        Picture result = picture.Through(image =>
        {
            var job = new RankJob(window, index, RankAlgorithm.Ordinal, new FilterRun(image, trial.Options, BorderMode.Replicate));
            job.Plan = new OrdinalPlan(job, mostInBand: trial.Random.Pick(1, 400));
            return job.Apply();
        });

        result.ShouldBe(Plain.Select(picture, offsets, index, trial.Options));
    });

    // From 13 wide, a box is counted along its rows, in vectors of 16 to 64.
    [Fact]
    public void FlatBoxesMatchBruteForce() => Trial.Sweep(1, trial =>
    {
        (int width, int height) = (trial.Random.Pick(12, 13, 15, 16, 17, 32, 33, 63, 64, 65), trial.Random.Pick(3, 4));
        Picture picture = Content(trial, trial.Random.Next(9, 40), trial.Random.Next(9, 20), 1);
        picture.Through(image => Ranking.Median(image, FilterWindow.Box(width, height), trial.Options, RankAlgorithm.Ordinal))
            .ShouldBe(Plain.Select(picture, Plain.Box(width, height), m => m / 2, trial.Options));
    });

    // A box has a table of its own beyond 32 x 32 with 512 bits, and else beyond 64 x 64. The last is thinner than a block.
    [Fact]
    public void LargeBoxesMatchSliding() => Trial.Sweep(1, trial =>
    {
        (int width, int height) = trial.Random.Pick((32, 32), (33, 32), (64, 64), (65, 64), (92, 45), (26, 160), (7, 170));
        Picture picture = Content(trial, trial.Random.Next(9, 40), trial.Random.Next(9, 20), 1);
        double percentile = trial.Random.Pick(0, 30, 50, 100);
        picture.Through(image => Ranking.Percentile(image, FilterWindow.Box(width, height), percentile, trial.Options, RankAlgorithm.Ordinal))
            .ShouldBe(picture.Through(image => Ranking.Percentile(image, FilterWindow.Box(width, height), percentile, trial.Options, RankAlgorithm.Sliding)));
    });

    // Up to 12 frames share a sort.
    [Theory]
    [InlineData(SampleType.Byte, BorderMode.Ignore, 12)]
    [InlineData(SampleType.UInt16, BorderMode.Reflect, 13)]
    [InlineData(SampleType.Single, BorderMode.Constant, 25)]
    public void DeepStacksMatchBruteForce(SampleType type, BorderMode border, int frames)
    {
        var options = new FilterOptions { Border = border, BorderValue = 1 };
        Picture picture = Picture.Random(new Random(frames), type, 35, 10, frames: frames);
        picture.Through(image => Ranking.Median(image, FilterWindow.Box(3, 2, 4), options, RankAlgorithm.Ordinal))
            .ShouldBe(Plain.Select(picture, Plain.Box(3, 2, 4), m => m / 2, options));
    }

    // Up to four times as wide as deep, a frame's first counts follow from the frame before.
    [Fact]
    public void FlatVolumesMatchBruteForce() => Trial.Sweep(1, trial =>
    {
        (int width, int depth) = trial.Random.Pick((8, 2), (9, 2), (26, 7));
        Picture picture = Picture.Random(trial.Random, trial.Type, trial.Random.Pick(7, 33, 66), trial.Random.Pick(3, 10), frames: 3);
        picture.Through(image => Ranking.Median(image, FilterWindow.Box(width, 2, depth), trial.Options, RankAlgorithm.Ordinal))
            .ShouldBe(Plain.Select(picture, Plain.Box(width, 2, depth), m => m / 2, trial.Options));
    });

    [Fact]
    public void ANetworkWithDepthMatchesBruteForce()
    {
        var options = new FilterOptions { Border = BorderMode.Mirror };
        Picture picture = Picture.Random(new Random(5), SampleType.UInt16, 35, 6, frames: 6);
        picture.Through(image => Ranking.Median(image, FilterWindow.Box(5, 5, 5), options, RankAlgorithm.Network))
            .ShouldBe(Plain.Select(picture, Plain.Box(5, 5, 5), m => m / 2, options));
    }

    [Fact]
    public void ThinBoxesMatchBruteForce() => Trial.Sweep(1, trial =>
    {
        (int thickness, int depth) = trial.Random.Pick((1, 1), (1, 1), (2, 1), (1, 2));
        int length = 32 * thickness * depth + trial.Random.Next(3);
        (int along, int across) = trial.Random.Pick((1, 2), (400, 1), (40, 9));
        bool runsAcross = trial.Random.Next(2) == 0;
        (int width, int height) = runsAcross ? (length, thickness) : (thickness, length);
        Picture picture = runsAcross ? Content(trial, along, across, depth) : Content(trial, across, along, depth);
        FilterWindow window = FilterWindow.Box(width, height, depth);

        Assert.True(StripPlan.Suits(window));
        picture.Through(image => Ranking.Median(image, window, trial.Options, RankAlgorithm.Ordinal))
            .ShouldBe(Plain.Select(picture, Plain.Box(width, height, depth), m => m / 2, trial.Options));
    });

    // Brute force would take minutes at these sizes. Sliding shares no search with Ordinal, and is itself checked against brute force.
    // A box is sorted in bands from 103 wide.
    [Theory]
    [InlineData(SampleType.UInt16, BorderMode.Replicate, 64, false)]
    [InlineData(SampleType.Single, BorderMode.Ignore, 65, false)]
    [InlineData(SampleType.UInt16, BorderMode.Constant, 102, false)]
    [InlineData(SampleType.UInt16, BorderMode.Mirror, 103, false)]
    [InlineData(SampleType.UInt16, BorderMode.Ignore, 301, false)]
    [InlineData(SampleType.Byte, BorderMode.Wrap, 101, false)]
    [InlineData(SampleType.UInt16, BorderMode.Wrap, 101, true)]
    [InlineData(SampleType.Single, BorderMode.Reflect, 141, true)]
    public void LargeWindowsOverSeveralTilesMatchSliding(SampleType type, BorderMode border, int side, bool isDisk)
    {
        var trial = new Trial(new Random(side), type, new FilterOptions { Border = border });
        FilterWindow window = isDisk ? FilterWindow.Disk(side / 2) : FilterWindow.Box(side, side);
        Picture picture = Slope(trial, 230, isDisk ? 20 : 110);
        picture.Through(image => Ranking.Percentile(image, window, 40, trial.Options, RankAlgorithm.Ordinal))
            .ShouldBe(picture.Through(image => Ranking.Percentile(image, window, 40, trial.Options, RankAlgorithm.Sliding)));
    }

    [Fact]
    public void BandsMatchSlidingAtEveryVectorWidth()
    {
        FilterWindow window = FilterWindow.Box(120, 110);
        Picture picture = Slope(new Trial(new Random(120), SampleType.Single, new FilterOptions()), 60, 30);
        Picture expected = picture.Through(image => Ranking.Median(image, window, algorithm: RankAlgorithm.Sliding));
        Assert.All(Trial.VectorWidths, width => picture.Through(image => Ranking.Median(image, window, new FilterOptions { VectorWidth = width })).ShouldBe(expected));
    }

    private static Func<long, long> AnyIndex(Random random) => random.Pick<Func<long, long>>(m => m / 2, m => m / 5, _ => 0, m => m - 1);

    // Noise, a slope, or two levels that tie almost everywhere.
    private static Picture Content(Trial trial, int width, int height, int frames) => trial.Random.Next(frames > 1 ? 1 : 3) switch
    {
        0 => Picture.Random(trial.Random, trial.Type, width, height, frames: frames),
        1 => Slope(trial, width, height),
        _ => Picture.Of(trial.Type, width, height, (x, _) => trial.Random.Next(width) < x / 2 ? trial.Type.FullScale() : 0),
    };

    private static Picture Slope(Trial trial, int width, int height) => Picture.Of(trial.Type, width, height, (x, y) =>
    {
        double share = (x * 3 + y * 2 + trial.Random.Next(40)) % 500 / 500.0;
        return trial.Type != SampleType.Single ? Math.Floor(share * trial.Type.FullScale())
            : trial.Random.Next(20) == 0 ? double.NaN
            : (float)(share - 0.3);
    });
}
