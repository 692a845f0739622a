namespace OrderFilters.Formats.Common.Writing;

internal sealed record WriteOptions
{
    /// <summary>Gets the quality of JPEG and WebP, from 1 to 100. Without it, WebP is lossless and JPEG takes 95.</summary>
    public int? Quality { get; init; }

    public bool Overwrite { get; init; }

    /// <summary>Gets what is told, on the calling thread, of anything that the format could not hold.</summary>
    public Action<string>? Warn { get; init; }

    public CancellationToken Cancellation { get; init; }
}
