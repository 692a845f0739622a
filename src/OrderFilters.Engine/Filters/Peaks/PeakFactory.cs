using OrderFilters.Filters.Extrema;
using OrderFilters.Filters.Ranks.Networks;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Peaks;

/// <summary>The removal of peaks from one plane. A 3 x 3 box needs no schedule for its neighbours, and only it keeps its means apart from the target.</summary>
internal sealed record PeakJob(Plane Source, Plane Target, Plane? Means, TapSchedule? Neighbors, double Gap, PeakReplacement Replacement, FilterRun Run);

/// <summary>Makes a kernel that compares keys and measures gaps between samples. For floats, those are vectors of two types.</summary>
internal sealed class PeakFactory(PeakJob job, Tiling tiling, Scratch scratch) : IIntegerKernelFactory<ITileKernel>
{
    ITileKernel IIntegerKernelFactory<ITileKernel>.Create<TKey, TKeys>() => Keys<TKey, TKeys>.AreFloats
        ? Specialization.ForNumbers<float, ITileKernel>(job.Run.VectorWidth, new FloatFactory<TKey, TKeys>(this))
        : WithSamples<TKey, TKeys, TKey, TKeys>();

    private ITileKernel WithSamples<TKey, TKeys, T, TV>()
        where TKey : unmanaged, IBinaryInteger<TKey>
        where TKeys : unmanaged, IVector<TKeys, TKey>
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T> => job.Replacement == PeakReplacement.Neighbor
        ? WithRule<TKey, TKeys, PeakRule<TKey, TKeys, T, TV, FlagOn>>(new(job.Gap, job.Means))
        : WithRule<TKey, TKeys, PeakRule<TKey, TKeys, T, TV, FlagOff>>(new(job.Gap, job.Means));

    private ITileKernel WithRule<TKey, TKeys, TRule>(TRule rule)
        where TKey : unmanaged, IBinaryInteger<TKey>
        where TKeys : unmanaged, IVector<TKeys, TKey>
        where TRule : struct, IPeakRule<TKeys>, IWindowResult<TKeys> => job.Neighbors is null
        ? ThreeByThree.CreateKernel<TKey, TKeys, TRule>(job.Source, job.Target, rule, Ranking.MedianIndex, job.Run.Border, scratch)
        : new PeakKernel<TKey, TKeys, TRule>(job.Source, job.Target, rule, job.Neighbors, tiling.TileWidth, job.Run, scratch);

    private sealed class FloatFactory<TKey, TKeys>(PeakFactory owner) : INumberKernelFactory<ITileKernel>
        where TKey : unmanaged, IBinaryInteger<TKey>
        where TKeys : unmanaged, IVector<TKeys, TKey>
    {
        ITileKernel INumberKernelFactory<ITileKernel>.Create<T, TV>() => owner.WithSamples<TKey, TKeys, T, TV>();
    }
}
