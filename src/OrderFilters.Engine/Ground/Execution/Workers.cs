using System.Runtime.ExceptionServices;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Ground.Execution;

/// <summary>
/// Shares numbered items among threads. The calling thread works too, so busy helpers delay nothing,
/// and it never leaves while another thread is still at work, whatever was thrown.
/// Short of memory, fewer threads do the work.
/// </summary>
internal sealed class Workers
{
    // What all threads of one run may take as scratch. Two threads are always allowed.
    private const long MostScratchBytes = 192L << 20;

    private readonly int count;
    private readonly int threads;
    private readonly Action help;
    private readonly List<int> handedBack = [];
    private readonly Func<Scratch, Action<int>> start;
    private readonly CancellationToken cancellation;
    private readonly object gate = new();
    private int taken;
    private int helping;
    private volatile ExceptionDispatchInfo? failure;

    private Workers(int count, int threads, Func<Scratch, Action<int>> start, CancellationToken cancellation)
    {
        this.count = count;
        this.threads = Math.Min(threads, count);
        help = Help;
        this.start = start;
        this.cancellation = cancellation;
    }

    /// <summary>Does items 0 to <paramref name="count"/> - 1.</summary>
    /// <param name="count">The number of items.</param>
    /// <param name="threads">The most threads to use.</param>
    /// <param name="start">Called once on each thread that gets an item; returns what does an item there.</param>
    /// <param name="progress">Told the fraction handed out, on the calling thread only.</param>
    /// <param name="cancellation">Checked before each item.</param>
    public static void Run(int count, int threads, Func<Scratch, Action<int>> start, Action<double>? progress, CancellationToken cancellation)
    {
        var workers = new Workers(count, threads, start, cancellation);
        HelperThreads.Offer(workers.help, Math.Min(workers.threads - 1, 1));
        workers.Work(progress, isCaller: true);
        HelperThreads.Withdraw(workers.help);
        workers.AwaitHelpers();
        workers.failure?.Throw();
        workers.FinishAlone();
    }

    private void Help()
    {
        Interlocked.Increment(ref helping);
        Work(null, isCaller: false);
        lock (gate)
        {
            Interlocked.Decrement(ref helping);
            Monitor.Pulse(gate);
        }
    }

    private void Work(Action<double>? progress, bool isCaller)
    {
        try
        {
            using var scratch = new Scratch();
            Action<int>? doItem = null;
            for (int item; (item = TakeItem()) < count && failure is null;)
            {
                cancellation.ThrowIfCancellationRequested();
                progress?.Invoke((double)item / count);
                doItem ??= TryStart(scratch, item, isCaller);
                if (doItem is null)
                {
                    return;
                }

                doItem(item);
            }
        }
        catch (Exception exception)
        {
            Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
        }
    }

    private int TakeItem() => Interlocked.Increment(ref taken) - 1;

    // A thread that finds no room hands its item back. The caller's scratch tells how many more threads can be afforded.
    private Action<int>? TryStart(Scratch scratch, int item, bool isCaller)
    {
        try
        {
            Action<int> doItem = start(scratch);
            if (isCaller && threads > 2)
            {
                long affordable = MostScratchBytes / Math.Max(1, scratch.Bytes);
                HelperThreads.Offer(help, (int)Math.Min(threads, affordable) - 2, alreadyOffered: 1);
            }

            return doItem;
        }
        catch (InsufficientMemoryException) when (threads > 1)
        {
            lock (gate)
            {
                handedBack.Add(item);
            }

            return null;
        }
    }

    // With the other threads' scratch gone, a shortage is final. What no thread took is done here too.
    private void FinishAlone()
    {
        if (handedBack.Count == 0)
        {
            return;
        }

        using var scratch = new Scratch();
        Action<int> doItem = start(scratch);
        for (int item; (item = TakeItem()) < count;)
        {
            handedBack.Add(item);
        }

        foreach (int item in handedBack)
        {
            cancellation.ThrowIfCancellationRequested();
            doItem(item);
        }
    }

    private void AwaitHelpers()
    {
        // Waking from a real wait takes about as long as a band of a small filter, so spin first.
        for (int spin = 0; spin < 2000 && Volatile.Read(ref helping) > 0; spin++)
        {
            Thread.SpinWait(2);
        }

        lock (gate)
        {
            while (Volatile.Read(ref helping) > 0)
            {
                Monitor.Wait(gate);
            }
        }
    }
}
