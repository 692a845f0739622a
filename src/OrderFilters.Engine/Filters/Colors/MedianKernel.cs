using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Colors;

/// <summary>
/// Astola, Haavisto and Neuvo's vector median: the pixel with the least sum of distances to the others. Float
/// lanes give the answer of doubles: where another colour comes within rounding of the winner, they cannot tell
/// a tie from a narrow win, so those few sums are taken again.
/// </summary>
internal unsafe class MedianKernel<T, TV, TIsEuclidean, TGaps>(VectorJob job, Scratch scratch)
    : PairSums<T, TV, LinearDistance<T, TV, TIsEuclidean>, TGaps>(job, scratch)
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
    where TIsEuclidean : struct, IFlag
    where TGaps : struct, IFlag
{
    // Covers differences whose squares underflow.
    private const double Margin = 1e-16;

    private readonly bool sumsAreExact = !TIsEuclidean.IsSet && job.Run.SampleType != SampleType.Single
        && job.Count * job.Sources.Length * job.Run.SampleType.FullScale() <= 1 << 24;

    // For each window of the row: the least sum plus its rounding, and the least sum of another colour.
    private readonly T* limits = scratch.Take<T>(job.Stride);
    private readonly T* rivals = scratch.Take<T>(job.Stride);

    [MethodImpl(Hot)]
    protected override void Decide(Candidate<T>* candidates, T* target, nint count)
    {
        if (sumsAreExact || !Lanes<T, TV>.AreSingle)
        {
            Selection<T, TV>.Least(Job, candidates, sumsAreExact ? 0 : Selection<T, TV>.DoubleRounding, 0, target, count);
            return;
        }

        FindLeastAndRival(candidates, target, count);
        for (nint x = 0; x < count; x += TV.Count)
        {
            for (ulong doubts = TV.LessBits(TV.Load(rivals + x), TV.Load(limits + x)); doubts != 0; doubts &= doubts - 1)
            {
                Recheck(candidates, x + BitOperations.TrailingZeroCount(doubts), target);
            }
        }
    }

    [MethodImpl(Hot)]
    private void FindLeastAndRival(Candidate<T>* candidates, T* target, nint count)
    {
        nint stride = Job.Stride;
        Candidate<T>* end = candidates + Job.Count;
        TV factor = Of(1 + Selection<T, TV>.Rounding(Job));
        for (nint x = 0; x < count; x += TV.Count)
        {
            TV least = candidates->Sum<TV>(x), rival = Of(double.PositiveInfinity);
            var winner = Color<T, TV>.Load(candidates->Color + x, stride);
            for (Candidate<T>* candidate = candidates + 1; candidate < end; candidate++)
            {
                TV sum = candidate->Sum<TV>(x), loser = TGaps.IsSet ? TV.IfLess(sum, least, least, sum) : TV.Max(sum, least);
                var color = Color<T, TV>.Load(candidate->Color + x, stride);
                Color<T, TV> change = color - winner;
                rival = TV.IfAtMost(Lanes<T, TV>.Abs(change.Red | change.Green | change.Blue), Of(0), rival, Lower(loser, rival));
                winner = Color<T, TV>.IfLess(sum, least, color, winner);
                least = Lower(sum, least);
            }

            winner.Store(target + x, stride);
            TV.Store(least * factor + Of(Margin), limits + x);
            TV.Store(rival, rivals + x);
        }
    }

    [MethodImpl(Inline)]
    private static TV Lower(TV next, TV least) => TGaps.IsSet ? TV.IfLess(next, least, next, least) : TV.Min(next, least);

    [MethodImpl(Hot)]
    private void Recheck(Candidate<T>* candidates, nint x, T* target)
    {
        nint stride = Job.Stride;
        Candidate<T>* end = candidates + Job.Count;
        double toBeat = double.PositiveInfinity;
        for (Candidate<T>* candidate = candidates; candidate < end; candidate++)
        {
            T* color = candidate->Color + x;
            bool isWinner = toBeat < double.PositiveInfinity && color[0] == target[x] && color[stride] == target[stride + x] && color[2 * stride] == target[2 * stride + x];
            if (candidate->Above[x] + candidate->Below[x] < limits[x] && !isWinner)
            {
                double sum = 0;
                Color<double, V1<double>> own = Widen(color, stride);
                for (Candidate<T>* other = candidates; other < end; other++)
                {
                    double distance = LinearDistance<double, V1<double>, TIsEuclidean>.Length(Widen(other->Color + x, stride) - own).Lane;
                    sum += TGaps.IsSet && double.IsNaN(distance) ? 0 : distance;
                }

                if (sum < toBeat)
                {
                    toBeat = sum * (1 - Selection<T, TV>.DoubleRounding);
                    Color<T, V1<T>>.Load(color, stride).Store(target + x, stride);
                }
            }
        }
    }

    [MethodImpl(Inline)]
    private static Color<double, V1<double>> Widen(T* color, nint stride) =>
        new(V1<double>.LoadFrom(color), V1<double>.LoadFrom(color + stride), V1<double>.LoadFrom(color + 2 * stride));
}
