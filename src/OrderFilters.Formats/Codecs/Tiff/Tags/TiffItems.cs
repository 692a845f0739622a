namespace OrderFilters.Formats.Codecs.Tiff.Tags;

/// <summary>The kinds of carried item that only TIFF knows. The stored form holds these names.</summary>
internal static class TiffItems
{
    /// <summary>A page's <see cref="TiffOrigin"/>. The key is the number of frames in its file.</summary>
    public const string Page = "TiffPage";

    /// <summary>The same for the first page's descriptions, where they tell of the whole stack.</summary>
    public const string Stack = "TiffStack";

    /// <summary>The name of one of a page's tags, for a format that cannot hold it to warn of.</summary>
    public const string Tag = "TiffTag";

    public const string Profile = "TiffProfile";
    public const string Mask = "TiffMask";

    /// <summary>An empty mark that a conversion removes when it changes what the samples stand for.</summary>
    public const string SameValues = "TiffSameValues";

    /// <summary>An empty mark on a page whose NoData value is not the first page's.</summary>
    public const string OwnNoData = "TiffOwnNoData";
}
