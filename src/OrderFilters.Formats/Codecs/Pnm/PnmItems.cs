namespace OrderFilters.Formats.Codecs.Pnm;

/// <summary>The kinds of carried item that only the Netpbm formats know. Each is the text of a header's field.</summary>
internal static class PnmItems
{
    /// <summary>A PAM's tuple type, where it is none of the usual ones.</summary>
    public const string TupleType = "PamTupleType";

    /// <summary>The size of a PFM's scale, where it is not 1.</summary>
    public const string Scale = "PfmScale";
}
