using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Ordinals;

/// <summary>A tile's keys in sorted order, in blocks of ranks: where each rank lies, and which block each place is in.</summary>
internal sealed unsafe class SortedTile<T, TV, TC, TItem>
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
    where TC : unmanaged, IBinaryInteger<TC>
    where TItem : unmanaged, IBinaryInteger<TItem>
{
    private const int Group = OrdinalPlan.GroupSize;
    private const ulong EachLane = 0x0001_0001_0001_0001;

    private readonly RadixSort<TItem> sort;
    private readonly ushort* nextRanks;

    public SortedTile(int stride, int rows, Scratch scratch, CancellationToken cancellation)
    {
        sort = new RadixSort<TItem>((long)stride * rows, scratch, cancellation);
        nextRanks = sizeof(TItem) == sizeof(uint) ? scratch.Take<ushort>(1 << (8 * sizeof(T))) : null;
        Coordinates = scratch.Take<TC>(2L * stride * rows + 4 * Group);
        BlockOf = scratch.Take<ushort>((long)stride * rows);
    }

    /// <summary>Gets each group's columns and then its rows.</summary>
    public TC* Coordinates { get; }

    /// <summary>Gets the block of each place, with the stride of the keys.</summary>
    public ushort* BlockOf { get; }

    // Below its key, an item has its row and then its column.
    private static int RowShift => 2 * sizeof(TItem);

    /// <summary>Sorts the keys, unless they are all the same.</summary>
    [MethodImpl(Hot)]
    public bool TrySort(T* keys, nint stride, int width, int height)
    {
        (uint smallest, uint largest) = Range(keys, stride, width, height);
        int count = width * height;
        if (smallest == largest)
        {
            return false;
        }

        if (sizeof(TItem) == sizeof(uint) && largest - smallest < 4 * count)
        {
            SortByCounting(keys, stride, width, height, smallest, largest);
        }
        else
        {
            SortByDigits(keys, stride, width, height, smallest, largest);
        }

        // The rest of the last block lies in no window.
        for (int rank = count; rank % (2 * Group) != 0; rank++)
        {
            Put(Coordinates, (nuint)rank, nuint.MaxValue, nuint.MaxValue);
        }

        return true;
    }

    [MethodImpl(Inline)]
    private static void Put(TC* coordinates, nuint rank, nuint x, nuint y)
    {
        TC* column = coordinates + rank + (rank & ~(nuint)(Group - 1));
        *column = TC.CreateTruncating(x);
        column[Group] = TC.CreateTruncating(y);
    }

    [MethodImpl(Hot)]
    private static (uint Smallest, uint Largest) Range(T* keys, nint stride, int width, int height)
    {
        TV lows = TV.Of(*keys), highs = lows;
        T low = *keys, high = low;
        for (T* row = keys; row < keys + height * stride; row += stride)
        {
            for (int x = 0; x < width && width >= TV.Count; x += TV.Count)
            {
                TV next = TV.Load(row + Math.Min(x, width - TV.Count));
                (lows, highs) = (TV.Min(lows, next), TV.Max(highs, next));
            }

            for (int x = 0; x < width && width < TV.Count; x++)
            {
                (low, high) = (T.Min(low, row[x]), T.Max(high, row[x]));
            }
        }

        T* lanes = stackalloc T[2 * TV.Count];
        TV.Store(lows, lanes);
        TV.Store(highs, lanes + TV.Count);
        for (int lane = 0; lane < 2 * TV.Count; lane++)
        {
            (low, high) = (T.Min(low, lanes[lane]), T.Max(high, lanes[lane]));
        }

        return (uint.CreateTruncating(low), uint.CreateTruncating(high));
    }

    // One pass, for small tiles of integers whose range is not much wider than their number.
    [MethodImpl(Hot)]
    private void SortByCounting(T* keys, nint stride, nint width, int height, uint smallest, uint largest)
    {
        ushort* next = nextRanks;
        new Span<ushort>(next + smallest, (int)(largest - smallest + 1)).Clear();
        for (T* row = keys; row < keys + height * stride; row += stride)
        {
            for (nint x = 0; x < width; x++)
            {
                next[nuint.CreateTruncating(row[x])]++;
            }
        }

        // Four 16-bit running sums at a time: the product adds each count to all those above it.
        ulong start = 0;
        for (ulong* four = (ulong*)(next + smallest); four <= next + largest; four++)
        {
            ulong counts = *four, sums = counts * EachLane;
            *four = sums - counts + start * EachLane;
            start += sums >> 48;
        }

        TC* coordinates = Coordinates;
        for (nint y = 0; y < height; y++)
        {
            T* row = keys + y * stride;
            ushort* blockOf = BlockOf + y * stride;
            for (nint x = 0; x < width; x++)
            {
                nuint rank = next[nuint.CreateTruncating(row[x])]++;
                Put(coordinates, rank, (nuint)x, (nuint)y);
                blockOf[x] = (ushort)(rank / (2 * Group));
            }
        }
    }

    [MethodImpl(Hot)]
    private void SortByDigits(T* keys, nint stride, int width, int height, uint smallest, uint largest)
    {
        TItem* items = sort.Items;
        for (int y = 0; y < height; y++)
        {
            TItem place = (TItem.CreateTruncating(y) << RowShift) - (TItem.CreateTruncating(smallest) << RadixSort<TItem>.KeyShift);
            for (T* key = keys + y * stride, end = key + width; key < end; key++)
            {
                *items++ = (TItem.CreateTruncating(*key) << RadixSort<TItem>.KeyShift) + place++;
            }
        }

        sort.Sort(width * height, largest - smallest);
        items = sort.Items;
        TC* coordinates = Coordinates;
        ushort* blockOf = BlockOf;
        for (nuint rank = 0, count = (nuint)(width * height), mask = ((nuint)1 << RowShift) - 1; rank < count; rank++)
        {
            nuint place = nuint.CreateTruncating(items[rank]), x = place & mask, y = (place >> RowShift) & mask;
            Put(coordinates, rank, x, y);
            blockOf[y * (nuint)stride + x] = (ushort)(rank / (2 * Group));
        }
    }
}
