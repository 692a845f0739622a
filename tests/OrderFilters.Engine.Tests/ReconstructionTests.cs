using OrderFilters.Ground.Images;

namespace OrderFilters.Tests;

public class ReconstructionTests
{
    [Fact]
    public void AMarkerGrowsAsDefined() => Trial.Sweep(1, trial =>
    {
        Picture picture = trial.Picture(5, trial.Random.Pick(1, 1, 2));
        Picture dense = picture.Another(trial.Random, trial.Random.Pick(1, picture.Frames));
        Picture marker = dense.Map((x, y, channel, frame) => trial.Random.Next(9) == 0 ? dense[x, y, channel, frame] : trial.Type == SampleType.Single ? -3 : 0);
        double? noData = marker.PickNoData(trial.Random) is double value && value > 0 ? value : null;
        int connectivity = trial.Random.Pick(4, 8);
        using FilterImage second = marker.WithNoData(noData);

        Picture seeds = marker.Replacing(noData, trial.Type == SampleType.Single ? double.NaN : 0);
        Picture expected = Grow(picture, picture.Map((x, y, channel, frame) => seeds[x, y, channel, frame % marker.Frames]), connectivity);
        picture.Through(image => Reconstruction.FromMarker(image, second, connectivity, trial.Options)).ShouldBe(expected.WithAlphaOf(picture, trial.Options));
    });

    [Fact]
    public void EveryOperationMatchesItsDefinition() => Trial.Sweep(1, trial =>
    {
        Picture picture = trial.Picture(6);
        ReconstructionOperation operation = trial.Random.Pick(Enum.GetValues<ReconstructionOperation>());
        int connectivity = trial.Random.Pick(4, 8);
        Offset[] box = Plain.Box(3, 2);
        Picture negated = PlainAreas.Negated(picture);
        Picture expected = operation switch
        {
            ReconstructionOperation.Open => Grow(picture, Plain.Extreme(picture, box, isMin: true, trial.Options), connectivity),
            ReconstructionOperation.Close => PlainAreas.Negated(Grow(negated, PlainAreas.Negated(Plain.Extreme(picture, box, isMin: false, trial.Options)), connectivity)),
            ReconstructionOperation.FillHoles => Combine(picture, FromEdge(negated, connectivity), (sample, level) => double.IsNaN(level) ? sample : -level),
            _ => Combine(picture, FromEdge(picture, connectivity), (sample, level) => double.IsNaN(level) ? sample : sample == level ? 0 : (float)(sample - level)),
        };

        picture.Through(image => Reconstruction.Apply(image, operation, FilterWindow.Box(3, 2), connectivity, trial.Options))
            .ShouldBe(expected.WithAlphaOf(picture, trial.Options));
    });

    [Theory]
    [InlineData(SampleType.Byte, 4, 210)]
    [InlineData(SampleType.UInt16, 8, 20)]
    [InlineData(SampleType.Single, 4, 20)]
    public void TheFloodFinishesWhatTheSweepsLeave(SampleType type, int connectivity, int height)
    {
        // Corridors that turn at every other column are beyond any number of sweeps. The tallest picture has two bands.
        var random = new Random(connectivity);
        const int Width = 330;
        Picture maze = Picture.Of(type, Width, height, (x, y) =>
        {
            bool isWall = x % 6 == 5 && y != (x % 12 == 5 ? height - 1 : 0);
            double level = isWall ? 0.1 * random.NextDouble() : 1 - 0.5 * x / Width - 0.3 * random.NextDouble();
            return type == SampleType.Single ? (float)(level - 0.4) : Math.Round(level * type.FullScale());
        });
        Picture marker = maze.Map((x, y, _, _) => (x, y) == (0, 0) ? type.FullScale() : type == SampleType.Single ? -1 : 0);
        using FilterImage second = marker.ToImage();

        maze.Through(image => Reconstruction.FromMarker(image, second, connectivity, new FilterOptions { ThreadCount = 3 })).ShouldBe(Grow(maze, marker, connectivity));
    }

    [Fact]
    public void AMapsCollarCountsAsOutside()
    {
        double[] rows =
        [
            7, 7, 7, 7, 7, 7,
            7, 2, 9, 9, 9, 7,
            7, 9, 9, 3, 9, 7,
            7, 9, 9, 9, 9, 7,
            7, 7, 7, 7, 7, 7,
        ];
        var map = new Picture(SampleType.UInt16, 6, 5, 1, 1, rows);
        using FilterImage image = map.WithNoData(7);
        Reconstruction.Apply(image, ReconstructionOperation.FillHoles).Take().ShouldBe(map.Replacing(3, 9));
    }

    private static Picture Combine(Picture picture, Picture levels, Func<double, double, double> combine) =>
        picture with { Samples = [.. picture.Samples.Zip(levels.Samples, combine)] };

    private static Picture FromEdge(Picture picture, int connectivity)
    {
        bool IsEdge(int x, int y) => x == 0 || y == 0 || x == picture.Width - 1 || y == picture.Height - 1;
        Picture missing = picture.Map((x, y, channel, frame) => double.IsNaN(picture[x, y, channel, frame]) ? 1 : double.NaN);
        Picture outside = Grow(missing, missing.Map((x, y, _, _) => IsEdge(x, y) ? 1 : double.NaN), connectivity);
        Picture seeds = picture.Map((x, y, channel, frame) =>
            IsEdge(x, y) || PlainAreas.Neighbors(picture, x, y, connectivity).Any(at => outside[at.X, at.Y, channel, frame] == 1) ? double.PositiveInfinity : double.NaN);
        return Grow(picture, seeds, connectivity);
    }

    /// <summary>Lets every pixel raise its neighbours until none can. NaN is no level.</summary>
    private static Picture Grow(Picture picture, Picture marker, int connectivity)
    {
        Picture levels = Combine(picture, marker, Math.Min);
        int pixelSize = picture.Channels;
        var waiting = new PriorityQueue<int, double>(levels.Samples.Select((level, index) => (index, -level)).Where(entry => !double.IsNaN(entry.Item2)));
        while (waiting.TryDequeue(out int index, out _))
        {
            (int y, int x) = Math.DivRem(index / pixelSize % (picture.Width * picture.Height), picture.Width);
            foreach ((int column, int row) in PlainAreas.Neighbors(picture, x, y, connectivity))
            {
                int neighbor = index + ((row - y) * picture.Width + column - x) * pixelSize;
                double offered = Math.Min(levels.Samples[index], picture.Samples[neighbor]);
                if (!double.IsNaN(offered) && !(offered <= levels.Samples[neighbor]))
                {
                    levels.Samples[neighbor] = offered;
                    waiting.Enqueue(neighbor, -offered);
                }
            }
        }

        return levels;
    }
}
