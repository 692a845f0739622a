using OrderFilters.Ground.Approximations;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Colors;

/// <summary>
/// The adaptive multichannel non-parametric filter, equation 8: a weighted mean of the window. Weights are taken
/// relative to the centre's, so their sum is at least 1, and by the triangle inequality none exceeds (n + 1)³.
/// </summary>
internal sealed unsafe class WeightingKernel<T, TV, TIsExact, TGaps> : PairSums<T, TV, LinearDistance<T, TV, FlagOff>, TGaps>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
    where TIsExact : struct, IFlag
    where TGaps : struct, IFlag
{
    private readonly bool isGaussian;

    // For each number of pixels present, the factor that the kernel's argument gets from n^(-κ/3).
    private readonly T[] sharpness;

    public WeightingKernel(AdaptiveKernel kernel, double kappa, VectorJob job, Scratch scratch)
        : base(job, scratch)
    {
        isGaussian = kernel == AdaptiveKernel.Gaussian;
        sharpness = new T[job.Count + 1];
        for (int n = 0; n <= job.Count; n++)
        {
            double factor = Math.Pow(n, kappa / 3);
            sharpness[n] = T.CreateTruncating(isGaussian ? factor * factor / 2 : factor);
        }
    }

    protected override void Decide(Candidate<T>* candidates, T* target, nint count)
    {
        if (isGaussian)
        {
            Average<FlagOn>(candidates, target, count);
        }
        else
        {
            Average<FlagOff>(candidates, target, count);
        }
    }

    [MethodImpl(Hot)]
    private void Average<TIsGaussian>(Candidate<T>* candidates, T* target, nint count)
        where TIsGaussian : struct, IFlag
    {
        nint stride = Job.Stride;
        Candidate<T>* end = candidates + Job.Count;
        if (TGaps.IsSet)
        {
            FindSharpness(candidates, target, count);
        }

        // Only a flat window has sums of 0, and there any finite weights will do.
        TV zero = Of(0), leastSum = Of(Lanes<T, TV>.AreSingle ? 1e-18 : 1e-150), whenFull = TV.Of(sharpness[^1]);
        for (nint x = 0; x < count; x += TV.Count)
        {
            var centre = Color<T, TV>.Load(candidates->Color + x, stride);
            var shift = new Color<T, TV>(zero, zero, zero);
            TV centreSum = candidates->Sum<TV>(x), factor = TGaps.IsSet ? TV.Load(target + x) : whenFull, weights = Of(1);
            for (Candidate<T>* candidate = candidates + 1; candidate < end; candidate++)
            {
                Color<T, TV> offset = Color<T, TV>.Load(candidate->Color + x, stride) - centre;
                TV sum = candidate->Sum<TV>(x), inverse = Of(1) / TV.Max(sum, leastSum), ratio = centreSum * inverse;
                TV z = (TIsGaussian.IsSet ? offset.SquaredLength() * inverse : offset.CityBlockLength()) * inverse * factor;
                TV weight = Functions<T, TV, TIsExact>.Decay(z) * (ratio * ratio * ratio);
                shift += TGaps.IsSet ? (offset * weight).IfPresent(sum) : offset * weight;
                weights += TGaps.IsSet ? Lanes<T, TV>.IfPresent(sum, weight) : weight;
            }

            Color<T, TV> mean = centre + shift * (Of(1) / weights);
            (TGaps.IsSet ? Color<T, TV>.IfLess(zero, centreSum, mean, centre) : mean).Store(target + x, stride);
        }
    }

    [MethodImpl(Hot)]
    private void FindSharpness(Candidate<T>* candidates, T* target, nint count)
    {
        Candidate<T>* end = candidates + Job.Count;
        TV full = Of(Job.Count), whenFull = TV.Of(sharpness[^1]);
        for (nint x = 0; x < count; x += TV.Count)
        {
            TV n = Of(0);
            for (Candidate<T>* candidate = candidates; candidate < end; candidate++)
            {
                n += Lanes<T, TV>.IfPresent(TV.Load(candidate->Above + x), Of(1));
            }

            TV.Store(TV.IfLess(n, full, n, whenFull), target + x);
            for (ulong shrunken = TV.LessBits(n, full); shrunken != 0; shrunken &= shrunken - 1)
            {
                T* lane = target + x + BitOperations.TrailingZeroCount(shrunken);
                *lane = sharpness[int.CreateTruncating(*lane)];
            }
        }
    }
}
