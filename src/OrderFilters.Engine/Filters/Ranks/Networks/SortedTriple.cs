using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Networks;

/// <summary>Three keys in order.</summary>
[method: MethodImpl(Inline)]
internal readonly struct SortedTriple<T, TV>(TV low, TV middle, TV high)
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
{
    public readonly TV Low = low;
    public readonly TV Middle = middle;
    public readonly TV High = high;

    [MethodImpl(Inline)]
    public static SortedTriple<T, TV> Sort(TV a, TV b, TV c)
    {
        TV low = TV.Min(a, b), high = TV.Max(a, b);
        return new(TV.Min(low, c), TV.Max(low, TV.Min(high, c)), TV.Max(high, c));
    }

    /// <summary>Gets the median of nine: that of the largest low, the middle middle and the smallest high.</summary>
    [MethodImpl(Inline)]
    public static TV Median(SortedTriple<T, TV> a, SortedTriple<T, TV> b, SortedTriple<T, TV> c) =>
        Sort(TV.Max(TV.Max(a.Low, b.Low), c.Low), Sort(a.Middle, b.Middle, c.Middle).Middle, TV.Min(TV.Min(a.High, b.High), c.High)).Middle;

    /// <summary>Gets one of the four lowest of nine. Once rows and columns are sorted, the lowest fill a staircase in the corner, and few staircases are possible.</summary>
    [MethodImpl(Inline)]
    public static TV Lower(SortedTriple<T, TV> a, SortedTriple<T, TV> b, SortedTriple<T, TV> c, int index)
    {
        SortedTriple<T, TV> lows = Sort(a.Low, b.Low, c.Low), middles = Sort(a.Middle, b.Middle, c.Middle);
        TV lowestHigh = TV.Min(TV.Min(a.High, b.High), c.High);
        return index == 0 ? lows.Low
            : index == 1 ? TV.Min(lows.Middle, middles.Low)
            : index == 2 ? TV.Min(TV.Max(lows.Middle, middles.Low), TV.Min(lows.High, lowestHigh))
            : TV.Min(middles.Middle, TV.Min(TV.Max(lows.High, middles.Low), TV.Max(lows.Middle, lowestHigh)));
    }
}
