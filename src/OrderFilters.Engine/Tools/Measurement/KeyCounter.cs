using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tools.Measurement;

/// <summary>A range of float keys, cut into digits: a key's distance from the first, without its lowest <paramref name="Shift"/> bits.</summary>
internal readonly record struct KeyRange(uint First, uint Length, int Shift)
{
    public int Digits => (int)((Length - 1) >> Shift) + 1;
}

/// <summary>Counts the floats in a range by their digit, and passes over all others a vector at a time.</summary>
internal abstract unsafe class KeyCounter(KeyRange range, Scratch scratch) : ICounter, IStretchReader<float>
{
    private readonly WordCounter counter = new(range.Digits, scratch);

    public abstract void Read(float* samples, int count);

    public void AddTo(long[] totals) => counter.AddTo(totals);

    public sealed class Factory(KeyRange range, float noData, Scratch scratch) : IIntegerKernelFactory<KeyCounter>
    {
        KeyCounter IIntegerKernelFactory<KeyCounter>.Create<T, TV>() => new Kernel<T, TV>(range, noData, scratch);
    }

    private sealed class Kernel<T, TV> : KeyCounter
        where T : unmanaged, IBinaryInteger<T>
        where TV : unmanaged, IVector<TV, T>
    {
        private readonly KeyRange range;
        private readonly float noData;

        public Kernel(KeyRange range, float noData, Scratch scratch)
            : base(range, scratch)
        {
            this.range = range;
            this.noData = noData;
        }

        [MethodImpl(Hot)]
        public override void Read(float* samples, int count)
        {
            uint* counts = counter.Counts;
            (uint first, uint length, int shift) = range;
            TV firsts = TV.Of(T.CreateTruncating(first));
            TV lengths = TV.Of(T.CreateTruncating(length));
            for (int x = 0; x < count; x += TV.Count)
            {
                // A key below the first wraps round to a long distance. NaN lies beyond the infinities, and so in no range.
                ulong inside = TV.LessBits(Keys<T, TV>.EncodeNumbers(TV.Load((T*)samples + x)) - firsts, lengths);
                for (; inside != 0; inside &= inside - 1)
                {
                    int at = x + BitOperations.TrailingZeroCount(inside);
                    if (at < count && samples[at] != noData)
                    {
                        counts[(Keys<uint, V1<uint>>.EncodeNumbers(new(((uint*)samples)[at])).Lane - first) >> shift]++;
                    }
                }
            }
        }
    }
}
