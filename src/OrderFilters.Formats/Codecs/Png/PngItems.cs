namespace OrderFilters.Formats.Codecs.Png;

/// <summary>The kinds of carried item that only PNG knows. The key of each is the chunk's type.</summary>
internal static class PngItems
{
    /// <summary>A chunk from before the pixel data, as it was.</summary>
    public const string Chunk = "PngChunk";

    /// <summary>A chunk from after the pixel data, as it was.</summary>
    public const string LateChunk = "PngLateChunk";

    /// <summary>A text chunk as it was, with its language and compression. Its words are also an item of plain text.</summary>
    public const string TextChunk = "PngTextChunk";

    /// <summary>The name that the iCCP chunk gave its profile.</summary>
    public const string ProfileName = "PngProfileName";

    /// <summary>The background colour, as red, green and blue of 16 bits.</summary>
    public const string Background = "PngBackground";

    /// <summary>The significant bits of red, green, blue and alpha.</summary>
    public const string SignificantBits = "PngSignificantBits";

    /// <summary>The mark that the source counted its palette's use.</summary>
    public const string Histogram = "PngHistogram";

    /// <summary>The tRNS chunk of a picture without a palette: the one colour that is transparent.</summary>
    public const string ColorKey = "PngColorKey";

    /// <summary>The PLTE chunk of a picture that does not need it.</summary>
    public const string SuggestedPalette = "PngSuggestedPalette";
}
