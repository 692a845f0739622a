using System.Runtime.Intrinsics;

namespace OrderFilters.Filters.Ranks.Ordinals.Tables;

/// <summary>
/// Tells what one sample weighs in each of a block's 64 windows. A table holds the window turned by half a circle, since
/// a step right for the window is a step left for the sample. The entries for neighbouring pixels then follow one another.
/// </summary>
internal abstract unsafe class WindowTable
{
    protected const int Side = OrdinalPlan.BlockSide;
    protected const int Margin = Side - 1;
    protected const int Lanes = Side * Side;

    /// <summary>A lane of a byte can count this many samples, from -128 to 0 on.</summary>
    protected const int MostInBytes = 120;

    /// <summary>Gets the most samples in one sweep.</summary>
    public virtual int MostAtOnce => MostInBytes;

    /// <summary>Gets the weight of a place within the window's bounds.</summary>
    public abstract int WeightAt(int x, int y);

    /// <summary>
    /// Takes samples in turn. For each pixel, it adds the sample's weight to the surplus, and then adds one to the
    /// position if the surplus is still negative.
    /// </summary>
    /// <param name="places">Counted from the corner of the block's first window. Each lies within the bounds of some window.</param>
    /// <param name="count">Their number.</param>
    /// <param name="surplus">A vector for each row of the block.</param>
    /// <param name="positions">Likewise.</param>
    public abstract void Sweep(int* places, nint count, Vector256<int>* surplus, Vector256<int>* positions);
}
