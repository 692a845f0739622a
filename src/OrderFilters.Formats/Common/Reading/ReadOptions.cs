namespace OrderFilters.Formats.Common.Reading;

internal sealed record ReadOptions
{
    public const long DefaultMaximumPixels = 1_000_000_000;

    /// <summary>Gets the most pixels that an image may have, over all its frames.</summary>
    public long MaximumPixels { get; init; } = DefaultMaximumPixels;

    /// <summary>Gets what is told, on the calling thread, of anything that was not kept exactly.</summary>
    public Action<string>? Warn { get; init; }

    public CancellationToken Cancellation { get; init; }
}
