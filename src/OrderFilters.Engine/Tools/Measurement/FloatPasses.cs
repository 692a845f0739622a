using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tools.Measurement;

/// <summary>What a first look at floats finds. The count includes the missing ones.</summary>
internal readonly record struct FloatTotals(long Count, long Missing, double Sum, double Lowest, double Highest, double LowestFinite, double HighestFinite)
{
    public FloatTotals With(FloatTotals other) => new(
        Count + other.Count,
        Missing + other.Missing,
        Sum + other.Sum,
        Math.Min(Lowest, other.Lowest),
        Math.Max(Highest, other.Highest),
        Math.Min(LowestFinite, other.LowestFinite),
        Math.Max(HighestFinite, other.HighestFinite));
}

/// <summary>One thread's passes over floats. Its counts are those of the bins.</summary>
internal abstract class FloatPasses : ICounter
{
    public static FloatPasses Create(float noData, FloatBins bins, double mean, Scratch scratch, VectorWidth width) =>
        Specialization.ForNumbers<double, FloatPasses>(width, new Factory(noData, bins, mean, scratch));

    public abstract FloatTotals Total(SampleStretches samples, int part);

    /// <summary>Counts a part's samples into the bins, and gives the sum of their squared distances from the mean.</summary>
    public abstract double Spread(SampleStretches samples, int part);

    public abstract void AddTo(long[] totals);

    private sealed class Factory(float noData, FloatBins bins, double mean, Scratch scratch) : INumberKernelFactory<FloatPasses>
    {
        FloatPasses INumberKernelFactory<FloatPasses>.Create<T, TV>() => new FloatPasses<T, TV>(noData, bins, mean, scratch);
    }
}

/// <summary>The passes in lanes of doubles. Each column of a piece has a sum of its own, so that the order of the additions is the same at any vector width.</summary>
internal sealed unsafe class FloatPasses<T, TV>(float noData, FloatBins bins, double mean, Scratch scratch) : FloatPasses, IStretchReader<float>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    private const int PieceLength = 512;

    private readonly T* sums = scratch.Take<T>(PieceLength);
    private readonly float* padded = scratch.Take<float>(PieceLength);
    private readonly ushort* binNumbers = scratch.Take<ushort>(PieceLength);
    private readonly WordCounter counter = new(FloatBins.Count + 1, scratch);
    private bool isFirstPass;
    private long count;
    private long present;
    private TV lowest;
    private TV highest;
    private TV lowestFinite;
    private TV highestFinite;

    private static TV Infinity { [MethodImpl(Inline)] get => Lanes<T, TV>.Of(double.PositiveInfinity); }

    private static TV NegativeInfinity { [MethodImpl(Inline)] get => Lanes<T, TV>.Of(double.NegativeInfinity); }

    public override FloatTotals Total(SampleStretches samples, int part)
    {
        isFirstPass = true;
        count = present = 0;
        lowest = lowestFinite = Infinity;
        highest = highestFinite = NegativeInfinity;
        double sum = SumOver(samples, part);
        return new FloatTotals(count, count - present, sum, Fold(lowest, Math.Min), Fold(highest, Math.Max), Fold(lowestFinite, Math.Min), Fold(highestFinite, Math.Max));
    }

    public override double Spread(SampleStretches samples, int part)
    {
        isFirstPass = false;
        return SumOver(samples, part);
    }

    public override void AddTo(long[] totals) => counter.AddTo(totals);

    [MethodImpl(Hot)]
    public void Read(float* samples, int count)
    {
        this.count += count;
        for (int start = 0; start < count; start += PieceLength)
        {
            int length = Math.Min(PieceLength, count - start);
            float* piece = samples + start;
            if (length % TV.Count != 0)
            {
                // The last vector is made up with missing samples.
                new Span<float>(piece, length).CopyTo(new Span<float>(padded, length));
                new Span<float>(padded + length, TV.Count - length % TV.Count).Fill(float.NaN);
                piece = padded;
            }

            if (isFirstPass)
            {
                AddToTotals(piece, length);
            }
            else
            {
                AddToSpread(piece, length);
            }
        }
    }

    private static double Fold(TV vector, Func<double, double, double> combine)
    {
        double* lanes = (double*)&vector;
        double result = lanes[0];
        for (int lane = 1; lane < TV.Count; lane++)
        {
            result = combine(result, lanes[lane]);
        }

        return result + 0.0;
    }

    [MethodImpl(Inline)]
    private static TV Load(float* samples, TV noData, bool hasNoData)
    {
        TV sample = TV.LoadFrom(samples);
        return hasNoData ? TV.IfLess(sample, noData, sample, TV.IfLess(noData, sample, sample, Lanes<T, TV>.Of(double.NaN))) : sample;
    }

    [MethodImpl(Hot)]
    private double SumOver(SampleStretches samples, int part)
    {
        var columns = new Span<double>(sums, PieceLength);
        columns.Clear();
        samples.Read(part, this);
        double sum = 0;
        foreach (double column in columns)
        {
            sum += column;
        }

        return sum;
    }

    [MethodImpl(Hot)]
    private void AddToTotals(float* samples, int length)
    {
        T* columns = sums;
        bool hasNoData = !float.IsNaN(noData);
        TV missing = Lanes<T, TV>.Of(noData);
        TV low = lowestFinite;
        TV high = highestFinite;
        int found = 0;
        for (nint x = 0; x < length; x += TV.Count)
        {
            TV sample = Load(samples + x, missing, hasNoData);
            TV size = Lanes<T, TV>.Abs(sample);
            int finite = BitOperations.PopCount(TV.LessBits(size, Infinity));
            found += finite;
            if (finite == TV.Count)
            {
                low = TV.Min(low, sample);
                high = TV.Max(high, sample);
                TV.Store(TV.Load(columns + x) + sample, columns + x);
                continue;
            }

            found += BitOperations.PopCount(TV.LessBits(Lanes<T, TV>.Of(double.MaxValue), size));
            low = TV.Min(low, TV.IfLess(size, Infinity, sample, Infinity));
            high = TV.Max(high, TV.IfLess(size, Infinity, sample, NegativeInfinity));
            lowest = TV.IfLess(sample, lowest, sample, lowest);
            highest = TV.IfLess(highest, sample, sample, highest);
            TV.Store(TV.Load(columns + x) + Lanes<T, TV>.IfPresent(sample, sample), columns + x);
        }

        present += found;
        lowestFinite = low;
        highestFinite = high;
        lowest = TV.Min(lowest, low);
        highest = TV.Max(highest, high);
    }

    [MethodImpl(Hot)]
    private void AddToSpread(float* samples, int length)
    {
        T* columns = sums;
        ushort* numbers = binNumbers;
        bool hasNoData = !float.IsNaN(noData);
        TV missing = Lanes<T, TV>.Of(noData);
        TV centre = Lanes<T, TV>.Of(mean);
        TV start = Lanes<T, TV>.Of(bins.Start);
        TV binsInUnit = Lanes<T, TV>.Of(bins.BinsInUnit);
        for (nint x = 0; x < length; x += TV.Count)
        {
            TV sample = Load(samples + x, missing, hasNoData);
            TV distance = Lanes<T, TV>.IfPresent(sample, sample - centre);
            TV.Store(TV.Load(columns + x) + distance * distance, columns + x);
            TV.StoreAs(FloatBins.Of<T, TV>(sample, start, binsInUnit), numbers + x);
        }

        counter.Read(numbers, length);
    }
}
