using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>
/// Vectors of eight pairs of 16-bit numbers, on which one AVX2 instruction does two multiplications and their sum.
/// Like AVX2, the steps that move numbers keep each half of a vector to itself, so other processors do them half by half.
/// </summary>
internal static class PairVectors
{
    /// <summary>Gives, for each pair, its first number times one weight plus its second times another.</summary>
    [MethodImpl(Inline)]
    public static Vector256<int> Weigh(Vector256<short> pairs, int first, int second)
    {
        if (Avx2.IsSupported)
        {
            return Avx2.MultiplyAddAdjacent(pairs, Vector256.Create(second << 16 | first & 0xFFFF).AsInt16());
        }

        return Vector256.Create(Weigh(pairs.GetLower(), first, second), Weigh(pairs.GetUpper(), first, second));
    }

    /// <summary>Narrows with saturation. Each half has four numbers of the first vector, and then four of the second.</summary>
    [MethodImpl(Inline)]
    public static Vector256<short> Pack(Vector256<int> a, Vector256<int> b) => Avx2.IsSupported
        ? Avx2.PackSignedSaturate(a, b)
        : Vector256.Create(Vector128.NarrowWithSaturation(a.GetLower(), b.GetLower()), Vector128.NarrowWithSaturation(a.GetUpper(), b.GetUpper()));

    /// <summary>Narrows four vectors to bytes with saturation, and gives each lane one byte from each of them.</summary>
    [MethodImpl(Inline)]
    public static Vector256<ulong> PackAcross(Vector256<int> a, Vector256<int> b, Vector256<int> c, Vector256<int> d)
    {
        Vector256<short> first = Pack(a, b);
        Vector256<short> second = Pack(c, d);
        Vector128<sbyte> across = Vector128.Create((sbyte)0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15);
        if (Avx2.IsSupported)
        {
            return Avx2.Shuffle(Avx2.PackSignedSaturate(first, second), Vector256.Create(across, across)).AsUInt64();
        }

        Vector128<sbyte> lower = Vector128.ShuffleNative(Vector128.NarrowWithSaturation(first.GetLower(), second.GetLower()), across);
        Vector128<sbyte> upper = Vector128.ShuffleNative(Vector128.NarrowWithSaturation(first.GetUpper(), second.GetUpper()), across);
        return Vector256.Create(lower, upper).AsUInt64();
    }

    /// <summary>Gives, in each half, lanes 0 and 2 of the first vector and then those of the second.</summary>
    [MethodImpl(Inline)]
    public static Vector256<int> Evens(Vector256<int> a, Vector256<int> b) => Avx2.IsSupported
        ? Avx.Shuffle(a.AsSingle(), b.AsSingle(), 0b10_00_10_00).AsInt32()
        : Vector256.Create(Evens(a.GetLower(), b.GetLower()), Evens(a.GetUpper(), b.GetUpper()));

    /// <summary>Gives the same for lanes 1 and 3.</summary>
    [MethodImpl(Inline)]
    public static Vector256<int> Odds(Vector256<int> a, Vector256<int> b) => Avx2.IsSupported
        ? Avx.Shuffle(a.AsSingle(), b.AsSingle(), 0b11_01_11_01).AsInt32()
        : Vector256.Create(Odds(a.GetLower(), b.GetLower()), Odds(a.GetUpper(), b.GetUpper()));

    [MethodImpl(Inline)]
    public static Vector256<short> LowerHalves(Vector256<int> a, Vector256<int> b) => Vector256.Create(a.GetLower(), b.GetLower()).AsInt16();

    [MethodImpl(Inline)]
    public static Vector256<short> UpperHalves(Vector256<int> a, Vector256<int> b) =>
        (Avx2.IsSupported ? Avx2.Permute2x128(a, b, 0x31) : Vector256.Create(a.GetUpper(), b.GetUpper())).AsInt16();

    [MethodImpl(Inline)]
    private static Vector128<int> Weigh(Vector128<short> pairs, int first, int second) => Sse2.IsSupported
        ? Sse2.MultiplyAddAdjacent(pairs, Vector128.Create(second << 16 | first & 0xFFFF).AsInt16())
        : (pairs.AsInt32() << 16 >> 16) * first + (pairs.AsInt32() >> 16) * second;

    [MethodImpl(Inline)]
    private static Vector128<int> Evens(Vector128<int> a, Vector128<int> b) => Vector128.Narrow(a.AsInt64(), b.AsInt64());

    [MethodImpl(Inline)]
    private static Vector128<int> Odds(Vector128<int> a, Vector128<int> b) =>
        AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.UnzipOdd(a, b) : Vector128.Narrow(a.AsInt64() >>> 32, b.AsInt64() >>> 32);
}
