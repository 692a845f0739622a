using OrderFilters.Commands.Batches.Planning;
using OrderFilters.Commands.Batches.Workers;
using OrderFilters.Commands.Reporting;

namespace OrderFilters.Commands.Batches;

/// <summary>The part of a batch that stays on the cmdlet's thread: it hands the files out, and emits their results in order.</summary>
/// <param name="command">The cmdlet.</param>
/// <param name="work">What is done with each file.</param>
/// <param name="startWorkers">Starts the workers for so many files. A batch with nothing to do never calls it.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class BatchRun(PSCmdlet command, FileWork work, Func<int, IBatchWorkers> startWorkers, CancellationToken cancellation)
{
    // How far the others may go on while one long document holds the results back.
    private const int MostPending = 4096;

    private readonly Queue<(BatchItem Item, Task<BatchResult> Outcome, FileLog? Log)> pending = new();
    private BatchResult? firstFailure;
    private int failures;
    private int results;

    public void Run(List<BatchItem> items)
    {
        List<BatchItem> toDo = items.FindAll(item => item.Name is not null);
        var progress = new BatchProgress(command, toDo.Count, toDo.Sum(item => item.Result.SourceBytes ?? 0));
        WorkQueue? queue = null;
        try
        {
            foreach (BatchItem item in items)
            {
                if (item.Name is null)
                {
                    pending.Enqueue((item, Task.FromResult(item.Result), null));
                }
                else if (command.ShouldProcess(item.Result.Target, $"Write {item.Result.Source}"))
                {
                    queue ??= new WorkQueue(startWorkers(toDo.Count), work, toDo.Count, cancellation);
                    var log = new FileLog();
                    pending.Enqueue((item, queue.Add(item, log, progress.Finish), log));
                }

                while (pending.Count > MostPending || (pending.Count > 0 && pending.Peek().Outcome.IsCompleted))
                {
                    EmitNext(progress);
                }
            }

            while (pending.Count > 0)
            {
                EmitNext(progress);
            }
        }
        finally
        {
            queue?.Dispose();
        }

        progress.Close();
        ReportFailures();
    }

    private void EmitNext(BatchProgress progress)
    {
        (BatchItem item, Task<BatchResult> outcome, FileLog? log) = pending.Dequeue();
        do
        {
            progress.Show(item.Result.Source);
        }
        while (Task.WaitAny([outcome], BatchProgress.MillisecondsBetweenRecords, cancellation) < 0);

        BatchResult result = outcome.GetAwaiter().GetResult();
        log?.Verbose.ForEach(command.WriteVerbose);
        log?.Information.ForEach(command.WriteInformation);
        foreach (string warning in result.Warnings)
        {
            bool namesFile = warning.StartsWith(result.Source, StringComparison.Ordinal) || warning.StartsWith(Path.GetDirectoryName(result.Target)!, StringComparison.Ordinal);
            command.WriteWarning(namesFile ? warning : $"{result.Source}: {warning}");
        }

        results++;
        if (result.Status == BatchStatus.Failed)
        {
            firstFailure ??= result;
            failures++;
        }

        command.WriteObject(result);
    }

    private void ReportFailures()
    {
        if (firstFailure is { } first)
        {
            string message = $"{failures:N0} of {results:N0} file(s) failed. Their results have the status Failed. "
                + $"{(failures > 1 ? "The first" : "It")} is {first.Source} ({first.ErrorId}): {first.Message}";
            command.WriteError(Errors.OfItem(new CommandException(ErrorId.BatchIncomplete, message), null));
        }
    }
}
