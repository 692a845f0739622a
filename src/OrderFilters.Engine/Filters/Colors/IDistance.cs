using OrderFilters.Ground.Approximations;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Colors;

/// <summary>A distance between pixels. It is NaN if either has a NaN.</summary>
internal unsafe interface IDistance<T, TV>
    where T : unmanaged
{
    /// <summary>Gets whether it is measured between <see cref="Directions{T, TV}"/> instead of colours.</summary>
    static abstract bool UsesDirections { get; }

    /// <summary>Measures between two vectors of pixels, each in rows that lie <paramref name="stride"/> apart.</summary>
    static abstract TV Between(T* a, T* b, nint stride);
}

/// <summary>The Euclidean or the city-block distance.</summary>
internal readonly unsafe struct LinearDistance<T, TV, TIsEuclidean> : IDistance<T, TV>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
    where TIsEuclidean : struct, IFlag
{
    public static bool UsesDirections => false;

    [MethodImpl(Inline)]
    public static TV Between(T* a, T* b, nint stride) => Length(Color<T, TV>.Load(a, stride) - Color<T, TV>.Load(b, stride));

    [MethodImpl(Inline)]
    public static TV Length(Color<T, TV> change) => TIsEuclidean.IsSet ? TV.Sqrt(change.SquaredLength()) : change.CityBlockLength();
}

/// <summary>The angle between two colours.</summary>
internal readonly unsafe struct AngularDistance<T, TV, TIsExact> : IDistance<T, TV>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
    where TIsExact : struct, IFlag
{
    public static bool UsesDirections => true;

    [MethodImpl(Inline)]
    public static TV Between(T* a, T* b, nint stride) => Functions<T, TV, TIsExact>.Angle(Directions<T, TV>.Versine(a, b, stride));
}
