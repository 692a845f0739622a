using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Filters.Ranks.Ordinals;

/// <summary>
/// Tells which ranks of a group lie in a window, from their places relative to its corner. Those wrap around,
/// so one unsigned comparison tests both ends of a side.
/// </summary>
internal interface IShape<TSelf, TV>
    where TSelf : struct, IShape<TSelf, TV>
{
    static abstract TSelf Create(OrdinalPlan plan, Scratch scratch);

    /// <summary>Gives a bit for each lane that is in the window.</summary>
    ulong Holds(TV x, TV y);
}

internal readonly struct SquareShape<TC, TV>(int side) : IShape<SquareShape<TC, TV>, TV>
    where TC : unmanaged, IBinaryInteger<TC>
    where TV : unmanaged, IVector<TV, TC>
{
    private readonly TV side = TV.Of(TC.CreateTruncating(side));

    public static SquareShape<TC, TV> Create(OrdinalPlan plan, Scratch scratch) => new(plan.Stencil.Width);

    [MethodImpl(Inline)]
    public ulong Holds(TV x, TV y) => TV.LessBits(TV.Max(x, y), side);
}

internal readonly struct BoxShape<TC, TV>(Stencil stencil) : IShape<BoxShape<TC, TV>, TV>
    where TC : unmanaged, IBinaryInteger<TC>
    where TV : unmanaged, IVector<TV, TC>
{
    private readonly TV width = TV.Of(TC.CreateTruncating(stencil.Width));
    private readonly TV height = TV.Of(TC.CreateTruncating(stencil.Height));

    public static BoxShape<TC, TV> Create(OrdinalPlan plan, Scratch scratch) => new(plan.Stencil);

    [MethodImpl(Inline)]
    public ulong Holds(TV x, TV y) => TV.LessBits(x, width) & TV.LessBits(y, height);
}

/// <summary>A window with one run in each row and fewer rows than a vector has bytes: each rank looks up its row's run.</summary>
internal readonly unsafe struct RowShape<TC, TV> : IShape<RowShape<TC, TV>, TV>
    where TC : unmanaged, IBinaryInteger<TC>
    where TV : unmanaged, IVector<TV, TC>
{
    private readonly TV starts;
    private readonly TV lengths;

    private RowShape(Stencil stencil, Scratch scratch)
    {
        TC* table = scratch.TakeZeroed<TC>(2 * TV.Count);
        foreach (Patch patch in stencil.Patches)
        {
            new Span<TC>(table + patch.Y, patch.Height).Fill(TC.CreateTruncating(patch.X));
            new Span<TC>(table + TV.Count + patch.Y, patch.Height).Fill(TC.CreateTruncating(patch.Width));
        }

        (starts, lengths) = (TV.Load(table), TV.Load(table + TV.Count));
    }

    public static RowShape<TC, TV> Create(OrdinalPlan plan, Scratch scratch) => new(plan.Stencil, scratch);

    [MethodImpl(Inline)]
    public ulong Holds(TV x, TV y)
    {
        // The last lane is an empty run, for all the rows outside.
        TV row = TV.Min(y, TV.Of(TC.CreateTruncating(TV.Count - 1)));
        return TV.LessBits(x - TV.LookUpBytes(starts, row), TV.LookUpBytes(lengths, row));
    }
}

/// <summary>A disk small enough for its squared distances to fit 16 bits.</summary>
internal readonly struct DiskShape<TC, TV>(OrdinalPlan plan) : IShape<DiskShape<TC, TV>, TV>
    where TC : unmanaged, IBinaryInteger<TC>
    where TV : unmanaged, IVector<TV, TC>
{
    private readonly TV side = TV.Of(TC.CreateTruncating(plan.Stencil.Width));
    private readonly TV radius = TV.Of(TC.CreateTruncating(plan.Stencil.Width / 2));
    private readonly TV limit = TV.Of(TC.CreateTruncating(plan.SquaredRadius + 1));

    public static DiskShape<TC, TV> Create(OrdinalPlan plan, Scratch scratch) => new(plan);

    [MethodImpl(Inline)]
    public ulong Holds(TV x, TV y)
    {
        // Clamping takes whatever is outside the bounds to just outside the disk.
        TV dx = TV.Min(x, side) - radius, dy = TV.Min(y, side) - radius;
        return TV.LessBits(dx * dx + dy * dy, limit);
    }
}
