namespace OrderFilters.Commands.Batches;

/// <summary>A batch's progress bar. The time left goes by the bytes of the files that need work, since those that are done cost nothing.</summary>
internal sealed class BatchProgress(PSCmdlet command, int files, long bytes)
{
    public const int MillisecondsBetweenRecords = 200;

    private const int QuietMilliseconds = 500;

    // Even the smallest file takes about as long as this many bytes of a large one.
    private const long BytesForEachFile = 20_000;

    // Far above the ids that scripts give their own bars, and below those of the filters'.
    private static int lastId = 1 << 19;

    private readonly int id = Interlocked.Increment(ref lastId);
    private readonly long start = Environment.TickCount64;
    private readonly Lock gate = new();
    private long lastRecord;
    private long lastFinish;
    private long bytesDone;
    private int filesDone;
    private int failed;

    /// <summary>Counts a file, from any thread.</summary>
    public void Finish(BatchResult result)
    {
        lock (gate)
        {
            filesDone++;
            failed += result.Status == BatchStatus.Failed ? 1 : 0;
            bytesDone += (result.SourceBytes ?? 0) + BytesForEachFile;
            lastFinish = Environment.TickCount64;
        }
    }

    /// <summary>Shows the bar, if it is time to.</summary>
    public void Show(string source)
    {
        long now = Environment.TickCount64;
        if (files > 0 && now - start >= QuietMilliseconds && now - lastRecord >= MillisecondsBetweenRecords)
        {
            lastRecord = now;
            command.WriteProgress(Describe(source, now));
        }
    }

    public void Close()
    {
        if (lastRecord != 0)
        {
            command.WriteProgress(new ProgressRecord(id, command.MyInvocation.MyCommand.Name, "Done") { RecordType = ProgressRecordType.Completed });
        }
    }

    private ProgressRecord Describe(string source, long now)
    {
        lock (gate)
        {
            double share = Math.Min(1, (double)bytesDone / (bytes + files * BytesForEachFile));
            string status = $"{filesDone:N0} of {files:N0} files{(failed > 0 ? $", {failed:N0} failed" : "")}: {Path.GetFileName(source)}";
            return new ProgressRecord(id, command.MyInvocation.MyCommand.Name, status)
            {
                PercentComplete = (int)(100 * share),
                SecondsRemaining = filesDone == 0 ? -1 : (int)Math.Clamp(Math.Ceiling(((lastFinish - start) / share - (now - start)) / 1000), 0, int.MaxValue),
            };
        }
    }
}
