using System.Runtime.Intrinsics;
using OrderFilters.Ground.Vectors;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Filters.Ranks.Ordinals.Tables;

/// <summary>
/// For a small window without weights. An entry has a byte for each of a block's columns, so eight entries are the
/// block's lanes, ready to be added. It also serves a box of any size, whose alike inner rows and columns are cut out.
/// </summary>
internal sealed unsafe class ByteTable<TBytes> : WindowTable
    where TBytes : unmanaged, IVector<TBytes, sbyte>
{
    private readonly Footprint footprint;
    private readonly int columnsCut;
    private readonly int rowsCut;
    private readonly int stride;
    private readonly int origin;
    private readonly ulong[] entries;

    [MethodImpl(Hot)]
    public ByteTable(Patch[] patches, int width, int height, Footprint footprint)
    {
        this.footprint = footprint;
        if (patches.Length == 1)
        {
            columnsCut = Math.Max(0, width - Side);
            rowsCut = Math.Max(0, height - Side);
            patches = [new Patch(0, 0, width - columnsCut, height - rowsCut)];
        }

        // The last column is empty. It fills up a list to whole rounds of the loop.
        stride = height - rowsCut + 2 * Margin;
        origin = stride - Side;
        entries = new ulong[(width - columnsCut + Side) * stride];
        foreach (Patch patch in patches)
        {
            for (int x = patch.X; x < patch.Right; x++)
            {
                entries.AsSpan(origin + x * stride - (patch.Bottom - 1), patch.Height).Fill(1);
            }
        }

        // The window one column further right sees of a sample what this one sees of the sample to its left.
        for (int i = stride; i < entries.Length; i++)
        {
            entries[i] |= entries[i - stride] << 8;
        }
    }

    public override int WeightAt(int x, int y) => columnsCut + rowsCut > 0 ? 1 : (int)entries[origin - y + x * stride] & 1;

    [MethodImpl(Hot)]
    public override void Sweep(int* places, nint count, Vector256<int>* surplus, Vector256<int>* positions)
    {
        Footprint layout = footprint;
        Vector256<int> origins = Vector256.Create(origin), strides = Vector256.Create(stride);
        Vector256<int> columns = Vector256.Create(columnsCut), rows = Vector256.Create(rowsCut);
        int* offsets = stackalloc int[MostAtOnce + Eights.Count];
        for (nint i = 0; i < count; i += Eights.Count)
        {
            Vector256<int> place = Vector256.Load(places + i);
            (origins - Cut(layout.RowsOf(place), rows) + Cut(layout.ColumnsOf(place), columns) * strides).Store(offsets + i);
        }

        Vector128.Create(entries.Length - Side).Store(offsets + count);
        ByteLanes lanes;
        ByteLanes.Narrow(surplus, &lanes);
        fixed (ulong* table = entries)
        {
            for (int lane = 0; lane < Lanes; lane += 2 * TBytes.Count)
            {
                SweepTwoVectors((uint*)offsets, count, table + lane / Side, lanes.Surplus + lane, lanes.Steps + lane);
            }
        }

        // A pixel that is still waiting has counted the fillers too.
        Vector256<sbyte> counts = Vector256.Create((sbyte)count);
        Vector256.Min(Vector256.Load(lanes.Steps), counts).Store(lanes.Steps);
        Vector256.Min(Vector256.Load(lanes.Steps + Lanes / 2), counts).Store(lanes.Steps + Lanes / 2);
        ByteLanes.AddGains(&lanes, surplus, positions);
    }

    // What lies in the cut goes to the row or column before it.
    [MethodImpl(Inline)]
    private static Vector256<int> Cut(Vector256<int> coordinates, Vector256<int> cut) =>
        Vector256.Max(coordinates - cut, Vector256.Min(coordinates, Vector256.Create(Margin)));

    // Where one vector holds the whole block, there is no second.
    [MethodImpl(Hot)]
    private static void SweepTwoVectors(uint* offsets, nint count, ulong* table, sbyte* surplus, sbyte* steps)
    {
        nint second = TBytes.Count < Lanes ? TBytes.Count : 0;
        TBytes upper = TBytes.Load(surplus), upperSteps = TBytes.Of(0);
        TBytes lower = TBytes.Load(surplus + second), lowerSteps = TBytes.Of(0);
        for (uint* end = offsets + count; offsets < end; offsets += 4)
        {
            Add(table, offsets[0], ref upper, ref upperSteps, ref lower, ref lowerSteps);
            Add(table, offsets[1], ref upper, ref upperSteps, ref lower, ref lowerSteps);
            Add(table, offsets[2], ref upper, ref upperSteps, ref lower, ref lowerSteps);
            Add(table, offsets[3], ref upper, ref upperSteps, ref lower, ref lowerSteps);
        }

        TBytes.Store(upper - TBytes.Load(surplus), surplus);
        TBytes.Store(upperSteps, steps);
        if (TBytes.Count < Lanes)
        {
            TBytes.Store(lower - TBytes.Load(surplus + second), surplus + second);
            TBytes.Store(lowerSteps, steps + second);
        }
    }

    [MethodImpl(Inline)]
    private static void Add(ulong* table, nuint offset, ref TBytes upper, ref TBytes upperSteps, ref TBytes lower, ref TBytes lowerSteps)
    {
        upper += TBytes.Load((sbyte*)(table + offset));
        upperSteps = TBytes.CountLess(upperSteps, upper, TBytes.Of(0));
        if (TBytes.Count < Lanes)
        {
            lower += TBytes.Load((sbyte*)(table + offset) + TBytes.Count);
            lowerSteps = TBytes.CountLess(lowerSteps, lower, TBytes.Of(0));
        }
    }
}
