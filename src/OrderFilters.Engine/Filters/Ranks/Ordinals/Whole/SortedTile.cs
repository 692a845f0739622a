using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Ordinals.Whole;

/// <summary>
/// All samples of a footprint that is at most 255 x 255. A place is then a byte for the column and one for the row.
/// That halves the work of listing, and a place is its own index in the keys and the grades.
/// </summary>
internal sealed unsafe class SortedTile : SortedSamples
{
    private const int Stride = Footprint.SmallStride;
    private const int Lanes = 16;
    private const int LeastChunkShift = 5;
    private const int LargestChunk = 512;
    private const ushort Nowhere = ushort.MaxValue;

    private static readonly byte* RisingShuffles = ListShuffles(Eights.SetBitsRising);
    private static readonly byte* FallingShuffles = ListShuffles(Eights.SetBitsFalling);

    private readonly byte* risingShuffles = RisingShuffles;
    private readonly byte* fallingShuffles = FallingShuffles;
    private readonly uint* keys;
    private readonly ushort* places;
    private readonly ushort* found;
    private readonly int* list;
    private readonly PlaceSort sort;
    private readonly ushort reach;
    private readonly bool packsWords;
    private int width;
    private int height;
    private int chunkShift;
    private ushort firstPlace;

    public SortedTile(OrdinalPlan plan, bool areIntegers, Scratch scratch)
        : base(plan.Footprint, scratch)
    {
        Footprint footprint = plan.Footprint;
        keys = scratch.Take<uint>(Stride * footprint.Height);
        places = scratch.Take<ushort>(footprint.Size + LargestChunk);
        found = scratch.Take<ushort>(MostListedAtOnce + LargestChunk);
        list = scratch.Take<int>(footprint.Size);
        sort = new PlaceSort(keys, places, Grades, footprint.Size, areIntegers, scratch);
        reach = (ushort)plan.Reach;
        packsWords = plan.Job.Run.VectorWidth == VectorWidth.Bits512 && Avx512Vbmi2.IsSupported;
    }

    public uint Lowest { get; private set; }

    public uint Highest { get; private set; }

    public bool HasMissing { get; private set; }

    public override ListedKeys Keys => new((uint*)list, keys + firstPlace, 0);

    /// <summary>Gets where a row of keys goes. Copies of its last key must fill up the last vector.</summary>
    public uint* Row(int y) => keys + y * Stride;

    /// <summary>Takes note of the rows that were filled.</summary>
    [MethodImpl(Hot)]
    public void Survey(int width, int height)
    {
        this.width = width;
        this.height = height;

        // Adding one wraps a missing key round to zero, out of the way of the highest.
        Vector256<uint> low = Vector256<uint>.AllBitsSet, high = Vector256<uint>.Zero, highPlusOne = high;
        for (uint* row = keys, last = Row(height); row < last; row += Stride)
        {
            for (nint x = 0; x < width; x += Eights.Count)
            {
                Vector256<uint> key = Vector256.Load(row + x);
                low = Vector256.Min(low, key);
                high = Vector256.Max(high, key);
                highPlusOne = Vector256.Max(highPlusOne, key + Vector256<uint>.One);
            }
        }

        Lowest = ~Eights.Largest(~low);
        Highest = Eights.Largest(highPlusOne) - 1;
        HasMissing = Eights.Largest(high) == uint.MaxValue;
    }

    [MethodImpl(Hot)]
    public void Sort()
    {
        chunkShift = Math.Max(LeastChunkShift, BitOperations.Log2((uint)(width * height / MostChunks)) + 1);

        // Missing samples sort last, as the key after the highest, and then leave the ranks.
        uint last = HasMissing ? Highest + 1 : Highest;
        sort.Sort(width, height, Math.Min(Lowest, last), last, mustClamp: HasMissing, chunkShift);
        int count = width * height;
        for (; count > 0 && keys[places[count - 1]] == uint.MaxValue; count--)
        {
            Grades[places[count - 1]] = Missing;
        }

        Chunks = (count + (1 << chunkShift) - 1) >> chunkShift;
        new Span<ushort>(places + count, (Chunks << chunkShift) - count).Fill(Nowhere);
    }

    public override void StartBlock(int x, int y, int frame)
    {
        firstPlace = (ushort)(y * Stride + x);
        Listed = 0;
    }

