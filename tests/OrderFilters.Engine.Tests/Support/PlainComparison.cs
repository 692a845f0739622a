using OrderFilters.Ground.Images;

namespace OrderFilters.Tests;

/// <summary>A comparison by brute force, in the modes Exact and Visible.</summary>
internal sealed class PlainComparison
{
    private readonly ComparisonOptions options;
    private readonly int colors;
    private readonly bool hidesColor;

    public PlainComparison(Picture image, Picture reference, ComparisonOptions options, double? noData, Func<int, int, bool> isIgnored)
    {
        this.options = options;
        colors = Math.Max(image.Channels, reference.Channels) < 3 ? 1 : 3;
        int channels = colors + (image.Channels % 2 == 0 || reference.Channels % 2 == 0 ? 1 : 0);
        hidesColor = channels > colors && options.Mode != ComparisonMode.Exact;
        var type = (SampleType)Math.Max((int)image.Type, (int)reference.Type);
        Picture actual = Widen(image, type, channels, noData);
        Picture expected = Widen(reference, type, channels, noData);
        foreach ((int frame, int y, int x) in from frame in Enumerable.Range(0, image.Frames) from y in Enumerable.Range(0, image.Height) from x in Enumerable.Range(0, image.Width) select (frame, y, x))
        {
            if (isIgnored(x, y))
            {
                continue;
            }

            double[] errors = [.. Enumerable.Range(0, channels).Select(channel => Math.Max(Error(actual, expected, x, y, channel, frame), Error(expected, actual, x, y, channel, frame)))];
            Errors.Add(errors);
            double[] wanted = Lab(expected, x, y, frame);
            double length = Math.Sqrt(wanted.Sum(value => value * value));
            Length += double.IsFinite(length) && !IsHidden(expected, x, y, 0, frame) ? length : 0;
            double distance = Math.Sqrt(Lab(actual, x, y, frame).Zip(wanted, (a, b) => (a - b) * (a - b)).Sum());
            Distance += errors[..colors].Max() == 0 ? 0 : double.IsNaN(distance) ? double.PositiveInfinity : distance;
        }
    }

    /// <summary>Gets the errors of each counted pixel's channels.</summary>
    public List<double[]> Errors { get; } = [];

    public double Distance { get; }

    public double Length { get; }

    private static double Apart(double a, double b) => a.Equals(b) || a == b ? 0 : double.IsNaN(a - b) ? double.PositiveInfinity : Math.Abs(a - b);

    private Picture Widen(Picture source, SampleType type, int channels, double? noData) =>
        new Picture(type, source.Width, source.Height, channels, source.Frames, new double[source.Width * source.Height * source.Frames * channels]).Map((x, y, channel, frame) =>
        {
            double value = channel < colors ? source[x, y, source.Channels < 3 ? 0 : channel, frame]
                : source.Channels % 2 == 0 ? source[x, y, source.Channels - 1, frame]
                : source.Type.FullScale();
            return channel < colors && value == noData ? double.NaN : (float)(value * type.FullScale() / source.Type.FullScale());
        });

    private bool IsHidden(Picture picture, int x, int y, int channel, int frame) => hidesColor && channel < colors && picture[x, y, colors, frame] == 0;

    private double Error(Picture own, Picture other, int x, int y, int channel, int frame)
    {
        List<double> near = [];
        for (int row = Math.Max(0, y - options.MaximumShift); row <= Math.Min(own.Height - 1, y + options.MaximumShift); row++)
        {
            for (int column = Math.Max(0, x - options.MaximumShift); column <= Math.Min(own.Width - 1, x + options.MaximumShift); column++)
            {
                if (!IsHidden(other, column, row, channel, frame))
                {
                    near.Add(other[column, row, channel, frame]);
                }
            }
        }

        double value = own[x, y, channel, frame];
        bool matches = near.Count == 0 || IsHidden(own, x, y, channel, frame) || (near.Exists(low => low <= value) && near.Exists(high => high >= value));
        return matches ? 0 : near.Min(sample => Apart(value, sample));
    }

    private double[] Lab(Picture picture, int x, int y, int frame)
    {
        double Light(int channel) => picture[x, y, channel % colors, frame] / picture.Type.FullScale() is var value && value > 0.04045
            ? Math.Pow((value + 0.055) / 1.055, 2.4)
            : value / 12.92;
        static double Compress(double share) => share > 0.008856 ? Math.Cbrt(share) : 7.787 * share + 16.0 / 116;
        (double red, double green, double blue) = (Light(0), Light(1), Light(2));
        double fx = Compress((0.412453 * red + 0.357580 * green + 0.180423 * blue) / 0.95047);
        double fy = Compress(0.212671 * red + 0.715160 * green + 0.072169 * blue);
        double fz = Compress((0.019334 * red + 0.119193 * green + 0.950227 * blue) / 1.08883);
        return [116 * fy - 16, 500 * (fx - fy), 200 * (fy - fz)];
    }
}
