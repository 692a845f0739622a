using static System.FormattableString;

namespace OrderFilters.Ground.Windows;

/// <summary>Lays out the named shapes and typed masks as runs. Each error starts with the parameter's name.</summary>
internal static class WindowShapes
{
    private const int MaximumRadius = FilterWindow.MaximumSide / 2;

    public static FilterWindow Ellipse(double radiusX, double radiusY, string name)
    {
        RequireRadius(radiusX, name);
        RequireRadius(radiusY, name);

        // Whole radii are compared exactly. Others get a hair of room, so that Sqrt(13) reaches (2, 3).
        bool whole = double.IsInteger(radiusX) && double.IsInteger(radiusY);
        (long a, long b) = ((long)(radiusX * radiusX), (long)(radiusY * radiusY));
        bool Holds(long x, long y) => whole
            ? x * x * b + y * y * a <= a * b
            : (x == 0 ? 0 : x * x / (radiusX * radiusX)) + (y == 0 ? 0 : y * y / (radiusY * radiusY)) <= 1 + 1e-14;

        int[] reach = new int[(int)radiusY + 1];
        for (int y = 0, x = (int)radiusX; y < reach.Length; y++)
        {
            while (x > 0 && !Holds(x, y))
            {
                x--;
            }

            reach[y] = x;
        }

        return Symmetric(reach.Length - 1, y => reach[y], name);
    }

    public static FilterWindow Diamond(double radius)
    {
        RequireRadius(radius, "Diamond");
        return Symmetric((int)radius, y => (int)radius - y, "Diamond");
    }

    /// <summary>Takes one pixel for each step along the longer axis, anchored there like a box.</summary>
    public static FilterWindow Line(int length, double rotation)
    {
        if (length is < 1 or > FilterWindow.MaximumSide)
        {
            throw new ArgumentException($"Line is {length}, but must be from 1 to {FilterWindow.MaximumSide}.");
        }

        (double sin, double cos) = SinCos(rotation);
        bool flat = Math.Abs(cos) >= Math.Abs(sin);
        double reach = (length - 1) / 2.0 * Math.Max(Math.Abs(cos), Math.Abs(sin));
        int steps = length % 2 == 1 ? 2 * Round(reach) + 1 : 2 * Round(reach + 0.5);
        return FilterWindow.FromRuns(
            RunSet.Of(Enumerable.Range(-(steps / 2), steps).Select(step =>
                flat ? new Patch(step, Round(step * sin / cos), 1) : new Patch(Round(step * cos / sin), step, 1))),
            "Line");
    }

    /// <summary>Anchors the rows like a box, unless the offset of their first value is given.</summary>
    public static FilterWindow FromRows(IReadOnlyList<int[]> rows, string name, int? left = null, int? top = null)
    {
        List<Patch> runs = [];
        for (int y = 0; y < rows.Count; y++)
        {
            int[] row = rows[y];
            if (row.Length != rows[0].Length)
            {
                throw new ArgumentException($"{name} is ragged: row 1 has {rows[0].Length} value(s) and row {y + 1} has {row.Length}. All rows must be equally long.");
            }

            for (int x = 0, end; x < row.Length; x = end)
            {
                if (row[x] < 0)
                {
                    throw new ArgumentException(Invariant($"{name} has the negative value {row[x]} in row {y + 1}, but allows only whole numbers from 0 up."));
                }

                end = x + 1;
                while (end < row.Length && row[end] == row[x])
                {
                    end++;
                }

                if (row[x] > 0)
                {
                    runs.Add(new Patch(x + (left ?? -(row.Length / 2)), y + (top ?? -(rows.Count / 2)), end - x, 1, row[x]));
                }
            }
        }

        return FilterWindow.FromRuns(runs, name);
    }

    /// <summary>Gets the sine and cosine of degrees, exactly at the quarter turns.</summary>
    public static (double Sin, double Cos) SinCos(double degrees) => double.IsFinite(degrees)
        ? double.SinCosPi(degrees % 360 / 180)
        : throw new ArgumentException(Invariant($"Rotation is {degrees}, but must be a finite number of degrees."));

    private static int Round(double value) => (int)Math.Round(Math.Round(value, 9), MidpointRounding.AwayFromZero);

    private static FilterWindow Symmetric(int rows, Func<int, int> reach, string name) => FilterWindow.FromRuns(
        Enumerable.Range(-rows, 2 * rows + 1).Select(y => new Patch(-reach(Math.Abs(y)), y, 2 * reach(Math.Abs(y)) + 1)), name);

    private static void RequireRadius(double radius, string name)
    {
        if (radius is not (>= 0 and < MaximumRadius + 1))
        {
            throw new ArgumentException(Invariant($"{name} is {radius}, but a radius must be from 0 to {MaximumRadius}."));
        }
    }
}
