using System.Runtime.ExceptionServices;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Ground.Execution;

/// <summary>
/// Shares numbered items among threads. The calling thread works too, so busy helpers delay nothing,
/// and it never leaves while another thread is still at work, whatever was thrown.
/// </summary>
internal sealed class Workers
{
    private readonly int count;
    private readonly Func<Scratch, Action<int>> start;
    private readonly CancellationToken cancellation;
    private readonly object gate = new();
    private int taken;
    private int helping;
    private volatile ExceptionDispatchInfo? failure;

    private Workers(int count, Func<Scratch, Action<int>> start, CancellationToken cancellation)
    {
        this.count = count;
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
        var workers = new Workers(count, start, cancellation);
        Action help = workers.Help;
        HelperThreads.Offer(help, Math.Min(threads, count) - 1);
        workers.Work(progress);
        HelperThreads.Withdraw(help);
        workers.AwaitHelpers();
        workers.failure?.Throw();
    }

    private void Help()
    {
        Interlocked.Increment(ref helping);
        Work(null);
        lock (gate)
        {
            Interlocked.Decrement(ref helping);
            Monitor.Pulse(gate);
        }
    }

    private void Work(Action<double>? progress)
    {
        try
        {
            using var scratch = new Scratch();
            Action<int>? doItem = null;
            for (int item; (item = Interlocked.Increment(ref taken) - 1) < count && failure is null;)
            {
                cancellation.ThrowIfCancellationRequested();
                progress?.Invoke((double)item / count);
                (doItem ??= start(scratch))(item);
            }
        }
        catch (Exception exception)
        {
            Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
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
