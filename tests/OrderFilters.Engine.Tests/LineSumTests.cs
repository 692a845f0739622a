using OrderFilters.Ground.Windows.Taps;

namespace OrderFilters.Tests;

/// <summary>The extrema's special paths: windows that are sums of lines, tall windows in slabs, and the 3 x 3 box.</summary>
public class LineSumTests
{
    [Fact]
    public void SumsOfLinesGiveTheWindowsExtreme() => Trial.Sweep(1, trial =>
    {
        int radius = trial.Random.Pick(3, 4, 5, 6, 11);
        int corner = trial.Random.Pick(radius, radius + radius / 2);
        int[][] rows = Rows(radius, (x, y) => Math.Abs(x) + Math.Abs(y) <= corner);
        Picture picture = Picture.Random(trial.Random, trial.Type, Math.Min(trial.AwkwardWidth(), 65), trial.Random.Pick(3, 14));
        bool isMin = trial.Random.Next(2) == 0;
        FilterWindow window = FilterWindow.FromRows(rows);
        picture.Through(image => isMin ? Extremum.Min(image, window, trial.Options) : Extremum.Max(image, window, trial.Options))
            .ShouldBe(Plain.Extreme(picture, Plain.Rows(rows), isMin, trial.Options));
    });

    [Fact]
    public void APlanCoversExactlyItsWindow()
    {
        var random = new Random(5);
        for (int round = 0; round < 60; round++)
        {
            int radius = random.Pick(4, 5, 6, 24, 25, 26, 27, 40);
            (int wide, int rising, int falling) = (random.Next(2, radius + 1), random.Next(2, 2 * radius), random.Next(2, 2 * radius));
            bool hasHole = round % 5 == 0;
            int[][] rows = Rows(radius, (x, y) => Math.Abs(x) <= wide && Math.Abs(x + y) <= rising && Math.Abs(x - y) <= falling && !(hasHole && x == 0 && y == 1));
            HashSet<(int, int)> expected = [.. Plain.Rows(rows).Select(at => (at.X, at.Y))];
            Assert.True(expected.SetEquals(TapPlan.Cheapest(FilterWindow.FromRows(rows).Runs).SelectMany(Offsets)), $"Round {round}");
        }
    }

    [Fact]
    public void ADiamondsCostGrowsWithTheLogarithm() => Assert.InRange(TapPlan.Cheapest(FilterWindow.Diamond(1000).Runs).Single().Cost, 1, 70);

    [Fact]
    public void TallWindowsAreTakenInSlabs() => Trial.Sweep(1, trial =>
    {
        int height = TapPlan.TallestSlab + trial.Random.Pick(0, 1, 300);
        int[][] rows = [.. Enumerable.Range(0, height).Select(y => new[] { y % 97 == 0 ? 1 : 0, 0, y == height - 1 ? 1 : 0 })];
        Picture picture = Picture.Random(trial.Random, trial.Type, trial.Random.Pick(3, 5), 330);
        picture.Through(image => Extremum.Min(image, FilterWindow.FromRows(rows), trial.Options))
            .ShouldBe(Plain.Extreme(picture, Plain.Rows(rows), isMin: true, trial.Options));
    });

    // As a sum of lines this disk has a tenth fewer taps, but they would miss the cache.
    [Fact]
    public void ATallWindowIsASumOfLinesOnlyIfThatSavesHalf()
    {
        Assert.Equal(2, TapPlan.Cheapest(FilterWindow.Disk(250).Runs).Length);
        Assert.Single(TapPlan.Cheapest(FilterWindow.Diamond(250).Runs));
    }

    [Fact]
    public void TheSmallestBoxIsRightAtEveryWidth() => Trial.Sweep(3, trial =>
    {
        Picture picture = Picture.Random(trial.Random, trial.Type, trial.AwkwardWidth() + trial.Random.Next(3), trial.Random.Next(1, 8));
        FilterWindow box = FilterWindow.Box(3, 3);
        picture.Through(image => Extremum.Min(image, box, trial.Options)).ShouldBe(Plain.Extreme(picture, Plain.Box(3, 3), isMin: true, trial.Options));
        picture.Through(image => Extremum.Max(image, box, trial.Options)).ShouldBe(Plain.Extreme(picture, Plain.Box(3, 3), isMin: false, trial.Options));
    });

    private static int[][] Rows(int radius, Func<int, int, bool> holds) =>
        [.. Enumerable.Range(-radius, 2 * radius + 1).Select(y => Enumerable.Range(-radius, 2 * radius + 1).Select(x => holds(x, y) ? 1 : 0).ToArray())];

    private static HashSet<(int X, int Y)> Offsets(TapPlan plan)
    {
        List<HashSet<(int X, int Y)>> stages = [[(0, 0)]];
        foreach (Tap[] taps in plan.Stages.Skip(1))
        {
            stages.Add([.. taps.SelectMany(tap => stages[tap.Stage].Select(at => (at.X + tap.X, at.Y + tap.Y)))]);
        }

        return stages[^1];
    }
}
