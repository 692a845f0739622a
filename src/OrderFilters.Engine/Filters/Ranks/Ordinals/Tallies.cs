using System.Runtime.Intrinsics.X86;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Filters.Ranks.Ordinals;

/// <summary>Weighs the ranks that a shape found in a group, for a window whose corner is at (x, y). A group holds its ranks' columns and then their rows.</summary>
internal unsafe interface ITally<TSelf, TC>
    where TSelf : struct, ITally<TSelf, TC>
    where TC : unmanaged
{
    static abstract TSelf Create(Stencil stencil, Scratch scratch);

    int Weigh(TC* group, int x, int y, ulong found);

    /// <summary>Gives the rank, of those found, at a sorted index.</summary>
    int Pick(TC* group, int x, int y, ulong found, int index);
}

/// <summary>For a shape that is the window itself.</summary>
internal readonly unsafe struct BitTally<TC> : ITally<BitTally<TC>, TC>
    where TC : unmanaged
{
    public static BitTally<TC> Create(Stencil stencil, Scratch scratch) => default;

    [MethodImpl(Inline)]
    public int Weigh(TC* group, int x, int y, ulong found) => BitOperations.PopCount(found);

    [MethodImpl(Inline)]
    public int Pick(TC* group, int x, int y, ulong found, int index)
    {
        if (Bmi2.X64.IsSupported)
        {
            return BitOperations.TrailingZeroCount(Bmi2.X64.ParallelBitDeposit(1UL << index, found));
        }

        for (; index > 0; index--)
        {
            found &= found - 1;
        }

        return BitOperations.TrailingZeroCount(found);
    }
}

/// <summary>For any mask or weights: the ranks within its bounds are looked up one by one.</summary>
internal readonly unsafe struct TableTally<TC> : ITally<TableTally<TC>, TC>
    where TC : unmanaged, IBinaryInteger<TC>
{
    private readonly int* weights;
    private readonly int width;

    private TableTally(Stencil stencil, Scratch scratch)
    {
        width = stencil.Width;
        weights = scratch.Take<int>(stencil.Weights.Length);
        stencil.Weights.CopyTo(new Span<int>(weights, stencil.Weights.Length));
    }

    public static TableTally<TC> Create(Stencil stencil, Scratch scratch) => new(stencil, scratch);

    [MethodImpl(Inline)]
    public int Weigh(TC* group, int x, int y, ulong found)
    {
        int sum = 0;
        for (; found != 0; found &= found - 1)
        {
            sum += WeightOf(group + BitOperations.TrailingZeroCount(found), x, y);
        }

        return sum;
    }

    [MethodImpl(Inline)]
    public int Pick(TC* group, int x, int y, ulong found, int index)
    {
        while ((index -= WeightOf(group + BitOperations.TrailingZeroCount(found), x, y)) >= 0)
        {
            found &= found - 1;
        }

        return BitOperations.TrailingZeroCount(found);
    }

    [MethodImpl(Inline)]
    private int WeightOf(TC* rank, int x, int y) => weights[(int.CreateTruncating(rank[OrdinalPlan.GroupSize]) - y) * width + int.CreateTruncating(*rank) - x];
}
