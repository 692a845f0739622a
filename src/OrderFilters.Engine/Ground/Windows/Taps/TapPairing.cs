using System.Runtime.InteropServices;

namespace OrderFilters.Ground.Windows.Taps;

/// <summary>
/// A straight edge reads one table at the same step again and again. A table of such pairs halves those taps, and
/// its own taps often pair up in turn. It matters because a tap is an unaligned load, which is what chords wait for.
/// </summary>
internal static class TapPairing
{
    // A table costs a store, and a row of memory for each row that its taps span.
    private const int FewestPairs = 6;
    private const int RowsForEachPair = 6;
    private const int TallestTable = 1024;

    // The steps are looked for among nearby rows, from a sample of the taps.
    private const int LongestStep = 16;
    private const int MostSampled = 128;
    private const int FollowersTried = 24;

    /// <summary>Gets fewer taps with the same result, and adds the tables that they read.</summary>
    public static List<Tap> Pair(List<Tap> tapsInRowOrder, TapPlan plan)
    {
        Dictionary<int, List<Tap>> byStage = [];
        foreach (Tap tap in tapsInRowOrder)
        {
            (CollectionsMarshal.GetValueRefOrAddDefault(byStage, tap.Stage, out _) ??= []).Add(tap);
        }

        List<Tap> result = [];
        foreach (List<Tap> taps in byStage.Values)
        {
            PairWithinStage(taps, plan, result);
        }

        return result;
    }

    private static void PairWithinStage(List<Tap> taps, TapPlan plan, List<Tap> result)
    {
        while (taps.Count > 2 * FewestPairs && taps[^1].Y - taps[0].Y <= TallestTable)
        {
            (int dx, int dy) = CommonestStep(taps);
            HashSet<Tap> single = [.. taps];
            List<Tap> firsts = taps.FindAll(tap => single.Contains(tap) && single.Remove(new Tap(tap.Stage, tap.X + dx, tap.Y + dy)) && single.Remove(tap));
            if (firsts.Count < Math.Max(FewestPairs, (taps[^1].Y - taps[0].Y) / RowsForEachPair))
            {
                break;
            }

            int pairs = plan.Add([new Tap(taps[0].Stage, 0, 0), new Tap(taps[0].Stage, dx, dy)]);
            PairWithinStage(firsts.ConvertAll(tap => tap with { Stage = pairs }), plan, result);
            taps = taps.FindAll(single.Contains);
        }

        result.AddRange(taps);
    }

    [MethodImpl(Hot)]
    private static (int X, int Y) CommonestStep(List<Tap> taps)
    {
        int side = 2 * LongestStep + 1, best = side + LongestStep;
        int[] counts = new int[side * (LongestStep + 1)];
        for (int i = 0; i < taps.Count; i += (taps.Count / MostSampled) | 1)
        {
            for (int j = i + 1; j < Math.Min(taps.Count, i + FollowersTried); j++)
            {
                int dx = taps[j].X - taps[i].X, dy = taps[j].Y - taps[i].Y, step = dy * side + dx + LongestStep;
                if (dy > 0 && Math.Max(Math.Abs(dx), dy) <= LongestStep && ++counts[step] > counts[best])
                {
                    best = step;
                }
            }
        }

        return (best % side - LongestStep, best / side);
    }
}
