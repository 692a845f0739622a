using OrderFilters.Ground.Vectors;

namespace OrderFilters.Ground.Approximations;

/// <summary>
/// Logarithms and powers to base 2 on float or double lanes, about as accurate as a float. The exponent field
/// does the range reduction, and a minimax polynomial the rest.
/// </summary>
internal static class BaseTwo<T, TV>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    private static int MantissaBits { [MethodImpl(Inline)] get => Lanes<T, TV>.AreSingle ? 23 : 52; }

    private static double Bias { [MethodImpl(Inline)] get => Lanes<T, TV>.AreSingle ? 127 : 1023; }

    // From here up to twice as much, the mantissa field counts in whole numbers.
    private static double WholeNumbers { [MethodImpl(Inline)] get => Lanes<T, TV>.AreSingle ? 1L << 23 : 1L << 52; }

    /// <summary>Gives the e of a positive x = m · 2^e, where 1 ≤ m &lt; 2.</summary>
    [MethodImpl(Inline)]
    public static TV Exponent(TV x) => ((x >>> MantissaBits) | Of(WholeNumbers)) - Of(WholeNumbers + Bias);

    /// <summary>Gives the mantissa of x under the exponent of <paramref name="powerOfTwo"/>.</summary>
    [MethodImpl(Inline)]
    public static TV Mantissa(TV x, double powerOfTwo) => (x & Lanes<T, TV>.OfBits((1U << 23) - 1, (1UL << 52) - 1)) | Of(powerOfTwo);

    /// <summary>Rounds a positive x down to a power of two, and a subnormal one to 0.</summary>
    [MethodImpl(Inline)]
    public static TV PowerOfTwoBelow(TV x) => x & Of(double.PositiveInfinity);

    /// <summary>Gives log2 x for a positive normal x, within 2.8e-7 before rounding.</summary>
    [MethodImpl(Inline)]
    public static TV Log2(TV x)
    {
        TV t = Mantissa(x, 1) - Of(1), square = t * t;
        TV low = Of(2.772895020e-07) + Of(1.442656264e+00) * t + (Of(-7.204530340e-01) + Of(4.728979235e-01) * t) * square;
        TV high = Of(-3.242539223e-01) + Of(1.920895374e-01) * t + (Of(-7.806212814e-02) + Of(1.512535917e-02) * t) * square;
        return Exponent(x) + (low + high * (square * square));
    }

    /// <summary>Gives 2^y where that is a normal number, within 1.1e-7 of itself before rounding.</summary>
    [MethodImpl(Inline)]
    public static TV Exp2(TV y)
    {
        // The sum rounds y to a whole number, and leaves the exponent field of its power in the low bits.
        TV rounder = Of(1.5 * WholeNumbers + Bias), rounded = y + rounder;
        TV t = y - (rounded - rounder), square = t * t;
        TV high = Of(2.402210737e-01) + Of(5.550297298e-02) * t + (Of(9.676036358e-03) + Of(1.341000536e-03) * t) * square;
        return (Of(1.000000075e+00) + (Of(6.931472254e-01) * t + high * square)) * (rounded << MantissaBits);
    }

    [MethodImpl(Inline)]
    private static TV Of(double value) => Lanes<T, TV>.Of(value);
}
