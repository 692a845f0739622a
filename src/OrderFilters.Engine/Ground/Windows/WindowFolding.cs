using OrderFilters.Ground.Borders;

namespace OrderFilters.Ground.Windows;

/// <summary>
/// Shrinks a window that reaches far outside the image to one that sees the same samples from every pixel.
/// That serves min and max, which do not care how often they see one.
/// </summary>
internal static class WindowFolding
{
    /// <summary>Folds one side of a box that holds the origin.</summary>
    public static (int First, int Size) Fold(int first, int size, int length, Border border)
    {
        int period = border.Period(length);
        if (period > 0)
        {
            return size > period ? (0, period) : (first, size);
        }

        int start = Math.Max(first, -length);
        return (start, Math.Min(first + size - 1, length) - start + 1);
    }

    public static bool Overreaches(Patch bounds, Plane plane) =>
        Math.Max(-bounds.X, bounds.Right - 1) > plane.Width || Math.Max(-bounds.Y, bounds.Bottom - 1) > plane.Height;

    public static Patch[] Fold(Patch[] runs, Plane plane, Border border)
    {
        int across = border.Period(plane.Width), down = border.Period(plane.Height);
        return RunSet.Of(runs.Select(run =>
        {
            if (across > 0)
            {
                return new Patch(run.Width >= across ? -(across / 2) : Nearest(run.X, across), Nearest(run.Y, down), Math.Min(run.Width, across));
            }

            int left = Math.Clamp(run.X, -plane.Width, plane.Width);
            return new Patch(left, Math.Clamp(run.Y, -plane.Height, plane.Height), Math.Clamp(run.Right - 1, -plane.Width, plane.Width) - left + 1);
        }));
    }

    private static int Nearest(int offset, int period) => Border.Phase(offset + period / 2, period) - period / 2;
}
