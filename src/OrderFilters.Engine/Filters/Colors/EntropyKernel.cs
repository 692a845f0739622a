using OrderFilters.Ground.Approximations;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Colors;

/// <summary>
/// The entropy vector median, equation 9: the vector median where P_C > β_C, and else the pixel itself. Let z be
/// each pixel's distance from the window's mean, as a multiple of the centre's. Then the test comes down to
/// Σ z ln z &lt; 0, which takes one pass.
/// </summary>
internal sealed unsafe class EntropyKernel<T, TV, TIsExact, TGaps>(VectorJob job, Scratch scratch)
    : MedianKernel<T, TV, FlagOn, TGaps>(job, scratch)
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
    where TIsExact : struct, IFlag
    where TGaps : struct, IFlag
{
    [MethodImpl(Hot)]
    protected override void Decide(Candidate<T>* candidates, T* target, nint count)
    {
        base.Decide(candidates, target, count);
        nint stride = Job.Stride;
        Candidate<T>* end = candidates + Job.Count;
        TV zero = Of(0), full = Of(Job.Count);
        for (nint x = 0; x < count; x += TV.Count)
        {
            // Offsets from the centre, times n, are exact for integers and do not cancel for floats.
            var centre = Color<T, TV>.Load(candidates->Color + x, stride);
            var total = new Color<T, TV>(zero, zero, zero);
            TV n = TGaps.IsSet ? Of(1) : full;
            for (Candidate<T>* candidate = candidates + 1; candidate < end; candidate++)
            {
                Color<T, TV> offset = Color<T, TV>.Load(candidate->Color + x, stride) - centre;
                if (TGaps.IsSet)
                {
                    TV probe = TV.Load(candidate->Above + x);
                    offset = offset.IfPresent(probe);
                    n += Lanes<T, TV>.IfPresent(probe, Of(1));
                }

                total += offset;
            }

            // A centre on the mean makes these NaN or infinite, and so it stays, as P_C = 0 demands.
            TV scale = Of(1) / total.SquaredLength(), entropy = zero, size = Of(1);
            for (Candidate<T>* candidate = candidates + 1; candidate < end; candidate++)
            {
                TV z = TV.Sqrt(((Color<T, TV>.Load(candidate->Color + x, stride) - centre) * n - total).SquaredLength() * scale);
                z = TGaps.IsSet ? Lanes<T, TV>.IfPresent(TV.Load(candidate->Above + x), z) : z;
                entropy += Functions<T, TV, TIsExact>.Entropy(z);
                size += z;
            }

            Color<T, TV>.IfLess(entropy, size * Of(-Functions<T, TV, TIsExact>.EntropyError), Color<T, TV>.Load(target + x, stride), centre).Store(target + x, stride);
        }
    }
}
