namespace OrderFilters.Commands.Reporting;

/// <summary>One command's progress bar. It appears only for long work, because a record costs more than a small filter.</summary>
internal sealed class ProgressLine(PSCmdlet command)
{
    private const int QuietMilliseconds = 500;
    private const int MillisecondsBetweenRecords = 200;

    // Far above the ids that scripts give their own bars.
    private static int lastId = 1 << 20;

    private readonly int id = Interlocked.Increment(ref lastId);
    private long batchStart;
    private long itemStart;
    private long lastRecord;
    private int files;
    private string? name;
    private bool visible;

    public void StartFile(string path)
    {
        StartImage(Path.GetFileName(path));
        if (files++ == 0)
        {
            batchStart = itemStart;
        }

        Show(batchStart, -1);
    }

    public void StartImage(string? imageName) => (name, itemStart) = (imageName, Environment.TickCount64);

    public void Advance(double fraction) => Show(itemStart, (int)(fraction * 100));

    /// <summary>Takes the bar away, unless it is counting files.</summary>
    public void FinishImage()
    {
        if (files == 0)
        {
            Close();
        }
    }

    public void Close()
    {
        if (visible)
        {
            visible = false;
            command.WriteProgress(new ProgressRecord(id, command.MyInvocation.MyCommand.Name, "Done") { RecordType = ProgressRecordType.Completed });
        }
    }

    private void Show(long start, int percent)
    {
        long now = Environment.TickCount64;
        if (now - start < QuietMilliseconds || now - lastRecord < MillisecondsBetweenRecords)
        {
            return;
        }

        (lastRecord, visible) = (now, true);
        string status = $"{(files > 1 ? $"File {files}: " : "")}{name ?? "image"}{(percent < 0 ? "" : $", {percent}%")}";
        command.WriteProgress(new ProgressRecord(id, command.MyInvocation.MyCommand.Name, status) { PercentComplete = percent });
    }
}
