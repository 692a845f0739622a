using OrderFilters.Filters.Ranks.Ordinals;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks;

/// <summary>Which rank algorithm can take a job, and which is fastest.</summary>
internal static class RankChoice
{
    // The runtime does not optimise a method as long as that of a larger network.
    private const int LargestNetwork = 125;

    // Beyond these, a tile with its margins no longer fits the algorithm's indices or a thread's fair share of memory.
    private const int MostHistogramSamples = 1 << 25;
    private const int MostOrdinalSamples = 1 << 24;
    private const int MostGilWermanSamples = 1 << 19;

    /// <summary>Picks by crossovers measured on the benchmark's mosaic.</summary>
    public static RankAlgorithm Fastest(FilterWindow window, SampleType type, VectorWidth width)
    {
        bool Can(RankAlgorithm algorithm) => Objection(algorithm, window, type) is null;

        if (Can(RankAlgorithm.Network))
        {
            return RankAlgorithm.Network;
        }

        if (Can(RankAlgorithm.Histogram))
        {
            return RankAlgorithm.Histogram;
        }

        double ordinal = Can(RankAlgorithm.Ordinal) ? OrdinalCost(window) : double.PositiveInfinity;
        return Can(RankAlgorithm.Bitwise) && BitwiseCost(window, type, width) < ordinal ? RankAlgorithm.Bitwise
            : Can(RankAlgorithm.Ordinal) ? RankAlgorithm.Ordinal
            : RankAlgorithm.Sliding;
    }

    /// <summary>Says why an algorithm cannot do a job, or gives null. Without a sample type it asks whether any would do.</summary>
    public static string? Objection(RankAlgorithm algorithm, FilterWindow window, SampleType? type)
    {
        Setting.RequireDefined(algorithm, "Algorithm");
        long extent = (long)window.Width * window.Height * window.Depth;
        string? limit = algorithm switch
        {
            RankAlgorithm.Auto or RankAlgorithm.Sliding => null,
            RankAlgorithm.Network when window.Count > LargestNetwork => $"at most {LargestNetwork} samples, weights counted",
            RankAlgorithm.Bitwise when window.Count > ushort.MaxValue => $"at most {ushort.MaxValue} samples, weights counted",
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

    // The costs are nanoseconds a pixel on one core. This one is for a comparison of vectors for each place and bit.
    private static double BitwiseCost(FilterWindow window, SampleType type, VectorWidth width)
    {
        double places = window.Patches.Sum(patch => (double)patch.Width * patch.Height) * window.Depth;
        return 0.45 * places * 8 * type.Bytes() / width.Lanes(type.Bytes());
    }

    // A block walks past a share of all samples within its bounds. The more of a window is edge, the more its pixels' answers differ.
    private static double OrdinalCost(FilterWindow window)
    {
        if (StripPlan.Suits(window))
        {
            return 15 + 4.0 * window.Count / Math.Max(window.Width, window.Height);
        }

        const int Margin = OrdinalPlan.BlockSide - 1;
        double places = window.Patches.Sum(patch => (double)patch.Width * patch.Height);
        double edge = Math.Max(window.Width, window.Patches.Sum(patch => (double)patch.Height));
        double walked = Math.Min(0.3, 5.5 * edge / places) * (window.Width + Margin) * (window.Height + Margin) * window.Depth;
        return 20 + 4 * window.Depth + walked * (window.IsWeighted ? 0.06 : 0.03);
    }
}
