using System.Collections.Concurrent;
using OrderFilters.Commands.Batches.Planning;
using OrderFilters.Commands.Batches.Workers;

namespace OrderFilters.Commands.Batches;

/// <summary>A thread for each worker, which takes files in the order in which they were added. Disposing it stops them.</summary>
internal sealed class WorkQueue : IDisposable
{
    // A script block can be stuck in a call that nothing interrupts. Such a thread has no file open, and is left behind.
    private static readonly TimeSpan LongestStop = TimeSpan.FromSeconds(10);

    // As much as PowerShell gives its own pipelines.
    private const int StackBytes = 10 << 20;

    private readonly BlockingCollection<Action> waiting = [];
    private readonly CancellationTokenSource stop;
    private readonly IBatchWorkers workers;
    private readonly FileWork work;
    private readonly Thread[] threads;
    private int unfinished;

    /// <summary>Takes over the workers, for so many files.</summary>
    public WorkQueue(IBatchWorkers workers, FileWork work, int files, CancellationToken cancellation)
    {
        this.workers = workers;
        this.work = work;
        unfinished = files;
        stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        threads = [.. Enumerable.Range(0, workers.Count).Select(_ => new Thread(Serve, StackBytes) { IsBackground = true, Name = "OrderFilters batch" })];
        Array.ForEach(threads, thread => thread.Start());
    }

    /// <summary>Adds a file. The task is cancelled if the batch is stopped first.</summary>
    public Task<BatchResult> Add(BatchItem item, FileLog log, Action<BatchResult> finished)
    {
        var outcome = new TaskCompletionSource<BatchResult>();
        waiting.Add(() =>
        {
            try
            {
                stop.Token.ThrowIfCancellationRequested();

                // Files side by side share the cores. The last few get more each.
                int share = Environment.ProcessorCount / Math.Clamp(Volatile.Read(ref unfinished), 1, threads.Length);
                BatchResult result = work.Do(item, workers, share == Environment.ProcessorCount ? 0 : Math.Max(1, share), log, stop.Token);
                Interlocked.Decrement(ref unfinished);
                finished(result);
                outcome.SetResult(result);
            }
            catch (OperationCanceledException)
            {
                outcome.SetCanceled();
            }
        });
        return outcome.Task;
    }

    public void Dispose()
    {
        stop.Cancel();
        waiting.CompleteAdding();
        if (Array.TrueForAll(threads, thread => thread.Join(LongestStop)))
        {
            workers.Dispose();
            waiting.Dispose();
            stop.Dispose();
        }
    }

    private void Serve()
    {
        foreach (Action file in waiting.GetConsumingEnumerable())
        {
            file();
        }
    }
}
