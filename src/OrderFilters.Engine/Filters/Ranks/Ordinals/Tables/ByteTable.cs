using System.Runtime.Intrinsics;
using OrderFilters.Ground.Vectors;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Filters.Ranks.Ordinals.Tables;

/// <summary>
/// For a small window without weights. An entry has a byte for each of a block's columns, so eight entries are the
/// block's lanes, ready to be added.
/// </summary>
internal sealed unsafe class ByteTable<TBytes> : WindowTable
    where TBytes : unmanaged, IVector<TBytes, sbyte>
{
    private readonly Footprint footprint;
    private readonly int stride;
    private readonly int origin;
    private readonly ulong[] entries;

    [MethodImpl(Hot)]
    public ByteTable(Patch[] patches, int width, int height, Footprint footprint)
    {
        this.footprint = footprint;

        // The last column is empty. It fills up a list to whole rounds of the loop.
        stride = height + 2 * Margin;
        origin = stride - Side;
        entries = new ulong[(width + Side) * stride];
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

    public override int WeightAt(int x, int y) => (int)entries[origin - y + x * stride] & 1;

    [MethodImpl(Hot)]
    public override void Sweep(int* places, nint count, Vector256<int>* surplus, Vector256<int>* positions)
    {
        Footprint layout = footprint;
        Vector256<int> origins = Vector256.Create(origin), strides = Vector256.Create(stride);
        int* offsets = stackalloc int[MostInBytes + Eights.Count];
        for (nint i = 0; i < count; i += Eights.Count)
        {
            Vector256<int> place = Vector256.Load(places + i);
            (origins - layout.RowsOf(place) + layout.ColumnsOf(place) * strides).Store(offsets + i);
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
