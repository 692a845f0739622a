namespace OrderFilters.Ground.Images;

/// <summary>What travels with an image through every filter, besides its samples.</summary>
internal sealed record ImageMetadata
{
    public static ImageMetadata None { get; } = new();

    /// <summary>Gets the full path of the source file.</summary>
    public string? Path { get; init; }

    public byte[]? IccProfile { get; init; }

    /// <summary>Gets the EXIF block, from its TIFF header on, with the orientation already reset.</summary>
    public byte[]? Exif { get; init; }

    /// <summary>Gets how often an animation plays; 0 is for ever.</summary>
    public int PlayCount { get; init; }

    /// <summary>Gets the sample value that stands for a missing one, as scripts see the samples.</summary>
    public double? NoData { get; init; }

    /// <summary>Gets the axes of a stack, the slowest first. Their lengths multiply to the frame count. A plain run of frames has none.</summary>
    public ImageAxis[] Axes { get; init; } = [];

    /// <summary>Gets whether the second of two channels, or the fourth of four, is a measurement and not alpha.</summary>
    public bool LastChannelIsData { get; init; }

    /// <summary>Gets whether the frames came from an animation, and so are not pages.</summary>
    public bool IsAnimation { get; init; }

    /// <summary>Gets all else that the file held for the image as a whole.</summary>
    public CarriedItem[] Items { get; init; } = [];

    /// <summary>Gets what the file held and the image does not.</summary>
    public Loss[] Losses { get; init; } = [];
}
