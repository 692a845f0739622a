using OrderFilters.Filters.Ranks.Networks;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Peaks;

internal interface IPeakRule<TV>
{
    /// <summary>Gives the sample, or what replaces it if it is a peak. All are the bits of samples, not keys.</summary>
    TV Apply(TV sample, TV lowestNeighbor, TV highestNeighbor, TV meanOrMedian);
}

/// <summary>Tells peaks from other samples, in the arithmetic of the samples' own type <typeparamref name="T"/>.</summary>
/// <param name="gap">How far a peak stands out at least.</param>
/// <param name="means">The windows' means, where they are the replacement and a 3 x 3 kernel asks.</param>
internal readonly unsafe struct PeakRule<TKey, TKeys, T, TV, TUsesNeighbor>(double gap, Plane? means) : IPeakRule<TKeys>, IWindowResult<TKeys>
    where TKey : unmanaged, IBinaryInteger<TKey>
    where TKeys : unmanaged, IVector<TKeys, TKey>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
    where TUsesNeighbor : struct, IFlag
{
    private readonly TV step = TV.Of(T.CreateTruncating(typeof(T) != typeof(float) ? Math.Ceiling(gap) : gap == 0 ? 0 : Math.Clamp(gap, float.Epsilon, float.MaxValue)));
    private readonly bool isZero = gap == 0;

    [MethodImpl(Inline)]
    public TKeys From(TKeys centre, TKeys selected, TKeys lowestNeighbor, TKeys highestNeighbor, nint x, int y) => Apply(
        Keys<TKey, TKeys>.Decode(centre),
        Keys<TKey, TKeys>.Decode(lowestNeighbor),
        Keys<TKey, TKeys>.Decode(highestNeighbor),
        means is null ? Keys<TKey, TKeys>.Decode(selected) : TKeys.Load(means.Row<TKey>(y) + x));

    [MethodImpl(Inline)]
    public TKeys Apply(TKeys sample, TKeys lowestNeighbor, TKeys highestNeighbor, TKeys meanOrMedian)
    {
        TV value = Unsafe.BitCast<TKeys, TV>(sample), low = Unsafe.BitCast<TKeys, TV>(lowestNeighbor), high = Unsafe.BitCast<TKeys, TV>(highestNeighbor);
        TV other = Unsafe.BitCast<TKeys, TV>(meanOrMedian);
        return Unsafe.BitCast<TV, TKeys>(IfApart(high, value, TUsesNeighbor.IsSet ? high : other, IfApart(value, low, TUsesNeighbor.IsSet ? low : other, value)));
    }

    // Picks where lower + step ≤ upper, with no overflow for integers, and without a float so large that it swallows the step.
    [MethodImpl(Inline)]
    private TV IfApart(TV lower, TV upper, TV then, TV otherwise) =>
        isZero ? TV.IfAtMost(lower, upper, then, otherwise)
        : typeof(T) == typeof(float) ? TV.IfLess(lower, upper, TV.IfAtMost(lower + step, upper, then, otherwise), otherwise)
        : TV.IfAtMost(step, TV.Max(lower, upper) - lower, then, otherwise);
}
