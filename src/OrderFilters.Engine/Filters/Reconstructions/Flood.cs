using System.Runtime.Intrinsics;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Reconstructions;

/// <summary>Raises all that can still rise, from the highest level down.</summary>
internal sealed unsafe class Flood<T, TV>(KeyField<T> field, bool joinsCorners, Scratch scratch)
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
{
    private const int PixelsBetweenChecks = 1 << 18;

    private readonly LevelQueue queue = new(sizeof(T), scratch);

    public void Complete(CancellationToken cancellation)
    {
        for (int y = 0; y < field.Height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            Seed(y * field.Stride);
        }

        while (SpreadSome())
        {
            cancellation.ThrowIfCancellationRequested();
        }
    }

    /// <summary>Gives a bit for each of three pixels from a place on, set if a level can raise it.</summary>
    [MethodImpl(Inline)]
    private static uint Rising(T* levels, T* ceilings, nint place, Vector128<T> level) =>
        Vector128.LessThan(Vector128.Load(levels + place), Vector128.Min(level, Vector128.Load(ceilings + place))).ExtractMostSignificantBits() & 0b111;

    /// <summary>Raises the pixels of a row that a neighbour can raise, and queues them.</summary>
    [MethodImpl(Hot)]
    private void Seed(int rowStart)
    {
        nint down = field.Stride;
        nint corner = joinsCorners ? 1 : 0;
        for (int place = rowStart, end = rowStart + field.Width; place < end; place += TV.Count)
        {
            T* levels = field.Levels + place;
            TV above = TV.Max(TV.Load(levels - down), TV.Max(TV.Load(levels - down - corner), TV.Load(levels - down + corner)));
            TV below = TV.Max(TV.Load(levels + down), TV.Max(TV.Load(levels + down - corner), TV.Load(levels + down + corner)));
            TV beside = TV.Max(TV.Load(levels - 1), TV.Load(levels + 1));
            TV offered = TV.Min(TV.Max(TV.Max(above, below), beside), TV.Load(field.Ceilings + place));
            TV before = TV.Load(levels);
            ulong rising = TV.LessBits(before, offered);
            if (rising != 0)
            {
                TV.Store(TV.Max(before, offered), levels);
            }

            for (; rising != 0; rising &= rising - 1)
            {
                int lane = BitOperations.TrailingZeroCount(rising);
                queue.Add(uint.CreateTruncating(levels[lane]), place + lane);
            }
        }
    }

    /// <summary>Lets queued pixels raise their neighbours for a while, and tells whether any are left.</summary>
    [MethodImpl(Hot)]
    private bool SpreadSome()
    {
        T* levels = field.Levels;
        T* ceilings = field.Ceilings;
        int down = field.Stride;
        int* offsets = stackalloc int[] { -down - 1, -down, -down + 1, -1, 0, 1, down - 1, down, down + 1 };
        uint neighbors = joinsCorners ? 0b111_101_111u : 0b010_101_010u;
        for (int done = 0; done < PixelsBetweenChecks; done++)
        {
            if (!queue.TryTake(out int place))
            {
                return false;
            }

            // A pixel that has risen since it was queued has had its turn.
            uint level = queue.Level;
            if (uint.CreateTruncating(levels[place]) != level)
            {
                continue;
            }

            // Bits, not branches: which neighbours rise cannot be predicted.
            var offered = Vector128.Create(T.CreateTruncating(level));
            uint rising = Rising(levels, ceilings, place - down - 1, offered);
            rising |= Rising(levels, ceilings, place - 1, offered) << 3;
            rising |= Rising(levels, ceilings, place + down - 1, offered) << 6;
            rising &= neighbors;
            for (; rising != 0; rising &= rising - 1)
            {
                int neighbor = place + offsets[BitOperations.TrailingZeroCount(rising)];
                uint raised = uint.CreateTruncating(Vector128.Min(offered, Vector128.Load(ceilings + neighbor)).ToScalar());
                levels[neighbor] = T.CreateTruncating(raised);
                queue.Add(raised, neighbor);
            }
        }

        return true;
    }
}
