using OrderFilters.Tools.Comparison;

namespace OrderFilters.Commands.Checks;

/// <summary>What a check found for one image. Its images are valid only while that image is at hand.</summary>
internal sealed record Finding(FilterImage Image, string? ReferenceFile, bool Passed, string Message)
{
    /// <summary>Gets the image with its reference; null if that could not be had.</summary>
    public ImagePair? Images { get; init; }

    /// <summary>Gets how they differ; null if they could not be compared.</summary>
    public Differences? Differences { get; init; }
}
