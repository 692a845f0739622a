using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Colors;

/// <summary>Makes one filter's kernel. Each has two variants, and a form for windows in which pixels may be missing.</summary>
internal interface IColorKernelMaker
{
    ITileKernel Create<T, TV, TVariant, TGaps>(VectorJob job, Scratch scratch)
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>
        where TVariant : struct, IFlag
        where TGaps : struct, IFlag;
}

/// <summary>Turns the two choices into type arguments.</summary>
internal sealed class ColorKernelFactory(IColorKernelMaker maker, bool variant, bool hasGaps, VectorJob job, Scratch scratch) : INumberKernelFactory<ITileKernel>
{
    ITileKernel INumberKernelFactory<ITileKernel>.Create<T, TV>() => (variant, hasGaps) switch
    {
        (false, false) => maker.Create<T, TV, FlagOff, FlagOff>(job, scratch),
        (false, true) => maker.Create<T, TV, FlagOff, FlagOn>(job, scratch),
        (true, false) => maker.Create<T, TV, FlagOn, FlagOff>(job, scratch),
        (true, true) => maker.Create<T, TV, FlagOn, FlagOn>(job, scratch),
    };
}

internal sealed class MedianMaker : IColorKernelMaker
{
    ITileKernel IColorKernelMaker.Create<T, TV, TIsEuclidean, TGaps>(VectorJob job, Scratch scratch) => new MedianKernel<T, TV, TIsEuclidean, TGaps>(job, scratch);
}

internal sealed class DirectionalMaker : IColorKernelMaker
{
    ITileKernel IColorKernelMaker.Create<T, TV, TIsExact, TGaps>(VectorJob job, Scratch scratch) => new DirectionalKernel<T, TV, TIsExact, TGaps>(job, scratch);
}

internal sealed class WeightingMaker(AdaptiveKernel kernel, double kappa) : IColorKernelMaker
{
    ITileKernel IColorKernelMaker.Create<T, TV, TIsExact, TGaps>(VectorJob job, Scratch scratch) => new WeightingKernel<T, TV, TIsExact, TGaps>(kernel, kappa, job, scratch);
}

internal sealed class EntropyMaker : IColorKernelMaker
{
    ITileKernel IColorKernelMaker.Create<T, TV, TIsExact, TGaps>(VectorJob job, Scratch scratch) => new EntropyKernel<T, TV, TIsExact, TGaps>(job, scratch);
}
