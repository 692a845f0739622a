namespace OrderFilters.Ground.Basics;

/// <summary>Where a percentile lies among sorted samples.</summary>
internal static class SortedIndex
{
    public const double MedianPercentile = 50;

    // A decimal such as 18.4 is stored a hair low, which must not cost it a whole index.
    public static long OfPercentile(double percentile, long count) => Math.Min((long)(count * percentile / 100 * (1 + 1e-15)), count - 1);
}
