using System.Runtime.Intrinsics;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks;

/// <summary>Sorts items whose upper half is a key and whose lower half is a place. Equal keys keep their order.</summary>
internal sealed unsafe class RadixSort(long capacity, Scratch scratch, CancellationToken cancellation)
{
    public const int KeyShift = 32;

    /// <summary>What one item of capacity takes.</summary>
    public const int BytesPerItem = 2 * sizeof(ulong);

    private const int ItemsBetweenChecks = 1 << 20;

    private readonly uint* counts = scratch.Take<uint>(1 << WidestDigitFor(capacity));

    /// <summary>Gets where the items go in, and where they are after <see cref="Sort"/>.</summary>
    public ulong* Items { get; private set; } = scratch.Take<ulong>(capacity);

    /// <summary>Gets as much room again, which is free between sorts.</summary>
    public ulong* Spare { get; private set; } = scratch.Take<ulong>(capacity);

    /// <summary>Finds the smallest and the largest key. Of no items, it gives any key.</summary>
    [MethodImpl(Hot)]
    public (uint Smallest, uint Largest) FindRange(nint count)
    {
        // The keys are in the odd lanes. Copies of the first item fill the last vector.
        Vector256<uint> low = Vector256.Create(*Items).AsUInt32(), high = low;
        low.Store((uint*)(Items + count));
        for (ulong* item = Items, end = item + count; item < end; item += Vector256<ulong>.Count)
        {
            low = Vector256.Min(low, Vector256.Load((uint*)item));
            high = Vector256.Max(high, Vector256.Load((uint*)item));
        }

        Vector128<uint> lowPair = Vector128.Min(low.GetLower(), low.GetUpper()), highPair = Vector128.Max(high.GetLower(), high.GetUpper());
        return (Math.Min(lowPair[1], lowPair[3]), Math.Max(highPair[1], highPair[3]));
    }

    /// <summary>Sorts keys that lie between two bounds, in as few passes as those allow.</summary>
    [MethodImpl(Hot)]
    public void Sort(nint count, uint smallest, uint largest)
    {
        if (count == 0 || smallest == largest)
        {
            return;
        }

        int bits = BitOperations.Log2(largest - smallest) + 1;
        int passes = Integers.DivideUp(bits, WidestDigitFor(count));
        int digitBits = Integers.DivideUp(bits, passes);
        for (int shift = 0; shift < bits; shift += digitBits)
        {
            var digit = new Digit((ulong)smallest << KeyShift, KeyShift + shift, (1u << digitBits) - 1);
            int values = (int)Math.Min(digit.Mask, (largest - smallest) >> shift) + 1;
            if (passes == 1)
            {
                SortByDigit<FlagOn>(count, digit, values);
            }
            else
            {
                SortByDigit<FlagOff>(count, digit, values);
            }
        }
    }

    // A pass over the counters should cost less than one over the items.
    private static int WidestDigitFor(long count) => Math.Clamp(BitOperations.Log2((ulong)count) + 2, 8, 16);

    [MethodImpl(Hot)]
    private static void Count<TIsWholeKey>(ulong* item, ulong* end, Digit digit, uint* counts)
        where TIsWholeKey : struct, IFlag
    {
        counts = digit.Rebase<TIsWholeKey>(counts);
        for (ulong* lastPair = end - 2; item <= lastPair; item += 2)
        {
            counts[digit.Of<TIsWholeKey>(item)]++;
            counts[digit.Of<TIsWholeKey>(item + 1)]++;
        }

        if (item < end)
        {
            counts[digit.Of<TIsWholeKey>(item)]++;
        }
    }

    [MethodImpl(Hot)]
    private static void Scatter<TIsWholeKey>(ulong* item, ulong* end, Digit digit, uint* next, ulong* target)
        where TIsWholeKey : struct, IFlag
    {
        next = digit.Rebase<TIsWholeKey>(next);
        for (; item < end; item++)
        {
            nuint value = digit.Of<TIsWholeKey>(item), rank = next[value];
            next[value] = (uint)rank + 1;
            target[rank] = *item;
        }
    }

    /// <summary>Replaces each count with the sum of those before it.</summary>
    [MethodImpl(Hot)]
    private static void SumUp(uint* counts, nint values)
    {
        Vector256<uint> before = Vector256<uint>.Zero;
        for (nint i = 0; i < values; i += Eights.Count)
        {
            Vector256<uint> own = Vector256.Load(counts + i), sums = Eights.RunningSum(own);
            (before + sums - own).Store(counts + i);
            before += Eights.Pick(sums.AsInt32(), Vector256.Create(Eights.Count - 1)).AsUInt32();
        }
    }

    [MethodImpl(Hot)]
    private void SortByDigit<TIsWholeKey>(nint count, Digit digit, int values)
        where TIsWholeKey : struct, IFlag
    {
        new Span<uint>(counts, values).Clear();
        for (nint done = 0; done < count; done += ItemsBetweenChecks)
        {
            cancellation.ThrowIfCancellationRequested();
            Count<TIsWholeKey>(Items + done, Items + Math.Min(count, done + ItemsBetweenChecks), digit, counts);
        }

        SumUp(counts, values);
        for (nint done = 0; done < count; done += ItemsBetweenChecks)
        {
            cancellation.ThrowIfCancellationRequested();
            Scatter<TIsWholeKey>(Items + done, Items + Math.Min(count, done + ItemsBetweenChecks), digit, counts, Spare);
        }

        ulong* sorted = Spare;
        Spare = Items;
        Items = sorted;
    }

    /// <summary>Some bits of a key's distance from the smallest. Where those are all its bits, the key itself can index the counters.</summary>
    private readonly record struct Digit(ulong Smallest, int Shift, uint Mask)
    {
        [MethodImpl(Inline)]
        public uint* Rebase<TIsWholeKey>(uint* counters)
            where TIsWholeKey : struct, IFlag => TIsWholeKey.IsSet ? counters - (Smallest >> KeyShift) : counters;

        [MethodImpl(Inline)]
        public nuint Of<TIsWholeKey>(ulong* item)
            where TIsWholeKey : struct, IFlag => TIsWholeKey.IsSet ? ((uint*)item)[1] : (uint)((*item - Smallest) >> Shift) & Mask;
    }
}
