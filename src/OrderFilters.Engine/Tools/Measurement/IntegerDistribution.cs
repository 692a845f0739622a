using OrderFilters.Ground.Images;

namespace OrderFilters.Tools.Measurement;

/// <summary>The statistics of integers, which all follow from their histogram.</summary>
internal sealed class IntegerDistribution : Distribution
{
    // Below this, clearing and adding up the counts of all pairs costs more than they save.
    private const int FewestBytesInPairs = 1 << 18;

    public IntegerDistribution(SampleStretches samples, double? noData, FilterOptions options)
    {
        Histogram = CountLevels(samples, options);
        if (noData is double missing)
        {
            Missing = Histogram[(int)missing];
            Histogram[(int)missing] = 0;
        }

        Summarize();
    }

    protected override double At(long index) => Locate(Histogram, index).Bin;

    private static long[] CountLevels(SampleStretches samples, FilterOptions options)
    {
        long[] counts = new long[(int)samples.SampleType.FullScale() + 1];
        if (samples.SampleType == SampleType.UInt16)
        {
            Tally.Run(samples.Parts, counts, scratch => new WordCounter(counts.Length, scratch), (counter, part) => samples.Read(part, counter), options);
        }
        else
        {
            bool inPairs = samples.Area >= FewestBytesInPairs;
            Tally.Run(samples.Parts, counts, scratch => new ByteCounter(inPairs, scratch), (counter, part) => samples.Read(part, counter), options);
        }

        return counts;
    }

    [MethodImpl(Hot)]
    private void Summarize()
    {
        long[] counts = Histogram;
        int lowest = counts.AsSpan().IndexOfAnyExcept(0);
        int highest = counts.AsSpan().LastIndexOfAnyExcept(0);
        if (lowest < 0)
        {
            return;
        }

        long count = 0;
        long sum = 0;
        for (int level = lowest; level <= highest; level++)
        {
            count += counts[level];
            sum += level * counts[level];
        }

        double mean = (double)sum / count;
        double squares = 0;
        for (int level = lowest; level <= highest; level++)
        {
            squares += (level - mean) * (level - mean) * counts[level];
        }

        Count = count;
        Minimum = lowest;
        Maximum = highest;
        Mean = mean;
        StandardDeviation = Math.Sqrt(squares / count);
    }
}
