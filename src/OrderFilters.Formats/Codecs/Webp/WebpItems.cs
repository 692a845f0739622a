namespace OrderFilters.Formats.Codecs.Webp;

/// <summary>The kinds of carried item that only WebP knows.</summary>
internal static class WebpItems
{
    /// <summary>A chunk that nothing here knows. The key is its type.</summary>
    public const string Chunk = "WebpChunk";

    /// <summary>The background colour of an animation.</summary>
    public const string Background = "WebpBackground";
}
