namespace OrderFilters.Formats.Codecs.Gif;

/// <summary>The kinds of carried item that only GIF knows.</summary>
internal static class GifItems
{
    /// <summary>An extension as it stood in the file, from its label to its terminator.</summary>
    public const string Extension = "GifExtension";

    /// <summary>The palette of the whole file, as triples.</summary>
    public const string SharedPalette = "GifSharedPalette";

    /// <summary>The red, green and blue of the background.</summary>
    public const string Background = "GifBackground";
}