    [MethodImpl(Hot)]
    public override int List(bool goesUp, int pivot, nint enough) => (packsWords, goesUp) switch
    {
        (true, true) => List<FlagOn, FlagOn>(pivot, enough),
        (true, false) => List<FlagOn, FlagOff>(pivot, enough),
        (false, true) => List<FlagOff, FlagOn>(pivot, enough),
        (false, false) => List<FlagOff, FlagOff>(pivot, enough),
    };

    // For each set of eight bits, the bytes of the 16-bit lanes that it names.
    private static byte* ListShuffles(byte* setBits)
    {
        var table = (ushort*)RuntimeHelpers.AllocateTypeAssociatedMemory(typeof(SortedTile), 256 * Vector128<byte>.Count);
        for (int i = 0; i < 256 * Eights.Count; i++)
        {
            table[i] = (ushort)(setBits[i] * 0x0202 + 0x0100);
        }

        return (byte*)table;
    }

    [MethodImpl(Inline)]
    private static ushort* Append(Vector128<byte> eight, nuint inside, byte* shuffles, ushort* next)
    {
        Vector128.ShuffleNative(eight, Vector128.Load(shuffles + inside * (nuint)Vector128<byte>.Count)).Store((byte*)next);
        return next + nuint.PopCount(inside);
    }

    // A coordinate before the block's wraps around, so one comparison tests both ends.
    [MethodImpl(Inline)]
    private static ushort* AppendSixteen<TUp>(Vector256<byte> relative, Vector256<byte> farthest, byte* shuffles, ushort* next)
        where TUp : struct, IFlag
    {
        nuint inside = Vector256.Equals(Vector256.Min(relative, farthest).AsUInt16(), relative.AsUInt16()).ExtractMostSignificantBits();
        next = Append(TUp.IsSet ? relative.GetLower() : relative.GetUpper(), TUp.IsSet ? (byte)inside : inside >> 8, shuffles, next);
        return Append(TUp.IsSet ? relative.GetUpper() : relative.GetLower(), TUp.IsSet ? inside >> 8 : (byte)inside, shuffles, next);
    }

    [MethodImpl(Inline)]
    private static ushort* AppendThirtyTwo<TUp>(Vector512<byte> relative, Vector512<byte> farthest, ushort* next)
        where TUp : struct, IFlag
    {
        Vector512<ushort> backwards = Vector512.CreateSequence((ushort)31, ushort.MaxValue);
        Vector512<ushort> inOrder = TUp.IsSet ? relative.AsUInt16() : Avx512BW.PermuteVar32x16(relative.AsUInt16(), backwards);
        Vector512<ushort> inside = Vector512.Equals(Vector512.Min(inOrder.AsByte(), farthest).AsUInt16(), inOrder);
        Avx512Vbmi2.Compress(Vector512<ushort>.Zero, inside, inOrder).Store(next);
        return next + ulong.PopCount(inside.ExtractMostSignificantBits());
    }

    [MethodImpl(Hot)]
    private int List<TWide, TUp>(int pivot, nint enough)
        where TWide : struct, IFlag
        where TUp : struct, IFlag
    {
        Vector512<byte> wideFirst = Vector512.Create(firstPlace).AsByte(), wideFarthest = Vector512.Create(reach).AsByte();
        Vector256<byte> first = Vector256.Create(firstPlace).AsByte(), farthest = Vector256.Create(reach).AsByte();
        byte* shuffles = TUp.IsSet ? risingShuffles : fallingShuffles;
        nint lanes = TWide.IsSet ? 2 * Lanes : Lanes, step = TUp.IsSet ? lanes : -lanes, chunkStep = (TUp.IsSet ? 1 : -1) << chunkShift;
        ushort* place = places + (pivot << chunkShift) - (TUp.IsSet ? 0 : lanes), next = found, full = next + enough;
        int last = TUp.IsSet ? Chunks : 0;
        do
        {
            for (ushort* chunkEnd = place + chunkStep; place != chunkEnd; place += step)
            {
                next = TWide.IsSet
                    ? AppendThirtyTwo<TUp>(Vector512.Load((byte*)place) - wideFirst, wideFarthest, next)
                    : AppendSixteen<TUp>(Vector256.Load((byte*)place) - first, farthest, shuffles, next);
            }

            pivot += TUp.IsSet ? 1 : -1;
        }
        while (next < full && pivot != last);

        int* wide = NewPlaces = list + Listed;
        Listed += (int)(next - found);
        for (ushort* narrow = found; narrow < next; narrow += Lanes, wide += Lanes)
        {
            Eights.Widen(narrow).Store(wide);
            Eights.Widen(narrow + Eights.Count).Store(wide + Eights.Count);
        }

        return pivot;
    }
}
