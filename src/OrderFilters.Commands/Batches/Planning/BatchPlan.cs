using System.Text.RegularExpressions;
using OrderFilters.Commands.Files;
using OrderFilters.Commands.Reporting;

namespace OrderFilters.Commands.Batches.Planning;

/// <summary>One file of a batch.</summary>
/// <param name="Result">Its result: the final one, or for a file that is still to do the one that it hopes for.</param>
/// <param name="Name">The target that a file still to do gets, before any frame number; null for all others.</param>
internal sealed record BatchItem(BatchResult Result, string? Name = null)
{
    /// <summary>Gets whether the target may be replaced.</summary>
    public bool Overwrite { get; init; }

    /// <summary>Gets the time that the target is to bear, if not that of its writing.</summary>
    public DateTime? Timestamp { get; init; }
}

/// <summary>Decides for each file, before any is worked on, where it goes and whether there is anything to do.</summary>
internal sealed partial class BatchPlan(ExportTargets targets, CancellationToken cancellation)
{
    // FAT and some shares keep times in steps of this length.
    private static readonly TimeSpan CoarsestClock = TimeSpan.FromSeconds(2);

    public bool Force { get; init; }

    public bool Update { get; init; }

    public bool KeepTimestamp { get; init; }

    public bool SplitFrames { get; init; }

    /// <summary>Plans the files, in their order. Results of earlier runs are no sources: they are only shown to <paramref name="skip"/>.</summary>
    public List<BatchItem> Make(List<SourceFile> sources, Action<string> skip)
    {
        List<BatchItem> named = sources.ConvertAll(Name);

        // Only a source inside the destination can be another's result.
        bool[] inDestination = InDestination(sources);
        var results = new FileRegister();
        foreach (BatchItem item in inDestination.Contains(true) ? named : [])
        {
            if (item.Name is not null && (SplitFrames || !RealFiles.AreSame(item.Name, item.Result.Source)))
            {
                results.Add(item.Name, item.Result.Source);
            }
        }

        var items = new List<BatchItem>(named.Count);
        for (int i = 0; i < named.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            string source = sources[i].Path;
            if (inDestination[i] && (IsResult(source, results) || targets.IsOwnOutput(source)))
            {
                skip(source);
            }
            else
            {
                items.Add(named[i].Name is null ? named[i] : Decide(named[i]));
            }
        }

        return items;
    }

    [GeneratedRegex(@"-\d{3,}(?=\.\w+$)")]
    private static partial Regex FrameNumber();

    // The length and the times of a link are those of what it leads to.
    private static FileInfo? Find(string path)
    {
        try
        {
            var file = new FileInfo(path);
            file = file.Exists && file.Attributes.HasFlag(FileAttributes.ReparsePoint) ? new FileInfo(RealFiles.Resolve(path)) : file;
            return file.Exists ? file : null;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private bool IsResult(string source, FileRegister results) =>
        SplitFrames ? FrameNumber().IsMatch(source) && results.Find(FrameNumber().Replace(source, "")) is not null : results.Find(source) is not null;

    private bool[] InDestination(List<SourceFile> sources)
    {
        var byFolder = new Dictionary<string, bool>();
        return [.. sources.Select(source => source.Fault is null && IsInside(source.Path))];

        bool IsInside(string path)
        {
            string folder = Path.GetDirectoryName(path) ?? path;
            return byFolder.TryGetValue(folder, out bool known) ? known : byFolder[folder] = RealFiles.IsInside(path, targets.Folder!);
        }
    }

    private BatchItem Name(SourceFile source)
    {
        cancellation.ThrowIfCancellationRequested();
        var result = new BatchResult(source.Path, null, BatchStatus.Ignored) { SourceBytes = source.Fault is null ? Find(source.Path)?.Length : null };
        try
        {
            if (source.Fault is not null || result.SourceBytes is null)
            {
                throw source.Fault ?? new CommandException(ErrorId.FileNotFound, "There is no such file or folder.");
            }

            if (!Codecs.CanWrite(source.Path) && !Codecs.HasImageContent(source.Path))
            {
                return new BatchItem(result);
            }

            var naming = new ExportTargets { Folder = targets.Folder, RelativeTo = targets.RelativeTo ?? source.Root, Suffix = targets.Suffix, Extension = targets.Extension };
            string name = naming.NameFor(source.Path);
            string first = SplitFrames ? ExportTargets.OfFrame(name, 0) : name;
            return new BatchItem(new BatchResult(source.Path, first, BatchStatus.Written) { SourceBytes = result.SourceBytes }, name);
        }
        catch (CommandException exception)
        {
            return new BatchItem(Failures.Of(result, exception));
        }
    }

    private BatchItem Decide(BatchItem item)
    {
        BatchResult result = item.Result;
        try
        {
            // Even if the target exists: it is then the other file's result, and this one was never done.
            targets.Take(result.Target!, result.Source);
        }
        catch (CommandException exception)
        {
            return new BatchItem(Failures.Of(result, exception));
        }

        DateTime? changed = Update || KeepTimestamp ? Find(result.Source)?.LastWriteTimeUtc : null;
        FileInfo? existing = Force ? null : Find(result.Target!);
        bool isStale = Update && changed - existing?.LastWriteTimeUtc > (KeepTimestamp && existing?.LastWriteTimeUtc.Ticks % TimeSpan.TicksPerSecond == 0 ? CoarsestClock : TimeSpan.Zero);
        return existing is null || isStale
            ? item with { Overwrite = Force || isStale, Timestamp = KeepTimestamp ? changed : null }
            : new BatchItem(result with { Status = BatchStatus.Exists, TargetBytes = existing.Length });
    }
}
