namespace OrderFilters.Formats.Codecs.Png;

/// <summary>One way to filter and pack a band.</summary>
/// <param name="Filter">The filter of every row; null to choose by the content.</param>
/// <param name="Level">zlib's level; null to look for nothing but runs, which is fast and as good on photos and scans.</param>
internal sealed record PngRecipe(byte? Filter, int? Level)
{
    private const byte NoFilter = 0;
    private const byte Sub = 1;
    private const byte Up = 2;

    /// <summary>Gives the sets of recipes for a picture, from the quickest to the most thorough.</summary>
    public static PngRecipe[][] Ladder(PngLayout layout) => !layout.IsPredictable
        ? [[new(NoFilter, 6)], [new(NoFilter, 9), new(null, 6)], [new(NoFilter, 9), new(null, 9), new(Up, 9)]]
        : [[new(null, null)], [new(null, null), new(null, 6), new(NoFilter, 6)], [new(null, null), new(null, 9), new(NoFilter, 9), new(Sub, 9), new(Up, 9)]];
}
