namespace OrderFilters.Ground.Windows.Polygons;

/// <summary>Finds the integer points in and around a polygon, as a <see cref="RunSet"/>.</summary>
internal static class Raster
{
    /// <summary>Gets the points inside or within a margin of the outline. A negative margin gets those farther inside than that.</summary>
    public static Patch[] Within(Point[] outline, double margin) =>
        margin < 0 ? RunSet.Except(Inside(outline), NearEdges(outline, -margin)) : RunSet.Union(Inside(outline), NearEdges(outline, margin));

    // Points on an edge may go either way.
    [MethodImpl(Hot)]
    private static Patch[] Inside(Point[] outline)
    {
        // Each crossing is its row above the first column that lies right of it.
        List<long> crossings = [];
        for (int i = 0; i < outline.Length; i++)
        {
            (Point a, Point b) = (outline[i], outline[(i + 1) % outline.Length]);
            for (int y = (int)Math.Ceiling(Math.Min(a.Y, b.Y)); y < Math.Max(a.Y, b.Y); y++)
            {
                crossings.Add(((long)y << 32) + (long)Math.Ceiling(Crossing(a, b, y)) - int.MinValue);
            }
        }

        crossings.Sort();
        var runs = new Patch[crossings.Count / 2];
        for (int i = 0; i < runs.Length; i++)
        {
            long start = crossings[2 * i];
            runs[i] = new Patch((int)((uint)start + int.MinValue), (int)(start >> 32), (int)(crossings[2 * i + 1] - start));
        }

        return RunSet.Union([], runs);
    }

    // The points near an edge form a convex shape, which a row enters and leaves through an end's circle or a side's line.
    [MethodImpl(Hot)]
    private static Patch[] NearEdges(Point[] outline, double distance)
    {
        List<Patch> runs = [];
        for (int i = 0; i < outline.Length; i++)
        {
            (Point a, Point b) = (outline[i], outline[(i + 1) % outline.Length]);
            Point aside = new Point(a.Y - b.Y, b.X - a.X) * (distance / (b - a).Length);
            for (int y = (int)Math.Ceiling(Math.Min(a.Y, b.Y) - distance); y <= Math.Max(a.Y, b.Y) + distance; y++)
            {
                (double Left, double Right) span = (double.PositiveInfinity, double.NegativeInfinity);
                AddCircle(ref span, a, distance, y);
                AddCircle(ref span, b, distance, y);
                AddLine(ref span, a + aside, b + aside, y);
                AddLine(ref span, a - aside, b - aside, y);
                if (Math.Ceiling(span.Left) <= span.Right)
                {
                    runs.Add(new Patch((int)Math.Ceiling(span.Left), y, (int)(Math.Floor(span.Right) - Math.Ceiling(span.Left)) + 1));
                }
            }
        }

        return RunSet.Of(runs);
    }

    [MethodImpl(Inline)]
    private static void AddCircle(ref (double Left, double Right) span, Point centre, double radius, int y)
    {
        if (Math.Abs(y - centre.Y) <= radius)
        {
            double reach = Math.Sqrt(radius * radius - (y - centre.Y) * (y - centre.Y));
            span = (Math.Min(span.Left, centre.X - reach), Math.Max(span.Right, centre.X + reach));
        }
    }

    [MethodImpl(Inline)]
    private static void AddLine(ref (double Left, double Right) span, Point a, Point b, int y)
    {
        if (a.Y != b.Y && y >= Math.Min(a.Y, b.Y) && y <= Math.Max(a.Y, b.Y))
        {
            double x = Crossing(a, b, y);
            span = (Math.Min(span.Left, x), Math.Max(span.Right, x));
        }
    }

    [MethodImpl(Inline)]
    private static double Crossing(Point a, Point b, int y) => a.X + (y - a.Y) / (b.Y - a.Y) * (b.X - a.X);
}
