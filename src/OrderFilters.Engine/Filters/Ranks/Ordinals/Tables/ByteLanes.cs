using System.Runtime.Intrinsics;
using OrderFilters.Ground.Vectors;
using static OrderFilters.Filters.Ranks.Ordinals.OrdinalPlan;

namespace OrderFilters.Filters.Ranks.Ordinals.Tables;

/// <summary>A block's numbers as bytes, for the length of one sweep.</summary>
internal unsafe struct ByteLanes
{
    private const int Lanes = BlockSide * BlockSide;

    /// <summary>Goes in as the surplus, held within -128 to 0. Comes out as what the surplus gained.</summary>
    public fixed sbyte Surplus[Lanes];

    /// <summary>Comes out as what the position gained.</summary>
    public fixed sbyte Steps[Lanes];

    [MethodImpl(Inline)]
    public static void Narrow(Vector256<int>* surplus, ByteLanes* lanes)
    {
        Vector256.Min(Eights.Narrow(surplus), Vector256<sbyte>.Zero).Store(lanes->Surplus);
        Vector256.Min(Eights.Narrow(surplus + BlockSide / 2), Vector256<sbyte>.Zero).Store(lanes->Surplus + Lanes / 2);
    }

    [MethodImpl(Inline)]
    public static void AddGains(ByteLanes* lanes, Vector256<int>* surplus, Vector256<int>* positions)
    {
        for (nint row = 0; row < BlockSide; row += 2)
        {
            surplus[row] += Eights.Widen((byte*)lanes->Surplus + row * BlockSide);
            surplus[row + 1] += Eights.Widen((byte*)lanes->Surplus + row * BlockSide + BlockSide);
            positions[row] += Eights.Widen((byte*)lanes->Steps + row * BlockSide);
            positions[row + 1] += Eights.Widen((byte*)lanes->Steps + row * BlockSide + BlockSide);
        }
    }
}
