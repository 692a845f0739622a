using OrderFilters.Filters.NoiseModels;
using OrderFilters.Ground.Images;

namespace OrderFilters.Tests;

public class NoiseTests
{
    private const int Pixels = 5000 * 20;

    public static TheoryData<SampleType> Types => [.. Enum.GetValues<SampleType>()];

    [Theory]
    [MemberData(nameof(Types))]
    public void ImpulsesAreEvenOverTheRange(SampleType type)
    {
        double[] samples = Corrupt(type, NoiseModel.UncorrelatedImpulse, probability: 1).Samples;
        double end = type.FullScale() + (type == SampleType.Single ? 0 : 1);
        Assert.All(Enumerable.Range(0, 8), eighth => ShouldOccur(1 / 8.0, samples.Select(sample => (int)(8 * sample / end) == eighth)));
        Assert.InRange(samples.Min(), 0, 1e-4 * end);
        Assert.InRange(samples.Max(), 0.9999 * type.FullScale(), type.FullScale());
    }

    [Fact]
    public void UncorrelatedImpulsesHitEachChannelByItself()
    {
        int[] hits = Hits(Corrupt(SampleType.Single, NoiseModel.UncorrelatedImpulse, probability: 0.2));
        Assert.All(Enumerable.Range(0, 8), set =>
            ShouldOccur(Math.Pow(0.2, int.PopCount(set)) * Math.Pow(0.8, 3 - int.PopCount(set)), hits.Select(hit => hit == set)));
    }

