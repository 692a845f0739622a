using System.Runtime.Intrinsics;

namespace OrderFilters.Filters.Ranks.Histograms;

/// <summary>A window's histogram of 16 bins, as the sum of its columns'. Every bin holds the count of all the bins before it.</summary>
internal unsafe interface IBinSums<TSelf>
    where TSelf : unmanaged, IBinSums<TSelf>
{
    static abstract TSelf Empty { get; }

    /// <summary>Adds a column's counts, or the difference between two columns'.</summary>
    static abstract TSelf operator +(TSelf sums, Vector256<short> change);

    /// <summary>Loads vector by vector. Copying the whole struct would keep it out of the registers.</summary>
    static abstract TSelf Load(TSelf* source);

    static abstract void Store(TSelf sums, TSelf* target);

    /// <summary>Gives twice the number of bins that start after a sorted index.</summary>
    static abstract uint TwiceBinsAfter(TSelf sums, int index);

    /// <summary>Does the same for the fine bins of one coarse bin, given where that bin's start is stored.</summary>
    static abstract uint TwiceBinsAfter(TSelf sums, int index, byte* coarseStart);
}

/// <summary>For windows of up to 65,535 samples. Counts are stored with their top bit flipped, since a signed comparison takes one instruction.</summary>
[method: MethodImpl(Inline)]
internal readonly unsafe struct ShortSums(Vector256<short> lanes) : IBinSums<ShortSums>
{
    private readonly Vector256<short> lanes = lanes;

    public static ShortSums Empty => new(Vector256.Create(short.MinValue));

    [MethodImpl(Inline)]
    public static ShortSums operator +(ShortSums sums, Vector256<short> change) => new(sums.lanes + change);

    [MethodImpl(Inline)]
    public static ShortSums Load(ShortSums* source) => new(Vector256.Load((short*)source));

    [MethodImpl(Inline)]
    public static void Store(ShortSums sums, ShortSums* target) => sums.lanes.Store((short*)target);

    [MethodImpl(Inline)]
    public static uint TwiceBinsAfter(ShortSums sums, int index) => TwiceAbove(sums, Vector256.Create((short)index) ^ Vector256.Create(short.MinValue));

    // Taking away a flipped count flips the index.
    [MethodImpl(Inline)]
    public static uint TwiceBinsAfter(ShortSums sums, int index, byte* coarseStart) => TwiceAbove(sums, Vector256.Create((short)index) - Vector256.Create(*(short*)coarseStart));

    [MethodImpl(Inline)]
    private static uint TwiceAbove(ShortSums sums, Vector256<short> limit) => uint.PopCount(Vector256.GreaterThan(sums.lanes, limit).AsByte().ExtractMostSignificantBits());
}

/// <summary>For larger windows.</summary>
[method: MethodImpl(Inline)]
internal readonly unsafe struct IntSums(Vector256<int> lower, Vector256<int> upper) : IBinSums<IntSums>
{
    private readonly Vector256<int> lower = lower;
    private readonly Vector256<int> upper = upper;

    public static IntSums Empty => new(Vector256<int>.Zero, Vector256<int>.Zero);

    [MethodImpl(Inline)]
    public static IntSums operator +(IntSums sums, Vector256<short> change) => new(sums.lower + Vector256.WidenLower(change), sums.upper + Vector256.WidenUpper(change));

    [MethodImpl(Inline)]
    public static IntSums Load(IntSums* source) => new(Vector256.Load((int*)source), Vector256.Load((int*)source + Vector256<int>.Count));

    [MethodImpl(Inline)]
    public static void Store(IntSums sums, IntSums* target)
    {
        sums.lower.Store((int*)target);
        sums.upper.Store((int*)target + Vector256<int>.Count);
    }

    [MethodImpl(Inline)]
    public static uint TwiceBinsAfter(IntSums sums, int index) => TwiceAbove(sums, Vector256.Create(index));

    [MethodImpl(Inline)]
    public static uint TwiceBinsAfter(IntSums sums, int index, byte* coarseStart) => TwiceAbove(sums, Vector256.Create(index) - Vector256.Create(*(int*)coarseStart));

    // Each half of the bins marks two of a lane's four bytes.
    [MethodImpl(Inline)]
    private static uint TwiceAbove(IntSums sums, Vector256<int> limit) =>
        uint.PopCount(((Vector256.GreaterThan(sums.lower, limit) << 16) | (Vector256.GreaterThan(sums.upper, limit) >>> 16)).AsByte().ExtractMostSignificantBits());
}
