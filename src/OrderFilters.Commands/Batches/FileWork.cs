using System.Diagnostics;
using OrderFilters.Commands.Batches.Planning;
using OrderFilters.Commands.Batches.Workers;
using OrderFilters.Commands.Files;
using OrderFilters.Commands.Reporting;

namespace OrderFilters.Commands.Batches;

/// <summary>Takes one file from its source to its target. Safe to call from many threads.</summary>
internal sealed class FileWork(WriteSettings coding, bool splitFrames, bool allowLoss)
{
    /// <summary>Gives the result, whatever goes wrong. Only a stop is thrown.</summary>
    public BatchResult Do(BatchItem item, IBatchWorkers workers, int threads, FileLog log, CancellationToken cancellation)
    {
        long start = Stopwatch.GetTimestamp();
        BatchResult result = item.Result;
        try
        {
            var order = new WorkOrder(result.Source, Path.GetExtension(item.Name!), coding with { Threads = threads }, splitFrames, log);
            using IProcessed? processed = workers.Process(order, cancellation);
            result = processed is null ? result with { Status = BatchStatus.Dropped } : result with { TargetBytes = WriteAll(item, processed, log, cancellation) };
        }
        catch (Exception exception)
        {
            cancellation.ThrowIfCancellationRequested();
            result = Failures.Of(result, exception);
        }

        return result.WithWarnings(log.Warnings) with { Seconds = Math.Round(Stopwatch.GetElapsedTime(start).TotalSeconds, 4) };
    }

    private static void SetTime(string target, DateTime time, FileLog log)
    {
        try
        {
            File.SetLastWriteTimeUtc(RealFiles.Resolve(target), time);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            log.Warn($"{target}: The file is written, but could not be given the time of its source. {exception.Message}");
        }
    }

    private long WriteAll(BatchItem item, IProcessed processed, FileLog log, CancellationToken cancellation)
    {
        var made = new List<string>();
        long bytes = 0;
        try
        {
            // The first frame's file marks the source as done, so it comes last.
            foreach (int index in Enumerable.Range(1, processed.FileCount - 1).Append(0))
            {
                string target = splitFrames ? ExportTargets.OfFrame(item.Name!, index) : item.Name!;
                bool exists = File.Exists(target);

                // Other frames may be there from a run that was stopped.
                if (index == 0 || item.Overwrite || !exists)
                {
                    bool guardsSource = exists && !allowLoss && RealFiles.AreSame(target, item.Result.Source);
                    processed.Write(index, target, item.Overwrite, guardsSource ? loss => Refuse(loss, target) : log.Warn, cancellation);
                    made.AddRange(exists ? [] : [target]);
                    if (item.Timestamp is { } time)
                    {
                        SetTime(target, time, log);
                    }
                }

                bytes += new FileInfo(target).Length;
            }
        }
        catch (Exception) when (!cancellation.IsCancellationRequested)
        {
            made.ForEach(File.Delete);
            throw;
        }

        return bytes;
    }

    private static void Refuse(string loss, string target) => throw new CommandException(
        ErrorId.LossRefused,
        $"The file was not replaced, because that would lose something. {loss.Replace($"{target}: ", "", StringComparison.Ordinal)} Use -AllowLoss, or another -Destination.");
}
