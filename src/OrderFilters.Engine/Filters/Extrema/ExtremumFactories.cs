using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Filters.Extrema;

/// <summary>Makes the min or the max form of a kernel.</summary>
internal abstract class ExtremumFactory(bool isMin) : IIntegerKernelFactory<ITileKernel>
{
    ITileKernel IIntegerKernelFactory<ITileKernel>.Create<T, TV>() => isMin ? Create<T, TV, FlagOn>() : Create<T, TV, FlagOff>();

    protected abstract ITileKernel Create<T, TV, TIsMin>()
        where T : unmanaged, IBinaryInteger<T>
        where TV : unmanaged, IVector<TV, T>
        where TIsMin : struct, IFlag;
}

internal sealed class BoxFactory(Plane source, Plane target, Patch box, bool isMin, FilterRun run, Scratch scratch) : ExtremumFactory(isMin)
{
    protected override ITileKernel Create<T, TV, TIsMin>() => box is (-1, -1, 3, 3, _) && source.Width >= TV.Count + 2 && !Keys<T, TV>.AreFloats
        ? new SmallestBox<T, TV, TIsMin>(source, target, run.Border, scratch)
        : new BoxExtremum<T, TV, TIsMin>(source, target, box, run, scratch);
}

internal sealed class TapFactory(TapPass pass, bool isMin, FilterRun run, Scratch scratch) : ExtremumFactory(isMin)
{
    protected override ITileKernel Create<T, TV, TIsMin>() => new TapExtremum<T, TV, TIsMin>(pass, run, scratch);
}

internal sealed class DepthFactory(Plane[] sources, Plane[] targets, int front, int depth, bool isMin, FilterRun run, Scratch scratch)
    : ExtremumFactory(isMin)
{
    protected override ITileKernel Create<T, TV, TIsMin>() => new DepthExtremum<T, TV, TIsMin>(sources, targets, front, depth, run, scratch);
}
