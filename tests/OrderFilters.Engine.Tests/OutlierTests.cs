using OrderFilters.Ground.Images;

namespace OrderFilters.Tests;

public class OutlierTests
{
    [Fact]
    public void MatchesTheDefinition() => Trial.Sweep(1, trial =>
    {
        (int width, int height, int depth) = trial.Random.Pick((3, 3, 1), (3, 3, 1), (2, 1, 1), (1, 1, 3));
        Picture stored = trial.Picture(5, frames: depth);
        double? noData = stored.PickNoData(trial.Random);
        Picture picture = stored.Replacing(noData, double.NaN);
        double? gap = trial.Random.Pick<double?>(null, 0, trial.Type.FullScale() / 4, 1e9);
        OutlierTarget target = trial.Random.Pick(Enum.GetValues<OutlierTarget>());
        FilterOptions options = noData == trial.Options.BorderValue ? trial.Options with { Border = BorderMode.Ignore } : trial.Options;

        Picture medians = Plain.Select(picture, Plain.Box(width, height, depth), count => count / 2, options);
        float allowed = (float)(gap ?? trial.Type.FullScale() * 20 / 255);
        Picture expected = picture.Map((x, y, channel, frame) =>
        {
            double sample = picture[x, y, channel, frame];
            double median = medians[x, y, channel, frame];
            bool isBright = target is OutlierTarget.Both or OutlierTarget.Bright && (float)(sample - median) > allowed;
            bool isDark = target is OutlierTarget.Both or OutlierTarget.Dark && (float)(median - sample) > allowed;
            double result = isBright || isDark || double.IsNaN(sample) ? median : sample;
            return double.IsNaN(result) ? stored[x, y, channel, frame] : result;
        });

        using FilterImage image = stored.WithNoData(noData);
        Outlier.Remove(image, FilterWindow.Box(width, height, depth), gap, target, options).Take().ShouldBe(expected);
    });

    [Theory]
    [InlineData(SampleType.Byte, 20)]
    [InlineData(SampleType.UInt16, 5140)]
    public void ASampleExactlyTheDefaultGapAwayStays(SampleType type, int gap)
    {
        var row = new Picture(type, 7, 1, 1, 1, [5, 5 + gap, 5, 5, 5, 6 + gap, 5]);
        Assert.Equal([5, 5 + gap, 5, 5, 5, 5, 5], row.Through(image => Outlier.Remove(image, FilterWindow.Box(3, 1))).Samples);
    }
}
