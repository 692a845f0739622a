using OrderFilters.Ground.Images;

namespace OrderFilters.Tests;

public class MergeTests
{
    [Fact]
    public void EveryOperationMatchesItsDefinition() => Trial.Sweep(2, trial =>
    {
        Picture first = trial.Picture(2);
        Picture[] pictures = [first, .. Enumerable.Range(0, trial.Random.Next(5)).Select(_ => first.Another(trial.Random, trial.Random.Next(1, 4)))];
        double?[] noData = Array.ConvertAll(pictures, picture => picture.PickNoData(trial.Random));
        MergeOperation operation = trial.Random.Pick(MergeOperation.Median, MergeOperation.Min, MergeOperation.Max, MergeOperation.Mean, MergeOperation.Frames);
        int percentile = operation switch { MergeOperation.Min => 0, MergeOperation.Max => 100, MergeOperation.Median => 50, _ => trial.Random.Next(101) };

        // Frames stands for a percentile here.
        using ImageMerger merger = operation == MergeOperation.Frames ? ImageMerger.ForPercentile(percentile, trial.Options) : new ImageMerger(operation, trial.Options);
        foreach ((Picture picture, double? value) in pictures.Zip(noData))
        {
            using FilterImage image = picture.WithNoData(value);
            merger.Add(image);
        }

        Picture[] present = [.. pictures.Zip(noData, (picture, value) => picture.Replacing(value, double.NaN))];
        Picture expected = first.Map((x, y, channel, _) =>
        {
            double[] samples = [.. present.SelectMany(picture => Enumerable.Range(0, picture.Frames).Select(frame => picture[x, y, channel, frame])).Where(sample => !double.IsNaN(sample))];
            return samples.Length == 0 ? double.NaN
                : operation != MergeOperation.Mean ? samples.Order().ElementAt(Math.Min(samples.Length * percentile / 100, samples.Length - 1))
                : trial.Type == SampleType.Single ? (float)samples.Average()
                : Math.Floor(samples.Average() + 0.5);
        });
        double? resultNoData = noData.FirstOrDefault(value => value is not null);
        FilterImage result = merger.Finish();
        Assert.Equal(resultNoData, result.NoData);
        result.Take().ShouldBe(expected.Replacing(double.NaN, resultNoData ?? double.NaN));
    });

    [Fact]
    public void AnyNumberOfFramesIsSorted()
    {
        var random = new Random(1);
        foreach (int count in Enumerable.Range(1, 34).Append(300))
        {
            Picture stack = Picture.Random(random, SampleType.UInt16, count == 300 ? 140 : 20, 1, frames: count);
            int percentile = random.Next(100);
            Merge(ImageMerger.ForPercentile(percentile), stack.ToImage()).Take().ShouldBe(Picture.Of(
                stack.Type, stack.Width, 1, (x, y) => Enumerable.Range(0, count).Select(frame => stack[x, y, 0, frame]).Order().ElementAt(count * percentile / 100)));
        }
    }

    [Theory]
    [InlineData("Z", 3, "C", 2, 5, 6)]
    [InlineData("C", 2, "Z", 3, 3, 6)]
    public void AStacksChannelsStayApart(string slow, int slowLength, string fast, int fastLength, double firstMax, double secondMax)
    {
        FilterImage result = Merge(new ImageMerger(MergeOperation.Max), Stack(new ImageAxis(slow, slowLength), new ImageAxis(fast, fastLength)));
        Assert.Equal("C=2", string.Join(' ', result.Axes));
        Assert.Equal([firstMax, secondMax], result.Take().Samples);
    }

    [Fact]
    public void StrungStacksGrowAlongTheirSlowestAxis()
    {
        static string AxesOf(params FilterImage[] stacks) => string.Join(' ', Merge(new ImageMerger(MergeOperation.Frames), stacks).Axes);
        ImageAxis channels = new("C", 2);
        Assert.Equal("Z=4 C=2", AxesOf(Stack(new ImageAxis("Z", 3), channels), Stack(new ImageAxis("Z", 1), channels)));
        Assert.Equal("T=2 C=2", AxesOf(Stack(channels), Stack(channels)));

        FilterImage mixed = Merge(new ImageMerger(MergeOperation.Frames), Stack(new ImageAxis("Z", 2)), Stack(new ImageAxis("T", 2)));
        Assert.Empty(mixed.Axes);
        Assert.Contains("axes", Assert.Single(mixed.Metadata.Losses).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void StrungDocumentsAreStillMadeOnDemand()
    {
        List<int> asked = [];
        FilterImage document = new Picture(SampleType.Byte, 1, 1, 1, 3, [1, 2, 3]).AsDocument(asked.Add);
        FilterImage strung = Merge(new ImageMerger(MergeOperation.Frames), new Picture(SampleType.Byte, 2, 1, 1, 1, [8, 9]).ToImage(), document);
        Assert.Equal([0], asked);
        Assert.Equal([8, 9, 1, 2, 3], strung.Take().Samples);
    }

    [Fact]
    public void ARefusedImageLeavesNoTrace()
    {
        using var merger = new ImageMerger(MergeOperation.Max);
        merger.Add(Picture.Of(SampleType.Byte, 2, 1, (_, _) => 1).ToImage());
        Assert.Throws<UnsuitableImageException>(() => merger.Add(Picture.Of(SampleType.Byte, 3, 1, (_, _) => 9).WithNoData(1)));
        Assert.Throws<UnsuitableImageException>(() => merger.Add(Picture.Of(SampleType.UInt16, 2, 1, (_, _) => 9).ToImage()));
        FilterImage result = merger.Finish();
        Assert.Null(result.NoData);
        Assert.Equal([1, 1], result.Take().Samples);
    }

    private static FilterImage Stack(params ImageAxis[] axes)
    {
        int count = axes.Aggregate(1, (product, axis) => product * axis.Length);
        return new Picture(SampleType.Byte, 1, 1, 1, count, [.. Enumerable.Range(1, count).Select(level => (double)level)]).With(new ImageMetadata { Axes = axes });
    }

    private static FilterImage Merge(ImageMerger merger, params FilterImage[] images)
    {
        foreach (FilterImage image in images)
        {
            merger.Add(image);
            image.Dispose();
        }

        return merger.Finish();
    }
}
