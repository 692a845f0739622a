namespace OrderFilters.Formats.Common.Writing;

/// <summary>What a writer can declare that it has put in the file, besides carried items. The export warns of the rest.</summary>
[Flags]
internal enum Traits
{
    None = 0,
    IccProfile = 1,
    Exif = 2,
    Resolution = 4,

    /// <summary>An animation's delays and play count.</summary>
    Timing = 8,

    /// <summary>That the frames are pages, and not an animation.</summary>
    Pages = 16,
    NoData = 32,
    Axes = 64,

    /// <summary>That the last channel is data, and not alpha.</summary>
    DataBand = 128,

    /// <summary>The quality that was asked for.</summary>
    Quality = 256,

    /// <summary>The subsampling that was asked for.</summary>
    Subsampling = 512,

    /// <summary>The compression that was asked for by name.</summary>
    Compression = 1024,
}
