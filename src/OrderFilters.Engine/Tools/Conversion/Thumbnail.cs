using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Scans;

namespace OrderFilters.Tools.Conversion;

/// <summary>A small picture of an image's first frame, for looking at.</summary>
internal static class Thumbnail
{
    private const double BackgroundGrey = 0.5;

    /// <summary>
    /// Averages the pixels under each cell, as red, green and blue from 0 to 1. Grey shows through alpha, NaN is left out,
    /// and floats that leave 0 to 1 are stretched to their own range.
    /// </summary>
    public static Vector3[,] Of(FilterImage image, int columns, int rows, CancellationToken cancellation)
    {
        using FilterImage.Lease lease = image.Use();
        Plane[] planes = lease.Frames[0].Planes;
        (double black, double white) = Range(image, planes[..image.ColorChannels], cancellation);
        double[][,] means = Array.ConvertAll(planes, plane => Average(plane, columns, rows, cancellation));
        var cells = new Vector3[rows, columns];
        for (int y = 0; y < rows; y++)
        {
            for (int x = 0; x < columns; x++)
            {
                double opacity = image.HasAlpha ? Unit(means[^1][y, x] / image.SampleType.FullScale()) : 1;
                for (int channel = 0; channel < 3; channel++)
                {
                    double value = Unit((means[channel % image.ColorChannels][y, x] - black) / (white - black));
                    cells[y, x][channel] = (float)(opacity * value + (1 - opacity) * BackgroundGrey);
                }
            }
        }

        return cells;
    }

    private static double Unit(double value) => value > 0 ? Math.Min(value, 1) : 0;

    private static (double Black, double White) Range(FilterImage image, Plane[] planes, CancellationToken cancellation)
    {
        (double least, double most, _, _) = SampleSurvey.Of(planes, new FilterRun(image, new FilterOptions { Cancellation = cancellation }, BorderMode.Ignore));
        return least < most && (least < 0 || most > 1) ? (least, most) : (0, 1);
    }

    [MethodImpl(Hot)]
    private static double[,] Average(Plane plane, int columns, int rows, CancellationToken cancellation)
    {
        double[,] means = new double[rows, columns];
        double[] values = new double[plane.Width];
        for (int row = 0; row < rows; row++)
        {
            long[] counts = new long[columns];
            for ((int y, int bottom) = Under(row, rows, plane.Height); y < bottom; y++)
            {
                cancellation.ThrowIfCancellationRequested();
                SampleRows.Load(plane, 0, y, values);
                for (int column = 0; column < columns; column++)
                {
                    (int left, int right) = Under(column, columns, plane.Width);
                    double sum = 0;
                    foreach (double value in values.AsSpan(left..right))
                    {
                        sum += double.IsNaN(value) ? 0 : value;
                        counts[column] += double.IsNaN(value) ? 0 : 1;
                    }

                    means[row, column] += sum;
                }
            }

            for (int column = 0; column < columns; column++)
            {
                means[row, column] /= counts[column];
            }
        }

        return means;
    }

    // At least one pixel, so that an image smaller than the picture is enlarged.
    private static (int Start, int End) Under(int cell, int cells, int length)
    {
        int start = (int)((long)cell * length / cells);
        return (start, Math.Max(start + 1, (int)((long)(cell + 1) * length / cells)));
    }
}
