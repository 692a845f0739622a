using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace OrderFilters.Ground.Vectors;

/// <summary>Steps on eight 32-bit lanes, whatever the processor's width. The runtime splits the vector where that is narrower.</summary>
internal static unsafe class Eights
{
    public const int Count = 8;

    /// <summary>Gets, for each byte, eight bytes that begin with the numbers of its set bits, the lowest first.</summary>
    public static byte* SetBitsRising { get; } = ListSetBits(isRising: true);

    /// <summary>Gets the same with the highest first.</summary>
    public static byte* SetBitsFalling { get; } = ListSetBits(isRising: false);

    [MethodImpl(Inline)]
    public static Vector256<int> Widen(byte* source) => Avx2.IsSupported ? Avx2.ConvertToVector256Int32(source) : Widen(*(ulong*)source);

    [MethodImpl(Inline)]
    public static Vector256<int> Widen(ulong bytes) => Avx2.IsSupported
        ? Avx2.ConvertToVector256Int32(Vector128.CreateScalarUnsafe(bytes).AsByte())
        : Widen(Vector128.WidenLower(Vector128.CreateScalarUnsafe(bytes).AsByte()));

    [MethodImpl(Inline)]
    public static Vector256<int> Widen(ushort* source) => Avx2.IsSupported ? Avx2.ConvertToVector256Int32(source) : Widen(Vector128.Load(source));

    /// <summary>Stores each lane as the nearest signed byte.</summary>
    [MethodImpl(Inline)]
    public static void Narrow(Vector256<int> lanes, sbyte* target)
    {
        Vector128<short> shorts = Narrow(lanes);
        *(ulong*)target = Narrow(shorts, shorts).AsUInt64().ToScalar();
    }

    /// <summary>Gives the nearest signed byte for each of 32 numbers.</summary>
    [MethodImpl(Inline)]
    public static Vector256<sbyte> Narrow(Vector256<int>* four)
    {
        if (!Avx2.IsSupported)
        {
            return Vector256.Create(Narrow(Narrow(four[0]), Narrow(four[1])), Narrow(Narrow(four[2]), Narrow(four[3])));
        }

        // Packing works within each half of a vector, which leaves the groups of four out of order.
        Vector256<sbyte> packed = Avx2.PackSignedSaturate(Avx2.PackSignedSaturate(four[0], four[1]), Avx2.PackSignedSaturate(four[2], four[3]));
        return Avx2.PermuteVar8x32(packed.AsInt32(), Vector256.Create(0, 4, 1, 5, 2, 6, 3, 7)).AsSByte();
    }

    /// <summary>Gives the lanes that the indices name. Each must name one.</summary>
    [MethodImpl(Inline)]
    public static Vector256<int> Pick(Vector256<int> lanes, Vector256<int> indices)
    {
        if (Avx2.IsSupported)
        {
            return Avx2.PermuteVar8x32(lanes, indices);
        }

        // An index that is out of range gives zero, so each half of the result is the sum of two shuffles.
        Vector128<byte> lower = lanes.GetLower().AsByte();
        Vector128<byte> upper = lanes.GetUpper().AsByte();
        Vector256<byte> bytes = (indices * 0x0404_0404 + Vector256.Create(0x0302_0100)).AsByte();
        Vector128<byte> half = Vector128.Create((byte)16);
        return Vector256.Create(
            Vector128.Shuffle(lower, bytes.GetLower()) | Vector128.Shuffle(upper, bytes.GetLower() - half),
            Vector128.Shuffle(lower, bytes.GetUpper()) | Vector128.Shuffle(upper, bytes.GetUpper() - half)).AsInt32();
    }

    /// <summary>Stores eight 64-bit numbers, given their halves.</summary>
    [MethodImpl(Inline)]
    public static void StorePairs(Vector256<int> lows, Vector256<int> highs, ulong* target)
    {
        (Vector256.WidenLower(lows.AsUInt32()) | (Vector256.WidenLower(highs.AsUInt32()) << 32)).Store(target);
        (Vector256.WidenUpper(lows.AsUInt32()) | (Vector256.WidenUpper(highs.AsUInt32()) << 32)).Store(target + 4);
    }

    /// <summary>Loads the lower halves of eight 64-bit numbers.</summary>
    [MethodImpl(Inline)]
    public static Vector256<int> LoadLows(ulong* source) => Vector256.Narrow(Vector256.Load(source), Vector256.Load(source + 4)).AsInt32();

    /// <summary>Adds to each lane all those before it.</summary>
    [MethodImpl(Inline)]
    public static Vector256<uint> RunningSum(Vector256<uint> lanes)
    {
        if (Avx2.IsSupported)
        {
            return V256<uint>.RunningSum(new(lanes)).Lanes;
        }

        V128<uint> lower = V128<uint>.RunningSum(new(lanes.GetLower()));
        V128<uint> upper = V128<uint>.RunningSum(new(lanes.GetUpper())) + V128<uint>.SpreadLast(lower);
        return Vector256.Create(lower.Lanes, upper.Lanes);
    }

    [MethodImpl(Inline)]
    public static int Smallest(Vector256<int> lanes)
    {
        Vector128<int> four = Vector128.Min(lanes.GetLower(), lanes.GetUpper());
        Vector128<int> two = Vector128.Min(four, Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1)));
        return Math.Min(two[0], two[1]);
    }

    [MethodImpl(Inline)]
    public static uint Largest(Vector256<uint> lanes) => (uint)Smallest((lanes ^ Vector256.Create((uint)int.MaxValue)).AsInt32()) ^ int.MaxValue;

    [MethodImpl(Inline)]
    private static Vector256<int> Widen(Vector128<ushort> lanes) => Vector256.Create(Vector128.WidenLower(lanes), Vector128.WidenUpper(lanes)).AsInt32();

    [MethodImpl(Inline)]
    private static Vector128<short> Narrow(Vector256<int> lanes) => Sse2.IsSupported
        ? Sse2.PackSignedSaturate(lanes.GetLower(), lanes.GetUpper())
        : Vector128.NarrowWithSaturation(lanes.GetLower(), lanes.GetUpper());

    [MethodImpl(Inline)]
    private static Vector128<sbyte> Narrow(Vector128<short> lower, Vector128<short> upper) => Sse2.IsSupported
        ? Sse2.PackSignedSaturate(lower, upper)
        : Vector128.NarrowWithSaturation(lower, upper);

    private static byte* ListSetBits(bool isRising)
    {
        byte* table = (byte*)RuntimeHelpers.AllocateTypeAssociatedMemory(typeof(Eights), 256 * Count);
        for (int bits = 0; bits < 256; bits++)
        {
            byte* next = table + bits * Count;
            for (int i = 0; i < Count; i++)
            {
                int bit = isRising ? i : Count - 1 - i;
                *next = (byte)bit;
                next += (bits >> bit) & 1;
            }
        }

        return table;
    }
}
