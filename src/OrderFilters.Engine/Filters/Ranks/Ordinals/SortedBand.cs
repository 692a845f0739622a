using System.Runtime.Intrinsics;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Ordinals;

/// <summary>A stretch of the samples in their order, which is by key and then by row. Its ends are items of <see cref="RadixSort"/> in column 0.</summary>
internal readonly record struct Band(ulong Start, ulong End)
{
    /// <summary>Gets all that is not missing.</summary>
    public static Band All => new(0, (ulong)uint.MaxValue << RadixSort.KeyShift);
}

/// <summary>
/// The samples of a tile that lie in one <see cref="Band"/>, sorted, and cut into at most 253 chunks of ranks.
/// A map gives each place of the footprint its grade: the chunk that it is in, or the side of the band that it is on.
/// </summary>
internal sealed unsafe class SortedBand
{
    /// <summary>The grade of a missing sample, which is above all others.</summary>
    public const sbyte Missing = sbyte.MaxValue;

    /// <summary>Chunks are whole multiples of this.</summary>
    public const int ChunkUnit = 2 * Eights.Count;

    private const sbyte Below = sbyte.MinValue;
    private const sbyte Above = Missing - 1;
    private const int MostChunks = Above - Below - 1;

    private readonly Footprint footprint;
    private readonly byte* setBitsRising = Eights.SetBitsRising;
    private readonly RadixSort sort;
    private readonly int room;
    private Band band;
    private Vector256<int> lowest;
    private Vector256<int> highest;
    private Vector256<int> missing;

    public SortedBand(Footprint footprint, int capacity, Scratch scratch, CancellationToken cancellation)
    {
        this.footprint = footprint;
        Capacity = capacity;

        // The last row may pass the capacity, and the last chunk is filled up.
        room = Block.WholeVectors<int>(capacity + footprint.Width + ChunkSizeFor(capacity + footprint.Width) + Eights.Count);
        sort = new RadixSort(room, scratch, cancellation);

        // A step onto the first row or column looks at the one before it, to no effect.
        int margin = footprint.RowStep + Block.Alignment;
        Grades = scratch.Take<sbyte>(margin + (long)footprint.RowStep * footprint.Height) + margin;
    }

    public int Capacity { get; }

    public int Count { get; private set; }

    public int ChunkSize { get; private set; }

    public int Chunks { get; private set; }

    /// <summary>Gets the grade of each place. See <see cref="Footprint.Stride"/>.</summary>
    public sbyte* Grades { get; }

    /// <summary>Gets each rank's key and place.</summary>
    public ulong* Items => sort.Items;

    /// <summary>Gets each rank's place, packed close for testing many at once.</summary>
    public int* Places => (int*)sort.Spare;

    /// <summary>Gets room for a list of all the ranks.</summary>
    public int* Ranks => Places + room;

    /// <summary>Gets whether any sample of the rows, in the band or not, is missing.</summary>
    public bool HasMissing => missing != Vector256<int>.Zero;

    /// <summary>Gets the lowest key of the rows, in the band or not.</summary>
    public uint Lowest => Unsigned(Eights.Smallest(lowest));

    public uint Highest => Unsigned(~Eights.Smallest(~highest));

    /// <summary>Gets the grade that all samples before a chunk lie below.</summary>
    public static sbyte GradeOf(int chunk) => (sbyte)(Below + 1 + chunk);

    public static int ChunkOf(sbyte grade) => grade - Below - 1;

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
        ChunkSize = ChunkSizeFor(Count);
        Chunks = (Count + ChunkSize - 1) / ChunkSize;

        // The fillers' grades land in the spare column.
        new Span<ulong>(Items + Count, Chunks * ChunkSize - Count).Fill((ulong)footprint.Nowhere);
        for (int chunk = 0; chunk < Chunks; chunk++)
        {
            Unpack(chunk * ChunkSize, GradeOf(chunk));
        }
    }

    public static int ChunkSizeFor(int count) => Math.Max(2, Integers.DivideUp(count + 1, MostChunks * ChunkUnit)) * ChunkUnit;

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
        nint size = ChunkSize;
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
}
