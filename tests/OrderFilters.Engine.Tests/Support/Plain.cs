using OrderFilters.Ground.Images;

namespace OrderFilters.Tests;

internal readonly record struct Offset(int X, int Y, int Z = 0, int Weight = 1);

/// <summary>The filters' definitions, written with no thought for speed.</summary>
internal static class Plain
{
    /// <summary>Gets the sample at any place, or NaN where there is none.</summary>
    public static double Sample(Picture picture, int x, int y, int channel, int frame, FilterOptions options)
    {
        BorderMode mode = options.Border.Value;
        (x, y, frame) = (Inside(x, picture.Width, mode), Inside(y, picture.Height, mode), Inside(frame, picture.Frames, mode));
        return x >= 0 && y >= 0 && frame >= 0 ? picture[x, y, channel, frame] : mode == BorderMode.Constant ? options.BorderValue : double.NaN;
    }

    public static Offset[] Box(int width, int height, int depth = 1) =>
    [
        .. from z in Enumerable.Range(-(depth / 2), depth)
           from y in Enumerable.Range(-(height / 2), height)
           from x in Enumerable.Range(-(width / 2), width)
           select new Offset(x, y, z),
    ];

    public static Offset[] Rows(int[][] rows) =>
    [
        .. Box(rows[0].Length, rows.Length).Select(at => at with { Weight = rows[at.Y + rows.Length / 2][at.X + rows[0].Length / 2] }).Where(at => at.Weight > 0),
    ];

    public static Offset[] Disk(double radius) => [.. Box(2 * (int)radius + 1, 2 * (int)radius + 1).Where(at => at.X * at.X + at.Y * at.Y <= radius * radius)];

    /// <summary>Filters each channel by a function of the samples that are there and of the source sample. Alpha follows the options.</summary>
    public static Picture Filter(Picture picture, Offset[] window, FilterOptions options, Func<List<double>, double, double> reduce)
    {
        List<double> samples = [];
        return picture.Map((x, y, channel, frame) =>
        {
            if (picture.Channels % 2 == 0 && channel == picture.Channels - 1 && !options.IncludeAlpha)
            {
                return picture[x, y, channel, frame];
            }

            samples.Clear();
            foreach (Offset at in window)
            {
                double sample = Sample(picture, x + at.X, y + at.Y, channel, frame + at.Z, options);
                for (int i = 0; i < at.Weight && !double.IsNaN(sample); i++)
                {
                    samples.Add(sample);
                }
            }

            return reduce(samples, picture[x, y, channel, frame]);
        });
    }

    public static Picture Extreme(Picture picture, Offset[] window, bool isMin, FilterOptions options) => Filter(picture, window, options, (samples, _) =>
        samples.Count > 0 ? (isMin ? samples.Min() : samples.Max()) : picture.Type == SampleType.Single ? double.NaN : isMin ? picture.Type.FullScale() : 0);

    /// <summary>Takes the sorted sample at an index that is a function of how many there are.</summary>
    public static Picture Select(Picture picture, Offset[] window, Func<long, long> index, FilterOptions options) => Filter(picture, window, options, (samples, source) =>
    {
        samples.Sort();
        return samples.Count > 0 ? samples[(int)index(samples.Count)] : picture.Type == SampleType.Single ? double.NaN : source;
    });

    // Steps back toward the image one bounce at a time.
    private static int Inside(int index, int length, BorderMode mode)
    {
        while (index < 0 || index >= length)
        {
            switch (mode)
            {
                case BorderMode.Replicate or BorderMode.Mirror when length == 1:
                case BorderMode.Replicate:
                    return index < 0 ? 0 : length - 1;
                case BorderMode.Reflect:
                    index = index < 0 ? -1 - index : 2 * length - 1 - index;
                    break;
                case BorderMode.Mirror:
                    index = index < 0 ? -index : 2 * length - 2 - index;
                    break;
                case BorderMode.Wrap:
                    index += index < 0 ? length : -length;
                    break;
                default:
                    return -1;
            }
        }

        return index;
    }
}
