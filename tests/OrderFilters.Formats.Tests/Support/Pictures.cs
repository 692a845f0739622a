using System.Security.Cryptography;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Tests;

/// <summary>Makes images, and takes them apart.</summary>
internal static class Pictures
{
    /// <summary>Makes slopes with noise in the low bits, so that predictors have something to do and to get wrong.</summary>
    public static FilterImage Make(int width, int height, int channels, SampleType type = SampleType.Byte, int frames = 1)
    {
        var random = new Random(width + 31 * height);
        int Next(int i) => (i / channels % width * (700 + 300 * (i % channels)) + i / channels / width * 900 + random.Next(3000)) % 65536;
        IEnumerable<int> values = Enumerable.Range(0, width * height * channels * frames).Select(Next);
        return FilterImage.FromSamples(
            type switch
            {
                SampleType.Byte => values.Select(value => (byte)(value >> 8)).ToArray(),
                SampleType.UInt16 => values.Select(value => (ushort)value).ToArray(),
                _ => values.Select(value => value % 97 == 0 ? float.NaN : value / 777f - 3).ToArray(),
            },
            width,
            height,
            channels,
            frames);
    }

    public static FilterImage Map(this FilterImage image, Func<byte, int> map) =>
        FilterImage.FromSamples(image.Bytes().Select(sample => (byte)map(sample)).ToArray(), image.Width, image.Height, image.Channels, image.FrameCount);

    /// <summary>Makes one image of the frames of several.</summary>
    public static FilterImage Stack(params FilterImage[] images) =>
        new([.. images.SelectMany(image => image.Frames()).Select(frame => frame.With([.. frame.Planes.Select(plane => plane.Share())]))], images[0].Metadata);

    public static FilterImage With(this FilterImage image, ImageMetadata metadata) => new(Stack(image).Frames(), metadata);

    public static Frame[] Frames(this FilterImage image)
    {
        using FilterImage.Lease lease = image.Use();
        return lease.Frames;
    }

    public static byte[] Bytes(this FilterImage image)
    {
        Array samples = image.ToArray();
        byte[] bytes = new byte[Buffer.ByteLength(samples)];
        Buffer.BlockCopy(samples, 0, bytes, 0, bytes.Length);
        return bytes;
    }

    public static string Hash(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static string Shape(this FilterImage image) => $"{image.Width} {image.Height} {image.Channels} {image.SampleType} {image.FrameCount}";

    public static void AssertSame(FilterImage expected, FilterImage actual)
    {
        Assert.Equal(expected.Shape(), actual.Shape());
        Assert.Equal(expected.Bytes(), actual.Bytes());
    }

    /// <summary>Checks a file against a row that make_samples.py wrote.</summary>
    public static void AssertMatches(string[] row, string folder)
    {
        using FilterImage image = ImageFile.Read(Path.Join(folder, row[0]), new());
        Assert.Equal(string.Join(' ', row[1..6]), image.Shape());
        if (row[6] == "0")
        {
            Assert.Equal(row[7], Hash(image.Bytes()));
            return;
        }

        Array samples = image.ToArray();
        Assert.All(row[7].Split(' '), (probe, i) => Assert.Equal(Number(probe), Number(samples.GetValue(i * 7919 % samples.Length)), tolerance: Number(row[6])));

        static double Number(object value) => Convert.ToDouble(value, System.Globalization.CultureInfo.InvariantCulture);
    }
}
