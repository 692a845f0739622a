namespace OrderFilters;

/// <summary>How the samples of a written file are compressed.</summary>
public enum FileCompression
{
    /// <summary>Whatever suits the format and keeps the pixels, if the format can keep them.</summary>
    Auto,

    /// <summary>As the source file was, even if that is lossy.</summary>
    Source,

    /// <summary>Not at all.</summary>
    None,

    /// <summary>LZW, which is lossless.</summary>
    Lzw,

    /// <summary>Deflate, which is lossless.</summary>
    Deflate,

    /// <summary>The fax coding, for black and white.</summary>
    Group4,

    /// <summary>JPEG, which is lossy.</summary>
    Jpeg,
}
