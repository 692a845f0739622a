namespace OrderFilters.Filters.Pointwise;

/// <summary>A factor from 0 up, as a whole number and a fraction of 48 bits. It is rounded up, so that a product which is meant to be a half reaches it.</summary>
/// <param name="Whole">The part before the point.</param>
/// <param name="Fraction">The part after it.</param>
/// <param name="LargestUnclipped">The largest sample whose product is at most white.</param>
internal readonly record struct FixedFactor(ushort Whole, ulong Fraction, ushort LargestUnclipped)
{
    private const int FractionBits = 48;
    private const ulong LaterDigits = uint.MaxValue;

    public bool HasOneDigit => (Fraction & LaterDigits) == 0;

    public static FixedFactor Of(double factor, double white)
    {
        // A decimal such as 0.7 is stored a hair low.
        double raised = Math.Min(factor * (1 + 1e-15), white);
        ulong bits = (ulong)Math.Ceiling(Math.ScaleB(raised, FractionBits));
        double largest = raised <= 1 ? white : Math.Floor(white / raised);
        bits = white == byte.MaxValue ? ShortenedForBytes(bits, (int)largest) : bits;
        return new FixedFactor((ushort)(bits >> FractionBits), bits & ((1UL << FractionBits) - 1), (ushort)largest);
    }

    /// <summary>Gets 16 bits of the fraction, from 0 for the first after the point.</summary>
    public ushort Digit(int place) => (ushort)(Fraction >> (FractionBits - 16 * (place + 1)));

    /// <summary>Rounds a factor up to one digit of fraction, if that changes no product. So it is with factors such as 1.2.</summary>
    [MethodImpl(Hot)]
    private static ulong ShortenedForBytes(ulong bits, int largest)
    {
        const ulong Half = 1UL << (FractionBits - 1);
        ulong shortened = (bits + LaterDigits) & ~LaterDigits;
        for (ulong sample = 0; sample <= (ulong)largest; sample++)
        {
            if ((sample * bits + Half) >> FractionBits != (sample * shortened + Half) >> FractionBits)
            {
                return bits;
            }
        }

        return shortened;
    }
}
