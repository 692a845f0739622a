using OrderFilters.Commands.Files;

namespace OrderFilters.Commands.Batches.Workers;

/// <summary>The runspaces that run a batch's script block, here or on other machines.</summary>
internal interface IBatchWorkers : IDisposable
{
    /// <summary>Gets how many files can be worked on at once.</summary>
    int Count { get; }

    /// <summary>Reads a file and runs the script block on it; null if that returned nothing. Up to <see cref="Count"/> threads may call it.</summary>
    IProcessed? Process(WorkOrder order, CancellationToken cancellation);
}

/// <summary>What the script block made of one file, ready to be written.</summary>
internal interface IProcessed : IDisposable
{
    /// <summary>Gets how many files it makes: one, or under -SplitFrames one for each frame.</summary>
    int FileCount { get; }

    /// <summary>Writes one of them, whole or not at all. If <paramref name="lose"/> throws, nothing is written.</summary>
    void Write(int index, string target, bool overwrite, Action<string> lose, CancellationToken cancellation);
}

/// <summary>One file for a worker.</summary>
/// <param name="Source">The file.</param>
/// <param name="Extension">That of the format to write, with its dot.</param>
/// <param name="Coding">How to write it, and with how many threads.</param>
/// <param name="SplitFrames">Whether each frame makes a file.</param>
/// <param name="Log">Where its messages go.</param>
internal sealed record WorkOrder(string Source, string Extension, WriteSettings Coding, bool SplitFrames, FileLog Log);

/// <summary>The messages about one file. They wait here, because only the cmdlet's own thread may write them.</summary>
internal sealed class FileLog
{
    public List<string> Warnings { get; } = [];

    public List<string> Verbose { get; } = [];

    public List<InformationRecord> Information { get; } = [];

    public void Warn(string message)
    {
        if (!Warnings.Contains(message))
        {
            Warnings.Add(message);
        }
    }
}
