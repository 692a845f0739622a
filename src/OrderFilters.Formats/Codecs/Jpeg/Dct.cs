using System.Runtime.Intrinsics;
using static OrderFilters.Formats.Codecs.Jpeg.PairVectors;
using Lanes = System.Runtime.Intrinsics.Vector256<int>;
using Pairs = System.Runtime.Intrinsics.Vector256<short>;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>
/// The 8 x 8 cosine transform of Loeffler, Ligtenberg and Moschytz in 13-bit fixed point, with its rotations multiplied out so that they work on pairs.
/// Constants and rounding are those of the common "accurate integer" method, so pixels agree with other programs' exactly.
/// </summary>
internal static unsafe class Dct
{
    private const int Precision = 13;
    private const int One = 1 << Precision;
    private const int SpareBits = 2;
    private const int MiddleGrey = 128;

    // Where each frequency stands, so that those that are weighed together are neighbours: 0 and 4, 2 and 6, 1 and 3, 7 and 5.
    private static ReadOnlySpan<byte> Slots => [0, 4, 2, 5, 1, 7, 3, 6];

    /// <summary>Gets where <see cref="Inverse"/> wants a coefficient, given its place in row order.</summary>
    public static int PlaceOf(int coefficient)
    {
        int down = Slots[coefficient / JpegTables.BlockSide];
        int across = Slots[coefficient % JpegTables.BlockSide];
        return 16 * (down / 2) + 2 * across + down % 2;
    }

    /// <summary>Turns dequantised coefficients into samples, and leaves the coefficients zero for the next block.</summary>
    [MethodImpl(Hot)]
    public static void Inverse(short* block, byte* samples, nint stride)
    {
        var rows = (Pairs*)block;
        Eight middle = InversePass(new Four(rows[0], rows[1], rows[2], rows[3]), Precision - SpareBits);
        rows[0] = rows[1] = rows[2] = rows[3] = default;
        Eight columns = InversePass(Transpose(middle), Precision + SpareBits + 3);

        // Each half of a lane now holds half a row, of signed bytes.
        Vector256<ulong> left = PackAcross(columns.V0, columns.V1, columns.V2, columns.V3) ^ Vector256.Create((byte)MiddleGrey).AsUInt64();
        Vector256<ulong> right = PackAcross(columns.V4, columns.V5, columns.V6, columns.V7) ^ Vector256.Create((byte)MiddleGrey).AsUInt64();
        Vector256<ulong> lowerHalf = Vector256.Create((ulong)uint.MaxValue);
        StoreEveryOtherRow(left & lowerHalf | right << 32, samples, 2 * stride);
        StoreEveryOtherRow(left >>> 32 | Vector256.AndNot(right, lowerHalf), samples + stride, 2 * stride);
    }

    /// <summary>Turns samples into coefficients in row order, scaled up by 8.</summary>
    [MethodImpl(Hot)]
    public static void Forward(byte* samples, nint stride, Lanes* rows)
    {
        // In this order, the rows come out of the first pass paired as the second wants them.
        Lanes first = Vector256.Create(TwoRows(samples, samples + stride), TwoRows(samples + 3 * stride, samples + 2 * stride));
        Lanes second = Vector256.Create(TwoRows(samples + 7 * stride, samples + 6 * stride), TwoRows(samples + 4 * stride, samples + 5 * stride));
        Lanes left = Evens(first, second);
        Lanes right = Odds(first, second);
        Eight middle = ForwardPass(new Four(FirstTwo(left), LastTwoReversed(right), LastTwoReversed(left), FirstTwo(right)), MiddleGrey, Precision - SpareBits);
        Eight result = ForwardPass(Transpose(middle), 0, Precision + SpareBits);
        rows[0] = result.V0;
        rows[1] = result.V1;
        rows[2] = result.V2;
        rows[3] = result.V3;
        rows[4] = result.V4;
        rows[5] = result.V5;
        rows[6] = result.V6;
        rows[7] = result.V7;
    }

    // Takes the frequencies (0, 4), (2, 6), (1, 3) and (7, 5).
    [MethodImpl(Inline)]
    private static Eight InversePass(Four input, int shift)
    {
        Lanes half = Vector256.Create(1 << (shift - 1));
        Lanes sum = Weigh(input.A, One, One) + half;
        Lanes difference = Weigh(input.A, One, -One) + half;
        Lanes outer = Weigh(input.B, 10703, 4433);
        Lanes inner = Weigh(input.B, 4433, -10704);
        Lanes even0 = sum + outer;
        Lanes even1 = difference + inner;
        Lanes even2 = difference - inner;
        Lanes even3 = sum - outer;
        Odd(input.C, input.D, out Lanes odd0, out Lanes odd1, out Lanes odd2, out Lanes odd3);
        return new Eight(
            (even0 + odd0) >> shift,
            (even1 + odd1) >> shift,
            (even2 + odd2) >> shift,
            (even3 + odd3) >> shift,
            (even3 - odd3) >> shift,
            (even2 - odd2) >> shift,
            (even1 - odd1) >> shift,
            (even0 - odd0) >> shift);
    }

