using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Filters.Ranks;

/// <summary>Sorts items whose upper half is a key and whose lower half is a place. Equal keys keep their order.</summary>
internal sealed unsafe class RadixSort<TItem>(long capacity, Scratch scratch, CancellationToken cancellation)
    where TItem : unmanaged, IBinaryInteger<TItem>
{
    private const int WidestDigit = 11;
    private const int Digits = 1 << WidestDigit;
    private const int ItemsBetweenChecks = 1 << 20;

    private readonly uint* starts = scratch.Take<uint>(3 * Digits);
    private TItem* spare = scratch.Take<TItem>(capacity);

    public static int KeyShift => 4 * sizeof(TItem);

    /// <summary>Gets where the items go in, and where they are after <see cref="Sort"/>.</summary>
    public TItem* Items { get; private set; } = scratch.Take<TItem>(capacity);

    /// <summary>Sorts in as few passes as the largest key allows.</summary>
    [MethodImpl(Hot)]
    public void Sort(nint count, uint largestKey)
    {
        int bits = BitOperations.Log2(largestKey) + 1, passes = Integers.DivideUp(bits, WidestDigit), digit = Integers.DivideUp(bits, passes);
        new Span<uint>(starts, passes << digit).Clear();
        for (nint done = 0; done < count; done += ItemsBetweenChecks)
        {
            cancellation.ThrowIfCancellationRequested();
            Count(Items + done, Items + Math.Min(count, done + ItemsBetweenChecks), passes, digit);
        }

        for (int pass = 0; pass < passes; pass++)
        {
            Scatter(count, starts + (pass << digit), KeyShift + pass * digit, (1u << digit) - 1);
            TItem* sorted = spare;
            spare = Items;
            Items = sorted;
        }
    }

    [MethodImpl(Hot)]
    private void Count(TItem* item, TItem* end, int passes, int digit)
    {
        uint* low = starts, middle = low + (1 << digit), high = middle + (1 << digit);
        for (nuint mask = (1u << digit) - 1; item < end; item++)
        {
            nuint key = nuint.CreateTruncating(*item >>> KeyShift);
            low[key & mask]++;
            if (passes > 1)
            {
                middle[(key >> digit) & mask]++;
            }

            if (sizeof(TItem) > sizeof(uint) && passes > 2)
            {
                high[key >> digit >> digit]++;
            }
        }
    }

    [MethodImpl(Hot)]
    private void Scatter(nint count, uint* next, int shift, nuint mask)
    {
        for (uint digit = 0, start = 0; digit <= mask; digit++)
        {
            (next[digit], start) = (start, start + next[digit]);
        }

        TItem* target = spare;
        for (TItem* item = Items, end = item + count; item < end;)
        {
            cancellation.ThrowIfCancellationRequested();
            for (TItem* pause = item + Math.Min(end - item, ItemsBetweenChecks); item < pause; item++)
            {
                TItem value = *item;
                target[next[nuint.CreateTruncating(value >>> shift) & mask]++] = value;
            }
        }
    }
}
