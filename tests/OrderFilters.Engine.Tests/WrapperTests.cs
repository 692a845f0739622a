using OrderFilters.Ground.Images;
using OrderFilters.Ground.Wrappers;

namespace OrderFilters.Tests;

/// <summary>What all filters share: missing values, axes, regions, mosaics and frames made on demand.</summary>
public class WrapperTests
{
    [Fact]
    public void NoDataIsMissingAndStays() => Trial.Sweep(2, trial =>
    {
        Picture picture = trial.Picture(oddFloats: false);
        double noData = picture.Samples[trial.Random.Next(picture.Samples.Length)];
        FilterOptions options = trial.Options with { IncludeAlpha = false };
        FilterOptions plainOptions = options.BorderValue == noData ? options with { BorderValue = double.NaN } : options;
        bool IsHole(int x, int y, int channel, int frame) => picture[x, y, channel, frame] == noData && channel < picture.Channels - (1 - picture.Channels % 2);
        Picture holed = picture.Map((x, y, channel, frame) => IsHole(x, y, channel, frame) ? double.NaN : picture[x, y, channel, frame]);

        void Check(ImageFilter filter, Func<List<double>, double> reduce, double tolerance = 0)
        {
            Picture expected = Plain.Filter(holed, Plain.Box(3, 4), plainOptions, (samples, source) => double.IsNaN(source) ? noData : reduce(samples));
            picture.Through(image => filter(image.Share(image.Metadata with { NoData = noData }), options)).ShouldBe(expected, tolerance);
        }

        FilterWindow box = FilterWindow.Box(3, 4);
        bool areFloats = trial.Type == SampleType.Single;
        Check((image, given) => Extremum.Min(image, box, given), samples => samples.Min());
        Check((image, given) => Ranking.Median(image, box, given), samples => samples.Order().ElementAt(samples.Count / 2));
        Check((image, given) => Mean.Arithmetic(image, box, given), samples => areFloats ? samples.Average() : Math.Floor(samples.Average() + 0.5), areFloats ? 1e-6 : 0);

        double white = trial.Type.FullScale();
        Check(
            (image, given) => Mean.PowerMin(image, box, 2, options: given),
            samples => white - Math.Sqrt(samples.Average(sample => (white - sample) * (white - sample))),
            areFloats ? 1e-4 : 1);
    });

