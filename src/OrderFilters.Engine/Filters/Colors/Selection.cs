using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Colors;

/// <summary>Picks the pixel with the least sum of distances. A tie goes to the earlier candidate, however the sums were rounded.</summary>
internal static unsafe class Selection<T, TV>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    /// <summary>Sums of doubles that differ by less than this fraction are equal.</summary>
    public const double DoubleRounding = 1e-12;

    /// <summary>Gets the fraction by which rounding can part two equal sums.</summary>
    public static double Rounding(VectorJob job) => Lanes<T, TV>.AreSingle ? (job.Window.Width + job.Window.Height + 4.0) / (1 << 23) : DoubleRounding;

    /// <summary>Lets a later candidate win only by more than a fraction of the sum and a fixed margin.</summary>
    [MethodImpl(Hot)]
    public static void Least(VectorJob job, Candidate<T>* candidates, double fraction, double margin, T* target, nint count)
    {
        nint stride = job.Stride;
        Candidate<T>* end = candidates + job.Count;
        TV factor = Lanes<T, TV>.Of(1 - fraction), offset = Lanes<T, TV>.Of(margin);
        for (nint x = 0; x < count; x += TV.Count)
        {
            TV toBeat = candidates->Sum<TV>(x) * factor - offset;
            var winner = Color<T, TV>.Load(candidates->Color + x, stride);
            for (Candidate<T>* candidate = candidates + 1; candidate < end; candidate++)
            {
                TV sum = candidate->Sum<TV>(x);
                winner = Color<T, TV>.IfLess(sum, toBeat, Color<T, TV>.Load(candidate->Color + x, stride), winner);
                toBeat = TV.IfLess(sum, toBeat, sum * factor - offset, toBeat);
            }

            winner.Store(target + x, stride);
        }
    }
}
