using System.Runtime.Intrinsics;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Ordinals.Tables;

/// <summary>
/// For a large box. Most samples lie in all of a block's windows, and need no look at the table. A pixel's answer is the sample
/// that it still lacks, moved on by one for each sample before it that is outside its own window. Those lie on the rim.
/// </summary>
internal sealed unsafe class BoxTable<TBytes> : WindowTable
    where TBytes : unmanaged, IVector<TBytes, sbyte>
{
    // With the box's alike inner rows and columns cut out, the block's windows span no more than this.
    private const int Span = Side + Margin;

    private readonly Footprint footprint;
    private readonly int width;
    private readonly int height;
    private readonly byte* setBits = Eights.SetBitsRising;

    // For each place, a 1 in the lanes whose window it lies outside of.
    private readonly sbyte[] outside = GC.AllocateArray<sbyte>(Span * Span * Lanes + Lanes, pinned: true);
    private readonly sbyte* entries;

    [MethodImpl(Hot)]
    public BoxTable(int width, int height, Footprint footprint)
    {
        this.footprint = footprint;
        this.width = width;
        this.height = height;

        // Aligned, an entry is one cache line.
        entries = (sbyte*)(((nint)Unsafe.AsPointer(ref outside[0]) + Lanes - 1) & -Lanes);
        for (int place = 0; place < Span * Span; place++)
        {
            for (int lane = 0; lane < Lanes; lane++)
            {
                bool isInside = (uint)(place % Span - lane % Side) < Math.Min(width, Side) && (uint)(place / Span - lane / Side) < Math.Min(height, Side);
                entries[place * Lanes + lane] = (sbyte)(isInside ? 0 : 1);
            }
        }
    }

    public override int WeightAt(int x, int y) => 1;

    [MethodImpl(Hot)]
    public override void Sweep(int* places, nint count, Vector256<int>* surplus, Vector256<int>* positions)
    {
        int* rim = stackalloc int[2 * (MostAtOnce + Eights.Count)];
        int* turns = rim + MostAtOnce + Eights.Count;
        nint onRim = FindRim(places, count, rim, turns);
        FindOffsets(rim, onRim);

        ByteLanes lanes;
        ByteLanes.Narrow(surplus, &lanes);
        for (int lane = 0; lane < Lanes; lane += 2 * TBytes.Count)
        {
            SweepTwoVectors((uint*)rim, turns, onRim, entries + lane, (sbyte)count, lanes.Surplus + lane, lanes.Steps + lane);
        }

        // An answer beyond these samples has passed them all.
        Vector256<byte> counts = Vector256.Create((byte)count);
        Vector256.Min(Vector256.Load((byte*)lanes.Steps), counts).Store((byte*)lanes.Steps);
        Vector256.Min(Vector256.Load((byte*)lanes.Steps + Lanes / 2), counts).Store((byte*)lanes.Steps + Lanes / 2);
        ByteLanes.AddGains(&lanes, surplus, positions);
    }

    // What lies in the cut goes to the row or column before it.
    [MethodImpl(Inline)]
    private static Vector256<int> Cut(Vector256<int> coordinates, Vector256<int> cut) =>
        Vector256.Max(coordinates - cut, Vector256.Min(coordinates, Vector256.Create(Margin)));

    // A lane holds the turn at which its answer would come if no further sample were outside. Turns count from -127, to fit a signed byte.
    [MethodImpl(Hot)]
    private static void SweepTwoVectors(uint* offsets, int* turns, nint onRim, sbyte* table, sbyte count, sbyte* surplus, sbyte* steps)
    {
        nint second = TBytes.Count < Lanes ? TBytes.Count : 0;
        TBytes zero = TBytes.Of(0), bias = TBytes.Of(sbyte.MinValue);
        TBytes upperStart = bias - TBytes.Load(surplus), upper = upperStart, upperSkips = zero;
        TBytes lowerStart = bias - TBytes.Load(surplus + second), lower = lowerStart, lowerSkips = zero;
        offsets += onRim;
        turns += onRim;
        for (nint i = -onRim; i < 0; i++)
        {
            sbyte* entry = table + offsets[i];
            TBytes turn = TBytes.Of(*(sbyte*)(turns + i)), isOutside = TBytes.Load(entry);
            upper += isOutside;
            upperSkips += TBytes.IfLess(turn, upper, isOutside, TBytes.Of(0));
            if (TBytes.Count < Lanes)
            {
                isOutside = TBytes.Load(entry + TBytes.Count);
                lower += isOutside;
                lowerSkips += TBytes.IfLess(turn, lower, isOutside, TBytes.Of(0));
            }
        }

        // Where one vector holds the whole block, there is no second.
        if (TBytes.Count < Lanes)
        {
            TBytes.Store(TBytes.Max(~TBytes.Load(surplus + second), zero) + lowerSkips, steps + second);
            TBytes.Store(TBytes.Of(count) - (lower - lowerStart), surplus + second);
        }

        TBytes.Store(TBytes.Max(~TBytes.Load(surplus), zero) + upperSkips, steps);
        TBytes.Store(TBytes.Of(count) - (upper - upperStart), surplus);
    }

    /// <summary>Lists the places that some window lacks, each with its turn among all the places.</summary>
    [MethodImpl(Hot)]
    private nint FindRim(int* places, nint count, int* rim, int* turns)
    {
        Footprint layout = footprint;
        Vector256<int> margin = Vector256.Create(Margin), lastColumn = Vector256.Create(width - 1), lastRow = Vector256.Create(height - 1);
        Vector256<int> turn = Vector256.Create(-sbyte.MaxValue);
        byte* lists = setBits;
        nint found = 0;

        // The last vector may reach past the list.
        uint inLast = 0xFFu >> (int)(-count & (Eights.Count - 1));
        for (nint i = 0; i < count; i += Eights.Count, turn += Vector256.Create(Eights.Count))
        {
            Vector256<int> place = Vector256.Load(places + i), x = layout.ColumnsOf(place), y = layout.RowsOf(place);
            nuint isOnRim = ((Vector256.Min(x, y) - margin) | (lastColumn - x) | (lastRow - y)).ExtractMostSignificantBits();
            if (i + Eights.Count > count)
            {
                isOnRim &= inLast;
            }

            Vector256<int> lanes = Eights.Widen(lists + isOnRim * Eights.Count);
            Eights.Pick(place, lanes).Store(rim + found);
            (turn + lanes).Store(turns + found);
            found += (nint)nuint.PopCount(isOnRim);
        }

        return found;
    }

    /// <summary>Turns places into offsets in the table.</summary>
    [MethodImpl(Inline)]
    private void FindOffsets(int* rim, nint count)
    {
        Footprint layout = footprint;
        Vector256<int> columnsCut = Vector256.Create(Math.Max(0, width - Side)), rowsCut = Vector256.Create(Math.Max(0, height - Side));
        for (nint i = 0; i < count; i += Eights.Count)
        {
            Vector256<int> place = Vector256.Load(rim + i);
            ((Cut(layout.RowsOf(place), rowsCut) * Span + Cut(layout.ColumnsOf(place), columnsCut)) * Lanes).Store(rim + i);
        }
    }
}
