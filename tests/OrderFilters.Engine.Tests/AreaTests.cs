using OrderFilters.Ground.Images;

namespace OrderFilters.Tests;

public class AreaTests
{
    [Fact]
    public void GreyPicturesMatchTheDefinition() => Trial.Sweep(1, trial => Check(trial, trial.Picture(4, trial.Random.Pick(1, 1, 1, 2)), trial.Random.Pick(1, 2, 3, 5, 8)));

    [Fact]
    public void TwoLevelsMatchTheDefinition() => Trial.Sweep(1, trial =>
    {
        double[] levels = trial.Type == SampleType.Single ? [-1.5, double.PositiveInfinity] : [trial.Random.Next(3), trial.Type.FullScale() - trial.Random.Next(3)];
        double share = trial.Random.Pick(0, 0.1, 0.4, 0.6, 0.9);
        int width = trial.Random.Pick(1, 7, 63, 64, 65, 129);
        Picture picture = Picture.Of(trial.Type, width, trial.Random.Next(1, 5), (_, _) => levels[trial.Random.NextDouble() < share ? 0 : 1]);
        if (trial.Random.Next(4) == 0)
        {
            picture.Samples[^1] = trial.Type == SampleType.Single ? double.NaN : 100;
        }

        Check(trial, picture, trial.Random.Pick(2, 3, 6));
    });

    [Fact]
    public void AnAreaLargerThanThePictureFlattensIt() => Trial.Sweep(1, trial =>
    {
        int levels = trial.Random.Pick(1, 2, 5);
        Check(trial, Picture.Of(trial.Type, 3, 2, (_, _) => 10 + trial.Random.Next(levels)), trial.Random.Pick(5, 6, 7, int.MaxValue));
    });

    [Theory]
    [InlineData(SampleType.Byte, 400, 5)]
    [InlineData(SampleType.UInt16, 5, 400)]
    [InlineData(SampleType.Single, 193, 5)]
    public void TilesLeaveNoSeams(SampleType type, int width, int height)
    {
        var trial = new Trial(new Random(width), type, new FilterOptions());
        Check(trial, Picture.Random(trial.Random, type, width, height), 6);
    }

    [Theory]
    [InlineData(20, 200)]
    [InlineData(21, 0)]
    public void ALineThatEndsAtATilesEdgeIsCountedInFull(int area, double expected)
    {
        // The tiles meet at column 150, and the third level keeps the picture from the path for two.
        Picture picture = Picture.Of(SampleType.Byte, 300, 1, (x, _) => x is >= 149 and < 169 ? 200 : x == 0 ? 1 : 0);
        Assert.Equal(expected, picture.Through(image => AreaFilter.Apply(image, area, AreaTarget.Bright))[149, 0]);
    }

    [Theory]
    [InlineData(4, 0.58, 300)]
    [InlineData(8, 0.4, 300)]
    [InlineData(8, 0.42, 20000)]
    public void BandsOfRunsAreJoined(int connectivity, double share, int area)
    {
        // Near these shares, components wind through several bands of 16 rows.
        const int Width = 16400;
        const int Height = 40;
        var random = new Random(area);
        byte[] samples = new byte[Width * Height];
        for (int i = 0; i < samples.Length; i++)
        {
            samples[i] = (byte)(i % Width < 2000 && random.NextDouble() < share ? 255 : 0);
        }

        using FilterImage image = FilterImage.FromSamples(samples, Width, Height);
        using FilterImage result = AreaFilter.Apply(image, area, AreaTarget.Bright, connectivity);

        var shape = new Picture(SampleType.Byte, Width, Height, 1, 1, []);
        bool[] seen = new bool[samples.Length];
        for (int start = 0; start < samples.Length; start++)
        {
            if (samples[start] == 0 || seen[start])
            {
                continue;
            }

            List<int> members = [start];
            seen[start] = true;
            for (int i = 0; i < members.Count; i++)
            {
                foreach ((int x, int y) in PlainAreas.Neighbors(shape, members[i] % Width, members[i] / Width, connectivity))
                {
                    if (samples[y * Width + x] != 0 && !seen[y * Width + x])
                    {
                        seen[y * Width + x] = true;
                        members.Add(y * Width + x);
                    }
                }
            }

            members.ForEach(member => samples[member] = (byte)(members.Count < area ? 0 : 255));
        }

        Assert.True(samples.AsSpan().SequenceEqual((byte[])result.ToArray()));
    }

    private static void Check(Trial trial, Picture picture, int area)
    {
        AreaTarget target = trial.Random.Pick(Enum.GetValues<AreaTarget>());
        int connectivity = trial.Random.Pick(4, 8);
        picture.Through(image => AreaFilter.Apply(image, area, target, connectivity, trial.Options))
            .ShouldBe(PlainAreas.Filter(picture, area, target, connectivity).WithAlphaOf(picture, trial.Options));
    }
}
