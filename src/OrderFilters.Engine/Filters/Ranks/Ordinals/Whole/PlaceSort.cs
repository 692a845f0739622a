using System.Runtime.Intrinsics;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Ordinals.Whole;

/// <summary>
/// Sorts the places of a small footprint by their keys, by counting: in one pass if the keys span 16 bits, and else in two.
/// The last pass has both a sample's place and its rank at hand, so it writes the grades too.
/// </summary>
internal sealed unsafe class PlaceSort(uint* keys, ushort* places, sbyte* grades, long capacity, bool areIntegers, Scratch scratch)
{
    private const int Stride = Footprint.SmallStride;
    private const int DigitBits = 16;

    // Between two passes, an item is the upper digit and the place. Integers take two only if some are missing.
    private readonly uint* items = scratch.Take<uint>(capacity);
    private readonly ushort* counters = scratch.Take<ushort>((areIntegers ? 1 : 2) << DigitBits);
    private readonly uint* rowDigits = scratch.Take<uint>(Stride);
    private readonly ushort* rowRanks = scratch.Take<ushort>(Stride);

    /// <summary>Sorts keys from <paramref name="lowest"/> up. If there are any above <paramref name="highest"/>, it must clamp them to that.</summary>
    [MethodImpl(Hot)]
    public void Sort(int width, int height, uint lowest, uint highest, bool mustClamp, int chunkShift)
    {
        if (highest - lowest <= ushort.MaxValue && !mustClamp)
        {
            SortInOnePass(width, height, lowest, (int)(highest - lowest) + 1, chunkShift);
        }
        else
        {
            SortInTwoPasses(width, height, lowest, highest - lowest, chunkShift);
        }
    }

    /// <summary>Replaces each count with the sum of those before it. A 32-bit lane holds two, and no sum needs more than 16 bits.</summary>
    [MethodImpl(Hot)]
    private static void SumUp(ushort* counts, nint values)
    {
        Vector256<uint> carried = Vector256<uint>.Zero;
        for (ushort* end = counts + values; counts < end; counts += Vector256<ushort>.Count)
        {
            Vector256<uint> pairs = Vector256.Load((uint*)counts), sums = Eights.RunningSum(pairs), before = carried + sums - pairs;
            (before + (before >>> 16) + ((before + pairs) << 16)).Store((uint*)counts);
            carried += Eights.Pick(sums.AsInt32(), Vector256.Create(Eights.Count - 1)).AsUInt32();
        }
    }

    [MethodImpl(Inline)]
    private static void CountKeys(uint* key, nint count, ushort* counts)
    {
        uint* end = key + count;
        for (uint* lastFour = end - 4; key <= lastFour; key += 4)
        {
            counts[key[0]]++;
            counts[key[1]]++;
            counts[key[2]]++;
            counts[key[3]]++;
        }

        for (; key < end; key++)
        {
            counts[*key]++;
        }
    }

    [MethodImpl(Inline)]
    private static nuint TakeRank(ushort* next, nuint digit)
    {
        nuint rank = next[digit];
        next[digit] = (ushort)(rank + 1);
        return rank;
    }

    [MethodImpl(Hot)]
    private void SortInOnePass(int width, int height, uint lowest, int values, int chunkShift)
    {
        // Moved back by the lowest key, the counters can be indexed by the keys themselves.
        ushort* next = counters - lowest;
        new Span<ushort>(counters, values).Clear();
        for (int y = 0; y < height; y++)
        {
            CountKeys(keys + y * Stride, width, next);
        }

        SumUp(counters, values);
        for (nuint first = 0; first < (nuint)height * Stride; first += Stride)
        {
            PlaceRow(first, first + (nuint)width, next);
            GradeRow(grades + first, width, chunkShift);
        }
    }

    [MethodImpl(Inline)]
    private static ulong Place(uint* key, nuint place, ushort* next, ushort* sorted)
    {
        nuint rank = TakeRank(next, key[place]);
        sorted[rank] = (ushort)place;
        return rank;
    }

