using OrderFilters.Ground.Basics;

namespace OrderFilters.Ground.Windows.Taps;

/// <summary>
/// Diamonds and octagons are exact sums of a few lines and a small core. A line takes a few taps for each fivefold
/// of its length, so the cost grows with the logarithm of the size.
/// </summary>
internal static class LineSums
{
    private const int ShortestLine = 4;
    private const int MostTapsInStage = 5;

    // Rows need no line: the tables of runs already are one.
    private static readonly Step[] Directions = [new(1, 1), new(-1, 1), new(0, 1)];

    /// <summary>Plans a window exactly, or gives null if it is no sum of a line and anything else.</summary>
    public static TapPlan? Plan(Patch[] runs)
    {
        Patch[] core = RunSet.Of(runs);
        List<Step[]> stages = [];
        foreach (Step direction in Directions)
        {
            int length = LongestLineIn(core, direction);
            if (length >= ShortestLine)
            {
                core = Erode(core, direction, length);
                stages.AddRange(StagesOfLine(direction, length));
            }
        }

        if (stages.Count == 0)
        {
            return null;
        }

        // Long steps first: each stage must be computed as far out as all later ones reach.
        var plan = new TapPlan();
        int last = 0;
        foreach (Step[] steps in stages.OrderByDescending(steps => steps[^1].Y))
        {
            last = plan.Add(steps.Select(step => new Tap(last, step.X, step.Y)));
        }

        plan.Add(plan.TapsFor(core, last));
        return plan;
    }

    // A set that is made of lines of some length is also made of shorter ones, so halving finds the longest.
    private static int LongestLineIn(Patch[] set, Step direction)
    {
        if (!IsMadeOfLines(set, direction, ShortestLine))
        {
            return 1;
        }

        int fits = ShortestLine;
        int tooLong = set[^1].Y - set[0].Y + 2;
        while (tooLong - fits > 1)
        {
            int middle = (fits + tooLong) / 2;
            (fits, tooLong) = IsMadeOfLines(set, direction, middle) ? (middle, tooLong) : (fits, middle);
        }

        return fits;
    }

    private static bool IsMadeOfLines(Patch[] set, Step direction, int length)
    {
        Patch[] covered = Erode(set, direction, length);
        foreach (int distance in Doublings(length))
        {
            covered = RunSet.Union(covered, covered, direction.X * distance, direction.Y * distance);
        }

        return covered.AsSpan().SequenceEqual(set);
    }

    // The offsets from which a whole line lies in the set.
    private static Patch[] Erode(Patch[] set, Step direction, int length)
    {
        foreach (int distance in Doublings(length))
        {
            Patch[] moved = RunSet.Union([], set, -direction.X * distance, -direction.Y * distance);
            set = RunSet.Except(set, RunSet.Except(set, moved));
        }

        return set;
    }

    // The distances whose sums are 0 to length - 1.
    private static IEnumerable<int> Doublings(int length)
    {
        for (int covered = 1; covered < length; covered *= 2)
        {
            yield return Math.Min(covered, length - covered);
        }
    }

    // Each stage lays a few copies of the line so far end to end. The last copy may overlap its neighbour.
    private static IEnumerable<Step[]> StagesOfLine(Step direction, int length)
    {
        int count = (int)Math.Ceiling(Math.Log(length, MostTapsInStage) - 1e-9);
        for (int covered = 1; covered < length; count--)
        {
            int copies = (int)Math.Ceiling(Math.Pow(Integers.DivideUp(length, covered), 1.0 / Math.Max(count, 1)) - 1e-9);
            int reached = Math.Min(length, covered * copies);
            int[] distances = [.. Enumerable.Range(0, copies).Select(copy => Math.Min(copy * covered, reached - covered))];
            yield return Array.ConvertAll(distances, distance => new Step(direction.X * distance, direction.Y * distance));
            covered = reached;
        }
    }

    private readonly record struct Step(int X, int Y);
}
