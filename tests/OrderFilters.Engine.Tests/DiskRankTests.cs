using OrderFilters.Filters.Ranks;
using OrderFilters.Filters.Ranks.Ordinals.Disks;
using OrderFilters.Ground.Execution;

namespace OrderFilters.Tests;

/// <summary>The walk from level to level that ranks bytes over a disk.</summary>
public class DiskRankTests
{
    // The walk is chosen from a radius of 8, but is the same below it, where brute force is quick. A tile is 64 wide.
    [Fact]
    public void TheWalkMatchesBruteForce() => Trial.Sweep(3, trial =>
    {
        double radius = trial.Random.Pick(1, 1.5, 2.9, 4);
        Picture picture = Content(trial.Random, trial.Random.Pick(1, 15, 17, 33, 63, 64, 65, 130), trial.Random.Next(1, 14));
        Func<long, long> index = trial.Random.Pick<Func<long, long>>(m => m / 2, m => m / 2, m => m / 5, _ => 0, m => m - 1);

        Picture result = picture.Through(image =>
        {
            var job = new RankJob(FilterWindow.Disk(radius), index, RankAlgorithm.Ordinal, new FilterRun(image, trial.Options, BorderMode.Replicate));
            job.Plan = new DiskPlan(job);
            return job.Apply();
        });

        result.ShouldBe(Plain.Select(picture, Plain.Disk(radius), index, trial.Options));
    }, [SampleType.Byte]);

    [Fact]
    public void BothSidesOfTheSmallestRadiusMatchBruteForce() => Trial.Sweep(1, trial =>
    {
        double radius = trial.Random.Pick(7.9, 8, 8.5);
        Picture picture = Content(trial.Random, trial.AwkwardWidth(), 5);
        picture.Through(image => Ranking.Median(image, FilterWindow.Disk(radius), trial.Options))
            .ShouldBe(Plain.Select(picture, Plain.Disk(radius), m => m / 2, trial.Options));
    }, [SampleType.Byte]);

    // Sliding is itself checked against brute force. Edges are counted in parts from a radius of 64, and a tile is at least 512 high.
    [Theory]
    [InlineData(9, 70, 530, BorderMode.Ignore)]
    [InlineData(63, 200, 30, BorderMode.Reflect)]
    [InlineData(64, 200, 30, BorderMode.Wrap)]
    [InlineData(130, 330, 12, BorderMode.Constant)]
    public void LargeDisksAndTallImagesMatchSliding(int radius, int width, int height, BorderMode border)
    {
        var options = new FilterOptions { Border = border, BorderValue = 200 };
        foreach (Picture picture in Contents(new Random(radius), width, height))
        {
            picture.Through(image => Ranking.Median(image, FilterWindow.Disk(radius), options))
                .ShouldBe(picture.Through(image => Ranking.Median(image, FilterWindow.Disk(radius), options, RankAlgorithm.Sliding)));
        }
    }

    [Theory]
    [InlineData(1200, true)]
    [InlineData(1201, false)]
    public void BothSidesOfTheLargestRadiusMatchSliding(int radius, bool walks)
    {
        FilterWindow disk = FilterWindow.Disk(radius);
        var options = new FilterOptions { Border = BorderMode.Wrap };
        Picture picture = Picture.Random(new Random(radius), SampleType.Byte, 9, 4);

        Assert.Equal(walks, DiskPlan.Suits(disk, SampleType.Byte));
        picture.Through(image => Ranking.Median(image, disk, options))
            .ShouldBe(picture.Through(image => Ranking.Median(image, disk, options, RankAlgorithm.Sliding)));
    }

    [Fact]
    public void OnlyTrueDisksOfBytesWalk()
    {
        static FilterWindow WithCenter(int weight) => FilterWindow.FromRows([.. Enumerable.Range(-9, 19).Select(y =>
            Enumerable.Range(-9, 19).Select(x => x == 0 && y == 0 ? weight : x * x + y * y <= 81 ? 1 : 0).ToArray())]);

        Assert.True(DiskPlan.Suits(WithCenter(1), SampleType.Byte));
        Assert.False(DiskPlan.Suits(WithCenter(1), SampleType.UInt16));
        Assert.All(
            [WithCenter(0), WithCenter(2), FilterWindow.Box(19, 19), FilterWindow.Diamond(9), FilterWindow.Ellipse(9, 10), FilterWindow.Disk(7.9)],
            window => Assert.False(DiskPlan.Suits(window, SampleType.Byte)));
    }

    private static Picture Content(Random random, int width, int height) => random.Pick(Contents(random, width, height));

    // Noise, a slope, two levels, and stripes whose median leaps at every row, so that the walk gives up.
    private static Picture[] Contents(Random random, int width, int height) =>
    [
        Picture.Random(random, SampleType.Byte, width, height),
        Picture.Of(SampleType.Byte, width, height, (x, y) => (x + 2 * y + random.Next(9)) % 256),
        Picture.Of(SampleType.Byte, width, height, (x, _) => random.Next(width) < x ? 255 : 0),
        Picture.Of(SampleType.Byte, width, height, (x, y) => x > width - 20 ? random.Next(256) : y % 2 * 255),
    ];
}
