using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Pointwise;

/// <summary>
/// Multiplies integers exactly in lanes of 16 bits, which take four times as many as doubles would.
/// Bytes are loaded two to a lane, and the lower and the upper take turns.
/// </summary>
internal sealed unsafe class ProductKernel<TSample, T, TV>(Calculation calculation, FixedFactor factor) : ITileKernel
    where TSample : unmanaged
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
{
    private static bool AreBytes { [MethodImpl(Inline)] get => sizeof(TSample) == 1; }

    public void Fill(Tile tile)
    {
        nint lanes = AreBytes ? (tile.Width + 1) / 2 : tile.Width;
        for (int y = tile.Y; y < tile.Y + tile.Height; y++)
        {
            T* samples = calculation.Source.Row<T>(y);
            T* results = calculation.Target.Row<T>(y);
            if (calculation.Operand is not null)
            {
                ByImage(samples, calculation.Operand.Row<T>(y), results, lanes);
            }
            else if (AreBytes && factor.HasOneDigit)
            {
                BytesByShortNumber(samples, results, lanes);
            }
            else
            {
                ByNumber(samples, results, lanes);
            }
        }
    }

    [MethodImpl(Inline)]
    private static TV Of(ushort value) => TV.Of(Unsafe.BitCast<ushort, T>(value));

    [MethodImpl(Hot)]
    private static void ByImage(T* samples, T* operands, T* results, nint lanes)
    {
        for (nint x = 0; x < lanes; x += TV.Count)
        {
            RowsAhead.Ask(samples + x, operands + x, results + x);
            TV a = TV.Load(samples + x);
            TV b = TV.Load(operands + x);
            TV.Store(AreBytes ? OverWhite(a & Of(0xFF), b & Of(0xFF)) | (OverWhite(a >>> 8, b >>> 8) << 8) : OverWhite(a, b), results + x);
        }
    }

    /// <summary>Rounds a·b/W. With t as the product plus a half, and n bits in a sample, that is (t + (t >> n)) >> n.</summary>
    [MethodImpl(Inline)]
    private static TV OverWhite(TV a, TV b)
    {
        if (AreBytes)
        {
            return TV.MultiplyHigh(a * b + Of(0x80), Of(0x101));
        }

        TV low = a * b;
        TV high = TV.MultiplyHigh(a, b) + (low >>> 15);
        return TV.CountLess(high, (low ^ Of(0x8000)) + high, high);
    }

    // A sum has carried if it is less than one of its terms.
    [MethodImpl(Inline)]
    private static TV Scale(TV a, TV whole, TV first, TV second, TV third, TV largest)
    {
        TV fromThird = TV.MultiplyHigh(a, third);
        TV fromSecond = TV.CountLess(TV.MultiplyHigh(a, second), a * second + fromThird, fromThird);
        TV fraction = a * first + fromSecond;
        TV rounded = TV.CountLess(TV.MultiplyHigh(a, first), fraction, fromSecond) + (fraction >>> 15) + a * whole;
        return TV.IfAtMost(a, largest, rounded, Of(AreBytes ? byte.MaxValue : ushort.MaxValue));
    }

    // The sample comes in the lane's upper byte too, which gives its product with the fraction 8 bits to round by.
    [MethodImpl(Inline)]
    private static TV ScaleByte(TV a, TV raised, TV whole, TV fraction) => TV.Min(((TV.MultiplyHigh(raised, fraction) + Of(0x80)) >>> 8) + a * whole, Of(0xFF));

    [MethodImpl(Hot)]
    private void BytesByShortNumber(T* samples, T* results, nint lanes)
    {
        TV whole = Of(factor.Whole);
        TV fraction = Of(factor.Digit(0));
        for (nint x = 0; x < lanes; x += TV.Count)
        {
            RowsAhead.Ask(samples + x, samples + x, results + x);
            TV a = TV.Load(samples + x);
            TV.Store(ScaleByte(a & Of(0xFF), a << 8, whole, fraction) | (ScaleByte(a >>> 8, a & Of(0xFF00), whole, fraction) << 8), results + x);
        }
    }

    [MethodImpl(Hot)]
    private void ByNumber(T* samples, T* results, nint lanes)
    {
        TV whole = Of(factor.Whole);
        TV first = Of(factor.Digit(0));
        TV second = Of(factor.Digit(1));
        TV third = Of(factor.Digit(2));
        TV largest = Of(factor.LargestUnclipped);
        for (nint x = 0; x < lanes; x += TV.Count)
        {
            RowsAhead.Ask(samples + x, samples + x, results + x);
            TV a = TV.Load(samples + x);
            TV lower = Scale(AreBytes ? a & Of(0xFF) : a, whole, first, second, third, largest);
            TV.Store(AreBytes ? lower | (Scale(a >>> 8, whole, first, second, third, largest) << 8) : lower, results + x);
        }
    }
}
