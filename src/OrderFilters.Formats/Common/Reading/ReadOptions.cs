namespace OrderFilters.Formats.Common.Reading;

internal sealed record ReadOptions
{
    public const long DefaultFramePixels = 1_000_000_000;
    public const long DefaultFilePixels = 50_000_000_000;

    /// <summary>Gets the most pixels that an image may have, over all its frames. Without it, the two defaults hold.</summary>
    public long? MaximumPixels { get; init; }

    /// <summary>Gets whether to give the stored numbers: palette indices, and counts that are neither scaled nor inverted.</summary>
    public bool Raw { get; init; }

    /// <summary>Gets the value of missing samples, in place of the file's own.</summary>
    public double? NoData { get; init; }

    /// <summary>Gets the most threads; 0 means one for each core.</summary>
    public int Threads { get; init; }

    /// <summary>Gets what is told, on the calling thread, of anything that was not kept exactly.</summary>
    public Action<string>? Warn { get; init; }

    public CancellationToken Cancellation { get; init; }
}
