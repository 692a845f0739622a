namespace OrderFilters.Formats.Common.Writing;

internal sealed record WriteOptions
{
    /// <summary>Gets the quality of lossy codings, from 1 to 100. Without it, WebP is lossless and JPEG takes 95.</summary>
    public int? Quality { get; init; }

    public FileCompression Compression { get; init; }

    /// <summary>Gets how many pixels share a chroma sample in JPEG.</summary>
    public (int Across, int Down)? Subsampling { get; init; }

    /// <summary>Gets whether to leave all metadata out, without warnings. The resolution and an animation's timing stay.</summary>
    public bool NoMetadata { get; init; }

    /// <summary>Gets the most threads; 0 means one for each core.</summary>
    public int Threads { get; init; }

    public bool Overwrite { get; init; }

    /// <summary>Gets what is told of each loss, on the calling thread and before the file takes its name. If it throws, nothing is written.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>Gets what is told of a setting that can do nothing, which is no loss. Without it, <see cref="Warn"/> is told.</summary>
    public Action<string>? Remark { get; init; }

    public CancellationToken Cancellation { get; init; }
}
