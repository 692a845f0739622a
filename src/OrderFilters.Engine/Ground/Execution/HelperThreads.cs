using System.Diagnostics;

namespace OrderFilters.Ground.Execution;

/// <summary>
/// The threads that help a filter. On the runtime's pool, a filter of a millisecond often ran alone: its threads
/// sleep at once in a busy host, and wake late or on the caller's own core. These stay awake between close calls.
/// </summary>
internal static class HelperThreads
{
    private const int IdleMilliseconds = 20_000;

    private static readonly long AwakeTicks = Stopwatch.Frequency / 2000;
    private static readonly object Gate = new();
    private static readonly List<Action> Offers = [];
    private static volatile int offerCount;
    private static int threads;

    /// <summary>Offers work to up to so many threads. All callers share as many as the largest one asks for.</summary>
    public static void Offer(Action work, int helpers, int alreadyOffered = 0)
    {
        lock (Gate)
        {
            // Threads first: should one fail to start, no work has begun behind the caller's back.
            for (; threads < alreadyOffered + helpers; threads++)
            {
                new Thread(Serve) { IsBackground = true, Name = "OrderFilters helper" }.UnsafeStart();
            }

            for (int i = 0; i < helpers; i++)
            {
                Offers.Add(work);
                Monitor.Pulse(Gate);
            }

            offerCount = Offers.Count;
        }
    }

    /// <summary>Takes back what no thread has begun, so that the list keeps no image alive.</summary>
    public static void Withdraw(Action work)
    {
        lock (Gate)
        {
            while (Offers.Remove(work))
            {
                offerCount = Offers.Count;
            }
        }
    }

    private static void Serve()
    {
        while (ServeOne())
        {
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool ServeOne()
    {
        for (long until = Stopwatch.GetTimestamp() + AwakeTicks; offerCount == 0 && Stopwatch.GetTimestamp() < until;)
        {
            Thread.SpinWait(4);
        }

        Action work;
        lock (Gate)
        {
            while (Offers.Count == 0)
            {
                if (!Monitor.Wait(Gate, IdleMilliseconds) && Offers.Count == 0)
                {
                    threads--;
                    return false;
                }
            }

            work = Offers[0];
            Offers.RemoveAt(0);
            offerCount = Offers.Count;
        }

        work();
        return true;
    }
}
