using OrderFilters.Filters.Ranks.Ordinals;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Filters.Ranks;

/// <summary>Which rank algorithm can take a job, and which is fastest.</summary>
internal static class RankChoice
{
    // A network takes tens of milliseconds to compile at this size, and its cost grows faster than its window.
    private const int LargestNetwork = 150;

    // Up to here, nothing else comes near a network. A box shares more sorted columns than other shapes.
    private const int LargestUnrivalledBox = 100;
    private const int LargestUnrivalledShape = 64;

    // Beyond these, a tile with its margins no longer fits the algorithm's indices or a thread's fair share of memory.
    private const int MostHistogramSamples = 1 << 25;
    private const int MostOrdinalSamples = 1 << 24;
    private const int MostKeyTileSamples = 1 << 21;
    private const int MostGilWermanSamples = 1 << 19;

    /// <summary>Picks by crossovers measured on the benchmark's mosaic.</summary>
    public static RankAlgorithm Fastest(FilterWindow window, SampleType type, VectorWidth width)
    {
        bool Can(RankAlgorithm algorithm) => Objection(algorithm, window, type) is null;

        if (window.Count <= (window.IsBox ? LargestUnrivalledBox : LargestUnrivalledShape) && Can(RankAlgorithm.Network))
        {
            return RankAlgorithm.Network;
        }

        (RankAlgorithm Algorithm, double Cost) best = (RankAlgorithm.Sliding, Cost(RankAlgorithm.Sliding, window, type, width));
        foreach (RankAlgorithm algorithm in (ReadOnlySpan<RankAlgorithm>)[RankAlgorithm.Network, RankAlgorithm.Histogram, RankAlgorithm.Bitwise, RankAlgorithm.Ordinal])
        {
            if (Can(algorithm) && Cost(algorithm, window, type, width) is double cost && cost < best.Cost)
            {
                best = (algorithm, cost);
            }
        }

        return best.Algorithm;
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
            RankAlgorithm.Ordinal => Spanning(MostOrdinalSamples),
            _ => Spanning(MostKeyTileSamples),
        };
        return limit is null ? null : $"Algorithm {algorithm} cannot do a {window.Describe()} of {window.Count} sample(s): it takes {limit}. Auto takes any window.";

        // A tile also needs room for some outputs, which is what limits long, thin windows.
        string? Spanning(int most) => extent > most || (window.Width + 64L) * (window.Height + 16L) * window.Depth > 3L * most / 2 || (long)window.Height * window.Depth > short.MaxValue
            || (window.Height + 16L) * window.Depth > ushort.MaxValue
            ? $"windows that span at most about {most} places"
            : null;
    }

    // In nanoseconds a pixel on one core.
    private static double Cost(RankAlgorithm algorithm, FilterWindow window, SampleType type, VectorWidth width)
    {
        int lanes = width.Lanes(type.Bytes());

        // An unaligned load of 512 bits spans two cache lines, so it takes as long as two of 256.
        int unalignedLanes = Math.Min(lanes, VectorWidth.Bits256.Lanes(type.Bytes()));
        return algorithm switch
        {
            RankAlgorithm.Network => (PlacesIn(window) == (double)window.Width * window.Height ? 0.17 : 0.25) * Math.Pow(window.Count, 1.5) / lanes,
            RankAlgorithm.Histogram => 5 + 3 * window.Depth,
            RankAlgorithm.Bitwise => 0.5 * PlacesIn(window) * window.Depth * 8 * type.Bytes() / unalignedLanes,
            RankAlgorithm.Sliding => 200 + 12 * RunsIn(window) * window.Depth,
            _ => OrdinalCost(window),
        };
    }

    private static double PlacesIn(FilterWindow window)
    {
        double places = 0;
        foreach (Patch patch in window.Patches)
        {
            places += (double)patch.Width * patch.Height;
        }

        return places;
    }

    private static double RunsIn(FilterWindow window)
    {
        double runs = 0;
        foreach (Patch patch in window.Patches)
        {
            runs += patch.Height;
        }

        return runs;
    }

    // A block walks past a share of all samples within its bounds. The more of a window is edge, the more its pixels' answers differ.
    private static double OrdinalCost(FilterWindow window)
    {
        if (StripPlan.Suits(window))
        {
            return 15 + 4.0 * window.Count / Math.Max(window.Width, window.Height);
        }

        const int Margin = OrdinalPlan.BlockSide - 1;
        double walked = Math.Min(0.18, 5.5 * Math.Max(RunsIn(window), window.Width) / PlacesIn(window)) * (window.Width + Margin) * (window.Height + Margin) * window.Depth;
        return 6 * window.Depth + (window.IsWeighted ? 18 + 0.06 * walked : 12 + 0.03 * walked);
    }
}
