using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Tools.Conversion;

namespace OrderFilters.Tools.Comparison;

/// <summary>Differences of colour in CIE L*a*b*, from sRGB under D65.</summary>
internal static class ColorDifference
{
    private static readonly double[]?[] LinearLevels = new double[]?[2];

    /// <summary>Gets the NCD: the summed distances over the summed lengths of the reference's colours.</summary>
    public static double Normalized(FilterImage image, FilterImage reference, CancellationToken cancellation)
    {
        List<(double Distance, double Length)> tiles = ImagePair.Measure(image, reference, (_, frame, expected, tile) => OfTile(frame, expected, tile), cancellation);
        double distance = tiles.Sum(tile => tile.Distance);
        return distance == 0 ? 0 : distance / tiles.Sum(tile => tile.Length);
    }

    private static double Linear(double value) => value > 0.04045 ? Math.Pow((value + 0.055) / 1.055, 2.4) : value / 12.92;

    [MethodImpl(Inline)]
    private static (double L, double A, double B) LabOfLinear(double red, double green, double blue)
    {
        static double Compress(double ratio) => ratio > 0.008856 ? Math.Cbrt(ratio) : 7.787 * ratio + 16.0 / 116;
        double x = Compress((0.412453 * red + 0.357580 * green + 0.180423 * blue) / 0.95047);
        double y = Compress(0.212671 * red + 0.715160 * green + 0.072169 * blue);
        double z = Compress((0.019334 * red + 0.119193 * green + 0.950227 * blue) / 1.08883);
        return (116 * y - 16, 500 * (x - y), 200 * (y - z));
    }

    [MethodImpl(Inline)]
    private static double Length(double l, double a, double b) => Math.Sqrt(l * l + a * a + b * b);

    [MethodImpl(Hot)]
    private static (double Distance, double Length) OfTile(Frame frame, Frame reference, Tile tile)
    {
        int width = tile.Width;
        Span<double> values = stackalloc double[3 * width], expected = stackalloc double[3 * width];
        double distances = 0, lengths = 0;
        for (int y = tile.Y; y < tile.Y + tile.Height; y++)
        {
            LoadLinear(frame, tile.X, y, values);
            LoadLinear(reference, tile.X, y, expected);
            for (int red = 0, green = width, blue = 2 * width; red < width; red++, green++, blue++)
            {
                (double l, double a, double b) = LabOfLinear(expected[red], expected[green], expected[blue]);
                double length = Length(l, a, b);
                lengths += double.IsFinite(length) ? length : 0;
                if (!values[red].Equals(expected[red]) || !values[green].Equals(expected[green]) || !values[blue].Equals(expected[blue]))
                {
                    (double otherL, double otherA, double otherB) = LabOfLinear(values[red], values[green], values[blue]);
                    double distance = Length(l - otherL, a - otherA, b - otherB);
                    distances += double.IsNaN(distance) ? double.PositiveInfinity : distance;
                }
            }
        }

        return (distances, lengths);
    }

    // Red, green and blue, one after another. Grey gives all three.
    [MethodImpl(Hot)]
    private static void LoadLinear(Frame frame, int x, int y, Span<double> colors)
    {
        int width = colors.Length / 3;
        for (int channel = 0; channel < 3; channel++)
        {
            SampleRows.Load(frame.Planes[frame.Planes.Length < 3 ? 0 : channel], x, y, colors.Slice(channel * width, width));
        }

        double[]? levels = frame.SampleType == SampleType.Single ? null : LinearLevels[(int)frame.SampleType] ??= Levels(frame.SampleType.FullScale());
        foreach (ref double value in colors)
        {
            value = levels is null ? Linear(value) : levels[(int)value];
        }
    }

    private static double[] Levels(double white) => [.. Enumerable.Range(0, (int)white + 1).Select(level => Linear(level / white))];
}
