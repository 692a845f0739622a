using OrderFilters.Filters.Ranks;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Wrappers;
using static System.FormattableString;

namespace OrderFilters;

/// <summary>Median, rank and percentile filters. By default the border is replicated. NaN is a missing sample.</summary>
public static class Ranking
{
    /// <summary>Replaces each sample with the median of its window: of m samples, the one at sorted index floor(m/2).</summary>
    /// <param name="image">The source.</param>
    /// <param name="window">The offsets to look at, and their weights.</param>
    /// <param name="options">The border, threads and so on.</param>
    /// <param name="algorithm">How to find it.</param>
    public static FilterImage Median(FilterImage image, FilterWindow window, FilterOptions? options = null, RankAlgorithm algorithm = RankAlgorithm.Auto) =>
        Apply(image, window, MedianIndex, options, algorithm);

    /// <summary>Replaces each sample with the one of a given rank in its window. Where samples are missing, the rank is scaled to those that are there.</summary>
    /// <param name="image">The source.</param>
    /// <param name="window">The offsets to look at, and their weights.</param>
    /// <param name="rank">From 0 at the smallest, or from -1 at the largest.</param>
    /// <param name="options">The border, threads and so on.</param>
    /// <param name="algorithm">How to find it.</param>
    public static FilterImage Rank(FilterImage image, FilterWindow window, long rank, FilterOptions? options = null, RankAlgorithm algorithm = RankAlgorithm.Auto)
    {
        RequireRank(window, rank);
        long doubled = 2 * (rank < 0 ? rank + window.Count : rank) + 1;
        return Apply(image, window, present => (long)((Int128)doubled * present / (2 * window.Count)), options, algorithm);
    }

    /// <summary>Replaces each sample with a percentile q of its window: of m samples, the one at sorted index floor(m·q/100), or the last.</summary>
    /// <param name="image">The source.</param>
    /// <param name="window">The offsets to look at, and their weights.</param>
    /// <param name="percentile">q, from 0 to 100.</param>
    /// <param name="options">The border, threads and so on.</param>
    /// <param name="algorithm">How to find it.</param>
    public static FilterImage Percentile(
        FilterImage image, FilterWindow window, double percentile, FilterOptions? options = null, RankAlgorithm algorithm = RankAlgorithm.Auto)
    {
        RequirePercentile(percentile);
        return Apply(image, window, present => SortedIndex.OfPercentile(percentile, present), options, algorithm);
    }

    internal static void RequirePercentile(double percentile) => Setting.RequireWithin(percentile, 0, 100, "Percentile");

    internal static void RequireRank(FilterWindow window, long rank)
    {
        ArgumentNullException.ThrowIfNull(window);
        if (rank < -window.Count || rank >= window.Count)
        {
            throw new ArgumentException(Invariant(
                $"Rank is {rank}, but a window of {window.Count} sample(s) allows 0 to {window.Count - 1}, or -1 to {-window.Count} from the largest."));
        }
    }

    /// <summary>Refuses an algorithm that cannot take the window, whatever the image.</summary>
    internal static void RequireSuitable(FilterWindow window, RankAlgorithm algorithm)
    {
        if (RankChoice.Objection(algorithm, window, null) is string objection)
        {
            throw new ArgumentException(objection);
        }
    }

    /// <summary>
    /// Finds the medians, and lets <paramref name="finish"/> rewrite each piece of them while it is still in the cache.
    /// It is told the source, the target and the piece, on any thread.
    /// </summary>
    internal static FilterImage Median(FilterImage image, FilterWindow window, FilterOptions? options, Action<Plane, Plane, Tile> finish) =>
        Apply(image, window, MedianIndex, options, RankAlgorithm.Auto, finish);

    /// <summary>Finds the medians of one plane, as a step of another filter.</summary>
    internal static void Median(Plane source, Plane target, FilterWindow window, FilterRun run) =>
        new RankJob(window, MedianIndex, RankAlgorithm.Auto, run).Filter([source], 0, [target]);

    internal static long MedianIndex(long present) => present / 2;

    private static FilterImage Apply(
        FilterImage image, FilterWindow window, Func<long, long> index, FilterOptions? options, RankAlgorithm algorithm, Action<Plane, Plane, Tile>? finish = null)
    {
        ArgumentNullException.ThrowIfNull(window);
        return MissingValues.Around(image, options, (present, given) =>
        {
            var run = new FilterRun(present, given, BorderMode.Replicate);
            return new RankJob(window, index, algorithm, run) { Finish = finish }.Apply();
        });
    }
}
