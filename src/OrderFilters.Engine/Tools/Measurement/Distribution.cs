using OrderFilters.Ground.Basics;

namespace OrderFilters.Tools.Measurement;

/// <summary>The exact statistics of some samples. It may read them again, so their planes must outlive it.</summary>
internal abstract class Distribution
{
    public long Count { get; protected set; }

    public long Missing { get; protected set; }

    public double Minimum { get; protected set; } = double.NaN;

    public double Maximum { get; protected set; } = double.NaN;

    public double Mean { get; protected set; } = double.NaN;

    public double StandardDeviation { get; protected set; } = double.NaN;

    public long[] Histogram { get; protected set; } = [];

    /// <summary>Measures samples, but for those that are NaN or <paramref name="noData"/>, which their type must hold.</summary>
    public static Distribution Of(SampleStretches samples, double? noData, FilterOptions options) =>
        samples.SampleType == SampleType.Single ? new FloatDistribution(samples, noData, options) : new IntegerDistribution(samples, noData, options);

    public double Percentile(double percentile) => Count == 0 ? double.NaN : At(SortedIndex.OfPercentile(percentile, Count));

    /// <summary>Finds the bin that holds a sorted index, and the index within that bin.</summary>
    [MethodImpl(Hot)]
    protected static (int Bin, long Index) Locate(long[] counts, long index)
    {
        int bin = 0;
        for (; index >= counts[bin]; bin++)
        {
            index -= counts[bin];
        }

        return (bin, index);
    }

    /// <summary>Gets the sample at a sorted index.</summary>
    protected abstract double At(long index);
}
