using static System.FormattableString;

namespace OrderFilters.Ground.Windows.Polygons;

/// <summary>Makes, checks and places the vertices of a simple polygon. Each error starts with the parameter's name.</summary>
internal static class Outline
{
    /// <summary>Points this close count as touching.</summary>
    public const double Hair = 1e-9;

    private const int MostVertices = 10_000;
    private const int MostRowsCrossed = 1_000_000;

    public static (double X, double Y)[] Regular(int sides, double radius)
    {
        if (sides is < 3 or > MostVertices)
        {
            throw new ArgumentException($"Sides is {sides}, but must be from 3 to {MostVertices}.");
        }

        RequireLength(radius, "Radius", FilterWindow.MaximumSide / 2);
        return [.. Enumerable.Range(0, sides).Select(i => (radius * double.CosPi(2.0 * i / sides), radius * double.SinPi(2.0 * i / sides)))];
    }

    public static (double X, double Y)[] Rectangle(double width, double height)
    {
        RequireLength(width, "Rectangle", FilterWindow.MaximumSide);
        RequireLength(height, "Rectangle", FilterWindow.MaximumSide);
        return [(-width / 2, -height / 2), (width / 2, -height / 2), (width / 2, height / 2), (-width / 2, height / 2)];
    }

    /// <summary>Checks the vertices, and gives them around the origin, turned, and wound from +x toward +y.</summary>
    public static Point[] Place(IReadOnlyList<(double X, double Y)> vertices, PolygonOptions options)
    {
        Point[] outline = Distinct(vertices);
        RequireSimple(outline, options.Cancellation);
        Point origin = options.Origin is (double x, double y) ? new Point(x, y) : Centroid(outline);
        (double sin, double cos) = WindowShapes.SinCos(options.Rotation);
        Point[] placed = Array.ConvertAll(outline, point => new Point((point - origin).Dot(new(cos, -sin)), (point - origin).Dot(new(sin, cos))));
        if (!Array.TrueForAll(placed, point => Math.Max(Math.Abs(point.X), Math.Abs(point.Y)) <= FilterWindow.MaximumSide))
        {
            throw new ArgumentException($"{(options.Origin is null ? "Vertex" : "Origin")} puts a vertex too far out: each must be within {FilterWindow.MaximumSide} pixels of a finite origin.");
        }

        double rows = placed.Select((point, i) => Math.Abs(point.Y - placed[(i + 1) % placed.Length].Y)).Sum();
        if (rows > MostRowsCrossed)
        {
            throw new ArgumentException(Invariant($"Vertex gives edges that cross {rows:F0} rows in all, but they can cross at most {MostRowsCrossed}."));
        }

        if (DoubledArea(placed) < 0)
        {
            Array.Reverse(placed);
        }

        return placed;
    }

    public static Point Centroid(Point[] outline)
    {
        Point moment = default;
        for (int i = 2; i < outline.Length; i++)
        {
            moment += (outline[i - 1] - outline[0] + (outline[i] - outline[0])) * Point.Turn(outline[0], outline[i - 1], outline[i]);
        }

        double weight = 3 * DoubledArea(outline);
        return outline[0] + new Point(moment.X / weight, moment.Y / weight);
    }

    public static double DoubledArea(Point[] outline)
    {
        double area = 0;
        for (int i = 2; i < outline.Length; i++)
        {
            area += Point.Turn(outline[0], outline[i - 1], outline[i]);
        }

        return area;
    }

    // A vertex given twice running is harmless, and many tools repeat the first one at the end.
    private static Point[] Distinct(IReadOnlyList<(double X, double Y)> vertices)
    {
        List<Point> outline = [];
        for (int i = 0; i < vertices.Count; i++)
        {
            (Point point, Point next) = (new(vertices[i].X, vertices[i].Y), new(vertices[(i + 1) % vertices.Count].X, vertices[(i + 1) % vertices.Count].Y));
            if (!double.IsFinite(point.X) || !double.IsFinite(point.Y))
            {
                throw new ArgumentException(Invariant($"Vertex {i + 1} is ({point.X}, {point.Y}), but both must be finite numbers."));
            }

            if (!((point - next).Length <= Hair))
            {
                outline.Add(point);
            }
        }

        return vertices.Count is >= 3 and <= MostVertices
            ? [.. outline]
            : throw new ArgumentException($"Vertex has {vertices.Count} point(s), but a polygon needs at least three vertices and takes at most {MostVertices}.");
    }

    private static void RequireSimple(Point[] outline, CancellationToken cancellation)
    {
        Point farthest = outline.Length == 0 ? default : outline.MaxBy(point => (point - outline[0]).Length);
        if (Array.TrueForAll(outline, point => Math.Abs(Point.Turn(outline[0], farthest, point)) <= Hair * Math.Min((farthest - outline[0]).Length, 1e6)))
        {
            throw new ArgumentException("Vertex gives a polygon with no area: its points lie on one line.");
        }

        // In order of their tops, so that each edge meets only those that share rows with it.
        int count = outline.Length;
        int[] edges = [.. Enumerable.Range(0, count)];
        double[] tops = Array.ConvertAll(edges, edge => Math.Min(outline[edge].Y, outline[(edge + 1) % count].Y));
        Array.Sort(tops, edges);
        for (int i = 0; i < count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            (Point a, Point b) = (outline[edges[i]], outline[(edges[i] + 1) % count]);
            for (int j = i + 1; j < count && tops[j] <= Math.Max(a.Y, b.Y) + Hair; j++)
            {
                (Point c, Point d) = (outline[edges[j]], outline[(edges[j] + 1) % count]);
                if (Math.Abs(edges[i] - edges[j]) is int apart && apart != 1 && apart != count - 1 && Meet(a, b, c, d))
                {
                    throw new ArgumentException(Invariant(
                        $"Vertex gives crossing edges: ({a.X}, {a.Y}) to ({b.X}, {b.Y}) meets ({c.X}, {c.Y}) to ({d.X}, {d.Y}). List the vertices in order around the outline."));
                }
            }
        }
    }

    private static bool Meet(Point a, Point b, Point c, Point d) =>
        Math.Min(a.X, b.X) <= Math.Max(c.X, d.X) + Hair && Math.Min(c.X, d.X) <= Math.Max(a.X, b.X) + Hair
        && ((Point.Turn(a, b, c) * Point.Turn(a, b, d) < 0 && Point.Turn(c, d, a) * Point.Turn(c, d, b) < 0)
            || Math.Min(Math.Min(a.DistanceToEdge(c, d), b.DistanceToEdge(c, d)), Math.Min(c.DistanceToEdge(a, b), d.DistanceToEdge(a, b))) <= Hair);

    private static void RequireLength(double length, string name, int longest)
    {
        if (!(length > 0 && length <= longest))
        {
            throw new ArgumentException(Invariant($"{name} has the length {length}, but a polygon needs one above 0 and at most {longest}, or it has no area or is too large."));
        }
    }
}
