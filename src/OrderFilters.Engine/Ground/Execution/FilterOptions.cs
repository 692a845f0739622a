using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters;

/// <summary>The settings that all filters share.</summary>
public sealed record FilterOptions
{
    /// <summary>Gets what the window sees outside the image; null takes the filter's own default.</summary>
    public BorderMode? Border { get; init; }

    /// <summary>Gets the sample outside the image under <see cref="BorderMode.Constant"/>.</summary>
    public double BorderValue { get; init; }

    /// <summary>Gets whether a per-channel filter treats alpha like the other channels. Otherwise it passes through.</summary>
    public bool IncludeAlpha { get; init; }

    /// <summary>Gets the most threads to use; 0 means one for each core. The result never depends on it.</summary>
    public int ThreadCount { get; init; }

    /// <summary>Gets the token that stops the filter.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Gets what is told the fraction done, on the calling thread.</summary>
    internal Action<double>? Progress { get; init; }

    /// <summary>Gets what is told the algorithm chosen, on the calling thread.</summary>
    internal Action<string>? Explain { get; init; }

    /// <summary>Gets what is told of a setting that can do nothing, or of a result that may surprise, on the calling thread.</summary>
    internal Action<string>? Warn { get; init; }

    /// <summary>Gets what keeps a loss for the export to tell, where nobody is left to warn.</summary>
    internal Action<Loss>? NoteLoss { get; init; }

    /// <summary>Gets the number that the image's first frame has in its document, when that is filtered a page at a time.</summary>
    internal int FirstFrame { get; init; }

    internal VectorWidth VectorWidth { get; init; } = Simd.Widest;

    internal int Threads => Math.Min(ThreadCount == 0 ? Environment.ProcessorCount : ThreadCount, 1024);

    /// <summary>Makes the options for one of a filter's equal steps, whose progress is that share of the whole.</summary>
    internal FilterOptions Part(int step, int steps) =>
        Progress is { } report ? this with { Progress = fraction => report((step + fraction) / steps) } : this;
}
