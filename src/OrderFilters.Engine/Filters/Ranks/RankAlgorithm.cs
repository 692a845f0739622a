namespace OrderFilters;

/// <summary>How a rank is found. All give the same pixels.</summary>
public enum RankAlgorithm
{
    /// <summary>The fastest one for the window and sample type.</summary>
    Auto,

    /// <summary>A selection network, compiled for the window. For up to 150 samples.</summary>
    Network,

    /// <summary>Settles the answer bit by bit. For up to 65,535 samples.</summary>
    Bitwise,

    /// <summary>Perreault and Hébert's column histograms. For boxes over Byte samples.</summary>
    Histogram,

    /// <summary>Sorts each tile once and follows the answers through its ranks, after Weiss. For windows up to about 4,000 x 4,000.</summary>
    Ordinal,

    /// <summary>Gil and Werman's tree of trees, which only compares samples. For boxes up to about 700 x 700.</summary>
    GilWerman,

    /// <summary>One histogram that slides along each row. Slow, but takes any window.</summary>
    Sliding,
}
