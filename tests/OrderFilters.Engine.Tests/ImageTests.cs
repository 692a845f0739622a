using OrderFilters.Ground.Images;

namespace OrderFilters.Tests;

public class ImageTests
{
    [Fact]
    public void SamplesComeBackInTheirOrder() => Trial.Sweep(1, trial =>
    {
        Picture picture = Picture.Random(trial.Random, trial.Type, trial.AwkwardWidth(), 3, trial.Random.Next(1, 5), frames: 2);
        using FilterImage image = picture.ToImage();
        Picture.Of(image).ShouldBe(picture);
        Assert.Equal(picture[picture.Width - 1, 2, picture.Channels - 1, 1], Convert.ToDouble(image.GetPixel(picture.Width - 1, 2, 1).GetValue(picture.Channels - 1), null));
    });

    [Fact]
    public void ADisposedImageIsAnErrorAndItsAlphaLivesOnInResults()
    {
        Picture picture = Picture.Random(new Random(1), SampleType.Byte, 9, 9, channels: 2);
        FilterImage source = picture.ToImage();
        using FilterImage result = Extremum.Min(source, FilterWindow.Box(1, 1));
        source.Dispose();
        using FilterImage inRecycledMemory = picture.Map((_, _, _, _) => 7).ToImage();

        Picture.Of(result).ShouldBe(picture);
        Assert.Contains("Dispose()", Assert.Throws<ObjectDisposedException>(() => Extremum.Min(source, FilterWindow.Box(3, 3))).Message);
    }

    [Fact]
    public void DisposingTheSourceUnderAFilterDoesNotChangeItsResult()
    {
        Picture picture = Picture.Random(new Random(2), SampleType.UInt16, 40, 9, channels: 3);
        FilterImage source = picture.ToImage();
        var options = new FilterOptions
        {
            Border = BorderMode.Ignore,
            Progress = _ =>
            {
                source.Dispose();
                picture.Map((_, _, _, _) => 7).ToImage().Dispose();
            },
        };

        Picture.Of(Extremum.Max(source, FilterWindow.Box(5, 5), options)).ShouldBe(Plain.Extreme(picture, Plain.Box(5, 5), isMin: false, options));
    }

    [Fact]
    public void EveryRankAlgorithmStopsWhenAskedInMidImage()
    {
        using FilterImage image = Picture.Random(new Random(3), SampleType.Byte, 600, 600).ToImage();
        foreach (RankAlgorithm algorithm in Enum.GetValues<RankAlgorithm>())
        {
            using var stop = new CancellationTokenSource();
            var options = new FilterOptions { ThreadCount = 1, Cancellation = stop.Token, Progress = _ => stop.Cancel() };
            Assert.Throws<OperationCanceledException>(() => Ranking.Median(image, FilterWindow.Box(5, 5), options, algorithm));
        }
    }

    [Fact]
    public void FramesOfDifferentSizesAreFilteredAloneButAreNoVolume()
    {
        Picture[] pages = [Picture.Random(new Random(4), SampleType.Byte, 9, 4), Picture.Random(new Random(5), SampleType.Byte, 70, 6)];
        using var image = new FilterImage(Array.ConvertAll(pages, page => page.ToImage().Use().Frames[0]), ImageMetadata.None);
        var options = new FilterOptions { Border = BorderMode.Reflect };
        foreach (RankAlgorithm algorithm in Enum.GetValues<RankAlgorithm>())
        {
            Assert.Equal(
                pages.SelectMany(page => Plain.Select(page, Plain.Box(4, 4), m => m / 2, options).Samples),
                Picture.Of(Ranking.Median(image, FilterWindow.Box(4, 4), options, algorithm)).Samples);
        }

        Assert.Equal(Unsuitability.FrameSizesDiffer, Assert.Throws<UnsuitableImageException>(() => Ranking.Median(image, FilterWindow.Box(3, 3, 3))).Cause);
    }
}
