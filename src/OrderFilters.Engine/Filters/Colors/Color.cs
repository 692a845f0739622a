using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Colors;

/// <summary>A vector of pixels. Grey ones have 0 for green and blue.</summary>
[method: MethodImpl(Inline)]
internal readonly unsafe struct Color<T, TV>(TV red, TV green, TV blue)
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    public readonly TV Red = red;
    public readonly TV Green = green;
    public readonly TV Blue = blue;

    [MethodImpl(Inline)]
    public static Color<T, TV> operator +(Color<T, TV> a, Color<T, TV> b) => new(a.Red + b.Red, a.Green + b.Green, a.Blue + b.Blue);

    [MethodImpl(Inline)]
    public static Color<T, TV> operator -(Color<T, TV> a, Color<T, TV> b) => new(a.Red - b.Red, a.Green - b.Green, a.Blue - b.Blue);

    [MethodImpl(Inline)]
    public static Color<T, TV> operator *(Color<T, TV> a, TV factor) => new(a.Red * factor, a.Green * factor, a.Blue * factor);

    [MethodImpl(Inline)]
    public static Color<T, TV> operator /(Color<T, TV> a, TV divisor) => new(a.Red / divisor, a.Green / divisor, a.Blue / divisor);

    /// <summary>Loads from three rows that lie <paramref name="stride"/> apart.</summary>
    [MethodImpl(Inline)]
    public static Color<T, TV> Load(T* source, nint stride) => new(TV.Load(source), TV.Load(source + stride), TV.Load(source + 2 * stride));

    [MethodImpl(Inline)]
    public static Color<T, TV> IfLess(TV a, TV b, Color<T, TV> then, Color<T, TV> otherwise) =>
        new(TV.IfLess(a, b, then.Red, otherwise.Red), TV.IfLess(a, b, then.Green, otherwise.Green), TV.IfLess(a, b, then.Blue, otherwise.Blue));

    [MethodImpl(Inline)]
    public void Store(T* target, nint stride)
    {
        TV.Store(Red, target);
        TV.Store(Green, target + stride);
        TV.Store(Blue, target + 2 * stride);
    }

    [MethodImpl(Inline)]
    public TV SquaredLength() => Red * Red + Green * Green + Blue * Blue;

    [MethodImpl(Inline)]
    public TV CityBlockLength() => Lanes<T, TV>.Abs(Red) + Lanes<T, TV>.Abs(Green) + Lanes<T, TV>.Abs(Blue);

    /// <summary>Gives 0 where <paramref name="probe"/> is NaN.</summary>
    [MethodImpl(Inline)]
    public Color<T, TV> IfPresent(TV probe) => new(Lanes<T, TV>.IfPresent(probe, Red), Lanes<T, TV>.IfPresent(probe, Green), Lanes<T, TV>.IfPresent(probe, Blue));
}
