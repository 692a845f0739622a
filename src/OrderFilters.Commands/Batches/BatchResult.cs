using System.Collections.ObjectModel;

namespace OrderFilters;

/// <summary>What a batch did with one file.</summary>
public enum BatchStatus
{
    /// <summary>The result was written.</summary>
    Written,

    /// <summary>The target was there already, so the file was not read.</summary>
    Exists,

    /// <summary>The script block returned no image.</summary>
    Dropped,

    /// <summary>Neither the file's content nor its extension is an image's.</summary>
    Ignored,

    /// <summary>Nothing was written. The error id and the message say why.</summary>
    Failed,
}

/// <summary>The outcome for one file of a batch.</summary>
public sealed record BatchResult
{
    internal BatchResult(string source, string? target, BatchStatus status)
    {
        Source = source;
        Target = target;
        Status = status;
    }

    /// <summary>Gets the full path of the file.</summary>
    public string Source { get; }

    /// <summary>Gets the full path of its result, or of the first one under -SplitFrames; null if it has none.</summary>
    public string? Target { get; }

    /// <summary>Gets what became of the file.</summary>
    public BatchStatus Status { get; internal init; }

    /// <summary>Gets the error id of a failure, without the cmdlet's name.</summary>
    public string? ErrorId { get; internal init; }

    /// <summary>Gets the cause of a failure, in plain words.</summary>
    public string? Message { get; internal init; }

    /// <summary>Gets the warnings of reading, filtering and writing. As text, as in a CSV file, they make one line.</summary>
    public IReadOnlyList<string> Warnings { get; private init; } = WarningList.None;

    /// <summary>Gets the length of the source file; null if it could not be found.</summary>
    public long? SourceBytes { get; internal init; }

    /// <summary>Gets the length of what was written or was there already; otherwise null.</summary>
    public long? TargetBytes { get; internal init; }

    /// <summary>Gets how long the work on this file took.</summary>
    public double Seconds { get; internal init; }

    /// <summary>Gives the status, the source and any message.</summary>
    public override string ToString() => Message is null ? $"{Status}: {Source}" : $"{Status}: {Source}: {Message}";

    internal BatchResult WithWarnings(List<string> warnings) => warnings.Count == 0 ? this : this with { Warnings = new WarningList([.. warnings]) };

    /// <summary>Makes this a failure. The message loses the source's path, which has a column of its own.</summary>
    internal BatchResult Failed(string errorId, string message) => this with
    {
        Status = BatchStatus.Failed,
        ErrorId = errorId,
        Message = message.StartsWith($"{Source}: ", StringComparison.Ordinal) ? message[(Source.Length + 2)..] : message,
    };

    // Export-Csv would write an array's type name.
    private sealed class WarningList(string[] warnings) : ReadOnlyCollection<string>(warnings)
    {
        public static WarningList None { get; } = new([]);

        public override string ToString() => string.Join(" | ", this);
    }
}
