using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Ordinals;

/// <summary>
/// After Weiss, "Fast Isotropic Median Filtering". The tile is sorted once. Each output column keeps a pivot between
/// two blocks of ranks, and the count of its window's samples below it. A step down corrects the counts from the
/// window's upper and lower edges, a vector of columns at a time. Then each pivot walks to the block that holds the answer.
/// </summary>
internal sealed unsafe class OrdinalRanker<T, TV, TBlocks, TC, TCoordinates, TShape, TTally, TItem> : IRanker<T>
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
    where TBlocks : unmanaged, IVector<TBlocks, ushort>
    where TC : unmanaged, IBinaryInteger<TC>
    where TCoordinates : unmanaged, IVector<TCoordinates, TC>
    where TShape : struct, IShape<TShape, TCoordinates>
    where TTally : struct, ITally<TTally, TC>
    where TItem : unmanaged, IBinaryInteger<TItem>
{
    private const int Group = OrdinalPlan.GroupSize;

    private readonly OrdinalPlan plan;
    private readonly CancellationToken cancellation;
    private readonly TShape shape;
    private readonly TTally tally;
    private readonly SortedTile<T, TV, TC, TItem> sorted;
    private readonly PlaceGroups stepDown;
    private readonly PlaceGroups stepRight;
    private readonly Column* columns;
    private readonly ushort* pivots;
    private readonly short* changes;
    private readonly Column** walking;

    public OrdinalRanker(OrdinalPlan plan, Tiling tiling, Scratch scratch)
    {
        int stride = plan.Stride(tiling);
        (this.plan, shape, tally) = (plan, TShape.Create(plan, scratch), TTally.Create(plan.Stencil, scratch));
        sorted = new SortedTile<T, TV, TC, TItem>(stride, plan.Stencil.RowsFor(tiling.TileHeight), scratch, plan.Job.Run.Cancellation);
        (stepDown, stepRight) = (new PlaceGroups(plan.StepDown, stride, scratch), new PlaceGroups(plan.StepRight, stride, scratch));
        columns = scratch.Take<Column>(tiling.TileWidth);
        pivots = scratch.Take<ushort>(tiling.TileWidth);
        changes = scratch.Take<short>(tiling.TileWidth);
        walking = (Column**)scratch.Take<nint>(tiling.TileWidth);
        cancellation = plan.Job.Run.Cancellation;
        for (int x = 0; x < tiling.TileWidth; x++)
        {
            columns[x].X = TC.CreateTruncating(x);
        }
    }

    [MethodImpl(Hot)]
    public void Select(in KeyTile<T> tile)
    {
        Stencil stencil = plan.Stencil;
        bool varies = sorted.TrySort(tile.Keys, tile.Stride, tile.Width + stencil.Width - 1, stencil.RowsFor(tile.Height));
        for (int y = 0; y < tile.Height; y++)
        {
            T* output = tile.Output + y * tile.OutputStride;
            if (!varies)
            {
                new Span<T>(output, tile.Width).Fill(*tile.Keys);
                continue;
            }

            int top = y * stencil.RowStep;
            if (y == 0)
            {
                WalkFirstRow(tile.Wanted[0], tile.Width);
            }
            else
            {
                StepDown(sorted.BlockOf + top * tile.Stride, tile.Width, tile.Wanted[y]);
                Walk(tile.Width, top);
            }

            Emit(tile.Keys, tile.Stride, output, tile.Width, tile.Wanted[y], top);
        }
    }

    [MethodImpl(Inline)]
    private static ulong Find(TShape window, TC* group, TCoordinates left, TCoordinates top)
    {
        ulong found = 0;
        for (int i = 0; i < Group; i += TCoordinates.Count)
        {
            found |= window.Holds(TCoordinates.Load(group + i) - left, TCoordinates.Load(group + Group + i) - top) << i;
        }

        return found;
    }

    // The pivot stops on the side of the last block that is nearer the answer.
    [MethodImpl(Inline)]
    private static void Settle(Column* column, int wanted, ushort* pivot)
    {
        int up = ((column->Weight >> 1) - 1 - column->Index) >> 31;
        *pivot = (ushort)(column->Block - up);
        column->Below = wanted - column->Index + (column->Weight & up);
    }

    [MethodImpl(Inline)]
    private static void Start(Column* column, int pivot, int index) => (column->NextBlock, column->NextIndex) = (pivot + (index >> 31), index);

    [MethodImpl(Hot)]
    private void WalkFirstRow(int* wanted, int width)
    {
        for (int x = 0; x < width; x++)
        {
            cancellation.ThrowIfCancellationRequested();
            (int pivot, int below) = x == 0 ? (0, 0) : (pivots[x - 1], columns[x - 1].Below + stepRight.CountBelowOne(sorted.BlockOf + x, pivots[x - 1]));
            Start(columns + x, pivot, wanted[x] - below);
            *walking = columns + x;
            Walk(1, 0);
            Settle(columns + x, wanted[x], pivots + x);
        }
    }

    [MethodImpl(Hot)]
    private void StepDown(ushort* row, nint width, int* wanted)
    {
        for (nint x = 0; plan.StepFitsShort && x < width; x += TBlocks.Count)
        {
            cancellation.ThrowIfCancellationRequested();
            TBlocks.Store(stepDown.CountBelow(row + x, TBlocks.Load(pivots + x)), (ushort*)changes + x);
        }

        for (nint x = 0; !plan.StepFitsShort && x < width; x++)
        {
            cancellation.ThrowIfCancellationRequested();
            columns[x].Below += stepDown.CountBelowOne(row + x, pivots[x]);
            changes[x] = 0;
        }

        Column* column = columns;
        short* change = changes;
        ushort* pivot = pivots;
        Column** list = walking;
        for (nint x = 0; x < width; x++, column++)
        {
            Start(column, pivot[x], wanted[x] - column->Below - change[x]);
            list[x] = column;
        }
    }

    // How far a pivot must go cannot be predicted, so each round moves every unfinished column by one block, without a branch.
    [MethodImpl(Hot)]
    private void Walk(nint unfinished, int y)
    {
        (TShape window, TTally weights, TCoordinates top) = (shape, tally, TCoordinates.Of(TC.CreateTruncating(y)));
        TC* coordinates = sorted.Coordinates;
        for (Column** first = walking, end = first + unfinished; end > first;)
        {
            Column** kept = first;
            for (Column** next = first; next < end; next++)
            {
                Column* column = *next;
                int block = column->NextBlock, index = column->NextIndex, down = index >> 31;
                TC* group = coordinates + (uint)block * (4 * Group);
                TCoordinates left = TCoordinates.Of(column->X);
                ulong low = Find(window, group, left, top), high = Find(window, group + 2 * Group, left, top);
                int x = int.CreateTruncating(column->X), lowWeight = weights.Weigh(group, x, y, low), weight = lowWeight + weights.Weigh(group + 2 * Group, x, y, high);
                int nextIndex = index - ((weight ^ down) - down);
                (column->FoundLow, column->FoundHigh, column->LowWeight, column->Weight) = (low, high, lowWeight, weight);
                (column->Block, column->Index, column->NextBlock, column->NextIndex) = (block, index + (weight & down), block + (down | 1), nextIndex);

                // A walk is over when its index changes sign.
                *kept = column;
                kept += (uint)~(nextIndex ^ index) >> 31;
            }

            end = kept;
        }
    }

    [MethodImpl(Hot)]
    private void Emit(T* keys, nint stride, T* output, nint width, int* wanted, int y)
    {
        TTally weights = tally;
        TC* coordinates = sorted.Coordinates;
        ushort* pivot = pivots;
        Column* column = columns;
        for (nint x = 0; x < width; x++, column++)
        {
            int isHigh = (column->LowWeight - 1 - column->Index) >> 31;
            TC* group = coordinates + (uint)(column->Block * 2 - isHigh) * (2 * Group);
            TC* rank = group + weights.Pick(group, (int)x, y, ((ulong*)column)[(uint)isHigh >> 31], column->Index - (column->LowWeight & isHigh));
            output[x] = keys[nint.CreateTruncating(rank[Group]) * stride + nint.CreateTruncating(*rank)];
            Settle(column, wanted[x], pivot + x);
        }
    }

    private struct Column
    {
        /// <summary>The ranks in the window, of the two groups of the last block tested.</summary>
        public ulong FoundLow;
        public ulong FoundHigh;

        /// <summary>The weight of the first of those, and of both.</summary>
        public int LowWeight;
        public int Weight;

        /// <summary>That block, and the wanted index counted from its start.</summary>
        public int Block;
        public int Index;

        /// <summary>The block to test next, and the wanted index counted from the side that the walk comes from: negative on the way down.</summary>
        public int NextBlock;
        public int NextIndex;

        /// <summary>The window's samples below the pivot.</summary>
        public int Below;
        public TC X;
    }
}
