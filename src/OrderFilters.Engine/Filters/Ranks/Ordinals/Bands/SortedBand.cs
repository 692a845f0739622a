using System.Runtime.Intrinsics;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Ordinals.Bands;

/// <summary>A stretch of the samples in their order, which is by key and then by row. Its ends are items of <see cref="RadixSort"/> in column 0.</summary>
internal readonly record struct Band(ulong Start, ulong End)
{
    /// <summary>Gets all that is not missing.</summary>
    public static Band All => new(0, (ulong)uint.MaxValue << RadixSort.KeyShift);
}

/// <summary>The samples of a footprint of any size that lie in one <see cref="Band"/>.</summary>
internal sealed unsafe class SortedBand : SortedSamples
{
    // Chunks are whole multiples of this.
    private const int ChunkUnit = 2 * Eights.Count;

    private readonly Footprint footprint;
    private readonly byte* setBitsRising = Eights.SetBitsRising;
    private readonly bool isWide;
    private readonly RadixSort sort;
    private readonly int room;
    private readonly int reach;
    private int chunkSize;
    private int firstPlace;
    private Band band;
    private Vector256<int> lowest;
    private Vector256<int> highest;
    private Vector256<int> missing;

    public SortedBand(OrdinalPlan plan, Scratch scratch)
        : base(plan.Footprint, scratch)
    {
        footprint = plan.Footprint;
        reach = plan.Reach;
        isWide = plan.Job.Run.VectorWidth == VectorWidth.Bits512;

        // The last row may pass the capacity, and the last chunk is filled up.
        int mostKept = plan.Capacity + footprint.Width;
        room = Block.WholeVectors<int>(mostKept + ChunkSizeFor(mostKept) + ChunkUnit);
        sort = new RadixSort(room, scratch, plan.Job.Run.Cancellation);
        NewPlaces = scratch.Take<int>(MostListedAtOnce + ChunkSizeFor(mostKept));
    }

    public int Count { get; private set; }

    // A key is the upper half of its item.
    public override ListedKeys Keys => new((uint*)Ranks, (uint*)Items + 1, 1);

    /// <summary>Gets whether any sample of the rows, in the band or not, is missing.</summary>
    public bool HasMissing => missing != Vector256<int>.Zero;

    /// <summary>Gets the lowest key of the rows, in the band or not.</summary>
    public uint Lowest => Unsigned(Eights.Smallest(lowest));

    public uint Highest => Unsigned(~Eights.Smallest(~highest));

    // Each rank's key and place.
    private ulong* Items => sort.Items;

    // Each rank's place again, packed close for testing many at once.
    private int* Places => (int*)sort.Spare;

    // The ranks that the current block has listed.
    private int* Ranks => Places + room;

    public void Start(Band band)
    {
        this.band = band;
        Count = 0;
        lowest = Vector256.Create(int.MaxValue);
        highest = Vector256.Create(int.MinValue);
        missing = Vector256<int>.Zero;
    }

    /// <summary>Grades a row of keys, and keeps those in the band. After its end come at least seven copies of its last key.</summary>
    [MethodImpl(Hot)]
    public void AddRow(uint* keys, int width, int y, int frame)
    {
        // Signed comparisons take one instruction, so keys and bounds have their top bits flipped.
        int rowPlace = footprint.Place(0, y, frame);
        Vector256<int> flip = Vector256.Create(int.MinValue);
        Vector256<int> start = Vector256.Create(FirstKeyFrom(band.Start, rowPlace)).AsInt32() ^ flip;
        Vector256<int> end = Vector256.Create(FirstKeyFrom(band.End, rowPlace)).AsInt32() ^ flip;
        Vector256<int> low = lowest, high = highest, anyMissing = missing;
        sbyte* grades = Grades + (nint)y * footprint.RowStep + (nint)frame * footprint.Stride;
        byte* setBits = setBitsRising;
        ulong* next = sort.Items + Count;
        for (nint x = 0; x < width; x += Eights.Count)
        {
            Vector256<int> raw = Vector256.Load((int*)keys + x);
            Vector256<int> key = raw ^ flip;
            Vector256<int> isBelow = Vector256.LessThan(key, start);
            Vector256<int> isMissing = Vector256.Equals(raw, Vector256<int>.AllBitsSet);
            Eights.Narrow(Vector256.Create((int)Above) + (isBelow & Vector256.Create(Below - Above)) - isMissing, grades + x);

            // Taking away the mask wraps a missing key round to the lowest.
            low = Vector256.Min(low, key);
            high = Vector256.Max(high, key - isMissing);
            anyMissing |= isMissing;
            uint inBand = Vector256.AndNot(Vector256.LessThan(key, end), isBelow).ExtractMostSignificantBits();
            if (x + Eights.Count > width)
            {
                inBand &= (1u << (int)(width - x)) - 1;
            }

            if (inBand != 0)
            {
                Vector256<int> lanes = Eights.Widen(setBits + inBand * Eights.Count);
                Eights.StorePairs(lanes + Vector256.Create(rowPlace + (int)x), Eights.Pick(raw, lanes), next);
                next += BitOperations.PopCount(inBand);
            }
        }

        Count = (int)(next - sort.Items);
        lowest = low;
        highest = high;
        missing = anyMissing;
    }