    [Fact]
    public void AResultThatEqualsNoDataIsToldOf()
    {
        using FilterImage row = FilterImage.FromSamples(new byte[] { 5, 5, 5, 0, 9 }, 5, 1);
        List<string> warnings = [];
        Morphology.Apply(row.Share(row.Metadata with { NoData = 0 }), FilterWindow.Box(3, 1), MorphologyOperation.Gradient, new FilterOptions { Warn = warnings.Add });
        Assert.StartsWith("4 result(s) equal NoData", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("T=2 Z=3 C=2", "0 1 0 1 2 3 6 7 6 7 8 9")]
    [InlineData("C=2 T=6", "0 0 1 2 3 4 6 6 7 8 9 10")]
    [InlineData("Z=6 T=2", "0 1 0 1 2 3 4 5 6 7 8 9")]
    [InlineData("C=12", "0 1 2 3 4 5 6 7 8 9 10 11")]
    public void DepthRunsAlongZOrElseTime(string axes, string expected)
    {
        using FilterImage frames = FilterImage.FromSamples(Enumerable.Range(0, 12).Select(frame => (byte)frame).ToArray(), 1, 1, 1, 12);
        ImageAxis[] parsed = [.. axes.Split(' ').Select(axis => new ImageAxis(axis[..1], int.Parse(axis[2..], null)))];
        List<string> warnings = [];
        using FilterImage result = Extremum.Min(frames.Share(frames.Metadata with { Axes = parsed }), FilterWindow.Box(1, 1, 3), new FilterOptions { Warn = warnings.Add });
        Assert.Equal(expected, string.Join(' ', (byte[])result.ToArray()));
        Assert.Equal(axes == "C=12" ? 1 : 0, warnings.Count);
    }

    [Fact]
    public void ABandOfDataIsFilteredLikeTheOthers()
    {
        using FilterImage bands = FilterImage.FromSamples(new byte[] { 1, 1, 1, 7, 1, 1, 1, 99, 1, 1, 1, 7 }, 3, 1, 4);
        using FilterImage data = bands.Share(bands.Metadata with { LastChannelIsData = true });
        Assert.Equal(new byte[] { 1, 1, 1, 7 }, Extremum.Min(data, FilterWindow.Box(3, 1)).GetPixel(1, 0));
        Assert.Equal(new byte[] { 1, 1, 1, 7 }, VectorFilter.Median(data, FilterWindow.Box(3, 1)).GetPixel(1, 0));
    }

    [Fact]
    public void ARegionChangesOnlyItsPixels() => Trial.Sweep(1, trial =>
    {
        Picture picture = trial.Picture(frames: 2);
        Picture mask = new Picture(SampleType.Byte, picture.Width, picture.Height, 1, 2, new double[picture.Width * picture.Height * 2]).Map((_, _, _, _) => trial.Random.Pick(0, 0, 3));
        Picture filtered = Plain.Extreme(picture, Plain.Box(3, 3), isMin: false, trial.Options);
        FilterRegion region = FilterRegion.FromMask(mask.ToImage());
        picture.Through(image => WithinRegion.Around(image, region, trial.Options, (whole, given) => Extremum.Max(whole, FilterWindow.Box(3, 3), given)))
            .ShouldBe(picture.Map((x, y, channel, frame) => (mask[x, y, 0, frame] == 0 ? picture : filtered)[x, y, channel, frame]));
    });

    [Fact]
    public void AMosaicIsFourImages() => Trial.Sweep(1, trial =>
    {
        Picture picture = Picture.Random(trial.Random, trial.Type, trial.AwkwardWidth() + 1, trial.Random.Next(2, 9));
        Picture[] phases = [.. Enumerable.Range(0, 4).Select(phase => Plain.Extreme(
            Picture.Of(trial.Type, (picture.Width + 1 - phase % 2) / 2, (picture.Height + 1 - phase / 2) / 2, (x, y) => picture[2 * x + phase % 2, 2 * y + phase / 2]),
            Plain.Box(3, 3),
            isMin: true,
            trial.Options))];
        picture.Through(image => BayerPhases.Around(image, trial.Options, (phase, given) => Extremum.Min(phase, FilterWindow.Box(3, 3), given)))
            .ShouldBe(picture.Map((x, y, _, _) => phases[y % 2 * 2 + x % 2][x / 2, y / 2]));
    });

    [Fact]
    public void ALatePageKeepsTheLossOfAResultThatEqualsNoData()
    {
        using FilterImage whole = FilterImage.FromSamples(new byte[] { 1, 2, 5, 5 }, 2, 1, frameCount: 2);
        using FilterImage.Lease pages = whole.Use();
        var frames = new DeferredFrames([new(2, 1), new(2, 1)], (index, effort) => pages.Take(index, effort));
        using var document = new FilterImage(pages.Take(0, default), frames, ImageMetadata.None with { NoData = 0 });

        using FilterImage edges = Deferral.Around(
            document, new FilterOptions(), (page, given) => Morphology.Apply(page, FilterWindow.Box(3, 1), MorphologyOperation.Gradient, given));

        using FilterImage.Lease results = edges.Use();
        Assert.Empty(results.Frames[0].Metadata.Losses);
        Assert.Contains("equal NoData", Assert.Single(results.Frames[1].Metadata.Losses).Message);
    }

    [Fact]
    public void ALongDocumentIsFilteredOnDemandAndOutlivesItsSource()
    {
        Picture picture = Picture.Random(new Random(1), SampleType.Byte, 9, 7, frames: 5);
        using FilterImage whole = picture.ToImage();
        using FilterImage.Lease pages = whole.Use();
        List<int> made = [];
        var frames = new DeferredFrames([.. Enumerable.Repeat(new FrameSize(9, 7), 5)], (index, effort) =>
        {
            made.Add(index);
            return pages.Take(index, effort);
        });
        var document = new FilterImage(pages.Take(0, default), frames, ImageMetadata.None);
        var options = new FilterOptions { Border = BorderMode.Ignore };

        using FilterImage darker = Deferral.Around(document, options, (page, given) => Extremum.Min(page, FilterWindow.Box(3, 3), given));
        using FilterImage noisy = Deferral.Around(document, options, (page, given) => Noise.Add(page, seed: 4, options: given));
        document.Dispose();
        Assert.Empty(made);

        Picture.Of(darker).ShouldBe(Plain.Extreme(picture, Plain.Box(3, 3), isMin: true, options));
        Assert.Equal([1, 2, 3, 4], made);
        Picture.Of(noisy).ShouldBe(Picture.Of(Noise.Add(whole, seed: 4)));
    }
}
