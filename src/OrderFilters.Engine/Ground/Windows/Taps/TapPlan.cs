using OrderFilters.Ground.Basics;

namespace OrderFilters.Ground.Windows.Taps;

/// <summary>An earlier stage, read at an offset.</summary>
internal readonly record struct Tap(int Stage, int X, int Y);

/// <summary>
/// A recipe for the min or max over any window. Stage 0 is the image, each later stage combines some taps, and
/// the last is the result. Both tables of runs and coverings by smaller copies take this form.
/// </summary>
internal sealed class TapPlan
{
    /// <summary>Storing a stage's row costs about as much as reading this many taps.</summary>
    public const int StageCost = 2;

    /// <summary>Chords read every row of the window for each row of the result. More rows than this would leave the cache.</summary>
    public const int TallestSlab = 256;

    private readonly List<Tap[]> stages = [[]];
    private readonly Dictionary<long, int> tables = [];

    public IReadOnlyList<Tap[]> Stages => stages;

    /// <summary>Gets the work for each pixel, in taps.</summary>
    public int Cost { get; private set; }

    /// <summary>Plans a window exactly, from tables of running extrema: Urbach and Wilkinson's chords.</summary>
    public static TapPlan ForRuns(Patch[] runs)
    {
        var plan = new TapPlan();
        plan.Add(plan.TapsFor(runs));
        return plan;
    }

    /// <summary>Plans a window exactly: as a sum of lines where that is cheaper, or else by the chords of each of its slabs.</summary>
    public static TapPlan[] Cheapest(Patch[] runs)
    {
        TapPlan? lines = LineSums.Plan(runs);

        // Chords seldom get by with fewer taps than a third of the runs, and planning them takes time too.
        if (lines is not null && 3L * lines.Cost <= runs.Length)
        {
            return [lines];
        }

        int height = runs[^1].Y - runs[0].Y + 1;
        int slab = Integers.DivideUp(height, Integers.DivideUp(height, TallestSlab));
        TapPlan[] chords = height <= TallestSlab ? [ForRuns(runs)] : [.. runs.GroupBy(run => (run.Y - runs[0].Y) / slab).Select(rows => ForRuns([.. rows]))];

        // A sum of lines is not cut into slabs, so the taps of a tall one miss the cache.
        int slowdown = height <= TallestSlab ? 1 : 2;
        return lines is not null && slowdown * lines.Cost < chords.Sum(plan => plan.Cost) ? [lines] : chords;
    }

    /// <summary>Adds a stage and returns its number.</summary>
    public int Add(IEnumerable<Tap> taps)
    {
        stages.Add([.. taps]);
        Cost += stages[^1].Length + StageCost;
        return stages.Count - 1;
    }

    /// <summary>Gets taps that cover exactly these runs of a stage, and adds the tables that they read.</summary>
    public List<Tap> TapsFor(Patch[] runs, int from = 0)
    {
        List<Tap> taps = [];
        foreach (Patch run in runs)
        {
            AddSpans(from, run, run.Width <= 3 ? 1 : 1 << BitOperations.Log2((uint)run.Width), taps);
        }

        return TapPairing.Pair(taps, this);
    }

    /// <summary>Gets, for each stage, the offsets from an output pixel at which it is needed. They are empty for a stage that is not.</summary>
    public Patch[] Reach()
    {
        var reach = new Patch[stages.Count];
        reach[^1] = new Patch(0, 0, 1);
        for (int stage = stages.Count - 1; stage > 0; stage--)
        {
            foreach (Tap tap in reach[stage].Width > 0 ? stages[stage] : [])
            {
                Patch needed = reach[stage] with { X = reach[stage].X + tap.X, Y = reach[stage].Y + tap.Y };
                reach[tap.Stage] = reach[tap.Stage].Width == 0 ? needed : Patch.Bounds([reach[tap.Stage], needed]);
            }
        }

        return reach;
    }

    private void AddSpans(int from, Patch run, int span, List<Tap> taps)
    {
        int table = span == 1 ? from : Table(from, span);
        for (int x = 0; x < run.Width; x += span)
        {
            taps.Add(new Tap(table, run.X + Math.Min(x, run.Width - span), run.Y));
        }
    }

    private int Table(int from, int length)
    {
        long key = ((long)from << 32) + length;
        if (!tables.TryGetValue(key, out int stage))
        {
            List<Tap> taps = [];
            AddSpans(from, new Patch(0, 0, length), length <= 4 ? 1 : length / 2, taps);
            tables[key] = stage = Add(taps);
        }

        return stage;
    }
}
