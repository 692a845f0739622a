using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Colors;

/// <summary>The basic vector directional filter, equation 5: the pixel with the least sum of angles to the others.</summary>
internal sealed unsafe class DirectionalKernel<T, TV, TIsExact, TGaps>(VectorJob job, Scratch scratch)
    : PairSums<T, TV, AngularDistance<T, TV, TIsExact>, TGaps>(job, scratch)
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
    where TIsExact : struct, IFlag
    where TGaps : struct, IFlag
{
    // A direction is rounded once, however small the angles, so their error has an absolute part.
    protected override void Decide(Candidate<T>* candidates, T* target, nint count) =>
        Selection<T, TV>.Least(Job, candidates, Selection<T, TV>.Rounding(Job), Job.Count * (Lanes<T, TV>.AreSingle ? 1e-7 : 1e-14), target, count);
}
