using OrderFilters.Ground.Images;

namespace OrderFilters.Tests;

/// <summary>An image as plain doubles, for the brute-force filters. Samples are in the order of <see cref="FilterImage.ToArray"/>.</summary>
internal sealed record Picture(SampleType Type, int Width, int Height, int Channels, int Frames, double[] Samples)
{
    public double this[int x, int y, int channel = 0, int frame = 0] => Samples[((frame * Height + y) * Width + x) * Channels + channel];

    public static Picture Of(SampleType type, int width, int height, Func<int, int, double> sample) =>
        new Picture(type, width, height, 1, 1, new double[width * height]).Map((x, y, _, _) => sample(x, y));

    public static Picture Of(FilterImage image) => new(image.SampleType, image.Width, image.Height, image.Channels, image.FrameCount, image.ToArray() switch
    {
        byte[] bytes => Array.ConvertAll(bytes, sample => (double)sample),
        ushort[] words => Array.ConvertAll(words, sample => (double)sample),
        var floats => Array.ConvertAll((float[])floats, sample => (double)sample),
    });

    /// <summary>Makes noise, a few levels with many ties, or a noisy slope. With <paramref name="oddFloats"/>, some pictures hold NaN and infinities.</summary>
    public static Picture Random(Random random, SampleType type, int width, int height, int channels = 1, int frames = 1, bool oddFloats = true)
    {
        int kind = random.Next(3);
        double[] levels = [0, 1, random.NextDouble(), random.NextDouble()];
        double oddShare = type == SampleType.Single && oddFloats ? random.Pick(0, 0, 0.002, 0.1, 0.9) : 0;
        return new Picture(type, width, height, channels, frames, new double[width * height * channels * frames]).Map((x, y, _, _) =>
        {
            double level = kind == 0 ? random.NextDouble() : kind == 1 ? random.Pick(levels) : 0.9 * (x + y) / (width + height) + 0.1 * random.NextDouble();
            return random.NextDouble() < oddShare ? random.Pick(double.NaN, double.NaN, double.NaN, double.NaN, double.PositiveInfinity, double.NegativeInfinity)
                : type != SampleType.Single ? Math.Round(level * type.FullScale())
                : (float)(oddFloats ? level * 5 - 2 : level);
        });
    }

    /// <summary>Makes a picture of this shape from a function of x, y, channel and frame.</summary>
    public Picture Map(Func<int, int, int, int, double> sample) => this with
    {
        Samples = [.. Enumerable.Range(0, Samples.Length).Select(i => sample(i / Channels % Width, i / Channels / Width % Height, i % Channels, i / Channels / Width / Height))],
    };

    public FilterImage ToImage() => FilterImage.FromSamples(
        Type switch
        {
            SampleType.Byte => Array.ConvertAll(Samples, sample => (byte)sample),
            SampleType.UInt16 => Array.ConvertAll(Samples, sample => (ushort)sample),
            _ => (Array)Array.ConvertAll(Samples, sample => (float)sample),
        },
        Width,
        Height,
        Channels,
        Frames);

    /// <summary>Runs a filter of the engine on this picture.</summary>
    public Picture Through(Func<FilterImage, FilterImage> filter)
    {
        using FilterImage source = ToImage();
        using FilterImage result = filter(source);
        return Of(result);
    }

    public void ShouldBe(Picture expected, double tolerance = 0)
    {
        Assert.Equal(expected.ToString(), ToString());
        for (int i = 0; i < Samples.Length; i++)
        {
            if (!Samples[i].Equals(expected.Samples[i]) && !(Math.Abs(Samples[i] - expected.Samples[i]) <= tolerance))
            {
                Assert.Fail($"{this}: ({i / Channels % Width}, {i / Channels / Width % Height}), channel {i % Channels}, frame {i / Channels / Width / Height} "
                    + $"is {Samples[i]}, not {expected.Samples[i]}.");
            }
        }
    }

    public override string ToString() => $"{Width} x {Height} x {Frames}, {Channels} x {Type}";
}
