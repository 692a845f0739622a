namespace OrderFilters.Ground.Images;

/// <summary>What travels with one frame through every filter, besides its samples.</summary>
internal sealed record FrameMetadata
{
    public static FrameMetadata None { get; } = new();

    /// <summary>Gets which page of its source file this frame was, from 0; null if it came from no file.</summary>
    public int? SourceIndex { get; init; }

    /// <summary>Gets how many columns crops have taken from the left of the upright source page.</summary>
    public int CropLeft { get; init; }

    /// <summary>Gets how many rows crops have taken from the top of the upright source page.</summary>
    public int CropTop { get; init; }

    /// <summary>Gets whether a threshold made the samples, so that they are best stored as 1 bit.</summary>
    public bool IsThresholded { get; init; }
}
