namespace OrderFilters.Ground.Windows.Polygons;

/// <summary>Cuts a polygon, wound from +x toward +y, into few convex pieces.</summary>
internal static class ConvexPieces
{
    /// <summary>Drops vertices while the outline moves by no more than a slack, by Douglas and Peucker's method.</summary>
    public static Point[] Simplify(Point[] outline, double slack)
    {
        bool[] kept = new bool[outline.Length];
        Stack<(int First, int Last)> stretches = new([(0, outline.Length)]);
        kept[0] = true;
        while (stretches.TryPop(out (int First, int Last) stretch))
        {
            (int Index, double Distance) farthest = (-1, slack);
            for (int i = stretch.First + 1; i < stretch.Last; i++)
            {
                double distance = outline[i].DistanceToEdge(outline[stretch.First], outline[stretch.Last % outline.Length]);
                farthest = distance > farthest.Distance ? (i, distance) : farthest;
            }

            if (farthest.Index >= 0)
            {
                kept[farthest.Index] = true;
                stretches.Push((stretch.First, farthest.Index));
                stretches.Push((farthest.Index, stretch.Last));
            }
        }

        Point[] simpler = [.. outline.Where((_, i) => kept[i])];
        return Outline.DoubledArea(simpler) > Outline.Hair ? simpler : outline;
    }

    /// <summary>Clips off the longest convex ear again and again. Should simplifying have tangled the outline, what has no ear is left out.</summary>
    public static List<Point[]> Of(Point[] outline)
    {
        List<Point[]> pieces = [];
        while (outline.Length >= 3)
        {
            (int Start, int Length) best = (0, 0);
            for (int start = 0; start < outline.Length && best.Length < outline.Length; start++)
            {
                int length = EarLength(outline, start);
                best = length > best.Length ? (start, length) : best;
            }

            if (best.Length < 3)
            {
                break;
            }

            Point[] turned = [.. outline[best.Start..], .. outline[..best.Start]];
            pieces.Add(turned[..best.Length]);
            outline = [turned[0], .. turned[(best.Length - 1)..]];
        }

        return pieces.FindAll(piece => Outline.DoubledArea(piece) > Outline.Hair);
    }

    // Grows a fan of triangles from one vertex while it stays convex and holds no other vertex.
    [MethodImpl(Hot)]
    private static int EarLength(Point[] outline, int start)
    {
        Point At(int i) => outline[(start + i) % outline.Length];
        int length = 2;
        for (; length < outline.Length; length++)
        {
            (Point first, Point last, Point next) = (At(0), At(length - 1), At(length));
            bool fits = Point.Turn(At(length - 2), last, next) >= 0 && Point.Turn(last, next, first) >= 0 && Point.Turn(next, first, At(1)) >= 0;
            for (int other = length + 1; fits && other < outline.Length; other++)
            {
                fits = Point.Turn(first, last, At(other)) < 0 || Point.Turn(last, next, At(other)) < 0 || Point.Turn(next, first, At(other)) < 0;
            }

            if (!fits)
            {
                break;
            }
        }

        return length;
    }
}
