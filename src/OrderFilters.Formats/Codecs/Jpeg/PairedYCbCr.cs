using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static OrderFilters.Formats.Codecs.Jpeg.PairVectors;
using Words = System.Runtime.Intrinsics.Vector256<short>;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>The conversions of <see cref="YCbCr"/> for AVX2, with the same results. A weight that 16 bits cannot hold is split into parts that they can.</summary>
internal static unsafe class PairedYCbCr
{
    private const int Half = 1 << 15;
    private const short Neutral = 128;

    [MethodImpl(Hot)]
    public static void ToRgb(byte* luma, byte* blueness, byte* redness, byte* red, byte* green, byte* blue, int width)
    {
        for (nint at = 0; at < width; at += Words.Count)
        {
            Words y = Avx2.ConvertToVector256Int16(luma + at);
            Words cb = Avx2.ConvertToVector256Int16(blueness + at) - Vector256.Create(Neutral);
            Words cr = Avx2.ConvertToVector256Int16(redness + at) - Vector256.Create(Neutral);
            Words toGreen = Round(Weigh(Avx2.UnpackLow(cb, cr), -22554, 18734), Weigh(Avx2.UnpackHigh(cb, cr), -22554, 18734), Half);

            // These weights are in 15-bit fixed point, and round alike for all 256 values.
            Store(y + cr + Avx2.MultiplyHighRoundScale(cr, Vector256.Create((short)13173)), red + at);
            Store(y - cr + toGreen, green + at);
            Store(y + cb + Avx2.MultiplyHighRoundScale(cb, Vector256.Create((short)25297)), blue + at);
        }
    }

    [MethodImpl(Hot)]
    public static void FromRgb(byte* red, byte* green, byte* blue, byte* luma, byte* blueness, byte* redness, int width)
    {
        const int ChromaBias = (Neutral << 16) + Half - 1;
        for (nint at = 0; at < width; at += Words.Count)
        {
            // Each row of weights sums to 1 or to 0, so green can be taken out of the other two.
            Words g = Avx2.ConvertToVector256Int16(green + at);
            Words lessRed = g - Avx2.ConvertToVector256Int16(red + at);
            Words lessBlue = g - Avx2.ConvertToVector256Int16(blue + at);
            Words low = Avx2.UnpackLow(lessRed, lessBlue);
            Words high = Avx2.UnpackHigh(lessRed, lessBlue);
            Store(g + Round(Weigh(low, -19595, -7471), Weigh(high, -19595, -7471), Half), luma + at);
            Store(Round(Weigh(low, 11059, -Half), Weigh(high, 11059, -Half), ChromaBias), blueness + at);
            Store(Round(Weigh(low, -Half, 5329), Weigh(high, -Half, 5329), ChromaBias), redness + at);
        }
    }

    [MethodImpl(Inline)]
    private static Words Round(Vector256<int> low, Vector256<int> high, int bias) => Pack((low + Vector256.Create(bias)) >> 16, (high + Vector256.Create(bias)) >> 16);

    [MethodImpl(Inline)]
    private static void Store(Words values, byte* target) => Sse2.PackUnsignedSaturate(values.GetLower(), values.GetUpper()).Store(target);
}