    // Takes the samples (0, 1), (7, 6), (3, 2) and (4, 5), of which zero is at a level.
    [MethodImpl(Inline)]
    private static Eight ForwardPass(Four input, int level, int shift)
    {
        Lanes half = Vector256.Create(1 << (shift - 1));
        Pairs outer = input.A + input.B;
        Pairs inner = input.C + input.D;
        Odd(input.A - input.B, input.C - input.D, out Lanes odd0, out Lanes odd1, out Lanes odd2, out Lanes odd3);
        return new Eight(
            (Weigh(outer + inner, One, One) + (half - Vector256.Create(JpegTables.BlockSide * level * One))) >> shift,
            (odd0 + half) >> shift,
            (Weigh(outer - inner, 10703, 4433) + half) >> shift,
            (odd1 + half) >> shift,
            (Weigh(outer + inner, One, -One) + half) >> shift,
            (odd2 + half) >> shift,
            (Weigh(outer - inner, 4433, -10704) + half) >> shift,
            (odd3 + half) >> shift);
    }

    // The matrix of the odd frequencies is symmetric, so this serves both directions.
    [MethodImpl(Inline)]
    private static void Odd(Pairs firstAndSecond, Pairs fourthAndThird, out Lanes odd0, out Lanes odd1, out Lanes odd2, out Lanes odd3)
    {
        odd0 = Weigh(firstAndSecond, 11363, 9633) + Weigh(fourthAndThird, 2260, 6437);
        odd1 = Weigh(firstAndSecond, 9633, -2259) + Weigh(fourthAndThird, -6436, -11362);
        odd2 = Weigh(firstAndSecond, 6437, -11362) + Weigh(fourthAndThird, 9633, 2261);
        odd3 = Weigh(firstAndSecond, 2260, -6436) + Weigh(fourthAndThird, -11363, 9633);
    }

    // Each two neighbouring lanes become a vector of pairs, with a lane for each of the eight vectors.
    [MethodImpl(Inline)]
    private static Four Transpose(Eight input)
    {
        Lanes packed01 = Pack(input.V0, input.V1).AsInt32();
        Lanes packed23 = Pack(input.V2, input.V3).AsInt32();
        Lanes packed45 = Pack(input.V4, input.V5).AsInt32();
        Lanes packed67 = Pack(input.V6, input.V7).AsInt32();
        Lanes firstEvens = Evens(packed01, packed23);
        Lanes lastEvens = Evens(packed45, packed67);
        Lanes firstOdds = Odds(packed01, packed23);
        Lanes lastOdds = Odds(packed45, packed67);
        return new Four(LowerHalves(firstEvens, lastEvens), LowerHalves(firstOdds, lastOdds), UpperHalves(firstEvens, lastEvens), UpperHalves(firstOdds, lastOdds));
    }

    [MethodImpl(Inline)]
    private static Vector128<int> TwoRows(byte* first, byte* second) => Vector128.Create(*(long*)first, *(long*)second).AsInt32();

    [MethodImpl(Inline)]
    private static Pairs FirstTwo(Lanes bytes) => (bytes & Vector256.Create(0xFF) | bytes << 8 & Vector256.Create(0xFF0000)).AsInt16();

    [MethodImpl(Inline)]
    private static Pairs LastTwoReversed(Lanes bytes) => (bytes >>> 24 | bytes & Vector256.Create(0xFF0000)).AsInt16();

    [MethodImpl(Inline)]
    private static void StoreEveryOtherRow(Vector256<ulong> rows, byte* samples, nint step)
    {
        Vector128<ulong> upper = rows.GetUpper();
        *(ulong*)samples = rows.GetLower().ToScalar();
        *(ulong*)(samples + step) = rows.GetLower().GetElement(1);
        *(ulong*)(samples + 2 * step) = upper.ToScalar();
        *(ulong*)(samples + 3 * step) = upper.GetElement(1);
    }

    [method: MethodImpl(Inline)]
    private readonly struct Four(Pairs a, Pairs b, Pairs c, Pairs d)
    {
        public readonly Pairs A = a, B = b, C = c, D = d;
    }

    [method: MethodImpl(Inline)]
    private readonly struct Eight(Lanes v0, Lanes v1, Lanes v2, Lanes v3, Lanes v4, Lanes v5, Lanes v6, Lanes v7)
    {
        public readonly Lanes V0 = v0, V1 = v1, V2 = v2, V3 = v3, V4 = v4, V5 = v5, V6 = v6, V7 = v7;
    }
}
