using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace OrderFilters.Ground.Vectors;

/// <summary>Keeps some 32-bit lanes of a <see cref="V512{T}"/>, or on any processor of a <see cref="V256{T}"/>, and packs them close.</summary>
internal static unsafe class Sieve<TV>
    where TV : unmanaged, IVector<TV, int>
{
    /// <summary>Gets 0, 1, 2 and so on.</summary>
    public static TV Indices { [MethodImpl(Inline)] get => IsWide ? From(Vector512<int>.Indices) : From(Vector256<int>.Indices); }

    private static bool IsWide { [MethodImpl(Inline)] get => typeof(TV) == typeof(V512<int>); }

    [MethodImpl(Inline)]
    public static TV Reverse(TV lanes) => IsWide
        ? From(Avx512F.PermuteVar16x32(Wide(lanes), Vector512.Create(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0)))
        : From(Eights.Pick(Narrow(lanes), Vector256.Create(7, 6, 5, 4, 3, 2, 1, 0)));

    /// <summary>Moves the lanes that are not dropped to the front. The others get rubbish.</summary>
    /// <param name="lanes">What to keep some of.</param>
    /// <param name="dropped">Zero in the lanes to keep.</param>
    /// <param name="setBits"><see cref="Eights.SetBitsRising"/>, which is slow to fetch in a loop.</param>
    [MethodImpl(Inline)]
    public static TV Keep(TV lanes, TV dropped, byte* setBits) => IsWide
        ? From(Avx512F.Compress(Wide(lanes), Vector512.Equals(Wide(dropped), Vector512<int>.Zero), Wide(lanes)))
        : From(Eights.Pick(Narrow(lanes), Eights.Widen(setBits + KeptBits(dropped) * Eights.Count)));

    [MethodImpl(Inline)]
    public static nint CountKept(TV dropped) => (nint)ulong.PopCount(KeptBits(dropped));

    [MethodImpl(Inline)]
    private static ulong KeptBits(TV dropped) => IsWide
        ? Vector512.Equals(Wide(dropped), Vector512<int>.Zero).ExtractMostSignificantBits()
        : Vector256.Equals(Narrow(dropped), Vector256<int>.Zero).ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    private static Vector512<int> Wide(TV lanes) => Unsafe.BitCast<TV, V512<int>>(lanes).Lanes;

    [MethodImpl(Inline)]
    private static Vector256<int> Narrow(TV lanes) => Unsafe.BitCast<TV, V256<int>>(lanes).Lanes;

    [MethodImpl(Inline)]
    private static TV From(Vector512<int> lanes) => Unsafe.BitCast<V512<int>, TV>(new(lanes));

    [MethodImpl(Inline)]
    private static TV From(Vector256<int> lanes) => Unsafe.BitCast<V256<int>, TV>(new(lanes));
}
