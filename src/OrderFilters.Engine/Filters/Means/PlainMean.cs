using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Means;

/// <summary>The arithmetic mean of floats. It is summed in doubles, so a flat area keeps its value and nothing overflows.</summary>
internal sealed unsafe class PlainMean<T, TV, TSample> : IAverage<T, TSample>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
    where TSample : unmanaged, IBinaryNumber<TSample>
{
    public int Terms => 1;

    [MethodImpl(Hot)]
    public void Expand(TSample* samples, T* terms, nint stride, nint count)
    {
        for (nint x = 0; x < count; x += TV.Count)
        {
            TV.Store(TV.LoadFrom(samples + x), terms + x);
        }
    }

    [MethodImpl(Hot)]
    public void Finish(T* sums, nint stride, T* shares, TSample* target, nint count)
    {
        for (nint x = 0; x < count; x += TV.Count)
        {
            TV.StoreAs(TV.Load(sums + x) * TV.Load(shares + x), target + x);
        }
    }
}
