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

    /// <summary>Gets whether a crop has taken anything, from any side.</summary>
    public bool IsCropped { get; init; }

    /// <summary>Gets whether a threshold made the samples, so that they are best stored as 1 bit.</summary>
    public bool IsThresholded { get; init; }

    /// <summary>Gets how the source stored the samples; null if there was none, or a conversion has overruled it.</summary>
    public PageStorage? Storage { get; init; }

    public PageCoding? Coding { get; init; }

    /// <summary>Gets all else that the file held for this page.</summary>
    public CarriedItem[] Items { get; init; } = [];

    /// <summary>Gets what the page held and the frame does not.</summary>
    public Loss[] Losses { get; init; } = [];

    /// <summary>Gets whether the frame is to be written as 1 bit if it is only black and white.</summary>
    public bool PrefersOneBit => IsThresholded || SourceIndex is null || Storage is { Bits: 1 };
}
