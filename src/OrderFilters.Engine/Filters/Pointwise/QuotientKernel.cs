using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Pointwise;

/// <summary>
/// Divides integers by an image: bytes in lanes of floats, and 16 bits in lanes of doubles. Each lane holds four samples,
/// which take turns, since that costs less than widening and narrowing them.
/// </summary>
internal sealed unsafe class QuotientKernel<TSample, T, TV>(Calculation calculation) : ITileKernel
    where TSample : unmanaged
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    private static int Bits { [MethodImpl(Inline)] get => 8 * sizeof(TSample); }

    [MethodImpl(Hot)]
    public void Fill(Tile tile)
    {
        nint lanes = (tile.Width + 3) / 4;
        for (int y = tile.Y; y < tile.Y + tile.Height; y++)
        {
            DivideRow(calculation.Source.Row<T>(y), calculation.Operand!.Row<T>(y), calculation.Target.Row<T>(y), lanes);
        }
    }

    [MethodImpl(Hot)]
    private static void DivideRow(T* samples, T* operands, T* results, nint lanes)
    {
        // With this added, a number is whole, and stands in the lowest bits.
        TV shifter = Lanes<T, TV>.Of(Lanes<T, TV>.AreSingle ? 1L << 23 : 1L << 52);
        TV sampleBits = Lanes<T, TV>.OfBits(byte.MaxValue, ushort.MaxValue);

        // A little above white, so that a quotient which is a half rounds up. No other is that near to one.
        TV scale = Lanes<T, TV>.Of(Lanes<T, TV>.AreSingle ? byte.MaxValue * (1 + 1e-6) : ushort.MaxValue * (1 + 1e-13));
        for (nint x = 0; x < lanes; x += TV.Count)
        {
            RowsAhead.Ask(samples + x, operands + x, results + x);
            TV a = TV.Load(samples + x);
            TV b = TV.Load(operands + x);
            TV result = Divide(a, b, sampleBits, shifter, scale);
            result |= Divide(a >>> Bits, b >>> Bits, sampleBits, shifter, scale) << Bits;
            result |= Divide(a >>> (2 * Bits), b >>> (2 * Bits), sampleBits, shifter, scale) << (2 * Bits);
            result |= Divide(a >>> (3 * Bits), b >>> (3 * Bits), sampleBits, shifter, scale) << (3 * Bits);
            TV.Store(result, results + x);
        }
    }

    // Division by 0 gives an infinity or NaN, and neither is less than white.
    [MethodImpl(Inline)]
    private static TV Divide(TV a, TV b, TV sampleBits, TV shifter, TV scale)
    {
        TV dividend = ((a & sampleBits) | shifter) - shifter;
        TV divisor = ((b & sampleBits) | shifter) - shifter;
        TV quotient = scale * dividend / divisor;
        return (TV.IfLess(quotient, scale, quotient, scale) + shifter) & sampleBits;
    }
}
