using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tools.Measurement;

/// <summary>Equal bins over a range. What lies outside it counts in the bin at that end.</summary>
internal readonly record struct FloatBins(double Start, double BinsInUnit)
{
    /// <summary>As many as keep their counts in the first-level cache. It is also the number of the bin for NaN.</summary>
    public const int Count = 4096;

    /// <summary>Makes the bins of finite samples. There may be none, and then the lowest is above the highest.</summary>
    public static FloatBins Between(double lowest, double highest) =>
        lowest < highest ? new FloatBins(lowest, Count / (highest - lowest)) : new FloatBins(lowest == highest ? lowest : 0, 1);

    /// <summary>Gives numbers that are truncated to the samples' bins.</summary>
    [MethodImpl(Inline)]
    public static TV Of<T, TV>(TV samples, TV start, TV binsInUnit)
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>
    {
        TV place = TV.Min(TV.Max((samples - start) * binsInUnit, TV.Of(T.Zero)), Lanes<T, TV>.Of(Count - 1));
        return TV.IfAtMost(samples, samples, place, Lanes<T, TV>.Of(Count));
    }

    public int Of(double sample) => (int)Of<double, V1<double>>(new(sample), new(Start), new(BinsInUnit)).Lane;
}
