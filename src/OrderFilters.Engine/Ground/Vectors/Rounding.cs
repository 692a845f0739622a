namespace OrderFilters.Ground.Vectors;

/// <summary>Rounds double lanes to whole numbers, and leaves NaN as it is.</summary>
internal static class Rounding<T, TV>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    /// <summary>Makes up for factors that a double holds a little low: 45 times 0.7 is a half, and rounds up.</summary>
    public const double Hair = 1e-9;

    // Adding this leaves a double no bits for a fraction.
    private const double Rounder = 3L << 51;

    [MethodImpl(Inline)]
    public static TV HalvesUp(TV value) => value + Lanes<T, TV>.Of(Hair) + Lanes<T, TV>.Of(Rounder) - Lanes<T, TV>.Of(Rounder);
}
