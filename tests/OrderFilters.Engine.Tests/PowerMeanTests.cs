using OrderFilters.Ground.Images;

namespace OrderFilters.Tests;

public class PowerMeanTests
{
    // Whole and broken powers, on both sides of the switch to doubles for each sample type.
    private static readonly double[] Powers = [1, 1.5, 2, 3, 8, 8, 11.3, 13, 21, 27, 63.5, 64];

    public enum Formula
    {
        Max,
        WeightedMax,
        InvertedMin,
        Min,
        WeightedMin,
    }

    public static TheoryData<Formula> Formulas => [.. Enum.GetValues<Formula>()];

    [Fact]
    public void BoxesMatchTheFormulas() => Trial.Sweep(8, trial => Check(trial, trial.Picture(7), trial.Random.Pick(1, 2, 3, 8, 9), trial.Random.Pick(1, 3, 4, 5)));

    [Fact]
    public void WideBoxesAndVolumesMatchTheFormulas() => Trial.Sweep(1, trial =>
    {
        Check(trial, trial.Picture(2), trial.Random.Pick(33, 97), 2);
        Check(trial, trial.Picture(3, frames: trial.Random.Next(1, 4)), 2, 2, trial.Random.Pick(2, 5));
    });

    [Theory]
    [MemberData(nameof(Formulas))]
    public void TheDarkCornerOfABrightImageIsAccurate(Formula formula)
    {
        var random = new Random(3);
        var options = new FilterOptions { Border = BorderMode.Ignore };
        foreach (SampleType type in Enum.GetValues<SampleType>())
        {
            double level = type == SampleType.Single ? 1.0 / (1 << 16) : 1;
            Picture corner = Picture.Of(type, 20, 20, (_, _) => random.Next(1, 9) * level);
            Picture picture = Picture.Of(type, 1100, 120, (x, y) => x >= 1080 && y >= 100 ? corner[x - 1080, y - 100] : type.FullScale());
            Picture whole = picture.Through(image => Filter(image, FilterWindow.Box(7, 7), formula, 64, options));
            Picture expected = Expect(corner, Plain.Box(7, 7), formula, 64, options);
            expected.Map((x, y, _, _) => x < 3 || y < 3 ? expected[x, y] : whole[x + 1080, y + 100]).ShouldBe(expected, 0.6 * level);
        }
    }

    [Theory]
    [InlineData(1, 32767)]
    [InlineData(8, 32767)]
    [InlineData(1, 380)]
    public void LongSumsDoNotDrift(double power, int height)
    {
        Picture flat = Picture.Of(SampleType.UInt16, 16, 2, (x, _) => 65535 - 37 * x);
        foreach (Formula formula in Enum.GetValues<Formula>())
        {
            flat.Through(image => Filter(image, FilterWindow.Box(1, height), formula, power, new FilterOptions { Border = BorderMode.Replicate })).ShouldBe(flat);
        }
    }

    [Theory]
    [InlineData(-3e38, 3e38)]
    [InlineData(-1e-30, 0)]
    [InlineData(1000, 1001)]
    [InlineData(5, 5)]
    public void FloatsOfAnyRangeAreScaledAndBack(double lowest, double highest)
    {
        var trial = new Trial(new Random(5), SampleType.Single, new FilterOptions { Border = BorderMode.Ignore });
        for (int round = 0; round < 10; round++)
        {
            Check(trial, Picture.Of(SampleType.Single, 20, 5, (_, _) => (float)double.Lerp(lowest, highest, trial.Random.NextDouble())), 3, 3);
        }
    }

    [Theory]
    [InlineData(8)]
    [InlineData(40.5)]
    public void ThreadsAndVectorWidthChangeNoBit(double power)
    {
        Picture picture = Picture.Random(new Random(2), SampleType.Single, 1100, 300, oddFloats: false);
        Picture[] results = [.. Trial.VectorWidths.Select((width, index) => picture.Through(image =>
            Mean.PowerMax(image, FilterWindow.Box(90, 7), power, default, new FilterOptions { VectorWidth = width, ThreadCount = 1 + 3 * index })))];
        Assert.All(results, result => result.ShouldBe(results[0]));
    }