    [Theory]
    [InlineData(null, new[] { 0.6, 0.1, 0.1, 0, 0.1, 0, 0, 0.1 })]
    [InlineData(new[] { 0.5, 0.0, 0.3 }, new[] { 0.6, 0.2, 0, 0, 0.12, 0, 0, 0.08 })]
    public void CorrelatedImpulsesHitOneChannelOrAll(double[] channelProbability, double[] shares)
    {
        int[] hits = Hits(Flat(SampleType.Single).Through(image => Noise.Add(image, NoiseModel.CorrelatedImpulse, 0.4, channelProbability, seed: 1)));
        Assert.All(Enumerable.Range(0, 8), set => ShouldOccur(shares[set], hits.Select(hit => hit == set)));
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void GaussianNoiseIsNormalAndUnbiased(SampleType type)
    {
        double grey = Flat(type).Samples[0], sigma = 10 * type.FullScale() / 255;
        double[] deviates = [.. Corrupt(type, NoiseModel.Gaussian).Samples.Select(sample => (sample - grey) / sigma)];
        Assert.InRange(deviates.Average(), -0.008, 0.008);
        Assert.InRange(deviates.Average(z => z * z), 0.99, 1.01);
        Assert.InRange(deviates.Average(z => z * z * z * z), 2.92, 3.08);

        // The next channel, the next pixel, the next piece of the row and the next row.
        Assert.All([1, 3, 3 * 4096, 3 * 5000], lag => Assert.InRange(deviates.Zip(deviates.Skip(lag), (a, b) => a * b).Average(), -0.008, 0.008));
    }

    [Fact]
    public void NormalDeviatesHaveTheRightTails()
    {
        (Ziggurat normals, RandomStream random) = (new Ziggurat(), new RandomStream(1, 0));
        double[] deviates = [.. Enumerable.Range(0, 2_000_000).Select(_ => normals.Draw(ref random))];

        // From scipy.stats.norm.sf. The last lies beyond the layers.
        foreach ((double limit, double share) in new[] { (0.1, 0.460172), (1, 0.158655), (2, 0.0227501), (3, 0.00134990), (3.8, 7.23480e-5) })
        {
            ShouldOccur(share, deviates.Select(z => z > limit));
            ShouldOccur(share, deviates.Select(z => z < -limit));
        }
    }

    [Fact]
    public void GaussianNoiseStopsAtBlackAndWhite()
    {
        double[] samples = Corrupt(SampleType.Byte, NoiseModel.Gaussian, sigma: 1e9).Samples;
        ShouldOccur(0.5, samples.Select(sample => sample == 0));
        ShouldOccur(0.5, samples.Select(sample => sample == 255));
    }

    [Fact]
    public void MixedNoiseIsGaussianUnderCorrelatedImpulses()
    {
        double[] errors = [.. Corrupt(SampleType.Single, NoiseModel.Mixed, probability: 0.2, sigma: 1e-4).Samples.Select(sample => Math.Abs(sample - 0.5))];
        ShouldOccur(0.1, errors.Select(error => error > 6e-4));
        ShouldOccur(0.9 * 0.6827, errors.Select(error => error < 1e-4));
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void SaltAndPepperTurnsWholePixels(SampleType type)
    {
        double[][] pixels = [.. Corrupt(type, NoiseModel.SaltAndPepper).Samples.Chunk(3)];
        ShouldOccur(0.05, pixels.Select(pixel => pixel.Max() == 0));
        ShouldOccur(0.05, pixels.Select(pixel => pixel.Min() == type.FullScale()));
        Assert.DoesNotContain(pixels, pixel => pixel.Min() != pixel.Max());
    }

    [Fact]
    public void GreyIsHitAtTheFullRateWhileAlphaStaysAndFramesDiffer()
    {
        Picture flat = new(SampleType.Single, 500, 100, 2, 2, [.. Enumerable.Repeat(0.5, 2 * Pixels)]);
        double[][] pixels = [.. flat.Through(image => Noise.Add(image, NoiseModel.CorrelatedImpulse, seed: 1)).Samples.Chunk(2)];
        ShouldOccur(0.1, pixels.Select(pixel => pixel[0] != 0.5));
        ShouldOccur(0, pixels.Select(pixel => pixel[1] != 0.5));
        ShouldOccur(0.01, pixels.Zip(pixels.Skip(Pixels / 2), (first, second) => first[0] != 0.5 && second[0] != 0.5));
    }

    [Fact]
    public void OnlyTheSeedDecides()
    {
        Picture flat = Flat(SampleType.Byte);
        Picture With(long? seed, int threads) => flat.Through(image => Noise.Add(image, NoiseModel.Mixed, seed: seed, options: new FilterOptions { ThreadCount = threads }));
        With(7, 1).ShouldBe(With(7, 4));
        Assert.False(With(7, 1).Samples.SequenceEqual(With(8, 1).Samples));
        Assert.False(With(null, 1).Samples.SequenceEqual(With(null, 1).Samples));
    }

    [Theory]
    [InlineData(1.1, null, null, "Probability is 1.1")]
    [InlineData(double.NaN, null, null, "Probability is NaN")]
    [InlineData(0.1, new[] { 0.4 }, null, "adds up to 1.2")]
    [InlineData(0.1, new[] { 0.1, 0.1 }, null, "has 2 numbers")]
    [InlineData(0.1, new[] { 0.1, -0.1, 0.1 }, null, "ChannelProbability is -0.1")]
    [InlineData(0.1, null, -1.0, "Sigma is -1")]
    public void BadSettingsAreNamed(double probability, double[] channelProbability, double? sigma, string message)
    {
        using FilterImage image = FilterImage.FromSamples(new byte[3], 1, 1, 3);
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => Noise.Add(image, NoiseModel.Mixed, probability, channelProbability, sigma)).Message);
    }

    private static Picture Flat(SampleType type) => new(type, 5000, 20, 3, 1, [.. Enumerable.Repeat(type == SampleType.Single ? 0.5 : (type.FullScale() + 1) / 2, 3 * Pixels)]);

    private static Picture Corrupt(SampleType type, NoiseModel model, double probability = 0.1, double? sigma = null) =>
        Flat(type).Through(image => Noise.Add(image, model, probability, null, sigma, seed: 1));

    // A bit for each channel that is no longer mid-grey.
    private static int[] Hits(Picture picture) => [.. picture.Samples.Chunk(3).Select(pixel => pixel.Select((sample, channel) => sample == 0.5 ? 0 : 1 << channel).Sum())];

    // Within four standard errors.
    private static void ShouldOccur(double rate, IEnumerable<bool> events)
    {
        bool[] all = [.. events];
        double slack = 4 * Math.Sqrt(rate * (1 - rate) / all.Length);
        Assert.InRange((double)all.Count(happened => happened) / all.Length, rate - slack, rate + slack);
    }
}
