namespace OrderFilters.Commands.Files;

/// <summary>How a command reads files.</summary>
internal sealed record ReadSettings
{
    public static ReadSettings Default { get; } = new();

    /// <summary>Gets the most pixels over all frames; null for the default limits.</summary>
    public long? MaximumPixels { get; init; }

    public bool Raw { get; init; }

    public double? NoData { get; init; }

    /// <summary>Gets the most threads; 0 means one for each core.</summary>
    public int Threads { get; init; }
}
