using OrderFilters.Ground.Borders;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Filters.Means;

/// <summary>A box laid over one channel of a stack of frames, for one output plane.</summary>
internal sealed unsafe class MeanBox
{
    private const int WindowsInStrip = 5;

    public MeanBox(Plane[] stack, int frame, Plane target, FilterWindow window, Border border)
    {
        (Stack, Target, Border) = (stack, target, border);
        Across = BoxSide.Of(window.Left, window.Width, target.Width, border);
        Down = BoxSide.Of(window.Top, window.Height, target.Height, border);
        BoxSide through = BoxSide.Of(window.Front, window.Depth, stack.Length, border);
        Slices = [.. through.VisitsFrom(frame)];
        Depth = through.CountAt(frame);
    }

    public Plane[] Stack { get; }

    public Plane Target { get; }

    public Border Border { get; }

    public BoxSide Across { get; }

    public BoxSide Down { get; }

    /// <summary>Gets the frames in the box.</summary>
    public Visit[] Slices { get; }

    /// <summary>Gets their number, each counted as often as it is seen.</summary>
    public int Depth { get; }

    /// <summary>Gets the most samples that the box ever holds.</summary>
    public long Count => (long)Across.Size * Down.Size * Depth;

    /// <summary>Cuts the target into strips and bands. The strips depend on the sizes alone, and are wide beside their margins.</summary>
    public Tiling Tile(int stripWidth, int threads)
    {
        int strip = Tiling.EvenPiece(Target.Width, Math.Max(stripWidth, WindowsInStrip * Across.Size), Block.Alignment);
        return Tiling.Bands(Target, Math.Min(strip, Target.Width), Down.Size - 1, threads);
    }

    /// <summary>Counts the samples in one of its columns, for an output row.</summary>
    [MethodImpl(Inline)]
    public int CountInColumn(int y) => Down.CountAt(y) * Depth;

    /// <summary>Gets any row of a slice, or null if it lies outside the image.</summary>
    [MethodImpl(Inline)]
    public TSample* Row<TSample>(Visit slice, int y)
        where TSample : unmanaged =>
        slice.Index == Border.Outside || (y = Border.Map(y, Target.Height)) == Border.Outside ? null : Stack[slice.Index].Row<TSample>(y);
}
