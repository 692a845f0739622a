using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks;

/// <summary>Which rank algorithm can take a job, and which is fastest.</summary>
internal static class RankChoice
{
    // The runtime does not optimise a method as long as that of a larger network.
    private const int LargestNetwork = 121;

    // Beyond these, a tile with its margins no longer fits the algorithm's indices or a thread's fair share of memory.
    private const int MostHistogramSamples = 1 << 25;
    private const int MostOrdinalSamples = 1 << 21;
    private const int MostGilWermanSamples = 1 << 19;

    /// <summary>Picks by crossovers measured on the benchmark's mosaic. The costs are nanoseconds a pixel on one core.</summary>
    public static RankAlgorithm Fastest(FilterWindow window, SampleType type, VectorWidth width)
    {
        bool Can(RankAlgorithm algorithm) => Objection(algorithm, window, type) is null;

        // Up to 4 for Byte and 14 for Single. A long, thin window shares too little between neighbours.
        if (window.Count <= (Math.Min(window.Width, window.Height * window.Depth) >= 5 ? LargestNetwork : 64) && Can(RankAlgorithm.Network))
        {
            return RankAlgorithm.Network;
        }

        // 6.5 at any size.
        if (Can(RankAlgorithm.Histogram))
        {
            return RankAlgorithm.Histogram;
        }

        // 0.6 for each comparison of vectors, against 20 for Ordinal, or 70 when that must look up weights.
        double comparisons = window.Patches.Sum(patch => (double)patch.Width * patch.Height) * window.Depth * 8 * type.Bytes() / width.Lanes(type.Bytes());
        return 0.6 * comparisons <= (window.IsWeighted ? 70 : 20) && Can(RankAlgorithm.Bitwise) ? RankAlgorithm.Bitwise
            : Can(RankAlgorithm.Ordinal) ? RankAlgorithm.Ordinal
            : RankAlgorithm.Sliding;
    }

    /// <summary>Says why an algorithm cannot do a job, or gives null. Without a sample type it asks whether any would do.</summary>
    public static string? Objection(RankAlgorithm algorithm, FilterWindow window, SampleType? type)
    {
        Setting.RequireDefined(algorithm, "Algorithm");
        long extent = (long)window.Width * window.Height * window.Depth;
        int mostCounted = type == SampleType.Byte ? byte.MaxValue : ushort.MaxValue;
        string? limit = algorithm switch
        {
            RankAlgorithm.Auto or RankAlgorithm.Sliding => null,
            RankAlgorithm.Network when window.Count > LargestNetwork => $"at most {LargestNetwork} samples, weights counted",
            RankAlgorithm.Bitwise when window.Count > mostCounted => $"at most {mostCounted} samples{(type is null ? "" : $" of {type}")}, weights counted",
            RankAlgorithm.Histogram or RankAlgorithm.GilWerman when !window.IsBox => "only boxes",
            RankAlgorithm.Histogram when type is not (null or SampleType.Byte) => $"only Byte samples, not {type}",
            RankAlgorithm.Histogram => Spanning(MostHistogramSamples),
            RankAlgorithm.GilWerman => Spanning(MostGilWermanSamples),
            _ => Spanning(MostOrdinalSamples),
        };
        return limit is null ? null : $"Algorithm {algorithm} cannot do a {window.Describe()} of {window.Count} sample(s): it takes {limit}. Auto takes any window.";

        // A tile also needs room for some outputs, which is what limits long, thin windows.
        string? Spanning(int most) => extent > most || (window.Width + 64L) * (window.Height + 16L) * window.Depth > 3L * most / 2 || (long)window.Height * window.Depth > short.MaxValue
            || (window.Height + 16L) * window.Depth > ushort.MaxValue
            ? $"windows that span at most about {most} places"
            : null;
    }
}
