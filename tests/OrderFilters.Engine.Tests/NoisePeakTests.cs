using OrderFilters.Ground.Images;

namespace OrderFilters.Tests;

public class NoisePeakTests
{
    [Theory]
    [InlineData(PeakReplacement.Neighbor)]
    [InlineData(PeakReplacement.Mean)]
    [InlineData(PeakReplacement.Median)]
    public void MatchesBruteForce(PeakReplacement replacement) => Trial.Sweep(4, trial =>
    {
        Picture picture = trial.Picture(14);
        int width = trial.Random.Next(Math.Min(10, (picture.Width + 1) & ~1)), height = trial.Random.Next((picture.Height + 1) & ~1);
        (width, height) = trial.Random.Next(2) == 0 && Math.Min(picture.Width, picture.Height) >= 3 ? (3, 3) : (width, height);
        double gap = trial.Random.Pick(0, 1, 1, 2.5, 20, 300) / (trial.Type == SampleType.Single ? 256 : 1);
        FilterOptions inside = trial.Options with { Border = BorderMode.Ignore };
        Picture expected = Plain.Filter(picture, [.. Plain.Box(width | 1, height | 1).Where(at => at != new Offset(0, 0))], inside, (neighbors, sample) =>
        {
            bool above = neighbors.Count > 0 && Apart(neighbors.Max(), sample, gap), below = neighbors.Count > 0 && Apart(sample, neighbors.Min(), gap);
            double[] all = [.. neighbors.Append(sample).Order()];
            return !above && !below ? sample : replacement switch
            {
                PeakReplacement.Neighbor => above ? neighbors.Max() : neighbors.Min(),
                PeakReplacement.Median => all[all.Length / 2],
                _ => trial.Type == SampleType.Single ? all.Average() : Math.Floor(all.Average() + 0.5),
            };
        });

        picture.Through(image => NoisePeak.Remove(image, width, height, gap, replacement, trial.Options)).ShouldBe(expected, replacement == PeakReplacement.Mean ? 1e-5 : 0);
    });

    [Theory]
    [InlineData(4, 3)]
    [InlineData(3, 5)]
    public void AWindowLargerThanTheImageIsRefused(int width, int height)
    {
        using FilterImage image = Picture.Of(SampleType.Byte, 4, 4, (x, _) => x).ToImage();
        Assert.Equal(Unsuitability.WindowLargerThanImage, Assert.Throws<UnsuitableImageException>(() => NoisePeak.Remove(image, width, height)).Cause);
    }

    private static bool Apart(double lower, double upper, double gap) => (float)(lower + gap) <= upper && (gap == 0 || lower < upper);
}
