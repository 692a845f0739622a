namespace OrderFilters.Filters.Thresholds;

/// <summary>Compares bytes with Sauvola's threshold in floats, which have twice the lanes of doubles. Where floats cannot be sure, doubles decide.</summary>
internal sealed unsafe class QuickSauvola(SauvolaJob job)
{
    /// <summary>The most bytes whose squares add up to less than 2^31.</summary>
    public const int LargestArea = int.MaxValue / (byte.MaxValue * byte.MaxValue);

    // The variance in floats is off by less than 0.03, so its root by less than 0.18.
    private const float DeviationError = 0.2f;
    private const float RelativeError = 2e-6f;

    /// <summary>Compares a row, given the sum and the sum of squares of each pixel's box.</summary>
    [MethodImpl(Hot)]
    public void Compare(byte* samples, int* sums, int* squares, byte* results, nint count)
    {
        float weight = (float)(job.K / (job.White / 2));
        var formula = new Formula(new(1f / job.Box.Count), new((float)(1 - job.K)), new(weight), new(Math.Abs(weight) * DeviationError + RelativeError));
        int lanes = Vector<int>.Count;
        for (nint x = 0; x < count; x += Vector<byte>.Count)
        {
            Vector.Widen(Vector.Load(samples + x), out Vector<ushort> firstHalf, out Vector<ushort> secondHalf);
            Vector.Widen(firstHalf, out Vector<uint> first, out Vector<uint> second);
            Vector.Widen(secondHalf, out Vector<uint> third, out Vector<uint> fourth);
            Vector<int> unsure = Vector<int>.Zero;
            Vector<short> lower = Vector.Narrow(
                formula.IsAbove(first, sums + x, squares + x, ref unsure),
                formula.IsAbove(second, sums + x + lanes, squares + x + lanes, ref unsure));
            Vector<short> upper = Vector.Narrow(
                formula.IsAbove(third, sums + x + 2 * lanes, squares + x + 2 * lanes, ref unsure),
                formula.IsAbove(fourth, sums + x + 3 * lanes, squares + x + 3 * lanes, ref unsure));
            Vector.Narrow(lower, upper).Store((sbyte*)results + x);
            if (unsure != Vector<int>.Zero)
            {
                CompareExactly(samples + x, sums + x, squares + x, results + x);
            }
        }
    }

    [MethodImpl(Hot)]
    private void CompareExactly(byte* samples, int* sums, int* squares, byte* results)
    {
        double area = job.Box.Count;
        double flatShare = 1 - job.K;
        double weight = job.K / (job.White / 2) / area;
        for (int x = 0; x < Vector<byte>.Count; x++)
        {
            double sum = sums[x];
            double deviation = Math.Sqrt(area * squares[x] - sum * sum);
            bool isAbove = area * samples[x] > sum * (flatShare + weight * deviation);
            results[x] = (byte)-Unsafe.BitCast<bool, byte>(isAbove);
        }
    }

    private readonly record struct Formula(Vector<float> Share, Vector<float> FlatShare, Vector<float> Weight, Vector<float> Error)
    {
        [MethodImpl(Inline)]
        public Vector<int> IsAbove(Vector<uint> samples, int* sums, int* squares, ref Vector<int> unsure)
        {
            Vector<float> mean = Vector.ConvertToSingle(Vector.Load(sums)) * Share;
            Vector<float> variance = Vector.ConvertToSingle(Vector.Load(squares)) * Share - mean * mean;
            Vector<float> threshold = mean * (FlatShare + Weight * Vector.SquareRoot(Vector.Abs(variance)));
            Vector<float> lead = Vector.ConvertToSingle(Vector.AsVectorInt32(samples)) - threshold;
            unsure |= Vector.LessThan(Vector.Abs(lead), mean * Error);
            return Vector.GreaterThan(lead, Vector<float>.Zero);
        }
    }
}
