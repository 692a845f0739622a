using System.Runtime.Intrinsics;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Ordinals.Tables;

internal static class BoxTable
{
    /// <summary>Tells whether enough samples lie in all of a block's windows. Finding the others is cheapest with 512 bits.</summary>
    public static bool Suits(FilterWindow window, VectorWidth vectors) =>
        window.Patches.Length == 1 && window.Width * window.Height > (vectors == VectorWidth.Bits512 ? 32 * 32 : 64 * 64);

    // Each width has a method of its own, so that only one form of the table is ever loaded.
    public static WindowTable For(int width, int height, Footprint footprint, VectorWidth vectors) => vectors switch
    {
        VectorWidth.Bits512 => Create<V512<short>, V512<int>>(width, height, footprint),
        VectorWidth.Bits256 => Create<V256<short>, V256<int>>(width, height, footprint),
        _ => Create<V128<short>, V256<int>>(width, height, footprint),
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static BoxTable<TShorts, TInts> Create<TShorts, TInts>(int width, int height, Footprint footprint)
        where TShorts : unmanaged, IVector<TShorts, short>
        where TInts : unmanaged, IVector<TInts, int> => new(width, height, footprint);
}

/// <summary>
/// For a large box. Most samples lie in all of a block's windows, and need no look at the table. A pixel's answer is the sample
/// that it still lacks, moved on by one for each sample before it that is outside its own window. Those lie on the rim.
/// </summary>
internal sealed unsafe class BoxTable<TShorts, TInts> : WindowTable
    where TShorts : unmanaged, IVector<TShorts, short>
    where TInts : unmanaged, IVector<TInts, int>
{
    private const int MostSamples = 2048;

    // With the box's alike inner rows and columns cut out, the block's windows span less than 16 each way.
    private const int SpanShift = 4;
    private const int Span = 1 << SpanShift;
    private const int LanesShift = 6;
    private const int TurnShift = 16;

    private readonly Footprint footprint;
    private readonly int width;
    private readonly int height;
    private readonly byte* setBits = Eights.SetBitsRising;

    // For each place, a 1 in the lanes whose window it lies outside of.
    private readonly short[] outside = GC.AllocateArray<short>(Span * Span * Lanes + Lanes, pinned: true);
    private readonly short* entries;

    [MethodImpl(Hot)]
    public BoxTable(int width, int height, Footprint footprint)
    {
        this.footprint = footprint;
        this.width = width;
        this.height = height;
        entries = (short*)(((nint)Unsafe.AsPointer(ref outside[0]) + Block.Alignment - 1) & -Block.Alignment);
        for (int place = 0; place < Span * Span; place++)
        {
            for (int lane = 0; lane < Lanes; lane++)
            {
                bool isInside = (uint)(place % Span - lane % Side) < Math.Min(width, Side) && (uint)(place / Span - lane / Side) < Math.Min(height, Side);
                entries[place * Lanes + lane] = (short)(isInside ? 0 : 1);
            }
        }
    }

    public override int MostAtOnce => MostSamples;

    public override int WeightAt(int x, int y) => 1;

    [MethodImpl(Hot)]
    public override void Sweep(int* places, nint count, Vector256<int>* surplus, Vector256<int>* positions)
    {
        int* rim = stackalloc int[MostSamples + TInts.Count];
        short* lacking = stackalloc short[3 * Lanes];
        short* missed = lacking + Lanes, skips = missed + Lanes;
        for (nint row = 0; row < Side; row += 2)
        {
            Vector256.Narrow(Lacking(surplus[row]), Lacking(surplus[row + 1])).Store(lacking + row * Side);
        }

        nint onRim = FindRim(places, count, rim);
        for (int lane = 0; lane < Lanes; lane += 2 * TShorts.Count)
        {
            SweepTwoVectors((ushort*)rim, onRim, entries + lane, lacking + lane, missed + lane, skips + lane);
        }

        // An answer beyond these samples has passed them all.
        Vector256<int> all = Vector256.Create((int)count);
        for (nint row = 0; row < Side; row++)
        {
            Vector256<int> steps = Vector256.Max(~surplus[row], Vector256<int>.Zero) + Eights.Widen((ushort*)skips + row * Side);
            positions[row] += Vector256.Min(steps, all);
            surplus[row] += all - Eights.Widen((ushort*)missed + row * Side);
        }
    }

    [MethodImpl(Inline)]
    private static Vector256<int> Lacking(Vector256<int> surplus) => Vector256.Min(Vector256.Max(-surplus, Vector256<int>.Zero), Vector256.Create(MostSamples + 1));

    // What lies in the cut goes to the row or column before it.
    [MethodImpl(Inline)]
    private static TInts Cut(TInts coordinates, TInts cut) => TInts.Max(coordinates - cut, TInts.Min(coordinates, TInts.Of(Margin)));

    // A lane holds the turn at which its answer would come if no further sample were outside.
    [MethodImpl(Hot)]
    private static void SweepTwoVectors(ushort* rim, nint onRim, short* table, short* lacking, short* missed, short* skips)
    {
        TShorts upper = TShorts.Load(lacking), upperSkips = TShorts.Of(0);
        TShorts lower = TShorts.Load(lacking + TShorts.Count), lowerSkips = TShorts.Of(0);
        for (ushort* end = rim + 2 * onRim; rim < end; rim += 2)
        {
            short* entry = table + rim[0];
            TShorts turn = TShorts.Of(((short*)rim)[1]), isOutside = TShorts.Load(entry);
            upper += isOutside;
            upperSkips += TShorts.IfLess(turn, upper, isOutside, TShorts.Of(0));
            isOutside = TShorts.Load(entry + TShorts.Count);
            lower += isOutside;
            lowerSkips += TShorts.IfLess(turn, lower, isOutside, TShorts.Of(0));
        }

        TShorts.Store(upper - TShorts.Load(lacking), missed);
        TShorts.Store(lower - TShorts.Load(lacking + TShorts.Count), missed + TShorts.Count);
        TShorts.Store(upperSkips, skips);
        TShorts.Store(lowerSkips, skips + TShorts.Count);
    }

    /// <summary>Lists the places that some window lacks. The lower half of each is its entry, and the upper its turn among all the places, from 1.</summary>
    [MethodImpl(Hot)]
    private nint FindRim(int* places, nint count, int* rim)
    {
        TInts columnsCut = TInts.Of(Math.Max(0, width - Side)), rowsCut = TInts.Of(Math.Max(0, height - Side));
        TInts columnMask = TInts.Of(footprint.ColumnMask);
        TInts turn = (Sieve<TInts>.Indices + TInts.Of(1)) << TurnShift;

        // Under a box that is thinner than a block, no place lies in all the windows.
        TInts core = TInts.Of(Math.Min(width, height) < Side ? Span * Span : Margin * Span + Margin);
        int rowShift = footprint.RowShift;
        byte* lists = setBits;
        nint found = 0;
        for (int* end = places + count; places < end; places += TInts.Count, turn += TInts.Of(TInts.Count << TurnShift))
        {
            TInts place = TInts.Load(places);
            TInts entry = (Cut(place >>> rowShift, rowsCut) << SpanShift) + Cut(place & columnMask, columnsCut);
            TInts dropped = TInts.SpreadSign((entry ^ core) - TInts.Of(1));

            // The last vector may reach past the list.
            if (places + TInts.Count > end)
            {
                dropped |= TInts.SpreadSign(TInts.Of((int)(end - places) - 1) - Sieve<TInts>.Indices);
            }

            TInts.Store(Sieve<TInts>.Keep((entry << LanesShift) | turn, dropped, lists), rim + found);
            found += Sieve<TInts>.CountKept(dropped);
        }

        return found;
    }
}
