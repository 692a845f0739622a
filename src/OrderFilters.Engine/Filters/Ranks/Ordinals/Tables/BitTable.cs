using System.Runtime.Intrinsics;
using OrderFilters.Ground.Vectors;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Filters.Ranks.Ordinals.Tables;

/// <summary>For a large window without weights. An entry has a bit for each of a block's rows, so eight bytes answer for the whole block.</summary>
internal sealed unsafe class BitTable<TBytes> : WindowTable
    where TBytes : unmanaged, IVector<TBytes, sbyte>
{
    private readonly Footprint footprint;
    private readonly int stride;
    private readonly int origin;
    private readonly byte[] bits;

    [MethodImpl(Hot)]
    public BitTable(Patch[] patches, int width, int height, Footprint footprint)
    {
        this.footprint = footprint;
        stride = width + 2 * Margin;
        bits = new byte[(height + Margin) * stride];
        origin = bits.Length - Side;
        foreach (Patch patch in patches)
        {
            for (int y = patch.Y; y < patch.Bottom; y++)
            {
                bits.AsSpan(origin - y * stride - (patch.Right - 1), patch.Width).Fill(1);
            }
        }

        // The window one row lower sees of a sample what this one sees of the sample above it.
        for (int i = origin - stride; i >= 0; i--)
        {
            bits[i] |= (byte)(bits[i + stride] << 1);
        }
    }

    private static ReadOnlySpan<ulong> RowBits =>
    [
        0x0101_0101_0101_0101, 0x0202_0202_0202_0202, 0x0404_0404_0404_0404, 0x0808_0808_0808_0808,
        0x1010_1010_1010_1010, 0x2020_2020_2020_2020, 0x4040_4040_4040_4040, 0x8080_8080_8080_8080,
    ];

    public override int WeightAt(int x, int y) => bits[origin - y * stride - x] & 1;

    [MethodImpl(Hot)]
    public override void Sweep(int* places, nint count, Vector256<int>* surplus, Vector256<int>* positions)
    {
        Footprint layout = footprint;
        Vector256<int> origins = Vector256.Create(origin), strides = Vector256.Create(stride);
        int* offsets = stackalloc int[MostInBytes];
        for (nint i = 0; i < count; i += Eights.Count)
        {
            Vector256<int> place = Vector256.Load(places + i);
            (origins - layout.RowsOf(place) * strides - layout.ColumnsOf(place)).Store(offsets + i);
        }

        ByteLanes lanes;
        ByteLanes.Narrow(surplus, &lanes);
        fixed (byte* table = bits)
        fixed (ulong* rowBits = RowBits)
        {
            for (int lane = 0; lane < Lanes; lane += 2 * TBytes.Count)
            {
                SweepTwoVectors((uint*)offsets, count, (sbyte*)table, (sbyte*)rowBits + lane, lanes.Surplus + lane, lanes.Steps + lane);
            }
        }

        ByteLanes.AddGains(&lanes, surplus, positions);
    }

    // Where one vector holds the whole block, there is no second.
    [MethodImpl(Hot)]
    private static void SweepTwoVectors(uint* offsets, nint count, sbyte* table, sbyte* rowBits, sbyte* surplus, sbyte* steps)
    {
        nint second = TBytes.Count < Lanes ? TBytes.Count : 0;
        TBytes zero = TBytes.Of(0);
        TBytes upperBits = TBytes.Load(rowBits), upper = TBytes.Load(surplus), upperSteps = zero;
        TBytes lowerBits = TBytes.Load(rowBits + second), lower = TBytes.Load(surplus + second), lowerSteps = zero;
        offsets += count;
        for (nint i = -count; i < 0; i++)
        {
            TBytes entries = TBytes.RepeatEightBytes(table + offsets[i]);
            upper = TBytes.CountSet(upper, entries, upperBits);
            upperSteps = TBytes.CountLess(upperSteps, upper, zero);
            if (TBytes.Count < Lanes)
            {
                lower = TBytes.CountSet(lower, entries, lowerBits);
                lowerSteps = TBytes.CountLess(lowerSteps, lower, zero);
            }
        }

        TBytes.Store(upper - TBytes.Load(surplus), surplus);
        TBytes.Store(upperSteps, steps);
        if (TBytes.Count < Lanes)
        {
            TBytes.Store(lower - TBytes.Load(surplus + second), surplus + second);
            TBytes.Store(lowerSteps, steps + second);
        }
    }
}
