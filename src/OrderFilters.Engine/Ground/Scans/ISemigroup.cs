using OrderFilters.Ground.Vectors;

namespace OrderFilters.Ground.Scans;

/// <summary>An associative operation, with the form that stored samples take while it works on them.</summary>
internal interface ISemigroup<TV>
{
    static abstract TV Combine(TV a, TV b);

    static abstract TV Enter(TV samples);

    static abstract TV Leave(TV result);
}

/// <summary>The minimum or maximum of keys. A missing sample is the key that always loses.</summary>
internal readonly struct Extreme<T, TV, TIsMin> : ISemigroup<TV>
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
    where TIsMin : struct, IFlag
{
    [MethodImpl(Inline)]
    public static TV Combine(TV a, TV b) => TIsMin.IsSet ? TV.Min(a, b) : TV.Max(a, b);

    [MethodImpl(Inline)]
    public static TV Enter(TV samples) => Keys<T, TV>.Encode(samples, missingIsHighest: TIsMin.IsSet);

    [MethodImpl(Inline)]
    public static TV Leave(TV result) => Keys<T, TV>.Decode(result);
}

internal readonly struct Sum<T, TV> : ISemigroup<TV>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    [MethodImpl(Inline)]
    public static TV Combine(TV a, TV b) => a + b;

    [MethodImpl(Inline)]
    public static TV Enter(TV samples) => samples;

    [MethodImpl(Inline)]
    public static TV Leave(TV result) => result;
}
