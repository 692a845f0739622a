using System.Runtime.Intrinsics;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Tools.Measurement;

/// <summary>Counts how often each 16-bit value occurs.</summary>
/// <param name="values">The number of values, from 0, that can occur.</param>
/// <param name="scratch">Holds the counts.</param>
internal sealed unsafe class WordCounter(int values, Scratch scratch) : ICounter, IStretchReader<ushort>
{
    private const int WordsAtOnce = 16;

    public uint* Counts { get; } = scratch.TakeZeroed<uint>(values);

    [MethodImpl(Hot)]
    public void Read(ushort* samples, int count)
    {
        uint* counts = Counts;
        ushort* end = samples + count;
        for (; samples + WordsAtOnce <= end; samples += WordsAtOnce)
        {
            // In flat areas and fine patterns, each step of a count would have to wait for the one before.
            var firstTwo = Vector128.Create(*(uint*)samples);
            if (((Vector128.Load((uint*)samples) ^ firstTwo) | (Vector128.Load((uint*)samples + 4) ^ firstTwo)) == Vector128<uint>.Zero)
            {
                counts[samples[0]] += WordsAtOnce / 2;
                counts[samples[1]] += WordsAtOnce / 2;
                continue;
            }

            CountFour(samples, counts);
            CountFour(samples + 4, counts);
            CountFour(samples + 8, counts);
            CountFour(samples + 12, counts);
        }

        for (; samples < end; samples++)
        {
            counts[*samples]++;
        }
    }

    [MethodImpl(Hot)]
    public void AddTo(long[] totals)
    {
        uint* counts = Counts;
        for (int value = 0; value < totals.Length; value++)
        {
            totals[value] += counts[value];
        }
    }

    [MethodImpl(Inline)]
    private static void CountFour(ushort* samples, uint* counts)
    {
        counts[(nuint)samples[0]]++;
        counts[(nuint)samples[1]]++;
        counts[(nuint)samples[2]]++;
        counts[(nuint)samples[3]]++;
    }
}
