using OrderFilters.Ground.Images;

namespace OrderFilters.Tests;

public class BackgroundTests
{
    [Fact]
    public void EstimateAndRemovalMatchTheirDefinitions() => Trial.Sweep(3, trial =>
    {
        (int width, int height, int depth) = (trial.Random.Next(1, 6), trial.Random.Next(1, 5), trial.Random.Pick(1, 1, 1, 2));
        Picture picture = trial.Picture(6, frames: trial.Random.Next(1, 3));
        BackgroundTone tone = trial.Random.Pick(Enum.GetValues<BackgroundTone>());
        BackgroundMethod method = trial.Random.Pick(BackgroundMethod.Morphology, BackgroundMethod.Median);
        Offset[] box = Plain.Box(width, height, method == BackgroundMethod.Median ? depth : 1);
        FilterWindow window = FilterWindow.Box(width, height, method == BackgroundMethod.Median ? depth : 1);
        Picture Erode(Picture source) => Plain.Extreme(source, box, isMin: true, trial.Options);
        Picture Dilate(Picture source) => Plain.Extreme(source, [.. box.Select(at => new Offset(-at.X, -at.Y))], isMin: false, trial.Options);
        Picture background = method == BackgroundMethod.Median ? Plain.Select(picture, box, count => count / 2, trial.Options)
            : tone == BackgroundTone.Light ? Erode(Dilate(picture))
            : Dilate(Erode(picture));

        picture.Through(image => BackgroundFilter.Estimate(image, window, tone, method, trial.Options)).ShouldBe(background);
        picture.Through(image => BackgroundFilter.Remove(image, window, tone, method, trial.Options)).ShouldBe(Without(picture, background, tone, trial.Options));
    });

    [Theory]
    [InlineData(SampleType.Byte)]
    [InlineData(SampleType.UInt16)]
    public void EveryQuotientRoundsToNearestWithHalvesUp(SampleType type)
    {
        // Each even row is the background of the odd row below it.
        double white = type.FullScale();
        Picture picture = Picture.Of(type, 256, 512, (x, y) => white - (y % 2 == 0 ? y / 2 : Math.Max(y / 2, x * (white / 255))));
        Picture result = picture.Through(image => BackgroundFilter.Remove(image, FilterWindow.Box(1, 2), method: BackgroundMethod.Median));
        result.ShouldBe(Without(picture, picture.Map((x, y, _, _) => Math.Max(picture[x, y], picture[x, Math.Max(0, y - 1)])), BackgroundTone.Light, new FilterOptions()));
    }

    private static Picture Without(Picture picture, Picture background, BackgroundTone tone, FilterOptions options) => picture.Map((x, y, channel, frame) =>
    {
        (double v, double b, double white) = (picture[x, y, channel, frame], background[x, y, channel, frame], picture.Type.FullScale());
        if (double.IsNaN(v) || (picture.Channels % 2 == 0 && channel == picture.Channels - 1 && !options.IncludeAlpha))
        {
            return v;
        }

        double result = tone == BackgroundTone.Dark ? v - b : b <= 0 ? white : Math.Min(white, white * v / b);
        return picture.Type == SampleType.Single ? (float)result : Math.Max(0, Math.Floor(result + 0.5));
    });
}
