using OrderFilters.Ground.Windows.Taps;

namespace OrderFilters.Ground.Windows.Polygons;

/// <summary>
/// One convex piece as a small copy of itself and levels of offsets: on each level, a copy in every corner makes the
/// next larger one. Codenotti and Felzenszwalb, "2D Min-Filters with Polygons", section 3, on the plain pixel grid.
/// </summary>
internal sealed class PieceCovering
{
    private readonly Point[] seed;

    // From the smallest copy up. The last also moves the piece to its place.
    private readonly List<Tap[]> levels = [];

    public PieceCovering(Point[] piece, double shrink, double seedRadius)
    {
        Point centre = Outline.Centroid(piece);
        Point[] corners = Array.ConvertAll(piece, vertex => vertex - centre);
        double radius = corners.Max(corner => corner.Length), scale = 1;

        // Each corner's whole way so far is rounded, not each step, so that its errors do not add up.
        var reached = new Point[corners.Length];
        do
        {
            scale *= shrink;
            HashSet<Tap> offsets = [];
            for (int i = 0; i < corners.Length; i++)
            {
                Point next = Round(Round(centre) + corners[i] * (1 - scale));
                offsets.Add(new Tap(0, (int)(next.X - reached[i].X), (int)(next.Y - reached[i].Y)));
                reached[i] = next;
            }

            levels.Insert(0, [.. offsets]);
            EstimatedCost += offsets.Count + TapPlan.StageCost;
        }
        while (radius * scale > seedRadius);

        seed = Array.ConvertAll(corners, corner => corner * scale + (centre - Round(centre)));
        PlanningWork = EstimatedCost * (long)(corners.Max(point => point.Y) - corners.Min(point => point.Y) + 1);
        EstimatedCost += (int)(seed.Max(point => point.Y) - seed.Min(point => point.Y));
    }

    /// <summary>Gets about the least that it will add to a plan's cost.</summary>
    public int EstimatedCost { get; }

    /// <summary>Gets about the most runs that <see cref="AddTo"/> goes through.</summary>
    public long PlanningWork { get; }

    /// <summary>Adds its stages to a plan and its taps to the plan's last ones, and gives the window that they really make.</summary>
    /// <param name="plan">The plan so far.</param>
    /// <param name="lastTaps">The taps of the plan's result.</param>
    /// <param name="margin">How much the smallest copy is grown. Its corners are rounded, so that sharp ones do not shoot out.</param>
    /// <param name="cancellation">Checked for each copy.</param>
    public Patch[] AddTo(TapPlan plan, List<Tap> lastTaps, double margin, CancellationToken cancellation)
    {
        Patch[] window = Raster.Within(seed, margin);
        if (window.Length == 0)
        {
            return window;
        }

        // The order does not change the result. With the long offsets first, the later stages need only narrow margins.
        int stage = 0;
        for (int level = levels.Count - 1; level >= 0; level--)
        {
            stage = plan.Add(Array.ConvertAll(levels[level], offset => offset with { Stage = stage }));
        }

        lastTaps.AddRange(plan.TapsFor(window, stage));
        foreach (Tap[] offsets in levels)
        {
            Patch[] larger = [];
            foreach (Tap offset in offsets)
            {
                cancellation.ThrowIfCancellationRequested();
                larger = RunSet.Union(larger, window, offset.X, offset.Y);
            }

            window = larger;
        }

        return window;
    }

    private static Point Round(Point point) => new(Math.Round(point.X), Math.Round(point.Y));
}
