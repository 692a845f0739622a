using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tools.Comparison;

/// <summary>The steps from sRGB under D65 to CIE L*a*b*, on float or double lanes.</summary>
internal static class Lab<T, TV>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    private const double WhiteX = 0.95047;
    private const double WhiteZ = 1.08883;

    // Below this share of white, a line of this slope takes the place of the cube root.
    private const double Knee = 0.008856;
    private const double Slope = 7.787;

    /// <summary>Turns a sample from 0 to 1 into linear light. For double lanes only.</summary>
    [MethodImpl(Inline)]
    public static TV UndoGamma(TV value) =>
        TV.IfLess(Of(0.04045), value, Roots<T, TV>.GammaPower((value + Of(0.055)) * Of(1 / 1.055)), value * Of(1 / 12.92));

    /// <summary>Mixes linear light into X, as a share of white's.</summary>
    [MethodImpl(Inline)]
    public static TV X(TV red, TV green, TV blue) => Of(0.412453 / WhiteX) * red + Of(0.357580 / WhiteX) * green + Of(0.180423 / WhiteX) * blue;

    [MethodImpl(Inline)]
    public static TV Y(TV red, TV green, TV blue) => Of(0.212671) * red + Of(0.715160) * green + Of(0.072169) * blue;

    [MethodImpl(Inline)]
    public static TV Z(TV red, TV green, TV blue) => Of(0.019334 / WhiteZ) * red + Of(0.119193 / WhiteZ) * green + Of(0.950227 / WhiteZ) * blue;

    /// <summary>Turns X, Y or Z into the value of which L*, a* and b* are plain differences.</summary>
    [MethodImpl(Inline)]
    public static TV Compress(TV share, TV cubeRoot) => TV.IfLess(Of(Knee), share, cubeRoot, Of(Slope) * share + Of(16.0 / 116));

    /// <summary>
    /// Gets f - g for two compressed values, given the step between their shares. Subtracting near floats would lose
    /// three digits, but f³ - g³ = (f - g)(f² + fg + g²) loses none.
    /// </summary>
    [MethodImpl(Inline)]
    public static TV CompressedStep(TV f, TV g, TV shareStep)
    {
        TV knee = Of(Slope * Knee + 16.0 / 116);
        TV onCurve = shareStep / (f * (f + g) + g * g);
        TV elsewhere = TV.IfLess(TV.Max(f, g), knee, Of(Slope) * shareStep, f - g);
        return TV.IfLess(knee, TV.Min(f, g), onCurve, elsewhere);
    }

    [MethodImpl(Inline)]
    public static TV Lightness(TV y) => Of(116) * y - Of(16);

    [MethodImpl(Inline)]
    public static TV LightnessOfGrey(TV light) => Lightness(Compress(light, Roots<T, TV>.CubeRoot(light)));

    /// <summary>Gets the length of a colour, or of a step between two, from its L* and its compressed X, Y and Z.</summary>
    [MethodImpl(Inline)]
    public static TV Length(TV lightness, TV x, TV y, TV z)
    {
        TV a = Of(500) * (x - y);
        TV b = Of(200) * (y - z);
        return TV.Sqrt(lightness * lightness + a * a + b * b);
    }

    [MethodImpl(Inline)]
    private static TV Of(double value) => Lanes<T, TV>.Of(value);
}
