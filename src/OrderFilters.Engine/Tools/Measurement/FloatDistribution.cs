using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tools.Measurement;

/// <summary>
/// The statistics of floats. One pass finds their range and mean, and a second their spread and a fine histogram.
/// A percentile then lies in a known bin, and one or two more passes count that bin's samples by their bits.
/// </summary>
internal sealed class FloatDistribution : Distribution
{
    private const int HistogramBins = 256;
    private const int DigitBits = 16;

    private readonly SampleStretches samples;
    private readonly float noData;
    private readonly FilterOptions options;
    private readonly FloatBins bins;
    private readonly long[] counts = new long[FloatBins.Count];

    public FloatDistribution(SampleStretches samples, double? noData, FilterOptions options)
    {
        this.samples = samples;
        this.noData = (float)(noData ?? double.NaN);
        this.options = options;
        FloatTotals totals = FindTotals();
        Count = totals.Count - totals.Missing;
        Missing = totals.Missing;
        bins = FloatBins.Between(totals.LowestFinite, totals.HighestFinite);
        if (Count > 0)
        {
            Minimum = totals.Lowest;
            Maximum = totals.Highest;
            Mean = totals.Sum / Count;
            StandardDeviation = Math.Sqrt(CountBins() / Count);
        }

        Histogram = new long[HistogramBins];
        for (int bin = 0; bin < counts.Length; bin++)
        {
            Histogram[bin / (FloatBins.Count / HistogramBins)] += counts[bin];
        }
    }

    protected override double At(long index)
    {
        (int bin, index) = Locate(counts, index);
        uint first = FirstKeyFrom(bin);
        uint end = FirstKeyFrom(bin + 1);
        while (end - first > 1)
        {
            int shift = Math.Max(0, BitOperations.Log2(end - first - 1) + 1 - DigitBits);
            var range = new KeyRange(first, end - first, shift);
            long[] digits = new long[range.Digits];
            Tally.Run(
                samples.Parts,
                digits,
                scratch => Specialization.ForIntegers<uint, KeyCounter>(options.VectorWidth, new KeyCounter.Factory(range, noData, scratch)),
                (counter, part) => samples.Read(part, counter),
                options);
            (int digit, index) = Locate(digits, index);
            first += (uint)digit << shift;
            end = (uint)Math.Min(end, first + (1L << shift));
        }

        // Adding 0 leaves no zero negative.
        return ValueOf(first) + 0.0;
    }

    private static uint KeyOf(double value) => Keys<uint, V1<uint>>.EncodeNumbers(new(BitConverter.SingleToUInt32Bits((float)value))).Lane;

    private static float ValueOf(uint key) => BitConverter.UInt32BitsToSingle(Keys<uint, V1<uint>>.Decode(new(key)).Lane);

    /// <summary>Finds the lowest key, within the samples' range, of a bin or of those after it.</summary>
    private uint FirstKeyFrom(int bin)
    {
        uint low = KeyOf(Minimum == 0 ? -0.0 : Minimum);
        uint high = KeyOf(Maximum == 0 ? 0.0 : Maximum) + 1;
        while (low < high)
        {
            uint middle = low + (high - low) / 2;
            if (bins.Of(ValueOf(middle)) < bin)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    private FloatTotals FindTotals()
    {
        var parts = new FloatTotals[samples.Parts];
        Workers.Run(
            parts.Length,
            options.Threads,
            scratch =>
            {
                FloatPasses passes = FloatPasses.Create(noData, default, 0, scratch, options.VectorWidth);
                return part => parts[part] = passes.Total(samples, part);
            },
            null,
            options.Cancellation);
        return parts.Aggregate((a, b) => a.With(b));
    }

    /// <summary>Fills the counts, and gives the sum of the squared distances from the mean.</summary>
    private double CountBins()
    {
        double[] squares = new double[samples.Parts];
        Tally.Run(
            samples.Parts,
            counts,
            scratch => FloatPasses.Create(noData, bins, Mean, scratch, options.VectorWidth),
            (passes, part) => squares[part] = passes.Spread(samples, part),
            options);
        return squares.Sum();
    }
}
