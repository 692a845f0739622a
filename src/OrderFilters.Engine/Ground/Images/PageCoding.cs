namespace OrderFilters.Ground.Images;

/// <summary>How a page was compressed in its file.</summary>
/// <param name="Method">The compression.</param>
internal sealed record PageCoding(CodingMethod Method)
{
    /// <summary>Gets TIFF's predictor; 0 if the file named none.</summary>
    public int Predictor { get; init; }

    /// <summary>Gets the tables and subsampling of a JPEG page.</summary>
    public JpegSettings? Jpeg { get; init; }

    /// <summary>Gets the quality, from 1 to 100, that would code another lossy page about as finely.</summary>
    public int? Quality { get; init; }

    /// <summary>Gets the length of the coded samples; 0 if unknown. A writer whose quick coding is much longer tries harder.</summary>
    public long Bytes { get; init; }
}

/// <summary>What decides how much a JPEG stream loses.</summary>
/// <param name="Across">The pixels across that share a chroma sample.</param>
/// <param name="Down">The pixels down that share a chroma sample.</param>
/// <param name="Steps">The 64 quantisation steps of each channel, in coded order.</param>
internal sealed record JpegSettings(int Across, int Down, ushort[][] Steps)
{
    /// <summary>Gets whether red, green and blue are coded as they are, and not as luma and chroma.</summary>
    public bool IsRgb { get; init; }
}

/// <summary>The stored form holds these numbers, so add new ones at the end.</summary>
internal enum CodingMethod
{
    Other,
    None,
    PackBits,
    Lzw,
    Deflate,
    Zstandard,
    ModifiedHuffman,
    Group3,
    Group4,
    Jbig2,
    Jpeg,
    Jpeg2000,
    LosslessWebp,
    LossyWebp,
    BmpRuns,
}
