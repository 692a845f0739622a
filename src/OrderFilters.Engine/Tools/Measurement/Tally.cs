using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Tools.Measurement;

/// <summary>One thread's counts, which are narrow so that they stay in the cache.</summary>
internal interface ICounter
{
    /// <summary>Adds the counts to the totals.</summary>
    void AddTo(long[] totals);
}

/// <summary>Counts on all threads.</summary>
internal static class Tally
{
    // No count of 32 bits can overflow within these.
    private const int MostPartsInShare = int.MaxValue / SampleStretches.MostSamplesInPart;

    /// <summary>Has each part counted by its thread's counter, and adds the counters to the totals.</summary>
    public static void Run<TCounter>(int parts, long[] totals, Func<Scratch, TCounter> newCounter, Action<TCounter, int> count, FilterOptions options)
        where TCounter : ICounter
    {
        int taken = 0;
        var gate = new Lock();

        // A share is all the parts that a thread gets to, so that it adds its counts up itself, beside the others.
        void CountShare(int share)
        {
            if (Volatile.Read(ref taken) >= parts)
            {
                return;
            }

            using var scratch = new Scratch();
            TCounter counter = newCounter(scratch);
            for (int done = 0; done < MostPartsInShare && Interlocked.Increment(ref taken) - 1 is int part && part < parts; done++)
            {
                options.Cancellation.ThrowIfCancellationRequested();
                count(counter, part);
            }

            lock (gate)
            {
                counter.AddTo(totals);
            }
        }

        int shares = Math.Min(options.Threads, parts) + parts / MostPartsInShare;
        Workers.Run(shares, options.Threads, _ => CountShare, null, options.Cancellation);
    }
}
