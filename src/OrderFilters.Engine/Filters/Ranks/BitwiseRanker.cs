using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks;

internal sealed class BitwisePlan(RankJob job) : KeyTilePlan(job)
{
    public override Tiling Tile(Plane plane) => Even(plane, 512 / SampleBytes, Math.Clamp(Stencil.Height, 16, 64) / Math.Min(Stencil.RowStep, 4), Block.Alignment / SampleBytes);

    public override IRanker<T> CreateRanker<T, TV>(Tiling tiling, Scratch scratch) => new BitwiseRanker<T, TV>(this, tiling, scratch);
}

/// <summary>
/// Settles the answer from its top bit down, for a vector of pixels at a time: a bit stays set if no more than
/// the wanted index of samples lie below the trial value. The cost is samples times bits, whatever the shape.
/// </summary>
internal sealed unsafe class BitwiseRanker<T, TV>(KeyTilePlan plan, Tiling tiling, Scratch scratch) : IRanker<T>
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
{
    private const int CarryShift = 8;

    private readonly PlaceGroup[] places = PlaceGroup.Of(plan.Stencil.Patches, plan.Stride(tiling), mostWeight: sizeof(T) == sizeof(byte) ? byte.MaxValue : int.MaxValue);

    // A count can be too large for a lane of a byte, so it has a second lane for its carries.
    private readonly T* wanted = scratch.Take<T>(tiling.TileWidth);
    private readonly T* wantedCarries = scratch.Take<T>(tiling.TileWidth);
    private readonly int fullIndex = plan.Job.FullIndex;

    private static bool Carries => sizeof(T) == sizeof(byte);

    [MethodImpl(Hot)]
    public void Select(in KeyTile<T> tile)
    {
        for (int y = 0; y < tile.Height; y++)
        {
            for (int x = 0; x < tile.Width; x += TV.Count)
            {
                SelectVector(tile, x, y);
            }
        }
    }

    [MethodImpl(Hot)]
    public void SelectVector(in KeyTile<T> tile, int x, int y)
    {
        plan.Job.Run.Cancellation.ThrowIfCancellationRequested();
        for (int lane = x; tile.HasGaps && tile.WantsAnew(y) && lane < x + TV.Count; lane++)
        {
            wanted[lane] = T.CreateTruncating(tile.Wanted[y][lane]);
            wantedCarries[lane] = T.CreateTruncating(tile.Wanted[y][lane] >> CarryShift);
        }

        T* corner = tile.Keys + y * plan.Stencil.RowStep * tile.Stride + x;
        TV index = tile.HasGaps ? TV.Load(wanted + x) : TV.Of(T.CreateTruncating(fullIndex));
        TV indexCarries = tile.HasGaps ? TV.Load(wantedCarries + x) : TV.Of(T.CreateTruncating(fullIndex >> CarryShift));
        TV zero = TV.Of(T.Zero), answer = zero;
        for (int bit = 8 * sizeof(T) - 1; bit >= 0; bit--)
        {
            TV trial = answer | TV.Of(T.One << bit), below = zero, carries = zero;
            foreach (PlaceGroup group in places)
            {
                TV weight = CountBelow(group.Offsets, corner, trial);
                weight = group.Weight == 1 ? weight : weight * TV.Of(T.CreateTruncating(group.Weight));
                below += weight;
                carries = Carries ? TV.CountLess(carries, below, weight) : zero;
            }

            TV ifCarriesEqual = TV.IfAtMost(below, index, trial, answer);
            answer = Carries ? TV.IfLess(carries, indexCarries, trial, TV.IfLess(indexCarries, carries, answer, ifCarriesEqual)) : ifCarriesEqual;
        }

        TV.Store(answer, tile.Output + y * tile.OutputStride + x);
    }

    [MethodImpl(Inline)]
    private static TV CountBelow(int[] offsets, T* corner, TV limit)
    {
        TV even = TV.Of(T.Zero), odd = even;
        fixed (int* first = offsets)
        {
            int* offset = first, end = first + offsets.Length;
            for (int* lastFour = end - 4; offset <= lastFour; offset += 4)
            {
                even = TV.CountLess(even, TV.Load(corner + offset[0]), limit);
                odd = TV.CountLess(odd, TV.Load(corner + offset[1]), limit);
                even = TV.CountLess(even, TV.Load(corner + offset[2]), limit);
                odd = TV.CountLess(odd, TV.Load(corner + offset[3]), limit);
            }

            for (; offset < end; offset++)
            {
                even = TV.CountLess(even, TV.Load(corner + *offset), limit);
            }
        }

        return even + odd;
    }
}
