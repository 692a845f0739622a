using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;
using static OrderFilters.Filters.Ranks.Ordinals.OrdinalPlan;

namespace OrderFilters.Filters.Ranks.Ordinals.Counts;

/// <summary>For each pixel in a row of blocks, the weight of its window's samples whose grade is below a limit.</summary>
internal abstract unsafe class WindowCounts(int tileWidth, Scratch scratch)
{
    /// <summary>Gets the step from one row of <see cref="Counts"/> to the next.</summary>
    public nint Stride { get; } = StrideFor(tileWidth);

    public int* Counts { get; } = scratch.Take<int>(BlockSide * StrideFor(tileWidth));

    /// <summary>Gets each column's limit. The columns of a block share one.</summary>
    public sbyte* Limits { get; } = scratch.Take<sbyte>(tileWidth);

    public static WindowCounts For<TBytes>(OrdinalPlan plan, int tileWidth, Scratch scratch)
        where TBytes : unmanaged, IVector<TBytes, sbyte> =>
        BoxCounts.Suits(plan.Job.Window) ? new BoxCounts<TBytes>(plan, tileWidth, scratch) : new EdgeCounts<TBytes>(plan, tileWidth, scratch);

    /// <summary>Counts a block of the top row. Unless it is the first, its limit must be that of the block to its left.</summary>
    public abstract void Enter(sbyte* grades, int x, sbyte limit);

    /// <summary>Moves all columns down to the next row of blocks, whose first window has its corner at <paramref name="grades"/>.</summary>
    public abstract void StepDown(sbyte* grades, int width);

    /// <summary>Notes the counts of the top row of blocks, for the next frame of a volume to start from.</summary>
    public virtual void KeepTopRow()
    {
    }

    /// <summary>Moves the kept row to the next frame, whose first window has its corner at <paramref name="grades"/>.</summary>
    public virtual void StepToNextFrame(sbyte* grades, int width) => throw new NotSupportedException("Only a window with depth has a next frame.");

    [MethodImpl(Inline)]
    public void SetLimit(int x, sbyte limit) => *(ulong*)(Limits + x) = (byte)limit * 0x0101_0101_0101_0101UL;

    protected static int StrideFor(int tileWidth) => Block.WholeVectors<byte>(tileWidth) + Eights.Count;
}