    /// <summary>Finds a bound that halves the samples kept so far.</summary>
    public ulong FindMiddle()
    {
        SortItems();
        ulong middle = Items[Count / 2];
        return middle - (ulong)footprint.ColumnOf((int)middle);
    }

    [MethodImpl(Hot)]
    public void Sort()
    {
        SortItems();
        chunkSize = ChunkSizeFor(Count);
        Chunks = (Count + chunkSize - 1) / chunkSize;

        // The fillers' grades land in the spare column.
        new Span<ulong>(Items + Count, Chunks * chunkSize - Count).Fill((ulong)footprint.Nowhere);
        for (int chunk = 0; chunk < Chunks; chunk++)
        {
            Unpack(chunk * chunkSize, GradeOf(chunk));
        }
    }

    public override void StartBlock(int x, int y, int frame)
    {
        firstPlace = footprint.Place(x, y, frame);
        Listed = 0;
    }

    [MethodImpl(Hot)]
    public override int List(bool goesUp, int pivot, nint enough) => (isWide, goesUp) switch
    {
        (true, true) => List<V512<int>, FlagOn>(pivot, enough),
        (true, false) => List<V512<int>, FlagOff>(pivot, enough),
        (false, true) => List<V256<int>, FlagOn>(pivot, enough),
        (false, false) => List<V256<int>, FlagOff>(pivot, enough),
    };

    /// <summary>Lists those of a vector of ranks whose places are in bounds, and tells how many that are. The lanes after them get rubbish.</summary>
    [MethodImpl(Inline)]
    private static nint Append<TV>(TV places, TV ranks, TV farthest, TV spareBits, byte* setBits, int* placeList, int* rankList)
        where TV : unmanaged, IVector<TV, int>
    {
        // A coordinate that falls below zero borrows from the spare bit above it, which sets that bit.
        TV borrowed = (places | (farthest - places)) & spareBits;
        TV keptPlaces = Sieve<TV>.Keep(places, borrowed, setBits), keptRanks = Sieve<TV>.Keep(ranks, borrowed, setBits);
        TV.Store(keptPlaces, placeList);
        TV.Store(keptRanks, rankList);
        return Sieve<TV>.CountKept(borrowed);
    }

    private static int ChunkSizeFor(int count) => Math.Max(2, Integers.DivideUp(count + 1, MostChunks * ChunkUnit)) * ChunkUnit;

    private static uint Unsigned(int flipped) => (uint)(flipped ^ int.MinValue);

    private static uint FirstKeyFrom(ulong bound, int rowPlace) => (uint)(bound >> RadixSort.KeyShift) + ((uint)rowPlace < (uint)bound ? 1u : 0);

    private void SortItems()
    {
        uint smallest = Math.Max(Lowest, (uint)(band.Start >> RadixSort.KeyShift));
        uint largest = Math.Min(Highest, (uint)(band.End >> RadixSort.KeyShift));
        sort.Sort(Count, smallest, largest);
    }

    [MethodImpl(Hot)]
    private void Unpack(nint first, sbyte grade)
    {
        Footprint layout = footprint;
        ulong* items = Items + first;
        int* places = Places + first, mapOffsets = Ranks;
        Vector256<int> mapRow = Vector256.Create(layout.RowStep), mapFrame = Vector256.Create(layout.Stride);
        nint size = chunkSize;
        for (nint i = 0; i < size; i += Eights.Count)
        {
            Vector256<int> place = Eights.LoadLows(items + i);
            Vector256<int> x = layout.ColumnsOf(place), y = layout.RowsOf(place);
            place.Store(places + i);
            (y * mapRow + layout.FramesOf(place) * mapFrame + x).Store(mapOffsets + i);
        }

        sbyte* grades = Grades;
        for (uint* offset = (uint*)mapOffsets, end = offset + size; offset < end; offset += 4)
        {
            grades[offset[0]] = grade;
            grades[offset[1]] = grade;
            grades[offset[2]] = grade;
            grades[offset[3]] = grade;
        }
    }

    [MethodImpl(Hot)]
    private int List<TV, TUp>(int pivot, nint enough)
        where TV : unmanaged, IVector<TV, int>
        where TUp : struct, IFlag
    {
        TV first = TV.Of(firstPlace), farthest = TV.Of(reach), spareBits = TV.Of(footprint.SpareBits);
        byte* setBits = setBitsRising;
        nint step = TUp.IsSet ? TV.Count : -TV.Count, chunkStep = TUp.IsSet ? chunkSize : -chunkSize;
        int rank = pivot * chunkSize - (TUp.IsSet ? 0 : TV.Count);
        TV ranks = TV.Of(rank) + (TUp.IsSet ? Sieve<TV>.Indices : Sieve<TV>.Reverse(Sieve<TV>.Indices)), rankStep = TV.Of((int)step);
        int* places = Places + rank, rankList = Ranks + Listed, placeList = NewPlaces;
        int last = TUp.IsSet ? Chunks : 0;
        nint count = 0;
        do
        {
            for (int* chunkEnd = places + chunkStep; places != chunkEnd; places += step, ranks += rankStep)
            {
                TV next = TUp.IsSet ? TV.Load(places) : Sieve<TV>.Reverse(TV.Load(places));
                count += Append(next - first, ranks, farthest, spareBits, setBits, placeList + count, rankList + count);
            }

            pivot += TUp.IsSet ? 1 : -1;
        }
        while (count < enough && pivot != last);

        Listed += (int)count;
        return pivot;
    }
}
