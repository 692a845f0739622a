namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>The kinds of carried item that only JPEG knows.</summary>
internal static class JpegItems
{
    /// <summary>An application segment: its marker, then its content.</summary>
    public const string Segment = "JpegSegment";

    /// <summary>The version and flags of Adobe's segment.</summary>
    public const string AdobeFlags = "JpegAdobeFlags";

    /// <summary>What follows the end marker, other than pictures.</summary>
    public const string Trailer = "JpegTrailer";
}
