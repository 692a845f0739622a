using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tests;

public class MeasurementTests
{
    private static readonly double[] Percentiles = [0, 12.5, 99, 100];

    [Fact]
    public void EveryFigureMatchesItsDefinition() => Trial.Sweep(1, trial =>
    {
        Picture stored = trial.Picture(6, trial.Random.Pick(1, 1, 2));
        double? noData = stored.PickNoData(trial.Random);
        Picture mask = Picture.Of(SampleType.Byte, stored.Width, stored.Height, (_, _) => trial.Random.Next(4));
        bool isMasked = trial.Random.Next(2) == 0;
        using FilterImage image = stored.WithNoData(noData);
        ImageMeasurement[] measured = [.. ImageMeasurement.Of(image, Percentiles, isMasked ? FilterRegion.FromMask(mask.ToImage()) : null, trial.Options)];

        Picture picture = stored.Replacing(noData, double.NaN);
        Assert.Equal(Enumerable.Range(0, picture.Frames * picture.Channels), measured.Select(one => one.Frame * picture.Channels + one.Channel));
        foreach (ImageMeasurement one in measured)
        {
            Check(one, trial.Type, [.. Picture.Of(trial.Type, picture.Width, picture.Height, (x, y) => picture[x, y, one.Channel, one.Frame]).Samples.Where((_, i) => !isMasked || mask.Samples[i] != 0)]);
        }
    });

    [Theory]
    [InlineData(SampleType.Byte)]
    [InlineData(SampleType.UInt16)]
    [InlineData(SampleType.Single)]
    public void ALargePictureWithFlatPartsGivesTheSameFiguresOnAnyMachine(SampleType type)
    {
        // Large enough for several parts, and for bytes to be counted in pairs.
        var random = new Random(1);
        Picture picture = Picture.Of(type, 531, 501, (x, y) => y < 100 ? 3 + x % 2 : type == SampleType.Single ? (float)(1000 + random.NextDouble()) : random.Next((int)type.FullScale()));
        using FilterImage image = picture.ToImage();
        ImageMeasurement wide = ImageMeasurement.Of(image, Percentiles, null, new FilterOptions { ThreadCount = 3 }).Single();
        ImageMeasurement narrow = ImageMeasurement.Of(image, Percentiles, null, new FilterOptions { ThreadCount = 1, VectorWidth = VectorWidth.Scalar }).Single();

        Check(wide, type, picture.Samples);
        Assert.Equal((wide.Mean, wide.StandardDeviation), (narrow.Mean, narrow.StandardDeviation));
    }

    [Theory]
    [InlineData(-3e38, 1e-40, 2e-40, 3e-40, 3e38)]
    [InlineData(-0.0, 0.0, -0.0, 0.0, 0.0)]
    [InlineData(double.NegativeInfinity, 5.0, 5.0, double.PositiveInfinity, double.NaN)]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity)]
    [InlineData(double.NaN, double.NaN)]
    public void FloatsAtTheEndsOfTheirRangeAreMeasured(params double[] samples)
    {
        samples = Array.ConvertAll(samples, sample => (double)(float)sample);
        using FilterImage image = new Picture(SampleType.Single, samples.Length, 1, 1, 1, samples).ToImage();
        Check(ImageMeasurement.Of(image, Percentiles).Single(), SampleType.Single, samples);
    }

    [Fact]
    public void ALongDocumentIsReadAFrameAtATime()
    {
        List<int> asked = [];
        using FilterImage document = new Picture(SampleType.Byte, 1, 1, 1, 3, [4, 5, 6]).AsDocument(asked.Add);
        Assert.Equal([(4.0, 1), (5, 2), (6, 3)], ImageMeasurement.Of(document).Select(one => (one.Mean, asked.Count)).ToArray());
    }

    private static void Check(ImageMeasurement measured, SampleType type, double[] all)
    {
        double[] samples = Array.FindAll(all, sample => !double.IsNaN(sample));
        double mean = samples.Sum() / samples.Length;
        double deviation = Math.Sqrt(samples.Sum(sample => (sample - mean) * (sample - mean)) / samples.Length);
        Array.Sort(samples);
        double At(double percentile) => samples.Length == 0 ? double.NaN : samples[Math.Min((int)(samples.Length * percentile / 100), samples.Length - 1)];
        static bool IsNear(double expected, double actual) => expected.Equals(actual) || Math.Abs(expected - actual) <= 1e-11 * (1 + Math.Abs(expected));

        Assert.Equal((samples.Length, all.Length - samples.Length), (measured.Count, measured.Missing));
        Assert.Equal((At(0), At(50), At(100)), (measured.Minimum, measured.Median, measured.Maximum));
        Assert.Equal(Percentiles.Select(At), measured.Percentile);
        Assert.Equal(mean, measured.Mean, IsNear);
        Assert.Equal(deviation, measured.StandardDeviation, IsNear);

        long[] histogram = new long[type == SampleType.UInt16 ? 65536 : 256];
        double low = samples.FirstOrDefault(double.IsFinite);
        double high = samples.LastOrDefault(double.IsFinite);
        foreach (double sample in samples)
        {
            histogram[type != SampleType.Single ? (int)sample : (int)Math.Clamp((sample - low) * (high > low ? 256 / (high - low) : 1), 0, 255)]++;
        }

        Assert.True(histogram.AsSpan().SequenceEqual(measured.Histogram));
    }
}
