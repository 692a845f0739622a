using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Colors;

/// <summary>
/// The directions of colours, as vectors of length √½. The squared distance between two is 1 - cos of their angle,
/// without the cancellation of a dot product. Black points along a fourth axis, at right angles to every colour.
/// </summary>
internal static unsafe class Directions<T, TV>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    public const int Rows = 4;

    [MethodImpl(Hot)]
    public static void Find(T* colors, T* directions, nint stride, nint count)
    {
        TV zero = TV.Of(T.Zero), half = Lanes<T, TV>.Of(0.5);
        for (nint x = 0; x < count; x += TV.Count)
        {
            // Dividing by the sum first gives all multiples of a colour the very same bits, so that they tie.
            var color = Color<T, TV>.Load(colors + x, stride);
            TV sum = color.CityBlockLength();
            Color<T, TV> shares = color / TV.IfAtMost(sum, zero, half, sum);
            (shares * TV.IfAtMost(sum, zero, zero, TV.Sqrt(half / shares.SquaredLength()))).Store(directions + x, stride);

            // The fourth axis is kept squared: it has only two values, so an exclusive or gives the squared difference.
            TV.Store(TV.IfAtMost(sum, zero, half, zero), directions + 3 * stride + x);
        }
    }

    [MethodImpl(Inline)]
    public static TV Versine(T* a, T* b, nint stride) =>
        (Color<T, TV>.Load(a, stride) - Color<T, TV>.Load(b, stride)).SquaredLength() + (TV.Load(a + 3 * stride) ^ TV.Load(b + 3 * stride));
}
