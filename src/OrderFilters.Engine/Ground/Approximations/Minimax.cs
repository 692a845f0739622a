using OrderFilters.Ground.Vectors;

namespace OrderFilters.Ground.Approximations;

/// <summary>
/// The minimax polynomials and rationals of Celebi, Kingravi, Lukac and Celiker, "Cost-Effective Implementation
/// of Order-Statistics Based Vector Filters Using Minimax Approximations", Tables 1, 3 and 4.
/// </summary>
internal static class Minimax<T, TV>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    private const double Ln2 = 0.6931471805599453;

    // Table 3's error is absolute, so its share of the result grows with z. The filters divide weights by one
    // another, so from here on a range reduction takes over, where the paper goes on to 10 and then gives 0.
    private const double LastRationalDecay = 4;

    [MethodImpl(Inline)]
    public static TV Angle(TV versine)
    {
        // Only negative samples make an obtuse angle.
        TV acute = TV.IfLess(Of(1), versine, TV.Max(Of(2) - versine, Of(0)), versine);
        TV narrow = Quartic(TV.Sqrt(acute), 2.097797e-05, 1.412840, 1.429881e-02, 6.704361e-02, 6.909677e-02);
        TV wide = Quartic(Of(1) - acute, 1.570786, -9.990285e-01, -1.429899e-02, -9.481335e-02, -1.381942e-01);
        TV angle = TV.IfAtMost(acute, Of(0.5), narrow, wide);
        return TV.IfLess(Of(1), versine, Of(Math.PI) - angle, angle);
    }

    [MethodImpl(Inline)]
    public static TV Decay(TV z)
    {
        TV decay = Quartic(z, 3.206619e-02, -1.195191e-02, 1.756974e-03, -1.199261e-04, 3.182685e-06)
            / Quartic(z, 3.206627e-02, 2.011147e-02, 5.853684e-03, 9.780143e-04, 1.251598e-04);
        if (TV.LessBits(Of(LastRationalDecay), z) != 0)
        {
            decay = TV.IfLess(Of(LastRationalDecay), z, BaseTwo<T, TV>.Exp2(TV.Min(z, Of(60)) * Of(-1 / Ln2)), decay);
        }

        return decay;
    }

    // The paper gives 0 below 0.05, which ruins the filter. For z = m · 2^e with m from 1/2 to 1,
    // z ln z = 2^e · m ln m + z · e ln 2, so Table 4 serves every z.
    [MethodImpl(Inline)]
    public static TV Entropy(TV z)
    {
        TV m = BaseTwo<T, TV>.Mantissa(z, 0.5), twice = z + z;
        TV ofMantissa = Quartic(m, -1.519742e-04, -6.835769e-02, -8.856923e-01, -5.369609e-01, 1.491165)
            / Quartic(m, 1.532270e-02, 3.987796e-01, 1.461793, 6.827004e-01, -4.469776e-02);
        return BaseTwo<T, TV>.PowerOfTwoBelow(twice) * ofMantissa + z * BaseTwo<T, TV>.Exponent(twice) * Of(Ln2);
    }

    [MethodImpl(Inline)]
    private static TV Quartic(TV z, double a0, double a1, double a2, double a3, double a4) => Of(a0) + Of(a1) * z + (Of(a2) + Of(a3) * z + Of(a4) * (z * z)) * (z * z);

    [MethodImpl(Inline)]
    private static TV Of(double value) => Lanes<T, TV>.Of(value);
}
