using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Scans;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Means;

/// <summary>
/// Sums every <c>size</c> consecutive numbers of a row, in constant time and without subtracting. A window is a few
/// single numbers, a few spans of 4, and a run of spans of 16. Laid out 16 to a line, the spans of a run form a
/// column, where Gil and Werman's scans vectorise. The order of the additions is the same at every vector width.
/// </summary>
internal readonly unsafe struct RowSums<T, TV>(int size, int longest, Scratch scratch)
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    public const int MostTaps = MostLongTaps + 2 * Short;

    private const int Short = 4;
    private const int Long = 16;
    private const int MostLongTaps = 4;

    private readonly T* shortSpans = scratch.TakeZeroed<T>(longest + size);
    private readonly T* longSpans = scratch.TakeZeroed<T>(longest + size + Long);
    private readonly T* runs = scratch.TakeZeroed<T>(longest + size + Long);

    /// <summary>Writes <paramref name="count"/> sums, rounded up to whole vectors.</summary>
    [MethodImpl(Hot)]
    public void Sum(T* row, int count, T* target)
    {
        T** taps = stackalloc T*[MostTaps];
        Rows<T, TV, Sum<T, TV>>.Combine<FlagOff, FlagOff>(taps, FindTaps(row, count, taps), target, count);
    }

    /// <summary>Lists the rows that add up to the sums, and tells how many they are.</summary>
    [MethodImpl(Hot)]
    public int FindTaps(T* row, int count, T** taps)
    {
        int used = 0, covered = 0;
        if (size >= 2 * Short)
        {
            Widen(row, 1, shortSpans, count + size - Short);
            if (size >= 2 * Long)
            {
                Widen(shortSpans, Short, longSpans, count + size - Long);
                if (size / Long > MostLongTaps)
                {
                    Scan(size / Long, Integers.DivideUp(count, Long));
                    taps[used++] = runs;
                    covered = size / Long * Long;
                }

                Cover(longSpans, Long, taps, ref used, ref covered);
            }

            Cover(shortSpans, Short, taps, ref used, ref covered);
        }

        Cover(row, 1, taps, ref used, ref covered);
        return used;
    }

    [MethodImpl(Hot)]
    private static void Widen(T* spans, nint span, T* target, nint count)
    {
        T* second = spans + span, third = second + span, fourth = third + span;
        for (nint x = 0; x < count; x += TV.Count)
        {
            TV.Store(TV.Load(spans + x) + TV.Load(second + x) + (TV.Load(third + x) + TV.Load(fourth + x)), target + x);
        }
    }

    [MethodImpl(Inline)]
    private void Cover(T* spans, int span, T** taps, ref int used, ref int covered)
    {
        for (; covered + span <= size; covered += span)
        {
            taps[used++] = spans + covered;
        }
    }

    [MethodImpl(Hot)]
    private void Scan(nint run, nint lines)
    {
        nint step = run * Long;
        for (nint block = 0; block < lines * Long; block += step)
        {
            nint end = Math.Min(step, lines * Long - block);
            for (nint lane = 0; lane < Long; lane += TV.Count)
            {
                T* spans = longSpans + block + lane, sums = runs + block + lane;
                TV suffix = TV.Of(T.Zero), prefix = suffix;
                for (nint at = step - Long; at >= 0; at -= Long)
                {
                    suffix += TV.Load(spans + at);
                    TV.Store(suffix, sums + at);
                }

                for (nint at = Long; at < end; at += Long)
                {
                    prefix += TV.Load(spans + step - Long + at);
                    TV.Store(TV.Load(sums + at) + prefix, sums + at);
                }
            }
        }
    }
}