    [Theory]
    [InlineData(0.99)]
    [InlineData(64.1)]
    [InlineData(double.NaN)]
    public void APowerOutOfRangeIsRefused(double power)
    {
        using FilterImage image = FilterImage.FromSamples(new byte[4], 2, 2);
        Assert.Contains("from 1 to 64", Assert.Throws<ArgumentException>(() => Mean.PowerMin(image, FilterWindow.Box(3, 3), power)).Message);
    }

    private static FilterImage Filter(FilterImage image, FilterWindow window, Formula formula, double power, FilterOptions options) => formula < Formula.InvertedMin
        ? Mean.PowerMax(image, window, power, (PowerMaxMethod)formula, options)
        : Mean.PowerMin(image, window, power, (PowerMinMethod)(formula - Formula.InvertedMin), options);

    private static void Check(Trial trial, Picture picture, int width, int height, int depth = 1)
    {
        (Formula formula, double power) = (trial.Random.Pick(Enum.GetValues<Formula>()), trial.Random.Pick(Powers));
        (double low, double high) = Range(picture, trial.Options);
        double tolerance = trial.Type == SampleType.Single ? 2e-5 * (high - low) + 1e-6 * Math.Max(-low, high) : 0.7;
        picture.Through(image => Filter(image, FilterWindow.Box(width, height, depth), formula, power, trial.Options))
            .ShouldBe(Expect(picture, Plain.Box(width, height, depth), formula, power, trial.Options), tolerance);
    }

    private static (double Low, double High) Range(Picture picture, FilterOptions options)
    {
        double[] finite = [.. picture.Samples.Append(options.Border == BorderMode.Constant ? options.BorderValue : double.NaN).Where(double.IsFinite)];
        return finite.All(sample => sample >= 0 && sample <= picture.Type.FullScale()) ? (0, picture.Type.FullScale()) : (finite.Min(), finite.Max());
    }

    // Not rounded. Only volumes have several frames here, so a channel's range is taken over all of them.
    private static Picture Expect(Picture picture, Offset[] window, Formula formula, double power, FilterOptions options)
    {
        Picture[] byChannel = [.. Enumerable.Range(0, picture.Channels).Select(channel =>
        {
            Picture plane = (picture with { Channels = 1, Samples = new double[picture.Samples.Length / picture.Channels] }).Map((x, y, _, z) => picture[x, y, channel, z]);
            (double low, double high) = Range(plane, options);
            return picture.Channels % 2 == 0 && channel == picture.Channels - 1 && !options.IncludeAlpha ? plane : Plain.Filter(plane, window, options, (samples, _) =>
            {
                double exact = samples.Count == 0 ? double.NaN : formula < Formula.InvertedMin ? samples.Max() : samples.Min();
                return !double.IsFinite(exact) || low == high ? exact : low + (high - low) * Evaluate([.. samples.Select(sample => (sample - low) / (high - low))], formula, power);
            });
        })];
        return picture.Map((x, y, channel, frame) => byChannel[channel][x, y, 0, frame]);
    }

    private static double Evaluate(double[] samples, Formula formula, double power)
    {
        if (formula == Formula.InvertedMin)
        {
            return 1 - Evaluate([.. samples.Select(sample => 1 - sample)], Formula.Max, power);
        }

        // Taking out the leading sample keeps the powers within a double.
        (double lead, double p) = formula < Formula.InvertedMin ? (samples.Max(), power) : (samples.Min(), -power);
        double Sum(double exponent) => samples.Sum(sample => Math.Pow(Math.Max(sample, 0) / lead, exponent));
        return lead == 0 ? 0 : lead * (formula is Formula.Max or Formula.Min ? Math.Pow(Sum(p) / samples.Length, 1 / p) : Sum(p + 1) / Sum(p));
    }
}
