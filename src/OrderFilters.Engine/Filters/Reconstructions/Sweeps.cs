using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Reconstructions;

/// <summary>
/// Raises each row from the one before it, and then along itself both ways. A band reads a row of the next while another thread
/// raises it. That is harmless: the old level and the new are both at most the final one, and the flood makes up what is short.
/// </summary>
internal sealed unsafe class Sweeps<T, TV>
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
{
    private readonly KeyField<T> field;
    private readonly bool joinsCorners;

    // For each direction: the byte shuffles that move lanes on by 1, 2, 4 and so on, and then one that spreads the last lane.
    private readonly TV* rightward;
    private readonly TV* leftward;

    public Sweeps(KeyField<T> field, bool joinsCorners, Scratch scratch)
    {
        this.field = field;
        this.joinsCorners = joinsCorners;
        rightward = scratch.Take<TV>(2 * (Steps + 1));
        leftward = rightward + Steps + 1;
        int last = TV.Count - 1;
        for (int step = 0; step <= Steps; step++)
        {
            for (int i = 0; i < sizeof(TV); i++)
            {
                (int lane, int part) = Math.DivRem(i, sizeof(T));
                int fromLeft = step < Steps ? Math.Max(lane - (1 << step), 0) : last;
                int fromRight = step < Steps ? Math.Min(lane + (1 << step), last) : 0;
                ((byte*)(rightward + step))[i] = (byte)(fromLeft * sizeof(T) + part);
                ((byte*)(leftward + step))[i] = (byte)(fromRight * sizeof(T) + part);
            }
        }
    }

    private static int Steps { [MethodImpl(Inline)] get => BitOperations.Log2((uint)TV.Count); }

    /// <summary>Sweeps a band both ways, and gives the number of pixels that the second way raised.</summary>
    public long DownAndUp(Tile band, CancellationToken cancellation)
    {
        for (int y = band.Y; y < band.Y + band.Height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            RaiseRow(y, y - 1);
        }

        long raised = 0;
        for (int y = band.Y + band.Height - 1; y >= band.Y; y--)
        {
            cancellation.ThrowIfCancellationRequested();
            raised += RaiseRow(y, y + 1);
        }

        return raised;
    }

    /// <summary>Carries levels along the lanes, and on from the vector before. It takes doubling steps, and so keeps the lowest ceiling on the way.</summary>
    [MethodImpl(Inline)]
    private static TV Carry(TV level, TV ceiling, TV* shuffles, ref TV carried)
    {
        // Written out, since the compiler does not unroll the loop.
        Step(ref level, ref ceiling, shuffles, 0);
        Step(ref level, ref ceiling, shuffles, 1);
        Step(ref level, ref ceiling, shuffles, 2);
        Step(ref level, ref ceiling, shuffles, 3);
        Step(ref level, ref ceiling, shuffles, 4);
        Step(ref level, ref ceiling, shuffles, 5);
        level = TV.Max(level, TV.Min(carried, ceiling));
        carried = TV.LookUpBytes(level, shuffles[Steps]);
        return level;
    }

    [MethodImpl(Inline)]
    private static void Step(ref TV level, ref TV ceiling, TV* shuffles, int step)
    {
        if (1 << step < TV.Count)
        {
            level = TV.Max(level, TV.Min(TV.LookUpBytes(level, shuffles[step]), ceiling));
            ceiling = TV.Min(ceiling, TV.LookUpBytes(ceiling, shuffles[step]));
        }
    }

    [MethodImpl(Hot)]
    private int RaiseRow(int y, int fromRow)
    {
        int raised = RaiseRightward(field.Levels + y * field.Stride, field.Ceilings + y * field.Stride, field.Levels + fromRow * field.Stride);
        RaiseLeftward(field.Levels + y * field.Stride, field.Ceilings + y * field.Stride);
        return raised;
    }

    [MethodImpl(Hot)]
    private int RaiseRightward(T* levels, T* ceilings, T* neighbors)
    {
        TV* shuffles = rightward;
        nint corner = joinsCorners ? 1 : 0;
        TV carried = TV.Of(T.Zero);
        int raised = 0;
        for (nint x = 0, width = field.Width; x < width; x += TV.Count)
        {
            TV before = TV.Load(levels + x);
            TV ceiling = TV.Load(ceilings + x);
            TV offered = TV.Max(TV.Load(neighbors + x), TV.Max(TV.Load(neighbors + x - corner), TV.Load(neighbors + x + corner)));
            TV level = Carry(TV.Max(before, TV.Min(offered, ceiling)), ceiling, shuffles, ref carried);
            raised += BitOperations.PopCount(TV.LessBits(before, level));
            TV.Store(level, levels + x);
        }

        return raised;
    }

    [MethodImpl(Hot)]
    private void RaiseLeftward(T* levels, T* ceilings)
    {
        TV* shuffles = leftward;
        TV carried = TV.Of(T.Zero);
        for (nint x = (field.Width - 1) & -TV.Count; x >= 0; x -= TV.Count)
        {
            TV.Store(Carry(TV.Load(levels + x), TV.Load(ceilings + x), shuffles, ref carried), levels + x);
        }
    }
}
