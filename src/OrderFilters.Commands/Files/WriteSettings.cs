namespace OrderFilters.Commands.Files;

/// <summary>How a command writes files.</summary>
internal sealed record WriteSettings
{
    public int? Quality { get; init; }

    public FileCompression Compression { get; init; }

    /// <summary>Gets JPEG's subsampling: 420, 422 or 444.</summary>
    public int? Subsampling { get; init; }

    public bool NoMetadata { get; init; }

    public bool Overwrite { get; init; }

    /// <summary>Gets the most threads; 0 means one for each core.</summary>
    public int Threads { get; init; }

    /// <summary>Gets what is told of a setting that can do nothing, where that must be told apart from a loss.</summary>
    public Action<string>? Remark { get; init; }
}
