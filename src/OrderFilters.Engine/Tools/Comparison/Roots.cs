using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tools.Comparison;

/// <summary>
/// The two powers that CIE L*a*b* needs, on positive lanes: to ten digits for doubles, and seven for floats. Each guesses r, the inverse
/// root of x, from the bits of x, and corrects the guess by a polynomial in its miss e = 1 - x·rⁿ. Those interpolate at Chebyshev points.
/// </summary>
internal static class Roots<T, TV>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    [MethodImpl(Inline)]
    public static TV CubeRoot(TV x) => CorrectCubeRoot(GuessCubeRoot(x, out TV miss), miss);

    /// <summary>Gets x·r², and its miss, which is at most 0.103 either way.</summary>
    [MethodImpl(Inline)]
    public static TV GuessCubeRoot(TV x, out TV miss)
    {
        TV r = GuessInverseRoot(x, 3, 0.068);
        TV guess = x * r * r;
        miss = Of(1) - guess * r;
        return guess;
    }

    /// <summary>Multiplies a guess by (1 - e)^(-2/3).</summary>
    [MethodImpl(Inline)]
    public static TV CorrectCubeRoot(TV guess, TV e)
    {
        TV e2 = e * e;
        if (Lanes<T, TV>.AreSingle)
        {
            TV rest = Line(0.55552984, 0.49380266, e) + e2 * Line(0.45910726, 0.42862337, e);
            return guess + guess * (Of(0.66666668) * e + e2 * rest);
        }

        TV low = Line(0.9999999999629425, 0.6666666666309795, e) + e2 * Line(0.5555556670771102, 0.4938272678969228, e);
        TV high = Line(0.45262252856242435, 0.4224461358815073, e) + e2 * Line(0.4068737983255446, 0.38758261238355735, e);
        return guess * (low + e2 * e2 * high);
    }

    /// <summary>Gets x^2.4 as (x·r)³·(1 - e)^(-3/5), where |e| is at most 0.157.</summary>
    [MethodImpl(Inline)]
    public static TV GammaPower(TV x)
    {
        TV r = GuessInverseRoot(x, 5, 0.062);
        TV scaled = x * r;
        TV r2 = r * r;
        TV e = Of(1) - scaled * r2 * r2;
        TV e2 = e * e;
        TV e4 = e2 * e2;
        TV low = Line(0.9999999999999996, 0.5999999963257918, e) + e2 * Line(0.47999999647228386, 0.4160019955286093, e);
        TV high = Line(0.374401916196696, 0.34415622093512227, e) + e2 * Line(0.32120461605485795, 0.31881870669199003, e);
        return scaled * scaled * scaled * (low + e4 * (high + e4 * Of(0.30303817991085513)));
    }

    // A number's bits, read as an integer, are nearly its logarithm. The lanes have no integer division, so the upper bits are moved
    // into the mantissa of a power of two whose last place is 1, divided there, and moved back. The offset centres the miss on 0.
    [MethodImpl(Inline)]
    private static TV GuessInverseRoot(TV x, double degree, double offset)
    {
        int headBits = Lanes<T, TV>.AreSingle ? 9 : 12;
        double exponentBias = Lanes<T, TV>.AreSingle ? 127 : 1023;
        double carrier = Lanes<T, TV>.AreSingle ? 1 << 23 : 1L << 52;
        double octave = carrier / (1 << headBits);
        TV logarithm = (x >>> headBits) | Of(carrier);
        double start = carrier + carrier / degree + (exponentBias + exponentBias / degree - offset) * octave;
        return (Of(start) - logarithm * Of(1 / degree)) << headBits;
    }

    [MethodImpl(Inline)]
    private static TV Line(double constant, double slope, TV e) => Of(constant) + Of(slope) * e;

    [MethodImpl(Inline)]
    private static TV Of(double value) => Lanes<T, TV>.Of(value);
}