    // A store to another cache line than the last costs as much as several instructions, so ranks are stored four at a time.
    [MethodImpl(Hot)]
    private void PlaceRow(nuint place, nuint end, ushort* next)
    {
        uint* key = keys;
        ushort* sorted = places, ranks = rowRanks;
        for (; place + 4 <= end; place += 4, ranks += 4)
        {
            ulong four = Place(key, place, next, sorted);
            four |= Place(key, place + 1, next, sorted) << 16;
            four |= Place(key, place + 2, next, sorted) << 32;
            four |= Place(key, place + 3, next, sorted) << 48;
            *(ulong*)ranks = four;
        }

        for (; place < end; place++, ranks++)
        {
            *ranks = (ushort)Place(key, place, next, sorted);
        }
    }

    [MethodImpl(Inline)]
    private void GradeRow(sbyte* row, nint width, int chunkShift)
    {
        ushort* ranks = rowRanks;
        for (nint x = 0; x < width; x += Vector256<byte>.Count)
        {
            Vector256<ushort> left = Vector256.Load(ranks + x) >>> chunkShift;
            Vector256<ushort> right = Vector256.Load(ranks + x + Vector256<ushort>.Count) >>> chunkShift;
            (Vector256.Narrow(left, right).AsSByte() + Vector256.Create(SortedSamples.GradeOf(0))).Store(row + x);
        }
    }

    [MethodImpl(Hot)]
    private void SortInTwoPasses(int width, int height, uint lowest, uint range, int chunkShift)
    {
        // The lower digit's counters fill whole vectors.
        int lowBits = Math.Max(4, (BitOperations.Log2(range) + 1) / 2), lowValues = 1 << lowBits, highValues = (int)(range >> lowBits) + 1;
        ushort* lows = counters, highs = counters + lowValues;
        new Span<ushort>(counters, lowValues + highValues).Clear();
        for (int y = 0; y < height; y++)
        {
            ushort* digits = SplitRow(y, width, lowest, range, lowBits);
            for (ushort* end = digits + 2 * width; digits < end; digits += 2)
            {
                lows[digits[0]]++;
                highs[digits[1]]++;
            }
        }

        SumUp(lows, lowValues);
        SumUp(highs, highValues);
        uint* between = items;
        for (int y = 0; y < height; y++)
        {
            ushort* digits = SplitRow(y, width, lowest, range, lowBits);
            for (uint place = (uint)y * Stride, end = place + (uint)width; place < end; place++, digits += 2)
            {
                between[TakeRank(lows, digits[0])] = (*(uint*)digits & 0xFFFF_0000) | place;
            }
        }

        PlaceItems(width * height, highs, chunkShift);
    }

    [MethodImpl(Hot)]
    private void PlaceItems(nint count, ushort* next, int chunkShift)
    {
        ushort* sorted = places;
        sbyte* map = grades;
        for (ushort* item = (ushort*)items, end = item + 2 * count; item < end; item += 2)
        {
            nuint place = item[0], rank = TakeRank(next, item[1]);
            sorted[rank] = (ushort)place;
            map[place] = SortedSamples.GradeOf((int)(rank >> chunkShift));
        }
    }

    /// <summary>Gives the lower and the upper digit of each key in a row, in turn.</summary>
    [MethodImpl(Inline)]
    private ushort* SplitRow(int y, nint width, uint lowest, uint range, int lowBits)
    {
        uint* row = keys + y * Stride, digits = rowDigits;
        Vector256<uint> lowMask = Vector256.Create((1u << lowBits) - 1);
        for (nint x = 0; x < width; x += Eights.Count)
        {
            Vector256<uint> distance = Vector256.Min(Vector256.Load(row + x) - Vector256.Create(lowest), Vector256.Create(range));
            ((distance & lowMask) | (distance >>> lowBits << DigitBits)).Store(digits + x);
        }

        return (ushort*)digits;
    }
}
