using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Ordinals;

/// <summary>How a place is tested for lying in the window.</summary>
internal enum Outline
{
    Square,
    Box,
    Rows,
    Disk,
    Table,
}

/// <summary>Chooses the ranker's type arguments, a few in each step, so that only the chosen form is loaded.</summary>
internal sealed class OrdinalFactory<T, TV>(OrdinalPlan plan, Tiling tiling, Scratch scratch) : IMixedKernelFactory<IRanker<T>>
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
{
    IRanker<T> IMixedKernelFactory<IRanker<T>>.Create<TBytes, TShorts, TInts>()
    {
        int longestSide = Math.Max(tiling.TileWidth + plan.Stencil.Width - 1, plan.Stencil.RowsFor(tiling.TileHeight));
        return plan.Outline == Outline.Disk || longestSide > byte.MaxValue ? WithCoordinates<TShorts, ushort, TShorts, ulong>()
            : Keys<T, TV>.AreFloats ? WithCoordinates<TShorts, byte, TBytes, ulong>()
            : WithCoordinates<TShorts, byte, TBytes, uint>();
    }

    private IRanker<T> WithCoordinates<TBlocks, TC, TCoordinates, TItem>()
        where TBlocks : unmanaged, IVector<TBlocks, ushort>
        where TC : unmanaged, IBinaryInteger<TC>
        where TCoordinates : unmanaged, IVector<TCoordinates, TC>
        where TItem : unmanaged, IBinaryInteger<TItem> => plan.Outline switch
        {
            Outline.Square => WithShape<TBlocks, TC, TCoordinates, SquareShape<TC, TCoordinates>, BitTally<TC>, TItem>(),
            Outline.Box => WithShape<TBlocks, TC, TCoordinates, BoxShape<TC, TCoordinates>, BitTally<TC>, TItem>(),
            Outline.Rows => WithShape<TBlocks, TC, TCoordinates, RowShape<TC, TCoordinates>, BitTally<TC>, TItem>(),
            Outline.Disk => WithShape<TBlocks, TC, TCoordinates, DiskShape<TC, TCoordinates>, BitTally<TC>, TItem>(),
            _ => WithShape<TBlocks, TC, TCoordinates, BoxShape<TC, TCoordinates>, TableTally<TC>, TItem>(),
        };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private OrdinalRanker<T, TV, TBlocks, TC, TCoordinates, TShape, TTally, TItem> WithShape<TBlocks, TC, TCoordinates, TShape, TTally, TItem>()
        where TBlocks : unmanaged, IVector<TBlocks, ushort>
        where TC : unmanaged, IBinaryInteger<TC>
        where TCoordinates : unmanaged, IVector<TCoordinates, TC>
        where TShape : struct, IShape<TShape, TCoordinates>
        where TTally : struct, ITally<TTally, TC>
        where TItem : unmanaged, IBinaryInteger<TItem> => new(plan, tiling, scratch);
}
