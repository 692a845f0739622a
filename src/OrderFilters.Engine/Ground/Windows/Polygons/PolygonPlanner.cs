using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Windows.Taps;
using static System.FormattableString;

namespace OrderFilters.Ground.Windows.Polygons;

/// <summary>
/// Turns a polygon into a window with a plan. No covering is trusted: the window that it really gives is worked
/// out, it is dropped if that strays too far outside, and chords make up for whatever it misses inside.
/// </summary>
internal static class PolygonPlanner
{
    // Cutting an outline into pieces takes cubic time, and so many pieces would cost more than chords anyway.
    private const int MostCoveredVertices = 200;

    // The search for a better covering ends after about this many runs: some hundredths of a second.
    private const long PlanningBudget = 8_000_000;

    // More room than this buys little speed, and takes long to lay out around each edge.
    private const double WidestTolerance = 24;

    // Copies of 2/3 always cover a convex polygon. Halves need fewer levels, and cover most.
    private static readonly double[] Shrinks = [1 / 2.0, 2 / 3.0];

    // Largest first, since that leaves the least to make up for.
    private static readonly double[] Margins = [0.75, 0.25, -0.5, -1.5, -3];

    public static FilterWindow Plan(IReadOnlyList<(double X, double Y)> vertices, PolygonOptions options)
    {
        if (options.Tolerance is not (>= 0 and < double.PositiveInfinity))
        {
            throw new ArgumentException(Invariant($"Tolerance is {options.Tolerance}, but must be a finite number of pixels from 0 up."));
        }

        Setting.RequireDefined(options.Algorithm, "Algorithm");
        Point[] outline = Outline.Place(vertices, options);
        Patch[] runs = Raster.Within(outline, Outline.Hair);
        FilterWindow exact = FilterWindow.FromRuns(runs, "Vertex");
        bool forced = options.Algorithm == PolygonAlgorithm.Covering;
        if (!forced && (options.Algorithm == PolygonAlgorithm.Chords || options.Tolerance == 0 || exact.IsBox))
        {
            return exact;
        }

        double useful = Math.Min(Math.Min(WidestTolerance, 1000 * WidestTolerance / outline.Length), Math.Max(exact.Width, exact.Height) / 8.0);
        double tolerance = Math.Min(options.Tolerance, useful) - 1000 * Outline.Hair;
        (Patch[] needed, Patch[] allowed) = tolerance > Outline.Hair ? (Raster.Within(outline, -tolerance), Raster.Within(outline, tolerance)) : (runs, runs);
        (TapPlan Plan, Patch[] Window)? best = null;
        int BestCost() => best?.Plan.Cost ?? int.MaxValue;
        long work = 0;
        foreach (PieceCovering[] covering in Coverings(ConvexPieces.Simplify(outline, Math.Max(tolerance / 3, Outline.Hair)), Math.Max(exact.Width, exact.Height)))
        {
            foreach (double margin in Margins)
            {
                work += covering.Sum(piece => piece.PlanningWork);
                if (EstimatedCost(covering) >= 0.9 * BestCost() || (work > PlanningBudget && (best is not null || !forced)))
                {
                    break;
                }

                if (Fit(covering, margin, needed, allowed, options.Cancellation) is { } fit)
                {
                    best = fit.Plan.Cost < BestCost() ? fit : best;
                    break;
                }
            }
        }

        // Chords seldom get by with fewer taps than a quarter of the runs, and planning them takes time too.
        return best is null || (!forced && 4L * BestCost() > runs.Length && TapPlan.ForRuns(runs).Cost <= BestCost())
            ? exact
            : FilterWindow.FromRuns(best.Value.Window, "Vertex").Following(best.Value.Plan);
    }

    private static IEnumerable<PieceCovering[]> Coverings(Point[] outline, int size)
    {
        Point[][] pieces = outline.Length <= MostCoveredVertices ? [.. ConvexPieces.Of(outline)] : [];
        List<PieceCovering[]> coverings = [];
        for (int seedRadius = 2; seedRadius <= Math.Max(2, size / 2); seedRadius *= 2)
        {
            coverings.AddRange(Shrinks.Select(shrink => Array.ConvertAll(pieces, piece => new PieceCovering(piece, shrink, seedRadius))));
        }

        return coverings.OrderBy(EstimatedCost);
    }

    private static int EstimatedCost(PieceCovering[] covering) => covering.Sum(piece => piece.EstimatedCost);

    private static (TapPlan Plan, Patch[] Window)? Fit(PieceCovering[] covering, double margin, Patch[] needed, Patch[] allowed, CancellationToken cancellation)
    {
        var plan = new TapPlan();
        List<Tap> taps = [];
        List<Patch> runs = [];
        foreach (PieceCovering piece in covering)
        {
            runs.AddRange(piece.AddTo(plan, taps, margin, cancellation));
        }

        Patch[] window = RunSet.Of(runs);
        if (window.Length == 0 || RunSet.Except(window, allowed).Length > 0)
        {
            return null;
        }

        Patch[] missed = RunSet.Except(needed, window);
        plan.Add([.. taps, .. plan.TapsFor(missed)]);
        return (plan, RunSet.Union(window, missed));
    }
}
