using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Tools.Comparison;

/// <summary>How many pixels of two images differ, by how much, and where.</summary>
internal sealed class Differences
{
    public long Samples { get; private set; }

    /// <summary>Gets the number of pixels that differ by more than the tolerance.</summary>
    public long Pixels { get; private set; }

    /// <summary>Gets the rectangle around those pixels, over all frames.</summary>
    public Patch Bounds { get; private set; }

    public double Largest { get; private set; }

    public (int X, int Y, int Frame) LargestAt { get; private set; }

    public double AbsoluteSum { get; private set; }

    public double SquaredSum { get; private set; }

    public static Differences Of(FilterImage image, FilterImage reference, double tolerance, CancellationToken cancellation)
    {
        var total = new Differences();
        ImagePair.Measure(image, reference, (index, frame, expected, tile) => OfTile(index, frame, expected, tile, tolerance), cancellation).ForEach(total.Add);
        return total;
    }

    [MethodImpl(Hot)]
    private static Differences OfTile(int index, Frame frame, Frame reference, Tile tile, double tolerance)
    {
        var found = new Differences { Samples = (long)tile.Width * tile.Height * frame.Planes.Length };
        Span<double> errors = stackalloc double[tile.Width];
        for (int y = tile.Y; y < tile.Y + tile.Height; y++)
        {
            (double absolute, double squared) = ImagePair.RowErrors(frame, reference, tile.X, y, errors);
            found.AbsoluteSum += absolute;
            found.SquaredSum += squared;
            int first = int.MaxValue, last = 0, count = 0;
            for (int i = 0; absolute > 0 && i < errors.Length; i++)
            {
                if (errors[i] > tolerance)
                {
                    (first, last, count) = (Math.Min(first, i), i, count + 1);
                }

                if (errors[i] > found.Largest)
                {
                    (found.Largest, found.LargestAt) = (errors[i], (tile.X + i, y, index));
                }
            }

            found.AddPixels(count, new Patch(tile.X + first, y, last - first + 1));
        }

        return found;
    }

    private void Add(Differences other)
    {
        Samples += other.Samples;
        AbsoluteSum += other.AbsoluteSum;
        SquaredSum += other.SquaredSum;
        AddPixels(other.Pixels, other.Bounds);
        if (other.Largest > Largest)
        {
            (Largest, LargestAt) = (other.Largest, other.LargestAt);
        }
    }

    private void AddPixels(long count, Patch bounds)
    {
        if (count > 0)
        {
            Bounds = Pixels == 0 ? bounds : Patch.Bounds([Bounds, bounds]);
            Pixels += count;
        }
    }
}
